import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { folderWith } from "../folders.js";
import { attempt, CHECKOUT, install, run, tool } from "./commands.js";
import { copyFromCheckout, projectWith } from "./projects.js";

const FILES = {
  "package.json": `{ "private": true, "type": "module" }`,
  "mods/hello/modmain.lua": `print("hello from " .. modname)`,
  "main.js": `import * as stock from "moonhook";
    import * as bare from "moonhook/bare";
    import { findMods, watchMods } from "moonhook/node";
    bare.createRuntime().start({ mods: findMods("mods") });
    const runtime = stock.createRuntime().start({ mods: findMods("node_modules/moonhook/mods") });
    console.log(runtime.spawn("dummy") instanceof bare.Entity, runtime.mods.list().every(({ status }) => status === "running"));
    const watch = watchMods(runtime, "mods");
    await watch.ready;
    await watch.close();`,
};

function expectItToWork(root) {
  expect(run(root, "npx", "--no", "moonhook", "run", "mods")).toBe("hello from hello\n");
  expect(run(root, "node", "main.js")).toBe("hello from hello\ntrue true\n");
}

function shipped() {
  const root = join(inject("project"), "node_modules/moonhook");
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map((entry) => join(entry.parentPath, entry.name).slice(root.length + 1));
  return { paths, read: (path) => readFileSync(join(root, path), "utf8") };
}

test("installed from npm pack, the command and the three imports work", () => {
  expectItToWork(projectWith(FILES).root);
});

test("installed from a git URL, the package builds itself, and they work too", () => {
  const repository = folderWith().root;
  copyFromCheckout(".", repository);
  const git = (...args) =>
    run(repository, "git", "-c", "user.name=moonhook", "-c", "user.email=moonhook@example.invalid", ...args);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--message", "The working tree");
  const { root } = folderWith(FILES);
  install(root, `git+${pathToFileURL(repository)}`);
  expectItToWork(root);
});

test("a new user's first mod passes its tests, by the command that new suggests", () => {
  const { root } = projectWith();
  const { stderr } = attempt(root, "npx", "--no", "moonhook", "new", "my-mod");
  const [command] = /npx moonhook test my-mod/.exec(stderr);
  expect(run(root, "sh", "-c", `${command} 2>&1`)).toContain("3 passed, 0 failed");
});

test("the tarball takes at most 2 MB", () => {
  expect(statSync(inject("tarball")).size).toBeLessThanOrEqual(2_000_000);
});

test("the playground ships, with the bundled mods", () => {
  const { root, path } = projectWith();
  run(root, "npx", "--no", "moonhook", "dev", "--out", "site");
  expect(readFileSync(path("site/index.html"), "utf8")).toContain("geometric-placement");
});

test("publint and arethetypeswrong find nothing wrong with an ESM package", () => {
  expect(tool(CHECKOUT, "publint", "run", inject("tarball"), "--strict")).toContain("All good");
  // Every Node that we support can `require` an ES module.
  const flags = ["--ignore-rules", "cjs-resolves-to-esm", "--no-definitely-typed"];
  expect(tool(CHECKOUT, "attw", inject("tarball"), ...flags)).toContain("moonhook/bare");
});

test("the exports are these, and no more", () => {
  const list = (entry) => `Object.keys(await import("${entry}")).join(" ")`;
  const source = ["moonhook", "moonhook/bare", "moonhook/node"].map(
    (entry) => `console.log(${list(entry)});`,
  );
  expect(run(projectWith({ "main.js": source.join("") }).root, "node", "main.js").split("\n")).toEqual([
    "Component Entity ModError STOCK_COMPONENTS Vector3 World createRuntime declareClass declareFunction",
    "Component Entity ModError Vector3 World createRuntime declareClass declareFunction",
    "findMods folderStore modFolder watchMods writeSave writeTypes",
    "",
  ]);
});

test("it ships the build, the mods and the manual, and no path of the machine that built it", () => {
  const { paths, read } = shipped();
  expect([...new Set(paths.map((path) => path.split("/")[0]))].sort()).toEqual([
    "LICENSE",
    "README.md",
    "dist",
    "docs",
    "mods",
    "package.json",
  ]);
  expect(paths.filter((path) => path.startsWith("dist/") && read(path).includes(CHECKOUT))).toEqual([]);
});

test("the bundle holds the licence of each library in it", () => {
  const { paths, read } = shipped();
  const code = paths.filter((path) => /^dist\/(?:chunks\/)?[^/]+\.js$/.test(path)).map(read);
  const notices = [...code.join("").matchAll(/^\/\*! ([\w-]+)\n\n[^*]*?Permission is hereby granted/gm)];
  expect([...new Set(notices.map(([, name]) => name))].sort()).toEqual([
    "chokidar",
    "commander",
    "fengari",
    "fengari-interop",
    "pure-rand",
    "readdirp",
    "valibot",
  ]);
});

test("outside moonhook/fengari, its types show nothing of Fengari, the VM or the bridge", () => {
  const { paths, read } = shipped();
  const types = paths.filter((path) => path.endsWith(".d.ts") && !path.startsWith("dist/types/fengari"));
  expect(types.filter((path) => /\/(?:vm|bridge|cli)\//.test(path))).toEqual(["dist/types/vm/limits.d.ts"]);
  expect(types.filter((path) => /fengari/i.test(read(path)))).toEqual([]);
});
