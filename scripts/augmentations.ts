// Keeps what a host adds to our types with `declare module`, in whatever order its files are compiled.
//
// An addition made through a re-export goes into a copy of the interface, and TypeScript drops that copy at the next
// addition that comes by another path. So the shipped types let each interface be reached by one path only.

import ts from "typescript";

/** Exported types that the stock game adds to, each with its file. The additions go into a base, `Stock<name>`. */
const EXTENDED = new Map([
  ["Components", "world/entity.d.ts"],
  ["Entity", "dst/engine/entity.d.ts"],
]);

/** Each entry point has a `Components` of its own, which includes that of the entry point below it. */
const COMPONENTS_BASES = new Map([
  ["embed.d.ts", 'import { StockComponents as BaseComponents } from "./world/entity.js";'],
  ["bare.d.ts", 'import { Components as BaseComponents } from "./embed.js";'],
  ["index.d.ts", 'import { Components as BaseComponents } from "./bare.js";'],
]);

const OWN_COMPONENTS = `
/** An entity's components by name. Add your own with \`declare module\`. */
export interface Components extends BaseComponents {
    [name: string]: object | undefined;
}
type OwnComponents = Components;
declare module "./world/entity.js" {
    interface Components extends OwnComponents {
    }
}`;

function additionsIn(statement: ts.Statement): ts.InterfaceDeclaration[] {
  const body = ts.isModuleDeclaration(statement) ? statement.body : undefined;
  return body && ts.isModuleBlock(body) ? body.statements.filter(ts.isInterfaceDeclaration) : [];
}

function withStockBases(file: ts.SourceFile): string {
  let { text } = file;
  for (const { name } of file.statements.flatMap(additionsIn).reverse())
    if (EXTENDED.has(name.text))
      text = `${text.slice(0, name.getStart())}Stock${text.slice(name.getStart())}`;
  for (const [name, home] of EXTENDED) {
    if (home === file.fileName)
      text += `export interface Stock${name} {\n}\nexport interface ${name} extends Stock${name} {\n}\n`;
  }
  return text;
}

/** The declarations to ship for `path`, a file within dist/types. */
export function augmentable(path: string, text: string): string {
  const base = COMPONENTS_BASES.get(path);
  if (base) return `${base}\n${text}${OWN_COMPONENTS.trimStart()}\n`;
  return withStockBases(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
}
