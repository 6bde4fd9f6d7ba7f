// The pages of docs/api/. They need a runtime, and so the bundler: tests/node/reference.test.ts writes and checks them.

import {
  type Api,
  type ClassEntry,
  type Entry,
  type FunctionEntry,
  type Members,
  parameterList,
  sorted,
} from "../runtime/node/definitions/model.js";

const NOTE = "<!-- Written by `npm run docs`, from the declarations and the Lua library. -->";
const LINE_WIDTH = 120;
/** A longer table's keys are left to the editor definitions. */
const MAX_LISTED = 150;

const INDEX = `What Lua can reach in the stock game. \`moonhook types\` gives an editor the same, with the values of constants.

| Page | Holds |
|---|---|
| [Mod environment](mod-environment.md) | what \`modmain.lua\` has without \`GLOBAL.\` |
| [Globals](globals.md) | global functions, tables and constants, and \`drive\` |
| [World](world.md) | entities, their engine parts, the map, input, tasks and vectors |
| [Components](components.md) | \`inst.components.<name>\` and \`inst.replica.<name>\` |
| [Classes in Lua](classes.md) | widgets, screens, state graphs, brains, behaviours and recipes |
| [Modules](modules.md) | the other results of \`require\` |

\`T?\` may be nil, and so may a parameter \`name?\`. \`:Name()\` is a method, and every method can be hooked. A function
in a field is called without \`self\`. Native code checks its arguments against these types. What is written in Lua has
no declared types, and is listed with its parameters' names alone.`;

const code = (text: string) => `\`${text}\``;
const wrap = (text: string) =>
  text.match(new RegExp(`\\S.{0,${LINE_WIDTH - 1}}(?= |$)`, "g"))?.join("\n") ?? "";
const list = (items: string[]) =>
  wrap(items.map((item) => code(item).replaceAll(" ", "\0")).join(", ")).replaceAll("\0", " ");
const paragraphs = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join("\n\n");

function signature(name: string, entry: FunctionEntry): string {
  const { isMethod, isDeclared, results, hasOpenResults } = entry;
  const given =
    isDeclared && results.length > 0 ? `: ${results.join(", ")}${hasOpenResults ? "..." : ""}` : "";
  return `${isMethod ? ":" : ""}${name}(${parameterList(entry)})${given}`;
}

function brief(name: string, entry: Entry): string {
  if (entry.kind === "function") return signature(name, entry);
  if (entry.kind === "class") return `${name}: class ${entry.name}`;
  return entry.kind === "value" && entry.literal === undefined ? `${name}: ${entry.type}` : name;
}

/** Those with a description or types get a line each, and the others run on. */
function describeMembers(members: Members): string {
  const docOf = (entry: Entry) => ("doc" in entry ? entry.doc : undefined);
  const hasOwnLine = (entry: Entry) => docOf(entry) || (entry.kind === "function" && entry.isDeclared);
  const [fields, functions] = [false, true].map((areFunctions) => {
    const group = sorted(members).filter(([, { kind }]) => (kind === "function") === areFunctions);
    const plain = group.filter(([, entry]) => !hasOwnLine(entry));
    const lines = group
      .filter(([, entry]) => hasOwnLine(entry))
      .map(([name, entry]) => `- ${code(brief(name, entry))} ${docOf(entry) ?? ""}`.trimEnd());
    return paragraphs(list(plain.map(([name, entry]) => brief(name, entry))), lines.join("\n"));
  });
  return paragraphs(fields, functions);
}

function describeTable(title: string, members: Members): string {
  const isData = [...members.values()].every(({ kind }) => kind !== "function");
  const keys =
    members.size > MAX_LISTED
      ? "Too many keys to list here: `moonhook types` writes them all."
      : list([...members.keys()].sort());
  return paragraphs(`## ${title}`, isData ? keys : describeMembers(members));
}

function describeClass(api: Api, entry: ClassEntry): string {
  const { name, doc, stateOnly, base, construct, members } = entry;
  const ways = [
    ...sorted(api.modules).flatMap(([module, value]) => (value === entry ? [`require("${module}")`] : [])),
    ...(construct ? [`${name}(${parameterList(construct)})`] : []),
  ];
  const parent = base && `Extends [${base.name}](${pageOf(api, base)}#${base.name.toLowerCase()}).`;
  const introduction = [doc, stateOnly && `Holds state only: ${stateOnly}`, parent].filter(Boolean).join(" ");
  return paragraphs(`## ${name}`, introduction, list(ways), describeMembers(members));
}

function pageOf({ components }: Api, entry: ClassEntry): string {
  const isComponent = (type: ClassEntry | undefined): boolean =>
    type !== undefined && (type.name === "Component" || isComponent(type.base));
  if (isComponent(entry) || [...components.values()].includes(entry)) return "components.md";
  return entry.isNative ? "world.md" : "classes.md";
}

function describeGlobals({ globals }: Api): string[] {
  const having = (test: (entry: Entry) => boolean) =>
    new Map([...globals].filter(([, entry]) => test(entry)));
  const isConstant = (entry: Entry) => entry.kind === "value" && entry.literal !== undefined;
  return [
    "Beyond Lua 5.1's own. Only scripts and tests get `drive`.",
    describeTable(
      "Functions",
      having(({ kind }) => kind === "function"),
    ),
    paragraphs(
      "## Objects",
      describeMembers(having((entry) => entry.kind === "value" && !isConstant(entry))),
    ),
    paragraphs("## Classes", list([...having(({ kind }) => kind === "class").keys()].sort())),
    paragraphs("## Constants", list([...having(isConstant).keys()].sort())),
    ...sorted(globals).flatMap(([name, entry]) =>
      entry.kind === "table" ? [describeTable(name, entry.members)] : [],
    ),
  ];
}

function describeModules({ modules }: Api): string[] {
  return sorted(modules).flatMap(([name, entry]) => {
    if (entry.kind === "table") return [describeTable(name, entry.members)];
    return entry.kind === "class" ? [] : [paragraphs(`## ${name}`, code(brief(`require("${name}")`, entry)))];
  });
}

/** By file name. */
export function referencePages(api: Api): Record<string, string> {
  const page = (title: string, sections: string[]) => `${paragraphs(`# ${title}`, NOTE, ...sections)}\n`;
  const classesOn = (file: string) =>
    sorted(api.classes).flatMap(([, entry]) =>
      pageOf(api, entry) === file ? [describeClass(api, entry)] : [],
    );
  return {
    "README.md": page("Lua API reference", [INDEX]),
    "mod-environment.md": page("Mod environment", [
      describeMembers(api.modEnvironment),
      paragraphs("## Globals that it shares", list([...api.sharedGlobals])),
    ]),
    "globals.md": page("Globals", describeGlobals(api)),
    "world.md": page("World", classesOn("world.md")),
    "components.md": page("Components", classesOn("components.md")),
    "classes.md": page("Classes in Lua", classesOn("classes.md")),
    "modules.md": page("Modules", describeModules(api)),
  };
}
