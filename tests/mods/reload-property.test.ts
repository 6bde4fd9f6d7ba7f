import fc from "fast-check";
import { expect, test } from "vitest";
import { defineLamp } from "../lamp.js";
import { BARE, EMBED } from "./random-mods.js";

const BREAKAGES = ["", "", "", "", "x = = 1", "fail()", `PrefabFiles = { "absent" }`];
/** It fails once entities have been rebuilt, so that all of that must be taken back. */
const LATE_BREAKAGE = `AddPrefabPostInit("stone", function() fail() end)`;
const IDS = ["a", "b", "c"];

function filesOf(convention, id, { features, n, priority, breakage }) {
  const body = features.map((feature) => `do ${convention.features[feature]} end`).join("\n");
  return {
    "modinfo.lua": `configuration_options = { { name = "flavour", default = 0 } }
      ${convention.manifest(id, { n, priority })}`,
    ...convention.files(id, n),
    "modmain.lua": `${convention.prelude}
      local N, Lamp = ${n}, require("components/lamp")
      local ME = modname .. N .. GetModConfigData("flavour") .. " "
      local function hear(_, heard) table.insert(heard, ME) end\n${body}\n${breakage}`,
    ...(n % 2 === 0 && { "scripts/shared.lua": `return "${id}${n}" .. TUNING.FUEL` }),
    [`scripts/components/count${id}.lua`]: `local Count = Class(function(self) self.n = 0 end)
      function Count:OnSave() return { n = self.n } end function Count:OnLoad(data) self.n = data.n end
      function Count:Show() return self.n .. "/${n}" .. (self.by or "") end return Count`,
    [`scripts/prefabs/gem${id}.lua`]: `local fuel = TUNING.FUEL
      return Prefab("gem", function() local inst = CreateEntity() inst.entity:AddTransform() inst.marks = "${id}${n}:" .. fuel return inst end)`,
  };
}

const PLAY = `SpawnPrefab("lamp").components.lamp:Burn() SpawnPrefab("stone")
  if PrefabExists("gem") then SpawnPrefab("gem") end
  for _, inst in pairs(Ents) do for _, part in pairs(inst.components) do if part.Show then part.n = part.n + 1 end end end
  drive.tick()`;

const OBSERVE = `local seen = { TUNING.FUEL, tostring(TUNING.SPACING), table.concat(List or {}), Greet and Greet() or "" }
  for _, name in ipairs({ "Seena", "Seenb", "Seenc", "Seesa", "Seesb", "Seesc", "Needs", "Shared", "Mine" }) do table.insert(seen, tostring(_G[name])) end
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
  return table.concat(seen, ",") .. "\\n" .. table.concat(entities, "\\n")`;

const version = (convention, breakages) =>
  fc.record({
    features: fc.uniqueArray(fc.nat(convention.features.length - 1), { maxLength: 7 }),
    n: fc.integer({ min: 1, max: 9 }),
    priority: fc.constantFrom(0, 0, 0, 1, -1),
    breakage: fc.constantFrom(...breakages),
  });
const change = (convention) =>
  fc.record({
    kind: fc.constantFrom("edit", "edit", "edit", "enable", "disable", "configure", "play", "refuse"),
    id: fc.constantFrom(...IDS),
    version: version(convention, BREAKAGES),
  });

function observe(convention, game) {
  game.tick();
  game.output.length = 0;
  const running = game.runtime.mods.list().filter(({ status }) => status === "running");
  const seen = game.run(OBSERVE).split("\n");
  game.run(`${convention.input} drive.tick()`);
  // Tasks of one tick, and handlers of one key, run in no particular order.
  return [running.map(({ id }) => id), ...seen, game.output.sort()];
}

function checkReloads(convention) {
  const first = fc.tuple(...IDS.map(() => version(convention, [""])));
  const property = fc.property(
    first,
    fc.array(change(convention), { minLength: 1, maxLength: 8 }),
    (versions, changes) => {
      const options = { define: defineLamp, onError() {} };
      const final = new Map(IDS.map((id, at) => [id, { id, files: filesOf(convention, id, versions[at]) }]));
      const config = Object.fromEntries(IDS.map((id) => [id, { enabled: true, configuration_options: {} }]));
      const game = convention.start([...final.values()], options);
      const { mods } = game.runtime;
      game.run(PLAY);
      let save = game.runtime.save();
      for (const { kind, id, version } of changes) {
        if (kind === "play") game.run(PLAY);
        save = game.runtime.save();
        const wasRunning = mods.list().some((mod) => mod.id === id && mod.status === "running");
        if (kind === "refuse" && wasRunning) {
          const source = { id, files: filesOf(convention, id, { ...version, breakage: LATE_BREAKAGE }) };
          expect(mods.load(source).ok).toBe(false);
          source.files = final.get(id).files;
        } else if (kind === "edit") {
          const edited = { id, files: filesOf(convention, id, version) };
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
      expect(observe(convention, game)).toEqual(
        observe(convention, convention.start([...final.values()], { ...options, config, save })),
      );
    },
  );
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 5),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
  });
}

test.each([BARE, EMBED])(
  "after any changes, the world behaves as one that was saved and started afresh with the final mods, in $name",
  checkReloads,
);
