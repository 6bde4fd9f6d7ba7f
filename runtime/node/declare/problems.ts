import type ts from "typescript";

/** Something to tell the author of a class. A declaration can be written in spite of a warning. */
export interface Problem {
  file: string;
  line?: number;
  message: string;
  isWarning?: boolean;
}

export function problemAt(node: ts.Node, message: string, isWarning = false): Problem {
  const file = node.getSourceFile();
  const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  return { file: file.fileName, line, message, isWarning };
}
