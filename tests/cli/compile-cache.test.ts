import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./command.js";

const WORKED = { status: 0, stdout: "hello\n", stderr: "" };

function withCache(files = {}) {
  const { moonhook, path } = workspace({ "hello/modmain.lua": `print("hello")`, ...files });
  const run = (line = "run hello", env = {}, nodeFlags = []) =>
    moonhook(line, {
      env: { XDG_CACHE_HOME: path("cache"), NODE_DISABLE_COMPILE_CACHE: "", ...env },
      nodeFlags,
    });
  const cached = () => readdirSync(path("cache/moonhook")).map((name) => path(`cache/moonhook/${name}`));
  return { run, cached, path };
}

test("the first run writes a cache, the next uses it, and a damaged one is replaced", async () => {
  const { run, cached } = withCache();
  expect(await run()).toMatchObject(WORKED);
  const [file] = cached();
  const { ino } = statSync(file);
  expect(await run()).toMatchObject(WORKED);
  expect(statSync(file).ino).toBe(ino);

  for (const damaged of [readFileSync(file).fill(0xff, 1000, 200_000), Buffer.alloc(0)]) {
    writeFileSync(file, damaged);
    expect(await run()).toMatchObject(WORKED);
    expect(readFileSync(file).equals(damaged)).toBe(false);
  }
  expect(cached()).toEqual([file]);
});

test("a cache folder that cannot be made is no fault", async () => {
  expect(await withCache({ cache: "a file in the way" }).run()).toMatchObject(WORKED);
});

test("nothing is kept from a run that was refused, or where the user wants no cache", async () => {
  const { run, cached } = withCache();
  expect((await run("run --no-such-flag")).status).toBe(2);
  expect(await run("run hello", { NODE_DISABLE_COMPILE_CACHE: "1" })).toMatchObject(WORKED);
  expect(cached).toThrow("ENOENT");
});

test("nothing is kept from a run in which V8 dropped the bytecode", async () => {
  const { run, cached } = withCache({ "collect.cjs": `process.on("exit", () => gc());` });
  const flags = ["--expose-gc", "--stress-flush-code", "--require", "./collect.cjs"];
  expect(await run("run hello", {}, flags)).toMatchObject(WORKED);
  expect(cached()).toEqual([]);
});

test("asking for help does not take the place of a real run's cache", async () => {
  const { run, cached } = withCache();
  await run("run --help");
  await run();
  expect(cached()).toHaveLength(2);
});

test("the oldest caches go, and no other file does", async () => {
  const names = ["notes.txt", ...Array.from({ length: 16 }, (_, age) => `${age}.v8`)];
  const { run, cached, path } = withCache(
    Object.fromEntries(names.map((name) => [`cache/moonhook/${name}`, ""])),
  );
  for (const name of ["notes.txt", "7.v8"]) utimesSync(path(`cache/moonhook/${name}`), 1, 1);
  await run();
  expect(names.filter((name) => !cached().includes(path(`cache/moonhook/${name}`)))).toEqual(["7.v8"]);
});
