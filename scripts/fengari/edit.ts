/** A small change to one of Fengari's files. It fails the build unless its anchor is there exactly once. */
export interface Edit {
  name: string;
  /** The text to replace, or its first and last words. */
  find: string | [first: string, last: string];
  put: string;
}

export function applyEdits(file: string, source: string, edits: readonly Edit[]): string {
  return edits.reduce((text, { name, find, put }) => {
    const [first, last] = typeof find === "string" ? [find, ""] : find;
    const start = text.indexOf(first);
    const lastAt = text.indexOf(last, start + first.length);
    if (start < 0 || lastAt < 0 || text.includes(first, start + 1)) {
      throw new Error(`The edit "${name}" needs its anchor exactly once in ${file}: ${first}`);
    }
    return text.slice(0, start) + put + text.slice(lastAt + last.length);
  }, source);
}

/** Replaces a whole top-level `const name = function`. */
export function replaceFunction(name: string, functionName: string, put: string): Edit {
  return { name, find: [`const ${functionName} = function`, "\n};"], put: `const ${functionName} = ${put};` };
}
