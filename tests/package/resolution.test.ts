import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";
import { ENTRY_POINTS } from "../../scripts/entry-points.js";
import { run, tool } from "./commands.js";
import { projectWith } from "./projects.js";

const ENTRIES = [...ENTRY_POINTS.keys()];

const ONE_COPY = `import * as stock from "moonhook";
  import * as bare from "moonhook/bare";
  import * as embed from "moonhook/embed";
  import { js } from "moonhook/fengari";
  import { writeTypes } from "moonhook/node";
  const entries = [stock, bare, embed];
  console.log(new Set(entries.map(({ ModError }) => ModError)).size, typeof js);
  console.log(entries.map(({ createRuntime }) => writeTypes(createRuntime(), "types").includes("classes.lua")).join());`;
const ONE_COPY_PRINTS = "1 object\ntrue,true,true\n";

test("a CommonJS project compiles, and requires every entry point", () => {
  const compilerOptions = { module: "commonjs", target: "ES2022", strict: true, types: [] };
  const imports = ENTRIES.map((entry, index) => `export * as entry${index} from "${entry}";`);
  const { root } = projectWith({
    "package.json": `{ "private": true }`,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "main.ts": `${imports.join("\n")}
      import { createRuntime, ModError } from "moonhook/embed";
      import { findMods } from "moonhook/node";
      createRuntime().start({ mods: findMods("mods") });
      export { ModError };`,
    "mods/hello/modmain.lua": `print("hello")`,
    "both.mjs": `import { ModError } from "moonhook";
      import required from "./main.js";
      console.log(required.ModError === ModError);`,
  });
  expect(tool(root, "tsc")).toBe("");
  expect(run(root, "node", "main.js")).toBe("hello\n");
  expect(run(root, "node", "both.mjs")).toBe("hello\ntrue\n");
});

test("under --conditions=browser, Node loads one copy of the library: its own", () => {
  const { root } = projectWith({
    "main.js": ONE_COPY,
    "paths.js": `console.log(${JSON.stringify(ENTRIES)}.map((entry) => import.meta.resolve(entry)));`,
  });
  expect(run(root, "node", "--conditions=browser", "main.js")).toBe(ONE_COPY_PRINTS);
  expect(run(root, "node", "--conditions=browser", "paths.js")).toBe(run(root, "node", "paths.js"));
});

test("a bundler for the browser takes the browser's library alone, even with moonhook/node", () => {
  const { root, path } = projectWith();
  const { metafile } = buildSync({
    stdin: { contents: ONE_COPY, resolveDir: inject("project") },
    outfile: path("main.js"),
    platform: "browser",
    external: ["node:*", "chokidar"],
    bundle: true,
    format: "esm",
    metafile: true,
    logLevel: "error",
  });
  expect(Object.keys(metafile.inputs).filter((file) => !file.includes("/dist/browser/"))).toEqual([
    "<stdin>",
  ]);
  expect(run(root, "node", "main.js")).toBe(ONE_COPY_PRINTS);
});
