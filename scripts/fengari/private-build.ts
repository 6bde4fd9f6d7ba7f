import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { noticeOf } from "../notices.js";
import { applyEdits, type Edit } from "./edit.js";
import { enumerationsIn, freeEnumerations, withoutConversions } from "./inline.js";
import { LEXER_EDITS } from "./lexer-edits.js";
import { CODE_GENERATOR_EDITS, PARSER_EDITS } from "./parser-edits.js";
import { toModule } from "./to-module.js";
import { UNUSED } from "./unused-edits.js";

const { resolve } = createRequire(import.meta.url);
const STAND_INS = fileURLToPath(new URL("../../runtime/vm/fengari/stand-ins.ts", import.meta.url));
const EDITS: Record<string, Edit[]> = {
  "llex.js": LEXER_EDITS,
  "lparser.js": PARSER_EDITS,
  "lcode.js": CODE_GENERATOR_EDITS,
};

/** The compiler's enumerations and working state, which nothing outside it sees. */
const INNER_NAMES =
  /^(?:(?:TK|OP|OPR|LUA)_[A-Z]+|V[A-Z]+|n?actvar|freereg|dyd|linenumber|seminfo|buff|lookahead|opcode|tostore|lastline|jpc|upval|[ni]val|nups|nlocvars|first(?:label|goto|local)|lasttarget|isloop|envn|token|info|prev|previous|current|zgetc|left|right)$/;

const sourceOf = (file: string) => readFileSync(join(dirname(resolve("fengari")), file), "utf8");

const privateFengari: Plugin = {
  name: "private-fengari",
  setup(bundler) {
    const replaced = /^\.\/(defs|ldebug|ldo|lfunc|llimits|lobject|lstring|ltable|lvm)\.js$/;
    bundler.onResolve({ filter: replaced }, () => ({ path: STAND_INS }));
    bundler.onLoad({ filter: /(llex|lparser|lcode|lopcodes|lzio|ljstype)\.js$/ }, ({ path }) => {
      const file = basename(path);
      const edited = applyEdits(file, sourceOf(file), [...(EDITS[file] ?? []), ...(UNUSED[file] ?? [])]);
      // As in a release build of C Lua.
      const unchecked = edited.replace(/lua_assert\(.*?\);/g, ";");
      return { contents: withoutConversions(freeEnumerations(toModule(unchecked))) };
    });
  },
};

const licenceOf = (name: string): string => noticeOf(join(dirname(resolve(name)), ".."));

/** Fengari's lexer, parser and code generator, changed to compile Lua 5.1. */
export async function bundleCompiler(): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export { luaY_parser as parse } from "./lparser.js";',
      resolveDir: dirname(resolve("fengari")),
    },
    absWorkingDir: dirname(resolve("fengari")),
    bundle: true,
    format: "esm",
    // This also keeps the paths of the modules out of the bundle.
    minifyIdentifiers: true,
    minifyWhitespace: true,
    minifySyntax: true,
    define: enumerationsIn(["lopcodes.js", ...Object.keys(EDITS)].map(sourceOf).join("")),
    mangleProps: INNER_NAMES,
    mangleQuoted: true,
    write: false,
    plugins: [privateFengari],
  });
  return licenceOf("fengari") + outputFiles.map((file) => file.text).join("");
}

/** fengari-interop as a function, so that each runtime binds its own copy to its own VM. */
export function wrapInterop(): string {
  const source = applyEdits("js.js", readFileSync(resolve("fengari-interop"), "utf8"), [
    { name: "Fengari's API is a parameter", find: "require('fengari')", put: "fengari" },
    {
      name: "globalThis is there",
      find: ["const global_env = ", "}(Object));"],
      put: "const global_env = globalThis;",
    },
    {
      name: "Reflect is there",
      find: ["let apply, construct,", '"delete t[k]");\n}'],
      put: "const { apply, construct, deleteProperty: Reflect_deleteProperty } = Reflect;",
    },
    {
      name: "no Node module",
      find: "require('util').inspect.custom",
      put: "Symbol.for('nodejs.util.inspect.custom')",
    },
  ]).replaceAll("module.exports.", "exported.");
  return `${licenceOf("fengari-interop")}export default (fengari) => { const exported = {};\n${source}\nreturn exported; };`;
}
