import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { TEST_GLOBALS } from "../../../runtime/node/definitions/testing.js";
import { WITH_SPEED } from "../command.js";
import { runSpec } from "./helpers.js";

test("each test has a world of its own, with drive", () => {
  const body = `function()
    assert.are.same({ 0, 0 }, { GetTick(), Count })
    Count = Count + 1
    drive.wait(1)
    assert.near(1, GetTime(), 0.001)
  end`;
  const { outcomes } = runSpec(`it("a", ${body}) it("a", ${body})`, { "modmain.lua": "GLOBAL.Count = 0" });
  expect(outcomes).toEqual(["passed", "passed"]);
});

test("fixtures run around a test from the outside in, and close even after a failure", () => {
  const { printed, outcomes } = runSpec(`
    local function say(text) return function() print(text) end end
    describe("outer", function()
      setup(say("setup")) before_each(say("before")) after_each(say("after")) teardown(say("teardown"))
      describe("inner", function()
        it("fails", function() finally(say("finally")) error("oh") end)
        before_each(say("inner before")) after_each(say("inner after")) setup(say("inner setup"))
      end)
    end)`);
  expect(printed.join(", ")).toBe(
    "setup, inner setup, before, inner before, finally, inner after, after, teardown",
  );
  expect(outcomes).toEqual(["error: tests/a_spec.lua:6: oh"]);
});

test("a fixture that fails is named, and keeps the test from running", () => {
  const { results, printed } = runSpec(`before_each(function() error("no") end)
    after_each(function() print("after") end) it("a", function() print("ran") end)`);
  expect(results[0].errors[0].format()).toMatch(/a_spec.lua:1: no\n.*\n {2}in before_each$/);
  expect(printed).toEqual(["after"]);
});

test("options and the seed come from the test and the blocks around it, and a misspelt option fails", () => {
  const { printed, outcomes } = runSpec(
    `local function show() print(modenv.GetModConfigData("speed"), math.random(1e6)) end
    it("default", show)
    describe("fast", { options = { speed = 2 }, seed = 5 }, function()
      it("inherits", show)
      it("overrides", { options = { speed = 1 } }, show)
      it("misspells", { options = { sped = 1 } }, show)
    end)`,
    { "modinfo.lua": WITH_SPEED },
  );
  const [speeds, draws] = [0, 1].map((column) => printed.map((line) => line.split("\t")[column]));
  expect(speeds).toEqual(["1", "2", "1"]);
  expect(draws[1]).toBe(draws[2]);
  expect(draws[1]).not.toBe(draws[0]);
  expect(outcomes[3]).toBe('error: the test sets the option "sped", and the mod has speed');
});

test("pending tests do not run, and pending inside one ends it without hiding a failure", () => {
  const { outcomes } = runSpec(`pending("a", error) it("b")
    it("c", function() pending("soon") error("unreached") end)
    it("d", function() finally(function() error("late") end) pending() end)`);
  expect(outcomes).toEqual(["pending", "pending", "pending", "error: tests/a_spec.lua:3: late"]);
});

test("an error that the runtime contains fails the test, be it the mod's or an assertion in a callback", () => {
  const { outcomes } = runSpec(
    `it("a", function() drive.wait(2) end)
    it("b", function() TheWorld:DoTaskInTime(0, function() assert.is_true(false, "in a task") end) drive.tick(2) end)
    it("c", function() drive.tick() end)`,
    {
      "modmain.lua": `AddSimPostInit(function()\nGLOBAL.TheWorld:DoTaskInTime(1, function() boom() end) end)`,
    },
  );
  expect(outcomes).toEqual([
    expect.stringMatching(/^error in mod "m": modmain.lua:2: attempt to call global 'boom'/),
    expect.stringMatching(/^error: tests\/a_spec.lua:2: in a task/),
    "passed",
  ]);
});

test("a test that never ends fails alone, and is cleaned up after", () => {
  const { outcomes, printed } = runSpec(
    `after_each(function() print("after") end) it("a", function() while true do end end) it("b", function() end)`,
    {},
    { limits: { loadMs: 500 } },
  );
  expect(outcomes).toEqual([expect.stringMatching(/a_spec.lua:1: .*loadMs/), "passed"]);
  expect(printed).toEqual(["after", "after"]);
});

test("every form of file name is found, a broken file stops no other, and helpers can be required", () => {
  const passing = `it("a", function() require("spec.support").check(require("support") == require("spec/support")) end)`;
  const { results } = runSpec("it(", {
    "spec/deep/b_test.lua": passing,
    "spec/test_c.lua": passing,
    "spec/support.lua": "return { check = assert.is_true }",
    "scripts/d_spec.lua": "error()",
  });
  expect(results.map(({ file, name, status }) => `${file}: ${name} ${status}`)).toEqual([
    "tests/a_spec.lua: the file loads failed",
    "spec/deep/b_test.lua: a passed",
    "spec/test_c.lua: a passed",
  ]);
});

test("a mod that does not load is one failure, and not one for each test", () => {
  const { outcomes } = runSpec(`it("a", print) it("b", print)`, { "modmain.lua": "x = = 1" });
  expect(outcomes).toEqual([expect.stringContaining('mod "m": modmain.lua:1:')]);
});

test.each([
  [`it("a", { speed = 2 }, print)`, "'speed' is no setting"],
  [`it(print)`, "it needs a name first"],
  [`it("a", function() it("b", print) end)`, "it cannot be called inside a test"],
  [`finally(print)`, "finally can only be called inside a test"],
])("the mistake in %s is explained", (spec, reason) => {
  expect(runSpec(spec).outcomes).toEqual([expect.stringContaining(`tests/a_spec.lua:1: ${reason}`)]);
});

test("a test has all that its definitions promise, and the mod has none of it", () => {
  const names = Object.keys(TEST_GLOBALS).join(" ");
  const { outcomes } = runSpec(`it("a", function()
    for name in ("${names}"):gmatch("%S+") do assert.is_not_nil(getfenv(1)[name], name) end
    assert.are.same({ "function", nil }, { type(_G.assert), _G.describe })
  end)`);
  expect(outcomes).toEqual(["passed"]);
});

test("spies serve as listeners, and see what native code calls", () => {
  const { outcomes } = runSpec(
    `it("a", function()
      local dummy, listener = SpawnPrefab("dummy"), spy.new()
      local health = dummy.components.health
      dummy:ListenForEvent("attacked", listener)
      spy.on(health, "DoDelta")
      dummy.components.combat:GetAttacked(ThePlayer, 30)
      assert.spy(listener).was.called_with(dummy, match.is_table())
      assert.spy(listener).was_not.called_with(ThePlayer, match._)
      assert.equal(-30, health.DoDelta.calls[1][2])
      assert.equal(70, health.currenthealth)
      health.DoDelta:revert()
      stub(require("components/armor"), "GetPercent", 0.25)
      assert.equal(0.25, SpawnPrefab("armorwood").components.armor:GetPercent())
      assert.are.same({ x = 0, y = 0, z = 0 }, dummy:GetPosition())
      assert.are_not.same(SpawnPrefab("dummy"), SpawnPrefab("dummy"))
    end)`,
    {},
    { isStock: true },
  );
  expect(outcomes).toEqual(["passed"]);
});

test("a failure in a tail call is placed at its test, and a task that keeps failing is reported once", () => {
  const { outcomes } = runSpec(`it("a", print)
    it("b", function() return assert.is_nil(1, "in a tail call") end)
    it("c", function() TheWorld:DoPeriodicTask(0, function() error(GetTick() .. "!") end) drive.tick(9) end)`);
  expect(outcomes.slice(1)).toEqual([
    expect.stringMatching(/^error: tests\/a_spec.lua:2: in a tail call/),
    "error: tests/a_spec.lua:3: 1!",
  ]);
});

test("with strict globals, a test can still make one, and a misspelt name gets a suggestion", () => {
  const { results } = runSpec(
    `it("a", function() answer = 42 assert.equal(42, _G.answer) ThePlayer.components.health:SetMaxHelth(1) end)`,
    {},
    { isStock: true },
  );
  expect(results[0].errors).toMatchObject([{ suggestion: "SetMaxHealth" }]);
});

test.each([
  ["UTF-16 and CR LF", Buffer.from('\ufeffit("café",\r\nprint)', "utf16le")],
  ["Windows-1252", Buffer.from('it("café", print)', "latin1")],
])("a file saved with %s gives the same test", (_, spec) => {
  expect(runSpec(spec).results).toMatchObject([{ name: "café", status: "passed" }]);
});

test("the example in docs/testing.md passes", () => {
  const page = readFileSync(new URL("../../../docs/testing.md", import.meta.url), "utf8");
  const [, example] = /```lua\n(.*?)```/s.exec(page);
  expect(runSpec(example, { "modinfo.lua": WITH_SPEED }, { isStock: true }).outcomes).toEqual([
    "passed",
    "passed",
  ]);
});
