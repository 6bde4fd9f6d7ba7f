// The module that `moonhook declare` writes. It imports nothing of moonhook, so it serves every entry point.

import { dirname, relative } from "node:path";
import type ts from "typescript";
import type { HostClass } from "./host-classes.js";

const TYPESCRIPT_HELPER = `/** A class with a declaration, which makes it a \`NativeClass\`. */
type Declared<Class> = Class & { readonly api: { name: string } };

function declared<Class>(type: Class, api: object): Declared<Class> {
  const property = { value: api, writable: true, configurable: true };
  return globalThis.Object.defineProperty(type, "api", property) as Declared<Class>;
}`;

const JAVASCRIPT_HELPER = `function declared(type, api) {
  const property = { value: api, writable: true, configurable: true };
  return globalThis.Object.defineProperty(type, "api", property);
}`;

function specifier(from: string, file: string, keepsExtension: boolean): string {
  const path = relative(dirname(from), file).replaceAll("\\", "/");
  const source = path.replace(/\.d\.([cm]?)ts$/, ".$1js");
  const target = keepsExtension ? source : source.replace(/\.([cm]?)tsx?$/, ".$1js");
  return JSON.stringify(target.startsWith("../") ? target : `./${target}`);
}

/** `path` is where the module will be. Its extension chooses the language. */
export function hostModule(path: string, classes: readonly HostClass[], options: ts.CompilerOptions): string {
  const isTyped = path.endsWith("ts");
  const keepsExtension = Boolean(
    options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions,
  );
  const files = [...new Set(classes.map(({ file }) => file))];
  const imports = files.map(
    (file, at) => `import * as file${at + 1} from ${specifier(path, file, keepsExtension)};`,
  );
  const exports = classes.map(({ file, exportedAs, name, api }) => {
    const type = `file${files.indexOf(file) + 1}.${exportedAs}`;
    const value = api ? `declared(${type}, ${JSON.stringify(api, undefined, 2)})` : type;
    if (!isTyped) return `export const ${name} = ${value};`;
    const annotation = api ? `Declared<typeof ${type}>` : `typeof ${type}`;
    return `export const ${name}: ${annotation} = ${value};\nexport type ${name} = typeof ${type}.prototype;`;
  });
  const helper = isTyped ? TYPESCRIPT_HELPER : JAVASCRIPT_HELPER;
  const helpers = classes.some(({ api }) => api) ? [helper] : [];
  return `${[imports.join("\n"), ...helpers, ...exports].join("\n\n")}\n`;
}
