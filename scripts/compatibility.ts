/** Rewrites the lists at the end of docs/compatibility.md from the declarations and the Lua library. */
import { readFileSync, writeFileSync } from "node:fs";
import type { ClassDeclaration } from "../runtime/declarations/declare.js";
import { generatedDeclarations } from "./class-declarations.js";
import { type LuaModule, readModules, STOCK_LIBRARY } from "./lua-library.js";

const MARKER = "<!-- The rest is written by `npm run docs:compatibility`. -->";
const LINE_WIDTH = 120;

const inProject = (path: string) => new URL(`../${path}`, import.meta.url);

function readDeclarations(): ClassDeclaration[] {
  return Object.values(generatedDeclarations()).flatMap(({ classes }) => classes.map(({ full }) => full));
}

function namesIn(files: LuaModule[], pattern: RegExp): string[] {
  return files.flatMap(({ source }) =>
    [...source.matchAll(pattern)].flatMap((match) => match.slice(1).join(" ").match(/\w+/g) ?? []),
  );
}

function list(title: string, names: string[]): string {
  const sorted = [...new Set(names)].sort();
  const text = sorted.map((name) => `\`${name}\``).join(", ");
  const lines = text.match(new RegExp(`\\S.{0,${LINE_WIDTH - 1}}(?= |$)`, "g")) ?? [];
  return `### ${title} (${sorted.length})\n\n${lines.join("\n")}`;
}

function whatWorks(declarations: ClassDeclaration[], library: LuaModule[]): string[] {
  const under = (folder: string) => library.filter(({ name }) => name.startsWith(`${folder}/`));
  const modulesOf = (folder: string) => under(folder).map(({ name }) => name.slice(folder.length + 1));
  const isComponent = ({ module }: ClassDeclaration) => module?.startsWith("components/");
  return [
    list("Functions and tables of the mod environment, beyond the loader's own", [
      ...namesIn(library, /^function ModEnv\.(\w+)/gm),
      ...namesIn(library, /^-- mod environment: (.*)/gm),
    ]),
    list(
      "Native components",
      declarations.filter(isComponent).map(({ module = "" }) => module.slice("components/".length)),
    ),
    list("Components in Lua", modulesOf("components")),
    list(
      "Other native classes",
      declarations.filter((declaration) => !isComponent(declaration)).map(({ name }) => name),
    ),
    list("Prefabs", namesIn(under("prefabs"), /^-- prefabs: (.*)|\b(?:Prefab|Make\w+)\(\s*"(\w+)"\s*,/gm)),
    list("Behaviours", modulesOf("behaviours")),
    list("Widgets", modulesOf("widgets")),
    list("Screens", modulesOf("screens")),
    list("Global functions written in Lua", namesIn(library, /^function (\w+)\(/gm)),
  ];
}

function whatHoldsState(declarations: ClassDeclaration[], library: LuaModule[]): string {
  const rows = [
    ...declarations.map(({ name, module, stateOnly }) => [module ?? name, stateOnly]),
    ...library.map(({ name, source }) => [name, /^-- state only: (.*)/m.exec(source)?.[1]]),
  ].filter(([, note]) => note);
  const lines = rows.map(([name, note]) => `| \`${name}\` | ${note} |`).sort();
  return ["| Class or module | Limit |", "|---|---|", ...lines].join("\n");
}

const page = inProject("docs/compatibility.md");
const [introduction] = readFileSync(page, "utf8").split(MARKER);
const declarations = readDeclarations();
const library = readModules(STOCK_LIBRARY, "utf8");
const sections = [
  MARKER,
  "## What holds state only",
  whatHoldsState(declarations, library),
  "## What is offered",
  ...whatWorks(declarations, library),
];
writeFileSync(page, `${introduction}${sections.join("\n\n")}\n`);
