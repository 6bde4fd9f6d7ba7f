// Entries as Lua with the language server's annotations.

import {
  type ClassEntry,
  type Entry,
  type FunctionEntry,
  type Members,
  parameterList,
  sorted,
} from "./model.js";

const KEYWORDS =
  `and break do else elseif end false for function goto if in local nil not or repeat return then true
  until while`.split(/\s+/);

const isName = (text: string) => /^[a-z_]\w*$/i.test(text) && !KEYWORDS.includes(text);
const asName = (text: string) => (text === "..." || isName(text) ? text : `${text.replace(/\W/g, "_")}_`);
const comment = (doc: string | undefined) => doc?.split(/\r\n?|\n/).map((line) => `---${line}`) ?? [];

/** Further annotations by what they go with, such as `EntityScript.AddComponent` or `class EntityScript`. */
export type Extras = ReadonlyMap<string, readonly string[]>;

function pathOf(owner: string | undefined, name: string): string {
  if (isName(name)) return owner ? `${owner}.${name}` : name;
  return `${owner ?? "_G"}[${JSON.stringify(name)}]`;
}

function annotateFunction(path: string, entry: FunctionEntry, extras: Extras): string[] {
  const { doc, isMethod, parameters, results, hasOpenResults } = entry;
  const names = parameters.map(({ name }) => asName(name));
  const hasColon = isMethod && path.includes(".") && !path.includes("[");
  // A function in Lua that names no parameter may be one that ignores them.
  if (!entry.isDeclared && names.length === 0) names.push("...");
  const list = [...(isMethod && !hasColon ? ["self"] : []), ...names].join(", ");
  return [
    ...comment(doc),
    ...parameters.flatMap(({ type, isOptional }, at) =>
      type ? [`---@param ${names[at]}${isOptional ? "?" : ""} ${type}`] : [],
    ),
    ...results.map(
      (type, at) => `---@return ${type}${hasOpenResults && at === results.length - 1 ? " ..." : ""}`,
    ),
    ...(extras.get(path) ?? []),
    path.includes("[")
      ? `${path} = function(${list}) end`
      : `function ${hasColon ? path.replace(/\.(?=\w+$)/, ":") : path}(${list}) end`,
    "",
  ];
}

/** Statements that define `path`. */
export function annotate(path: string, entry: Entry, extras: Extras): string[] {
  switch (entry.kind) {
    case "function":
      return annotateFunction(path, entry, extras);
    case "class":
      return [`---@class ${entry.name}`, `${path} = {}`, ""];
    case "table":
      return [
        ...(entry.isStandard ? [] : [`${path} = {}`]),
        ...annotateMembers(path, entry.members, extras),
        "",
      ];
    case "value":
      if (entry.literal !== undefined) return [`${path} = ${entry.literal}`];
      return [...comment(entry.doc), `---@type ${entry.type}`, `${path} = nil`, ""];
  }
}

/** Without an owner, they are globals. */
export function annotateMembers(owner: string | undefined, members: Members, extras: Extras): string[] {
  return sorted(members).flatMap(([name, entry]) => annotate(pathOf(owner, name), entry, extras));
}

function annotateOperators({ operators = {}, members }: ClassEntry): string[] {
  return Object.entries(operators).flatMap(([operator, name]) => {
    const method = members.get(name);
    // The server has no annotation for these two.
    if (method?.kind !== "function" || operator === "eq" || operator === "tostring") return [];
    const operand = method.parameters[0]?.type;
    return [`---@operator ${operator}${operand ? `(${operand})` : ""}: ${method.results[0] ?? "nil"}`];
  });
}

/** Defines the class as a local, whose name is the second result. */
export function annotateClass(entry: ClassEntry, extras: Extras): [lines: string[], local: string] {
  const { name, doc, stateOnly, base, construct, members, isNative } = entry;
  const local = asName(name);
  const fields = sorted(members).flatMap(([field, member]) => {
    if (member.kind !== "value") return [];
    const key = /^[a-z_]\w*$/i.test(field) ? field : `[${JSON.stringify(field)}]`;
    return [...comment(member.doc), `---@field ${key} ${member.type}`];
  });
  const optional = construct?.parameters.map((parameter) => ({
    type: "any",
    isOptional: !parameter.type && parameter.name !== "...",
    ...parameter,
    name: asName(parameter.name),
  }));
  const lines = [
    ...comment(doc),
    ...comment(stateOnly && `Holds state only: ${stateOnly}`),
    `---@class ${name}${base ? `: ${base.name}` : ""}`,
    ...fields,
    // What a constructor in Lua puts into its instances cannot be seen from outside.
    ...(isNative ? [] : ["---@field [string] any"]),
    ...annotateOperators(entry),
    ...(extras.get(`class ${name}`) ?? []),
    ...(construct && optional
      ? [`---@overload fun(${parameterList({ ...construct, parameters: optional })}): ${name}`]
      : []),
    `local ${local} = {}`,
    "",
    ...annotateMembers(local, new Map([...members].filter(([, { kind }]) => kind !== "value")), extras),
  ];
  return [lines, local];
}
