import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { built, workspace } from "./command.js";

test("a new mod checks clean, has what its editor settings name, and its tests fail without its hook", async () => {
  const { moonhook, path, write } = workspace({ "my mod/notes.txt": "mine" });
  const read = (file) => readFileSync(path(`my mod/${file}`), "utf8");
  const created = await moonhook(["new", "my mod"]);
  expect(created.stderr).toContain('moonhook test "my mod" --watch');
  expect(created).toMatchObject({ status: 0, stdout: "" });
  const [library] = JSON.parse(read(".luarc.json"))["workspace.library"];
  expect(read(`${library}/modules/components/health.lua`)).toContain("---Refills.\n");
  expect(read("notes.txt")).toBe("mine");

  const { mods } = JSON.parse((await moonhook(["check", "my mod", "--json"])).stdout);
  expect(mods).toMatchObject([{ id: "my mod", status: "ok", warnings: [] }]);
  expect(await moonhook(["test", "my mod"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("3 passed"),
  });
  write("my mod/modmain.lua", read("modmain.lua").replace(/^AddHook.*/ms, ""));
  const unhooked = await moonhook(["test", "my mod"]);
  expect(unhooked.stderr).toMatch(/damage_spec.lua:11: .*\n +expected: 10\n +got: 20\n/);
  expect(unhooked.status).toBe(1);
});

test("new writes nothing if one of its files is there", async () => {
  const { moonhook, path } = workspace({ "m/modmain.lua": "-- mine" });
  const { status, stderr } = await moonhook("new m");
  expect(stderr).toBe("error: m already has modmain.lua; nothing was written\n");
  expect(status).toBe(2);
  expect(readdirSync(path("m"))).toEqual(["modmain.lua"]);
  expect(readFileSync(path("m/modmain.lua"), "utf8")).toBe("-- mine");
});

test("types --bare leaves out the stock game", async () => {
  const { moonhook, path } = workspace();
  expect(await moonhook("types a/b --bare")).toMatchObject({ status: 0, stdout: "" });
  const globals = readFileSync(path("a/b/globals.lua"), "utf8");
  expect(globals).toContain("function AddHook(target, name, fn, options) end");
  expect(globals).not.toContain("TUNING");
});

test("a host writes definitions of its own with the built package", () => {
  const from = (file) => JSON.stringify(pathToFileURL(built(file)).href);
  const { root, path } = workspace({
    "host.mjs": `import { createRuntime, declareFunction } from ${from("bare.js")};
      import { writeTypes } from ${from("node.js")};
      const runtime = createRuntime();
      runtime.expose({ Shake: declareFunction("(power: number) // Shakes the screen.", () => {}) });
      writeTypes(runtime, "types");`,
  });
  execFileSync(process.execPath, ["host.mjs"], { cwd: root });
  expect(readFileSync(path("types/globals.lua"), "utf8")).toContain(
    "---Shakes the screen.\n---@param power number\nfunction Shake(power) end",
  );
});
