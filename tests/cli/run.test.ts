import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { JS_STACK, manifest, WITH_SPEED, workspace } from "./command.js";

test("mods load, then the script runs, then the ticks, and print reaches standard output byte for byte", async () => {
  const { moonhook } = workspace({
    "my mod [中文]/modmain.lua": `print("main", 1.5, "中\\255\\27[0m")`,
    "s.lua": `print(ThePlayer.prefab, ThePlayer.Transform:GetWorldPosition())
      TheWorld:DoTaskInTime(1, function() print("second") end)
      TheWorld:DoTaskInTime(2, function() print("never") end)`,
  });
  const { status, bytes, stderr } = await moonhook([
    "run",
    "my mod [中文]",
    "--script",
    "s.lua",
    "--ticks",
    "40",
  ]);
  expect(bytes.toString("latin1")).toBe("main\t1.5\t\xe4\xb8\xad\xff\x1b[0m\nwilson\t0\t0\t0\nsecond\n");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("a missing folder, a broken manifest and a syntax error are each named, and the other mods load", async () => {
  const { moonhook } = workspace({
    "mods/fine/modmain.lua": `print("fine")`,
    "mods/manifest/modinfo.lua": manifest("priority = nothing.here"),
    "mods/syntax/modmain.lua": "local a = 1\nlocal b = = 2",
  });
  const { status, stdout, stderr } = await moonhook("run absent mods");
  expect(stderr).toContain('error in mod "absent": absent: there is no such folder');
  expect(stderr).toContain(`error in mod "manifest": modinfo.lua:7: attempt to index global 'nothing'`);
  expect(stderr).toContain(`error in mod "syntax": modmain.lua:2: unexpected symbol near '='`);
  expect(stderr).not.toMatch(JS_STACK);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "fine\n" });
});

test("a script that fails gives status 1 and its line", async () => {
  const { moonhook } = workspace({ "s.lua": `print(rawget(_G, "TUNING"), undeclared)\nerror("enough")` });
  const { status, stdout, stderr } = await moonhook("run --bare --script s.lua");
  expect(stderr).toContain("error: s.lua:2: enough");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "nil\tnil\n" });
});

test("--config sets options and switches mods off", async () => {
  const { moonhook } = workspace({
    "mods/a/modinfo.lua": WITH_SPEED,
    "mods/a/modmain.lua": `print(GetModConfigData("speed"))`,
    "mods/b/modmain.lua": `print("b")`,
    "c.lua": "return { a = { configuration_options = { speed = 2 } }, b = { enabled = false } }",
  });
  expect(await moonhook("run mods --config c.lua")).toMatchObject({ status: 0, stdout: "2\n", stderr: "" });
});

test("--save and --load carry a world over, and a file that is no save is neither loaded nor overwritten", async () => {
  const { moonhook, path } = workspace({
    "first.lua": `SpawnPrefab("treasurechest").Transform:SetPosition(3.25, 0, -8)`,
    "second.lua": `for _, inst in pairs(Ents) do
      if inst.prefab == "treasurechest" then print(GetTick(), inst.Transform:GetWorldPosition()) end
    end`,
    "notes.txt": "mine",
  });
  expect((await moonhook("run --script first.lua --ticks 7 --save w.json")).status).toBe(0);
  expect(await moonhook("run --load w.json --script second.lua")).toMatchObject({
    status: 0,
    stdout: "7\t3.25\t0\t-8\n",
  });
  for (const flag of ["--load", "--save"]) {
    const { status, stderr } = await moonhook(`run --bare ${flag} notes.txt`);
    expect(stderr).toMatch(/^error: notes.txt: /);
    expect(status).toBe(1);
  }
  expect(readFileSync(path("notes.txt"), "utf8")).toBe("mine");
});

test("--save to a place that cannot hold a file is refused before anything runs", async () => {
  const { moonhook } = workspace({ "m/modmain.lua": `print("ran")` });
  const { status, stdout, stderr } = await moonhook("run m --bare --save m");
  expect(stderr).toBe("error: --save m: it is a folder\n");
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});

test("--budget ends a mod that never would, pcall or not", async () => {
  const { moonhook } = workspace({
    "mods/endless/modmain.lua": "while true do GLOBAL.pcall(function() while true do end end) end",
    "mods/later/modmain.lua": `print("later")`,
  });
  const { status, stdout, stderr } = await moonhook("run mods --bare --budget 400");
  expect(stderr).toMatch(/error in mod "endless": modmain.lua:1: .*400/);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "later\n" });
});

test("--trust gives JavaScript to that mod alone", async () => {
  const main = `print(modname, require("js").global.Math:max(2, 5))`;
  const { moonhook } = workspace({ "mods/friend/modmain.lua": main, "mods/stranger/modmain.lua": main });
  const { status, stdout, stderr } = await moonhook("run mods --bare --trust friend");
  expect(stderr).toMatch(/error in mod "stranger": modmain.lua:1: .*trust/);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "friend\t5\n" });
});

test("--hooks lists chains from the outermost, and conflicts", async () => {
  const hook = (priority) => `TUNING.SPEAR_DAMAGE = ${priority}
    AddHook(require("components/health"), "DoDelta", function(next, ...) return next(...) end, { priority = ${priority} })`;
  const { moonhook } = workspace({ "mods/a/modmain.lua": hook(9), "mods/b/modmain.lua": hook(1) });
  const { status, stdout, stderr } = await moonhook("run mods --hooks");
  expect(stderr).toMatch(/Health.DoDelta: a \(.*priority 9\) > b \(.*priority 1\)/);
  expect(stderr).toMatch(/conflict: .*SPEAR_DAMAGE/);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

test("--watch reloads on a save, outlives a broken one, and on SIGINT saves and ends well", async () => {
  const { start, write, path } = workspace({ "m/modmain.lua": `print("one")` });
  const running = start("run m --bare --watch --save w.json");
  await running.says("watching for changes");
  write("m/modmain.lua", "print(");
  await running.says('could not reload "m"');
  write("m/modmain.lua", `print("two")`);
  await running.says('reloaded "m" (modmain.lua)');
  expect(await running.interrupt()).toMatchObject({ status: 0, stdout: "one\ntwo\n" });
  expect(existsSync(path("w.json"))).toBe(true);
});
