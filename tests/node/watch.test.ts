import { appendFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { findMods, watchMods } from "moonhook/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith } from "../folders.js";
import { startBare } from "../helpers.js";

const version = (n) => `GLOBAL.Version = ${n}`;

async function watching(files, prepare = (_) => {}) {
  const folder = folderWith({ "mods/a/modmain.lua": version(0), ...files });
  prepare(folder);
  const reloads = [];
  const errors = [];
  const game = startBare(findMods(folder.path("mods")), { onError: (error) => errors.push(error) });
  const watch = watchMods(game.runtime, folder.path("mods"), {
    config: folder.path("config.lua"),
    onReload: (reload) => reloads.push(reload),
    onError: (error) => errors.push(error),
  });
  onTestFinished(() => watch.close());
  await watch.ready;
  const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });
  const reaches = (n) => until(() => expect(game.run("return Version")).toBe(n));
  return { ...folder, game, reloads, errors, until, reaches };
}

test("a write in two chunks ends on the final text, and the old version runs meanwhile", async () => {
  const { write, path, game, reaches } = await watching({});
  write("mods/a/modmain.lua", "GLOBAL.Version = (");
  await sleep(400);
  expect(game.run("return Version")).toBe(0);
  appendFileSync(path("mods/a/modmain.lua"), "1)");
  await reaches(1);
});

test("ten saves by rename give ten reloads and no unload", async () => {
  const { write, path, reloads, reaches } = await watching({});
  for (let n = 1; n <= 10; n++) {
    write("mods/a/modmain.lua.tmp", version(n));
    renameSync(path("mods/a/modmain.lua.tmp"), path("mods/a/modmain.lua"));
    await reaches(n);
  }
  expect(reloads.map(({ action }) => action)).toEqual(Array(10).fill("reload"));
  expect(reloads[0].summary).toMatch(/^reloaded "a" \(modmain\.lua\) in [\d.]+ ms$/);
});

test("a change to 20 files is one reload", async () => {
  const { write, reloads, reaches } = await watching({});
  for (let n = 0; n < 19; n++) write(`mods/a/scripts/${n}.lua`, "");
  write("mods/a/modmain.lua", version(1));
  await reaches(1);
  await sleep(300);
  expect(reloads.map(({ changedFiles }) => changedFiles.length)).toEqual([20]);
});

test("a folder that is recreated, or is a link, still reloads", async () => {
  const link = ({ path }) => symlinkSync(path("elsewhere"), path("mods/b"));
  const { write, path, reaches } = await watching({ "elsewhere/modmain.lua": "" }, link);
  rmSync(path("mods/a"), { recursive: true });
  write("mods/a/modmain.lua", version(1));
  await reaches(1);
  write("mods/a/modmain.lua", version(2));
  await reaches(2);
  write("elsewhere/modmain.lua", version(3));
  await reaches(3);
});

test("mod folders come and go, and the configuration is followed", async () => {
  const { write, path, errors, until, reaches } = await watching({});
  write("mods/b/modinfo.lua", `configuration_options = { { name = "n", default = 1 } }`);
  write("mods/b/modmain.lua", version(`GetModConfigData("n")`));
  await reaches(1);
  write("config.lua", "return { b = { configuration_options = { n = 2 } } }");
  await reaches(2);
  write("config.lua", "return {");
  await until(() => expect(errors).toMatchObject([{ code: "syntax", file: path("config.lua") }]));
  await reaches(2);
  rmSync(path("mods/b"), { recursive: true });
  await reaches(0);
});

test("an edit that was refused is tried again when another mod brings what it needs", async () => {
  const library = (main) => ({ "mods/z/modmain.lua": main, "mods/z/modinfo.lua": "priority = 1" });
  const { write, reaches } = await watching(library(""));
  write("mods/a/modmain.lua", version("GLOBAL.Seven()"));
  write("mods/z/modmain.lua", "function GLOBAL.Seven() return 7 end");
  await reaches(7);
});

test("options that the running version refused apply once an edit accepts them", async () => {
  const { write, errors, until, reaches } = await watching({
    "mods/a/modinfo.lua": `configuration_options = { { name = "n", default = 0 } }`,
    "mods/a/modmain.lua": version(`GLOBAL.assert(GetModConfigData("n") == 0) and 0`),
  });
  write("config.lua", "return { a = { configuration_options = { n = 2 } } }");
  await until(() => expect(errors).toHaveLength(1));
  write("mods/a/modmain.lua", version(`GetModConfigData("n")`));
  await reaches(2);
});

test("a change that comes while the host is too busy for the watcher to start is seen, and the watch still closes", async () => {
  const { path, write } = folderWith({ "a/modmain.lua": version(0) });
  const game = startBare(findMods(path("a")));
  await import("chokidar");
  const watch = watchMods(game.runtime, path("a"), { onReload() {} });
  await sleep(0);
  write("a/modmain.lua", version(1));
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
  await vi.waitFor(() => expect(game.run("return Version")).toBe(1), { timeout: 20_000 });
  await watch.close();
}, 30_000);
