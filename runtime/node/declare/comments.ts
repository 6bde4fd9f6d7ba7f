import ts from "typescript";

/** What the doc comments of a class or member say. */
export interface Comment {
  readonly description: string | undefined;
  has(tag: string): boolean;
  /** The text after the tag, each time that it occurs. */
  texts(tag: string): string[];
}

function oneLine(comment: ts.JSDoc["comment"]): string {
  const text = ts.getTextOfJSDocComment(comment) ?? "";
  return text
    .replace(/\{@link\w* +([^}]*?) *\}/g, "`$1`")
    .replace(/\s+/g, " ")
    .trim();
}

/** A member has several nodes when it has overloads, or both a getter and a setter. */
export function commentOf(nodes: readonly ts.Node[]): Comment {
  const docs = nodes.flatMap((node) => ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc) ?? []);
  const tags = docs.flatMap((doc) => doc.tags ?? []);
  const texts = (name: string) =>
    tags.filter(({ tagName }) => tagName.text === name).map(({ comment }) => oneLine(comment));
  return {
    description: docs.map(({ comment }) => oneLine(comment)).find(Boolean),
    has: (name) => texts(name).length > 0,
    texts,
  };
}
