import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

/** A game with a dummy in the global `inst`, and its new component of that name in `it`. */
function startWithComponent(name: string, script: string) {
  const game = startWith({});
  game.run(`inst = SpawnPrefab("dummy") it = inst:AddComponent("${name}") ${script}`);
  return game;
}

test("a fader and the tweeners move evenly, and call back at the end", () => {
  const game = startWithComponent(
    "fader",
    `it:Fade(0, 10, 1, function(value) inst.value = value end, function() print("faded") end)
    inst:AddComponent("colourtweener"):StartTween({ 0, 0, 0, 1 }, 1, function() print("dark") end)
    inst:AddComponent("lighttweener"):StartTween(inst.entity:AddLight(), 6, nil, nil, nil, 1)
    inst:AddComponent("spawnfader"):FadeIn()
    inst:ListenForEvent("spawnfaderin", function() print("seen") end)`,
  );
  game.tick(16);
  expect(game.run("return inst.value")).toBeCloseTo(5);
  expect(game.run("return inst.AnimState:GetMultColour()")).toBeCloseTo(0.5);
  game.tick(20);
  expect(game.output).toEqual(["faded", "dark", "seen"]);
  expect(game.run("return inst.Light:GetRadius()")).toBe(6);
});

test("an update looper's function may remove itself", () => {
  const game = startWithComponent(
    "updatelooper",
    `local function once() print("once") it:RemoveOnUpdateFn(once) end it:AddOnUpdateFn(once)`,
  );
  game.tick(5);
  expect(game.output).toEqual(["once"]);
});

test("a flame's light grows with its level", () => {
  const game = startWithComponent(
    "firefx",
    `for i = 1, 2 do it.levels[i] = { anim = "fire", radius = 2 * i, intensity = 1, falloff = 1, colour = { 1, 1, 1 } } end
    it:SetLevel(5) it:SetPercentInLevel(0.5)`,
  );
  expect(game.run("return it.light.Light:GetRadius()")).toBe(3);
});

test("a sleeper heals until the wrong time of day wakes it", () => {
  const game = startWithComponent(
    "sleepingbag",
    `ThePlayer.components.health:SetVal(50) it.onwake = function(_, who) print(who.prefab) end it:DoSleep(ThePlayer)`,
  );
  game.tick(90);
  expect(game.output).toEqual(["wilson"]);
  expect(game.player.components.health?.currenthealth).toBeGreaterThan(50);
});

test("a construction site takes only what its plan lacks", () => {
  const game = startWithComponent(
    "constructionsite",
    `CONSTRUCTION_PLANS.dummy = { Ingredient("log", 2) }
    logs = SpawnPrefab("log") logs.components.stackable:SetStackSize(5) it:OnConstruct(ThePlayer, { logs })`,
  );
  expect(game.run("return it:IsComplete() and logs.components.stackable:StackSize()")).toBe(3);
});

test("a ground pound hits each victim once", () => {
  const game = startWithComponent(
    "groundpounder",
    "inst.components.combat:SetDefaultDamage(10) it:GroundPound()",
  );
  game.tick(30);
  expect(game.player.components.health?.currenthealth).toBe(140);
});

test("a health trigger fires when its share is passed", () => {
  const game = startWithComponent(
    "healthtrigger",
    `it:AddTrigger(0.5, function() print("half") end)
    for _ = 1, 3 do inst.components.health:DoDelta(-30) end`,
  );
  expect(game.output).toEqual(["half"]);
});

test("a cooldown goes on from a save", () => {
  const game = startWithComponent("cooldown", "it:StartCharging(2)");
  game.tick(30);
  game.run(`copy = CreateEntity():AddComponent("cooldown") copy:OnLoad(it:OnSave())`);
  game.tick(29);
  expect(game.run("return copy:IsCharged()")).toBe(false);
  game.tick(1);
  expect(game.run("return copy:IsCharged()")).toBe(true);
});

test("an instrument and a scare reach those in range", () => {
  const game = startWithComponent(
    "instrument",
    `it:SetOnHeardFn(function(listener) if listener == ThePlayer then print("heard") end end) it:Play(ThePlayer)
    ThePlayer:ListenForEvent("epicscare", function(_, data) print(data.duration) end)
    inst:AddComponent("epicscare"):Scare()`,
  );
  expect(game.output).toEqual(["heard", "5"]);
});

test("enough upgrades advance a stage", () => {
  const game = startWithComponent(
    "upgradeable",
    `local silk = SpawnPrefab("silk") silk:AddComponent("upgrader").upgradevalue = 5
    BufferedAction(ThePlayer, inst, ACTIONS.UPGRADE, silk):Do()`,
  );
  expect(game.run("return it:GetStage()")).toBe(2);
});

test("a beard grows by the day, and shaving drops its prize", () => {
  const game = startWithComponent(
    "beard",
    `it.prize = "beardhair" it:AddCallback(1, function() it.bits = 1 end)`,
  );
  game.world.state.set("cycles", 1);
  expect(game.run(`return it:Shave() and c_findnext("beardhair") ~= nil`)).toBe(true);
});
