// From the declarations that the bridge checks calls against, to entries.

import { parseSignature, parseType, splitDescription, type Type } from "../../declarations/signature.js";
import type { FunctionEntry, Members, ValueEntry } from "./model.js";

const grouped = (type: string) => (/[|?]/.test(type) ? `(${type})` : type);

function alternatives({ names, collection, text }: Type): string {
  const key = /Map<(\w+),/.exec(text)?.[1] ?? "any";
  const element = collection && notation(collection.element);
  const table = !element
    ? "table"
    : collection.kind === "map"
      ? `table<${key}, ${element}>`
      : `${grouped(element)}[]`;
  return names.map((name) => (name === "table" ? table : name)).join("|");
}

function notation(type: Type): string {
  if (!type.isOptional || type.names.includes("any")) return alternatives(type);
  return alternatives(type) + (type.names.length > 1 ? "|nil" : "?");
}

export function declaredValue(entry: string): ValueEntry {
  return { kind: "value", type: notation(parseType(entry)), doc: splitDescription(entry)[1] };
}

export function declaredFunction(entry: string, isMethod = false): FunctionEntry {
  const { parameters, rest, results, hasOpenResults } = parseSignature(entry);
  return {
    kind: "function",
    doc: splitDescription(entry)[1],
    isMethod,
    parameters: [
      ...parameters.map(({ name, type }) => ({
        name,
        type: alternatives(type),
        isOptional: type.isOptional,
      })),
      ...(rest ? [{ name: "...", type: alternatives(rest.type) }] : []),
    ],
    results: results.map(notation),
    hasOpenResults,
    isDeclared: true,
  };
}

/** Each is a signature or a type. */
export function declaredMembers(entries: Readonly<Record<string, string>>): Members {
  const read = (entry: string) => (entry.startsWith("(") ? declaredFunction(entry) : declaredValue(entry));
  return new Map(Object.entries(entries).map(([name, entry]) => [name, read(entry)]));
}
