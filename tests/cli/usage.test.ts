import { expect, test } from "vitest";
import { JS_STACK, workspace } from "./command.js";

test("--help lists every command, and a command's own describes it and each of its arguments", async () => {
  const { moonhook } = workspace();
  const overview = await moonhook("--help");
  expect(overview.status).toBe(0);
  const commands = Array.from(overview.stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm), ([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(["run", "check", "test", "new", "types"]));
  for (const command of commands) {
    const { status, stdout } = await moonhook(`${command} --help`);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`^Usage: moonhook ${command} .*\n\n[A-Z].{40}`));
    const entries = stdout
      .slice(stdout.indexOf("Arguments:"))
      .split("\n\n", 2)
      .join("\n")
      .match(/^ {2}\S.*/gm);
    for (const entry of entries) expect(entry).toMatch(/\S {2,}\S.{10}/);
  }
});

test.each([
  ["", "Usage: moonhook"],
  ["chek", "Did you mean check?"],
  ["check", "missing required argument 'mods'"],
  ["run --ticks soon", "It must be a whole number, 0 or more."],
  ["run --limit speed=1", "with one of loadMs"],
  ["run --script absent.lua", "--script absent.lua: there is no such file"],
  ["test mods --tap --junit", "cannot be used with"],
  ["test mods", "mods holds 2 mods; name one of them"],
  ["types mods/a/modmain.lua/types", "mods/a/modmain.lua is a file, and a folder is needed"],
])("the wrong call `moonhook %s` gives status 2 and the reason", async (line, reason) => {
  const { moonhook } = workspace({ "mods/a/modmain.lua": "", "mods/b/modmain.lua": "" });
  const { status, stdout, stderr } = await moonhook(line);
  expect(stderr).toContain(reason);
  expect(stderr).not.toMatch(JS_STACK);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});

test("colour follows the terminal, NO_COLOR and FORCE_COLOR", async () => {
  const { moonhook } = workspace({ "terminal.cjs": "process.stderr.isTTY = true;" });
  const nodeFlags = ["--require", "./terminal.cjs"];
  const isRed = async (options) =>
    (await moonhook("run --script absent.lua", options)).stderr.includes("\x1b[31m");
  expect(await isRed({})).toBe(false);
  expect(await isRed({ nodeFlags })).toBe(true);
  expect(await isRed({ nodeFlags, env: { NO_COLOR: "1" } })).toBe(false);
  expect(await isRed({ env: { FORCE_COLOR: "1" } })).toBe(true);
});
