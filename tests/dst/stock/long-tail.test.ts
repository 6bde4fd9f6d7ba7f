import gameLibrary from "moonhook:lua/dst/stock";
import { expect, test } from "vitest";
import { startWith } from "../../helpers.js";

const withMain = (main: string) => startWith({ "modmain.lua": `GLOBAL.setfenv(1, GLOBAL) ${main}` });

test("a mod makes an EventProcessor of its own", () => {
  const game = withMain(`local clicks = EventProcessor()
    local handler = clicks:AddEventHandler("click", print)
    clicks:HandleEvent("click", "first")
    clicks:RemoveHandler(handler)
    clicks:HandleEvent("click", "second")
    print(clicks:is_a(EventProcessor))`);
  expect(game.output).toEqual(["first", "true"]);
});

test("an outline can be required and patched, and is then reported as dormant", () => {
  const game = startWith({
    "modmain.lua": `local Lobby = require("screens/redux/lobbyscreen")
      print(type(Lobby.StartGame), GLOBAL.next(require("scrapbook_prefabs")))
      AddClassPostConstruct("screens/redux/lobbyscreen", print)
      AddClassPostConstruct("widgets/mylobby", print)
      AddBrainPostInit("pigbrain", print)
      require("widgets/craftslot").Refresh = print
      AddBrainPostInit("spiderbrain", print)`,
    "scripts/widgets/mylobby.lua": `return Class(require("screens/redux/lobbyscreen"))`,
  });
  expect(game.output).toEqual(["function\tnil"]);
  const targets = game.runtime.mods.dormant("test").map(({ target }) => target);
  expect(targets).toEqual(["pigbrain", "screens/redux/lobbyscreen", "widgets/craftslot"]);
  expect(() => game.run(`require("screens/redux/lobyscreen")`)).toThrow("not found");
});

test("a creature with an outline's brain goes for its target", () => {
  const game = startWith({});
  game.run(`spider = SpawnAt("spider", Vector3(6, 0, 0))
    spider:SetBrain(require("brains/pigbrain"))
    spider.components.combat:SetTarget(ThePlayer)`);
  game.tick(150);
  expect(game.run("return ThePlayer.components.health:GetPercent()")).toBeLessThan(1);
});

test("a handler of a character's event can be wrapped, and leads to a pause", () => {
  const game = startWith({
    "modmain.lua": `AddStategraphPostInit("wilson", function(graph)
      local handle = graph.events.spooked.fn
      graph.events.spooked.fn = function(inst) handle(inst) print(inst.sg.currentstate.name) end
    end)`,
  });
  game.run(`ThePlayer:PushEvent("spooked")`);
  game.tick(40);
  expect(game.output).toEqual(["spooked"]);
  expect(game.run("return ThePlayer.sg.currentstate.name")).toBe("idle");
});

/** Each script has a dummy in `inst` and its new component in `it`, and runs for two seconds. */
test.each([
  [
    "werebeast",
    `it:SetOnNormalFn(function() print("normal") end) it.weretime = 1
    it:SetTriggerLimit(2) it:TriggerDelta(1) print(it:IsInWereState()) it:TriggerDelta(1) print(it:IsInWereState())`,
    "false true normal",
  ],
  [
    "pinnable",
    `inst:ListenForEvent("onunpin", function() print(it:IsStuck()) end)
    it:SetDefaultWearOffTime(1) it:Stick() print(inst:HasTag("pinned"))`,
    "true false",
  ],
  [
    "domesticatable",
    `it:DeltaObedience(3) local other = SpawnPrefab("dummy"):AddComponent("domesticatable")
    other:OnLoad(it:OnSave()) print(other:GetObedience())`,
    "1",
  ],
  [
    "rideable",
    `inst:AddComponent("domesticatable") it:SetRequiredObedience(0.5) print(it:TestObedience())`,
    "false",
  ],
  [
    "herd",
    `it:SetOnEmptyFn(function() print("empty") end) local cow = SpawnPrefab("dummy")
    cow:AddComponent("herdmember") it:AddMember(cow) print(cow.components.herdmember:GetHerd() == inst) cow:Remove()`,
    "true empty",
  ],
  ["mightiness", "it:SetPercent(1) print(it:IsMighty()) it:DoDelta(-500) print(it:GetState())", "true wimpy"],
  [
    "foodmemory",
    `it:SetMultipliers({ 0.9, 0.5 }) print(it:GetFoodMultiplier("taffy"))
    for _ = 1, 3 do it:RememberFood("taffy") end print(it:GetFoodMultiplier("taffy"))`,
    "1 0.5",
  ],
  [
    "sewing",
    `local hat = SpawnPrefab("dummy") local fueled = hat:AddComponent("fueled")
    fueled.fueltype = FUELTYPE.USAGE fueled:InitializeFuelLevel(10) fueled:DoDelta(-5)
    it.repair_value = 3 it:DoSewing(hat) print(fueled.currentfuel)`,
    "8",
  ],
  [
    "aura",
    `local spider = SpawnPrefab("spider") spider:StopBrain() inst.components.combat:SetDefaultDamage(5)
    spider:ListenForEvent("attacked", function(_, data) print(data.damage) it:Enable(false) end)
    it.auratestfn = function(_, target) return target == spider end it:Enable()`,
    "5",
  ],
  [
    "commander",
    `local spider = SpawnPrefab("spider") it:AddSoldier(spider) print(it:GetNumSoldiers("spider"))
    spider:Remove() print(it:GetNumSoldiers())`,
    "1 0",
  ],
  [
    "thief",
    `ThePlayer.components.inventory:GiveItem(SpawnPrefab("log"))
    it:SetOnStolenFn(function(_, _, item) print(item.prefab, item:IsInLimbo()) end) it:StealItem(ThePlayer)`,
    "log\tfalse",
  ],
  [
    "spell",
    `it.duration, it.period = 1, 0.6 it.fn = function() print("pulse") end
    it.onfinishfn = function() print("over") end it:StartSpell()`,
    "pulse pulse over",
  ],
  ["weighable", "it:Initialize(10, 20) it:SetWeight(15) print(it:GetWeightPercent())", "0.5"],
])("the component %s", (name, script, printed) => {
  const game = startWith({});
  game.run(`local inst = SpawnPrefab("dummy") local it = inst:AddComponent("${name}") ${script}`);
  game.tick(60);
  expect(game.output.join(" ")).toBe(printed);
});

test.each([
  [`require("voteutil").YesNoMajorityVote({}, { options = { 3, 1 } })`, "1\t3"],
  [`require("voteutil").DefaultMajorityVote({}, { options = { 2, 2 } })`, "nil\tnil"],
  [`(require("voteutil").DefaultUnanimousVote({}, { options = { 0, 2 }, total = 2 }))`, "2"],
  ["RECIPETABS.CARPENTRY.icon_atlas, RECIPETABS.TOOLS.icon_atlas", "images/hud2.xml\tnil"],
  [`HexToRGB("#ff8000")`, "255\t128\t0"],
  ["DistPointToSegmentXYSq({ x = 1, y = 2 }, { x = 0, y = 0 }, { x = 4, y = 0 })", "4"],
  ["IsWithinAngle(Vector3(), Vector3(1, 0, 0), PI / 2, Vector3(1, 0, 2))", "false"],
  [`SetUsesPrefix("Hacha", false), ConstructAdjectivedName(nil, "Hacha", "mojada")`, "nil\tHacha mojada"],
  [`GetPortraitNameForItem("esme_none"), IsDefaultCharacterSkin("esme_rose")`, "esme_none\tfalse"],
  [`c_select(ThePlayer) == c_sel(), c_gonext("nothing")`, "true\tnil"],
])("%s", (call, printed) => {
  const game = startWith({});
  game.run(`print(${call})`);
  expect(game.output).toEqual([printed]);
});

test("a scenario fills a chest, and DestroyEntity breaks it open", () => {
  const game = startWith({});
  const logs = game.run(`local chest = SpawnPrefab("treasurechest")
    require("scenarios/chestfunctions").AddChestItems(chest, { { item = "log", count = 3 }, { item = "axe", chance = -1 } })
    local _, count = chest.components.container:Has("log", 1)
    DestroyEntity(chest, ThePlayer)
    print(chest:IsValid(), (c_findnext("axe")))
    return count`);
  expect([logs, ...game.output]).toEqual([3, "false\tnil"]);
});

test("header tabs, a list and a subscreener answer to clicks", () => {
  const game = startWith({});
  game.run(`local Widget = require("widgets/widget")
    local panels = { one = Widget(), two = Widget() }
    local tabs = require("screens/redux/subscreener")({}, function(_, self)
      return require("widgets/redux/headertabs")({ { text = "Two", cb = self:MenuButton("Two", "two").onclick } })
    end, panels)
    tabs.menu:SelectButton(1)
    tabs.menu.menu.items[1].onclick()
    print(panels.one.shown, panels.two.shown)
    local list = require("screens/redux/textlistpopup")({ { text = "A", onclick = function() print("A") end } }, "Pick")
    list.scroll_list.items[1].onclick()
    print(require("widgets/ingredientui")("a.xml", "log.tex", 4, 1).quant:GetString())`);
  expect(game.output).toEqual(["false\ttrue", "A", "1/4"]);
});

test("every component written in Lua can be added to an entity", () => {
  const game = startWith({});
  const names = Object.keys(gameLibrary.modules).flatMap(
    (name) => /^components\/(\w+)/.exec(name)?.[1] ?? [],
  );
  for (const name of names.filter((name) => name !== "spdamageutil")) {
    expect(game.run(`return SpawnPrefab("dummy"):AddComponent("${name}").inst.prefab`), name).toBe("dummy");
  }
  expect(names).toContain("wardrobe");
});
