type Basic = "any" | "number" | "string" | "boolean" | "function" | "table";

/** A declared type, parsed. `names` holds its alternatives: `number`, `table`, a class's name and so on. */
export interface Type {
  readonly text: string;
  readonly names: readonly string[];
  /** The same for the basic types, in a form that is quick to test. */
  readonly admits: Readonly<Record<Basic, boolean>>;
  readonly isOptional: boolean;
  /** For `T[]` and `Map<K, T>`, which also count as `table`. */
  readonly collection?: { readonly kind: "array" | "map"; readonly element: Type };
}

export interface Parameter {
  readonly name: string;
  readonly type: Type;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly rest: Parameter | undefined;
  readonly results: readonly Type[];
  /** The last result stands for any number of them. */
  readonly hasOpenResults: boolean;
}

export const ANY: Type = parseType("any");

/** For a function that has no signature. */
export const ANY_CALL: Signature = parseSignature("(...args: any): any");

/** Splits an entry of a declaration into its type or signature, and its description. */
export function splitDescription(entry: string): [string, string | undefined] {
  const at = entry.indexOf(" // ");
  return at < 0 ? [entry, undefined] : [entry.slice(0, at), entry.slice(at + 4)];
}

/** Splits at `separator`, except within brackets. */
function split(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    if (character === "<" || character === "(") depth++;
    if (character === ">" || character === ")") depth--;
    if (character === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export function parseType(entry: string, isOptional = false): Type {
  const text = splitDescription(entry)[0].trim();
  let collection: Type["collection"];
  const names = split(text.replace(/\?$/, ""), "|").map((name) => {
    const element = /^\(?(.*?)\)?\[\]$/.exec(name)?.[1] ?? split(/^Map<(.*)>$/.exec(name)?.[1] ?? "", ",")[1];
    // What a `Promise<T>` or a `Set<T>` holds is not checked.
    if (element === undefined) return name.replace(/<.*>$/, "");
    collection = { kind: name.endsWith("]") ? "array" : "map", element: parseType(element) };
    return "table";
  });
  if (!names.every((name) => /^\w+$/.test(name))) throw new Error(`"${text}" is no type`);
  const any = names.includes("any");
  const has = (name: Basic) => any || names.includes(name);
  const admits = {
    any,
    number: has("number"),
    string: has("string"),
    boolean: has("boolean"),
    function: has("function"),
    table: has("table"),
  };
  return { text, names, admits, collection, isOptional: isOptional || any || text.endsWith("?") };
}

export function parseSignature(entry: string): Signature {
  const [, parameterList, resultList = ""] =
    /^\(([^:]*|.*?)\)(?::(.*))?$/.exec(splitDescription(entry)[0].trim()) ?? [];
  if (parameterList === undefined)
    throw new Error(`"${entry}" is no signature, such as "(count: number): string"`);
  const parameters = split(parameterList, ",").map((parameter) => {
    // The library for browsers leaves out the names.
    const [, name = "", optional, type] =
      /^(?:\.\.\.)?(\w+(?=\??:))?(\?)?(?:: *)?([^:]+)$/.exec(parameter) ?? [];
    if (!type) throw new Error(`"${parameter}" is no parameter, such as "count: number"`);
    return { name, type: parseType(type, Boolean(optional)) };
  });
  const rest = parameterList.includes("...") ? parameters.pop() : undefined;
  const results = split(resultList.replace("...", "").replace(/^ *void$/, ""), ",").map((result) =>
    parseType(result),
  );
  return { parameters, rest, results, hasOpenResults: resultList.includes("...") };
}
