import { expect, test } from "vitest";
import { JS_STACK, manifest, workspace } from "./command.js";

/** Mods by id, each a main file or a set of files. */
async function verdictsOn(mods) {
  const files = Object.entries(mods).flatMap(([id, given]) => {
    const own = {
      "modinfo.lua": manifest(),
      ...(typeof given === "string" ? { "modmain.lua": given } : given),
    };
    return Object.entries(own).map(([file, text]) => [`mods/${id}/${file}`, text]);
  });
  const outcome = await workspace(Object.fromEntries(files)).moonhook("check mods --json");
  expect(outcome.stderr).not.toMatch(JS_STACK);
  const report = JSON.parse(outcome.stdout);
  return { ...outcome, report, of: Object.fromEntries(report.mods.map((verdict) => [verdict.id, verdict])) };
}

const onPlayer = (body) => `AddPlayerPostInit(function(inst) ${body} end)`;

test("--json prints the report alone, and a mod is checked with its dependencies but no other", async () => {
  const { status, stderr, report } = await verdictsOn({
    addon: {
      "modinfo.lua": manifest(`mod_dependencies = { { workshop = "base" } }`),
      "modmain.lua": `print("sees", TUNING.BASE + 1, TUNING.OTHER)`,
    },
    base: { "modinfo.lua": manifest("priority = 1"), "modmain.lua": "TUNING.BASE = 1" },
    other: "TUNING.OTHER = 1",
  });
  const fine = { loaded: true, status: "ok", errors: [], warnings: [], dormant: [] };
  expect(report).toEqual({ mods: ["addon", "base", "other"].map((id) => ({ id, ...fine })) });
  expect(stderr).toContain("sees\t2\tnil\n");
  expect(status).toBe(0);
});

test("what would fail in the game fails here, at its line", async () => {
  const { status, of } = await verdictsOn({
    global: "\nprint(GLOBAL.TheWrold)",
    method: onPlayer("inst.components.health:SetMaxHelth(1)"),
    module: `require("no/such/module")`,
    component: onPlayer(`inst:AddComponent("nosuchcomponent")`),
    tuning: "TUNING.X = TUNING.NO_SUCH_KEY * 2",
    postinit: `AddSimPostInit(function() GLOBAL.error("in a post-init") end)`,
    late: onPlayer(`inst:DoTaskInTime(9, function() GLOBAL.error("late") end)`),
    prefab: {
      "modmain.lua": `PrefabFiles = { "gem" }`,
      "scripts/prefabs/gem.lua": `return Prefab("gem", function() error("when spawned") end)`,
    },
  });
  const failure = (loaded, message, line = 1, file = "modmain.lua") => ({
    loaded,
    status: "failed",
    errors: [{ file, line, message: expect.stringContaining(message), code: "runtime" }],
  });
  expect(of).toMatchObject({
    global: failure(false, "variable 'TheWrold' is not declared", 2),
    method: failure(false, "attempt to call method 'SetMaxHelth'"),
    module: failure(false, "module 'no/such/module' not found"),
    component: failure(false, "nosuchcomponent"),
    tuning: failure(false, "field 'NO_SUCH_KEY' (a nil value)"),
    postinit: failure(false, "in a post-init"),
    late: failure(true, "late"),
    prefab: failure(true, "when spawned", 1, "scripts/prefabs/gem.lua"),
  });
  expect(status).toBe(1);
});

test("hooks on what this runtime lacks are dormant, which is no failure", async () => {
  const { status, of } = await verdictsOn({
    sleeper: `AddPrefabPostInit("no_such_prefab", print)
      AddComponentPostInit("nosuchcomponent", print)
      AddClassPostConstruct("widgets/nosuchwidget", print)
      AddBrainPostInit("nosuchbrain", print)
      AddPrefabPostInit("spider", function() end)`,
  });
  expect(of.sleeper).toMatchObject({ loaded: true, status: "partial", errors: [] });
  expect(of.sleeper.dormant.map(({ line, target }) => `${line} ${target}`).sort()).toEqual([
    "1 no_such_prefab",
    "2 nosuchcomponent",
    "3 widgets/nosuchwidget",
    "4 nosuchbrain",
  ]);
  expect(status).toBe(0);
});

test("bad options, missing assets and the wrong letter case are warned of", async () => {
  const { status, of } = await verdictsOn({
    option: {
      "modinfo.lua": manifest(
        `configuration_options = { { name = "size", default = 3, options = { { data = 1 }, { data = 2 } } } }`,
      ),
    },
    asset: `Assets = { Asset("ANIM", "anim/gone.zip") }`,
    letters: { "modmain.lua": `\nmodimport("Extra.lua")`, "extra.lua": "" },
  });
  const warning = (message, place) => ({
    status: "ok",
    warnings: [{ ...place, message: expect.stringMatching(message) }],
  });
  expect(of).toMatchObject({
    option: warning(/"size" has a default that is none of its choices/, { file: "modinfo.lua" }),
    asset: warning(/anim\/gone.zip/, { file: "modmain.lua" }),
    letters: warning(/Extra.lua.*extra.lua/, { file: "modmain.lua", line: 2 }),
  });
  expect(status).toBe(0);
});

test("a name that the game has and this runtime lacks is told apart from a mistake", async () => {
  const { moonhook } = workspace({
    "mods/lacking/modmain.lua": `require("stategraphs/SGwagboss_robot")`,
    "mods/mistaken/modmain.lua": `print("hello")\nGLOBAL.SpawnPrefabb("axe")`,
  });
  const { status, stdout, stderr } = await moonhook("check absent mods");
  const [, absent, lacking, mistaken] = stderr.split(/^\[\d\/3\] /m);
  expect(absent).toMatch(/^failed +absent\n.*there is no such folder/);
  expect(lacking).toContain(
    "the game has the module 'stategraphs/SGwagboss_robot' and this runtime lacks it",
  );
  expect(mistaken).toContain("did you mean 'SpawnPrefab'?");
  expect(mistaken).not.toContain("the game has");
  expect(mistaken).toContain("3 checked: 0 ok, 0 partial, 3 failed; 0 loaded");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "hello\n" });
  const { mods } = JSON.parse((await moonhook("check mods --json")).stdout);
  expect(mods.map(({ errors }) => errors[0].code)).toEqual(["unsupported", "runtime"]);
});

test("a folder that holds no mod does not pass", async () => {
  const { status, stderr } = await workspace({ "empty/notes.txt": "" }).moonhook("check empty");
  expect(stderr).toContain("it holds no mod");
  expect(status).toBe(1);
});

test("a stock prefab's file that a mod has broken gives an error with its place and message", async () => {
  const { of } = await verdictsOn({
    early: "AddGamePostInit(function() GLOBAL.Prefab = nil end)",
    late: `AddPrefabPostInit("spear", print) AddSimPostInit(function() GLOBAL.Prefab = nil end)`,
  });
  for (const { errors } of [of.early, of.late]) {
    expect(errors[0].file).toMatch(/^scripts\/prefabs\//);
    expect(errors[0].message).toContain("'Prefab' (a nil value)");
  }
});
