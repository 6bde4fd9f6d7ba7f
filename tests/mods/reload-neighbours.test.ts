import { expect, test } from "vitest";
import { mod, startPlain, startWith } from "../helpers.js";

const THING = {
  "scripts/prefabs/thing.lua": `return Prefab("thing", function()
    local inst = CreateEntity() inst.entity:AddTransform() inst:AddComponent("ticker") return inst end)`,
  "scripts/components/ticker.lua": `local Ticker = Class(function(self, inst) self.inst = inst end)
    function Ticker:Start() self.on = true self.inst:DoPeriodicTask(0, function() print("b") end) end
    function Ticker:OnSave() return { on = self.on } end
    function Ticker:OnLoad() self:Start() end return Ticker`,
};
const onPlayer = (body) => `AddPlayerPostInit(function(inst) ${body} end)`;
const aTickLater = (body) => onPlayer(`inst:DoTaskInTime(0, function() ${body} end)`);
const onSim = (body) => `AddSimPostInit(function() local world = GLOBAL.TheWorld ${body} end)`;
const greeting = `world:ListenForEvent("ms_playerjoined", function(_, inst) inst:ListenForEvent("ping", say) end)`;
const PING = `ThePlayer:PushEvent("ping")`;

// Each says "b" once, when the world has ticked and the Lua beside it has run.
const HABITS = [
  ["a listener that a post-init puts off", aTickLater(`inst:ListenForEvent("ping", say)`), PING],
  [
    "a key handler that a post-init puts off",
    aTickLater("GLOBAL.TheInput:AddKeyDownHandler(97, say)"),
    "drive.key(97)",
  ],
  [
    "a task that a thread starts",
    onPlayer("inst:StartThread(function() inst:DoPeriodicTask(0, say) end)"),
    "",
  ],
  [
    "an effect that a post-init puts off",
    aTickLater(`GLOBAL.CreateEntity():AddTag("glow")`),
    `for _, inst in pairs(Ents) do if inst:HasTag("glow") then print("b") end end`,
  ],
  [
    "a wrapper that a post-init puts off",
    aTickLater(`local Health = require("components/health") local inner = Health.GetPercent
      function Health:GetPercent() say() return inner(self) end`),
    "ThePlayer.components.health:GetPercent()",
  ],
  [
    "a wrapper that a post-construct puts on a class",
    `local Health = require("components/health")
      AddClassPostConstruct("components/hunger", function()
        local inner = Health.GetPercent function Health:GetPercent() say() return inner(self) end
      end)`,
    "ThePlayer.components.health:GetPercent()",
  ],
  ["a task that a component starts in play, and again when it loads", `PrefabFiles = { "thing" }`, ""],
  ["a tag from a sim post-init", onSim(`world:AddTag("b")`), `if TheWorld:HasTag("b") then print("b") end`],
  ["a field from a sim post-init", onSim("world.say = say"), "if TheWorld.say then TheWorld.say() end"],
  ["a greeting from a sim post-init", onSim(greeting), PING],
  [
    "a greeting from the world's post-init",
    `AddPrefabPostInit("world", function(world) ${greeting} end)`,
    PING,
  ],
  [
    "a listener that a sim post-init puts off",
    onPlayer("") +
      onSim(`world:DoTaskInTime(0, function() GLOBAL.ThePlayer:ListenForEvent("ping", say) end)`),
    PING,
  ],
];

test.each(HABITS)(
  "%s is there once after other mods rebuild its entity, and goes with its mod",
  (_, main, look) => {
    const game = startWith([
      ...["world", "wilson", "thing"].map((prefab) =>
        mod(prefab, `AddPrefabPostInit("${prefab}", function() end)`),
      ),
      mod("b", `local function say() print("b") end ${main}`, THING),
    ]);
    game.run(`if PrefabExists("thing") then SpawnPrefab("thing").components.ticker:Start() end`);
    const heard = () => {
      game.tick(3);
      game.output.length = 0;
      game.run(`drive.tick() ${look}`);
      return game.output;
    };
    expect(heard()).toEqual(["b"]);
    for (const id of ["world", "wilson", "thing", "b"]) {
      game.runtime.mods.reload(id);
      expect(heard(), `after a reload of "${id}"`).toEqual(["b"]);
    }
    game.runtime.mods.disable("b");
    expect(heard()).toEqual([]);
  },
);

test("an entity whose prefab makes a helper first comes back from its record", () => {
  const files = {
    "scripts/prefabs/pair.lua": `return Prefab("pair", function()
      local helper, inst = CreateEntity(), CreateEntity()
      inst.entity:AddTransform() inst:AddChild(helper) inst:AddComponent("finiteuses") return inst end)`,
  };
  const game = startWith([mod("a", `PrefabFiles = { "pair" }`, files)]);
  game.spawn("pair").components.finiteuses.SetUses(7);
  const count = game.world.entities.size;
  game.runtime.mods.reload("a");
  const pairs = [...game.world.entities.values()].filter(({ prefab }) => prefab === "pair");
  expect(pairs.map((inst) => inst.components.finiteuses.current)).toEqual([7]);
  expect(game.world.entities.size).toBe(count);
});

test("a store that cannot be saved does not keep out the version that mends it", () => {
  const game = startPlain([mod("a", "local data = GetModSaveData() data.n, data.fn = 1, print")]);
  game.runtime.mods.load(mod("a", "local data = GetModSaveData() data.fn = nil print(data.n)"));
  expect(game.output).toEqual(["1"]);
  expect(game.runtime.save()).toContain(`"data":{"n":1}`);
});

test("an entity that a new version removes stays if that version is refused", () => {
  const remover = (then) => mod("a", `AddPrefabPostInit("spear", function(inst) inst:Remove() ${then} end)`);
  const game = startWith([mod("a", "")], { onError() {} });
  const spear = game.spawn("spear");
  game.runtime.mods.load(remover("fail()"));
  expect([spear.IsValid(), spear.HasTag("weapon")]).toEqual([true, true]);
  game.runtime.mods.load(remover(""));
  expect(spear.IsValid()).toBe(false);
});
