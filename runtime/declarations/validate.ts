// Finds what is wrong with a declaration, before a mod runs into it.

import type { ClassDeclaration } from "./declare.js";
import { parseSignature, parseType, type Type } from "./signature.js";

const KEYS =
  "name doc module construct fields methods optional selfless changes statics operators lightweight replacesBase stateOnly";
const BASIC = "any number string boolean function table userdata thread bigint".split(" ");
const NO_FUNCTION = /^(?:[-\d"'`[{]|![01]|(?:true|false|null|new)\b)/;

/** What the source of a class, or of a base, shows of a property that its constructor sets. */
export function initialiserOf(type: object, name: string): "data" | "maybe a function" | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  // A class field, an assignment to `this`, or a compiler's helper that defines either.
  const assignment = new RegExp(
    String.raw`(?:(?:this\.|[;{}\n]\s*)${name}\s*=(?!=)|this,\s*["']${name}["'],)\s*(.{0,8})`,
    "gs",
  );
  const starts: string[] = [];
  for (
    let holder = (type as { prototype: object }).prototype;
    holder;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const [, start = ""] of Function.prototype.toString
      .call(holder.constructor ?? type)
      .matchAll(assignment))
      starts.push(start);
  }
  if (starts.length === 0) return undefined;
  return starts.every((start) => NO_FUNCTION.test(start)) ? "data" : "maybe a function";
}

function propertyOf(holder: object | null, name: string): PropertyDescriptor | undefined {
  return holder === null
    ? undefined
    : (Object.getOwnPropertyDescriptor(holder, name) ?? propertyOf(Object.getPrototypeOf(holder), name));
}

function unknownNames({ names, collection }: Type): string[] {
  // The name of a class begins with a capital, and may be declared later.
  const own = names.filter((name) => /^[a-z]/.test(name) && !BASIC.includes(name));
  return collection ? [...own, ...unknownNames(collection.element)] : own;
}

function notationProblem(entry: unknown, isSignature: boolean, ownName: string): string | undefined {
  if (typeof entry !== "string") return "it must be a string";
  try {
    const {
      parameters = [],
      rest = undefined,
      results,
    } = isSignature ? parseSignature(entry) : { results: [parseType(entry)] };
    const types = [...parameters.map(({ type }) => type), ...(rest ? [rest.type] : []), ...results];
    const unknown = types.flatMap(unknownNames).find((name) => name !== ownName);
    return (
      unknown && `there is no type "${unknown}"; there are ${BASIC.join(", ")}, and the names of classes`
    );
  } catch (error) {
    return (error as Error).message;
  }
}

/** With `isExact`, a method that the class lacks must be listed as `optional`. */
export function problemsOf(declaration: ClassDeclaration, subject: object, isExact: boolean): string[] {
  const {
    name,
    construct,
    fields = {},
    methods = {},
    statics = {},
    optional = [],
    operators = {},
  } = declaration;
  const isClass = typeof subject === "function";
  const holder: object = isClass ? subject.prototype : subject;
  const problems: string[] = [];
  const check = (member: string, problem: string | undefined | false) =>
    problem && problems.push(`${member}: ${problem}`);
  const isFunction = (property?: PropertyDescriptor) => typeof property?.value === "function";

  check(
    "name",
    !(typeof name === "string" && /^\w+$/.test(name)) &&
      "it must be a word, by which signatures name the class",
  );
  for (const key of isExact ? Object.keys(declaration) : [])
    check(key, !KEYS.split(" ").includes(key) && "a declaration has no such key");
  if (construct !== undefined)
    check("construct", isClass ? notationProblem(construct, true, name) : "it is no class");
  for (const [field, entry = "any"] of Object.entries(fields)) {
    check(field, notationProblem(entry, false, name));
    check(field, field in methods && "it is listed as a field and as a method");
    check(
      field,
      isExact && isClass && isFunction(propertyOf(holder, field)) && "it is a method, not a field",
    );
  }
  for (const [method, entry = "()"] of Object.entries(methods)) {
    check(method, notationProblem(entry, true, name));
    const property = propertyOf(holder, method);
    // A module's exports are getters once a bundler has been at them.
    if (isFunction(property) || (!isClass && typeof Reflect.get(holder, method) === "function")) continue;
    const found = property ? "data" : isClass ? initialiserOf(subject, method) : undefined;
    check(method, found === "data" && "it is a field, not a method");
    check(
      method,
      !found &&
        isExact &&
        !optional.includes(method) &&
        "there is no such method; if only mods supply it, list it in `optional`",
    );
  }
  for (const [member, entry] of Object.entries(statics)) {
    const isSignature = String(entry).startsWith("(");
    check(member, notationProblem(entry, isSignature, name));
    check(
      member,
      !(member in subject)
        ? "there is no such static member"
        : isSignature && typeof Reflect.get(subject, member) !== "function" && "it is no function",
    );
  }
  for (const [operator, method] of Object.entries(operators))
    check(operator, typeof Reflect.get(holder, method) !== "function" && `there is no method "${method}"`);
  return problems;
}
