import { isDeepStrictEqual } from "node:util";
import { bytecodeOf } from "../runtime/vm/fengari/bytecode.js";
import { DEFAULT_LIMITS } from "../runtime/vm/limits.js";
import { fromText } from "../runtime/vm/text.js";
import { bundleCompiler } from "./fengari/private-build.js";

type Compiler = typeof import("moonhook:fengari-compiler");

/** The source of a `LuaLibrary`'s `bytecode`. Each is in a function, which V8 skips until it is called. */
export async function precompile(modules: Record<string, string>): Promise<string> {
  const { parse }: Compiler = await import(
    `data:text/javascript,${encodeURIComponent(await bundleCompiler())}`
  );
  const entries = Object.entries(modules).flatMap(([name, text]) => {
    const fail = (message: string, line: number): never => {
      throw new Error(`${name}.lua:${line}: ${message}`);
    };
    const state = { nCcalls: 1, maxNesting: DEFAULT_LIMITS.nesting, onToken() {}, fail };
    const bytecode = bytecodeOf(parse(state, fromText(text)));
    const json = JSON.stringify(bytecode);
    // JSON has no infinite constants.
    const isExact = isDeepStrictEqual(JSON.parse(json), bytecode);
    return isExact ? [`${JSON.stringify(name)}: () => JSON.parse(${JSON.stringify(json)})`] : [];
  });
  return `{ __proto__: null, ${entries.join(",\n")} }`;
}
