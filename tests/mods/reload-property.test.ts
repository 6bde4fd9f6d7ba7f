import fc from "fast-check";
import { expect, test } from "vitest";
import { startBare } from "../helpers.js";
import { defineLamp } from "../lamp.js";

// Each is something that a mod may do. ME is its id, version and option; N is a number.
const FEATURES = [
  `local label = Lamp.Label function Lamp:Label(text) return ME .. label(self, text) end`,
  `function Lamp:Label(text) return ME .. "!" .. text end`,
  `AddHook(Lamp, "Label", function(next, self, text) return ME .. "~" .. next(self, text) end, { priority = N % 3 })`,
  `G.TUNING.FUEL = G.TUNING.FUEL * 2 + N`,
  `G.List = G.List or {} table.insert(G.List, ME)`,
  `local seen = G.TUNING.FUEL G["Seen" .. modname] = seen`,
  `local greet = G.Greet function G.Greet() return ME .. (greet and greet() or "") end`,
  `G.Needs = G.Greet()`,
  `G.Shared = require("shared")`,
  `G["Sees" .. modname] = G.KnownModIndex:IsModEnabled("b")`,
  `AddPrefabPostInit("lamp", function(inst) inst.marks = (inst.marks or "") .. ME end)`,
  `AddPrefabPostInitAny(function(inst) inst:ListenForEvent("ping", function(_, heard) table.insert(heard, ME) end) end)`,
  `AddComponentPostInit("lamp", function(self) local cost = self.Cost function self:Cost(n) return cost(self, n) + N end end)`,
  `AddClassPostConstruct("components/lamp", function(self) self.built = (self.built or "") .. ME end)`,
  `AddPrefabPostInit("stone", function(inst) inst:AddComponent("count" .. modname) end)`,
  `AddPrefabPostInit("world", function() G.TUNING.SPACING = (G.TUNING.SPACING or 100) - N end)`,
  `AddSimPostInit(function() G.TheWorld:DoPeriodicTask(0, function() print(ME) end) end)`,
  `G.TheInput:AddKeyDownHandler(97, function() print("key", ME) end)`,
  `PrefabFiles = { "gem" .. modname }`,
  `AddPrefabPostInit("lamp", function(inst) inst:DoTaskInTime(0, function() inst:ListenForEvent("ping", hear) end) end)`,
  `AddPrefabPostInit("stone", function(inst) inst:DoTaskInTime(0, function() inst:AddTag("sim" .. N) end) end)`,
  `AddPrefabPostInit("world", function(inst) inst.marks = (inst.marks or "") .. ME end)`,
  `AddSimPostInit(function() G.TheWorld.marks = (G.TheWorld.marks or "") .. ME end)`,
  `AddSimPostInit(function() G.TheWorld:AddTag("sim" .. N) G.TheWorld:ListenForEvent("ping", hear) end)`,
];
const BREAKAGES = ["", "", "", "", "x = = 1", "fail()", `PrefabFiles = { "absent" }`];
/** It fails once entities have been rebuilt, so that all of that must be taken back. */
const LATE_BREAKAGE = `AddPrefabPostInit("stone", function() fail() end)`;
const IDS = ["a", "b", "c"];

function filesOf(id, { features, n, priority, breakage }) {
  const body = features.map((feature) => `do ${FEATURES[feature]} end`).join("\n");
  return {
    "modinfo.lua": `priority = ${priority} configuration_options = { { name = "flavour", default = 0 } }`,
    "modmain.lua": `local G, N, Lamp = GLOBAL, ${n}, require("components/lamp")
      local ME = modname .. N .. GetModConfigData("flavour") .. " "
      local function hear(_, heard) table.insert(heard, ME) end\n${body}\n${breakage}`,
    ...(n % 2 === 0 && { "scripts/shared.lua": `return "${id}${n}" .. TUNING.FUEL` }),
    [`scripts/components/count${id}.lua`]: `local Count = Class(function(self) self.n = 0 end)
      function Count:OnSave() return { n = self.n } end function Count:OnLoad(data) self.n = data.n end
      function Count:Show() return self.n .. "/${n}" end return Count`,
    [`scripts/prefabs/gem${id}.lua`]: `local fuel = TUNING.FUEL
      return Prefab("gem", function() local inst = CreateEntity() inst.entity:AddTransform() inst.marks = "${id}${n}:" .. fuel return inst end)`,
  };
}

const PLAY = `SpawnPrefab("lamp").components.lamp:Burn() SpawnPrefab("stone")
  if PrefabExists("gem") then SpawnPrefab("gem") end
  for _, inst in pairs(Ents) do for _, part in pairs(inst.components) do if part.Show then part.n = part.n + 1 end end end
  drive.tick()`;

const OBSERVE = `local seen = { TUNING.FUEL, tostring(TUNING.SPACING), table.concat(List or {}), Greet and Greet() or "" }
  for _, name in ipairs({ "Seena", "Seenb", "Seenc", "Seesa", "Seesb", "Seesc", "Needs", "Shared" }) do table.insert(seen, tostring(_G[name])) end
  local entities = {}
  for guid, inst in pairs(Ents) do
    local lamp, heard, counts = inst.components.lamp, {}, {}
    inst:PushEvent("ping", heard)
    for n = 1, 9 do if inst:HasTag("sim" .. n) then table.insert(heard, n .. " ") end end
    table.sort(heard)
    for name, part in pairs(inst.components) do if part.Show then table.insert(counts, name .. part:Show()) end end
    table.insert(entities, table.concat({ guid, inst.prefab, inst.marks or "", table.concat(heard), table.concat(counts),
      lamp and table.concat({ lamp.fuel, lamp:Label("x"), lamp:Cost(1), lamp.built or "" }, "|") or "" }, ";"))
  end
  table.sort(entities)
  drive.key(97) drive.tick()
  return table.concat(seen, ",") .. "\\n" .. table.concat(entities, "\\n")`;

const version = (breakages) =>
  fc.record({
    features: fc.uniqueArray(fc.nat(FEATURES.length - 1), { maxLength: 7 }),
    n: fc.integer({ min: 1, max: 9 }),
    priority: fc.constantFrom(0, 0, 0, 1, -1),
    breakage: fc.constantFrom(...breakages),
  });
const change = fc.record({
  kind: fc.constantFrom("edit", "edit", "edit", "enable", "disable", "configure", "play", "refuse"),
  id: fc.constantFrom(...IDS),
  version: version(BREAKAGES),
});

function observe(game) {
  game.tick();
  game.output.length = 0;
  const running = game.runtime.mods.list().filter(({ status }) => status === "running");
  // Tasks of one tick, and handlers of one key, run in no particular order.
  return [running.map(({ id }) => id), ...game.run(OBSERVE).split("\n"), game.output.sort()];
}

test("after any changes, the world behaves as one that was saved and started afresh with the final mods", () => {
  const first = fc.tuple(...IDS.map(() => version([""])));
  const property = fc.property(
    first,
    fc.array(change, { minLength: 1, maxLength: 8 }),
    (versions, changes) => {
      const options = { define: defineLamp, onError() {} };
      const final = new Map(IDS.map((id, at) => [id, { id, files: filesOf(id, versions[at]) }]));
      const config = Object.fromEntries(IDS.map((id) => [id, { enabled: true, configuration_options: {} }]));
      const game = startBare([...final.values()], options);
      const { mods } = game.runtime;
      game.run(PLAY);
      let save = game.runtime.save();
      for (const { kind, id, version } of changes) {
        if (kind === "play") game.run(PLAY);
        save = game.runtime.save();
        const wasRunning = mods.list().some((mod) => mod.id === id && mod.status === "running");
        if (kind === "refuse" && wasRunning) {
          const source = { id, files: filesOf(id, { ...version, breakage: LATE_BREAKAGE }) };
          expect(mods.load(source).ok).toBe(false);
          source.files = final.get(id).files;
        } else if (kind === "edit") {
          const edited = { id, files: filesOf(id, version) };
          if (mods.load(edited).ok || !wasRunning) final.set(id, edited);
          // The author takes a refused edit back.
          else mods.load(final.get(id));
        } else if (kind === "configure") {
          if (mods.configure(id, { flavour: version.n }).ok || !wasRunning)
            config[id].configuration_options = { flavour: version.n };
        } else if (kind === "enable" || kind === "disable") {
          mods[kind](id);
          config[id].enabled = kind === "enable";
        }
      }
      expect(observe(game)).toEqual(observe(startBare([...final.values()], { ...options, config, save })));
    },
  );
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 5),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
  });
});
