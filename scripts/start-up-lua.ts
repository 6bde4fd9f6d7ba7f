// The command holds bytecode for the Lua that a start loads. Bytecode for all the rest would add 350 KB to the package.

import { spawnSync } from "node:child_process";
import type { Plugin } from "esbuild";
import { precompile } from "./precompile.js";

/** Gives each `moonhook:lua/*` library a `bytecode`, from source in which `library` is the library without. */
function withBytecode(sourceFor: (id: string) => string | Promise<string>): Plugin {
  const namespace = "bytecode";
  return {
    name: "moonhook-bytecode",
    setup(bundler) {
      bundler.onResolve({ filter: /^moonhook:lua\//, namespace: "file" }, ({ path }) => ({
        path,
        namespace,
      }));
      bundler.onLoad({ filter: /./, namespace }, async ({ path }) => ({
        contents: `import library from "${path}"; export default { ...library, bytecode: ${await sourceFor(path)} };`,
      }));
    },
  };
}

/** For a trial build of the command, which reports each module that it loads on file descriptor 3. */
export const reportingLua = withBytecode(
  (id) => `new Proxy({}, { get(_, name) {
    require("node:fs").writeFileSync(3, JSON.stringify(["${id}", name, library.modules[name]]) + "\\n");
  } })`,
);

/** Runs the trial build on the bundled mods, and precompiles what that loads. */
export function precompiledLua(trial: string): Plugin {
  const { status, output, stderr } = spawnSync(process.execPath, [trial, "run", "mods", "--ticks", "30"], {
    env: { ...process.env, NODE_DISABLE_COMPILE_CACHE: "1" },
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`the command cannot run the bundled mods:\n${stderr}`);
  const loaded: [id: string, name: string, text: string][] = (output[3]?.match(/.+/g) ?? []).map((line) =>
    JSON.parse(line),
  );
  if (loaded.length === 0) throw new Error("the command asked for no bytecode");
  return withBytecode((id) =>
    precompile(
      Object.fromEntries(loaded.filter(([from]) => from === id).map(([, name, text]) => [name, text])),
    ),
  );
}
