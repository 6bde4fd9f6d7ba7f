// The text of a declaration's types and signatures. declarations/signature.ts reads it back.

import type { ClassDeclaration } from "../../declarations/declare.js";
import { parseSignature, parseType, splitDescription, type Type } from "../../declarations/signature.js";

/** The alternatives of a type, such as `number`, `string[]` and `nil`. */
export type Alternatives = readonly string[];

const isTable = (name: string) => name === "table" || /[\]>]$/.test(name);

/** The type without its `nil`. */
export function writeRequired(type: Alternatives): string {
  const names = [...new Set(type)].filter((name) => name !== "nil");
  if (names.length === 0 || names.includes("any")) return "any";
  // A table gets one kind of view, so where several would fit, its keys must decide.
  const isMixed = names.filter(isTable).length > 1;
  return [...new Set(names.map((name) => (isMixed && isTable(name) ? "table" : name)))].join(" | ");
}

export function writeType(type: Alternatives): string {
  const text = writeRequired(type);
  return type.includes("nil") && text !== "any" ? `${text}?` : text;
}

export function writeArray(element: Alternatives): string {
  const text = writeType(element);
  return /^\w+(?:\[\])*$/.test(text) ? `${text}[]` : `(${text})[]`;
}

function fitsIn(inner: Type, outer: Type | undefined): boolean {
  if (!outer || outer.admits.any) return outer !== undefined;
  const isSameView = inner.collection?.kind === outer.collection?.kind;
  const hasNames = inner.names.every((name) => outer.names.includes(name));
  return isSameView && hasNames && (outer.isOptional || !inner.isOptional);
}

/** Whether a base's signature serves for an override too, which may take less and give less. */
export function covers(base: string, override: string): boolean {
  const [outer, inner] = [parseSignature(base), parseSignature(override)];
  const takes = (type: Type, given: Type | undefined) =>
    fitsIn(type, given) && type.names.length === given?.names.length && type.admits.any === given.admits.any;
  return (
    inner.parameters.every(({ type }, at) => takes(type, outer.parameters[at]?.type)) &&
    (!inner.rest || takes(inner.rest.type, outer.rest?.type)) &&
    inner.results.every((type, at) => fitsIn(type, outer.results[at])) &&
    inner.hasOpenResults === outer.hasOpenResults
  );
}

/** Every name of a type that the text mentions. Throws if it cannot be read. */
export function namesIn(text: string, isSignature: boolean): string[] {
  const within = ({ names, collection }: Type): string[] => [
    ...names,
    ...(collection ? within(collection.element) : []),
  ];
  if (!isSignature) return within(parseType(text));
  const { parameters, rest, results } = parseSignature(text);
  return [...parameters.map(({ type }) => type), ...(rest ? [rest.type] : []), ...results].flatMap(within);
}

function shorten(entry: string): string {
  return splitDescription(entry)[0]
    .replace(/\w+(\??): /g, "$1")
    .replaceAll(" ", "");
}

/** Without descriptions and parameter names, which only editor definitions and reference pages show. */
export function withoutProse(declaration: ClassDeclaration): ClassDeclaration {
  const { doc, stateOnly, ...slim } = declaration;
  slim.construct &&= shorten(slim.construct);
  for (const kind of ["fields", "methods", "statics"] as const) {
    const entries = Object.entries(slim[kind] ?? {}).map(([name, entry = ""]) => [name, shorten(entry)]);
    if (entries.length > 0) slim[kind] = Object.fromEntries(entries);
  }
  return slim;
}
