// What the generated mods of the reload's property test do, under each convention.

import { startBare, startPlain } from "../helpers.js";

// Each is something that a mod may do. ME is its id, version and option; N is a number; G is the global table.
const FEATURES = [
  `local label = Lamp.Label function Lamp:Label(text) return ME .. label(self, text) end`,
  `function Lamp:Label(text) return ME .. "!" .. text end`,
  `AddHook(Lamp, "Label", function(next, self, text) return ME .. "~" .. next(self, text) end, { priority = N % 3 })`,
  `G.TUNING.FUEL = G.TUNING.FUEL * 2 + N`,
  `G.List = G.List or {} table.insert(G.List, ME)`,
  `local seen = G.TUNING.FUEL G["Seen" .. modname] = seen`,
  `local greet = G.Greet function G.Greet() return ME .. (greet and greet() or "") end`,
  `G.Needs = G.Greet()`,
  `AddPrefabPostInit("lamp", function(inst) inst.marks = (inst.marks or "") .. ME end)`,
  `AddPrefabPostInitAny(function(inst) inst:ListenForEvent("ping", function(_, heard) table.insert(heard, ME) end) end)`,
  `AddComponentPostInit("lamp", function(self) local cost = self.Cost function self:Cost(n) return cost(self, n) + N end end)`,
  `AddClassPostConstruct("components/lamp", function(self) self.built = (self.built or "") .. ME end)`,
  `AddPrefabPostInit("stone", function(inst) inst:AddComponent("count" .. modname) end)`,
  `AddPrefabPostInit("world", function() G.TUNING.SPACING = (G.TUNING.SPACING or 100) - N end)`,
  `AddSimPostInit(function() World():DoPeriodicTask(0, function() print(ME) end) end)`,
  `PrefabFiles = { "gem" .. modname }`,
  `AddPrefabPostInit("lamp", function(inst) inst:DoTaskInTime(0, function() inst:ListenForEvent("ping", hear) end) end)`,
  `AddPrefabPostInit("stone", function(inst) inst:DoTaskInTime(0, function() inst:AddTag("sim" .. N) end) end)`,
  `AddPrefabPostInit("world", function(inst) inst.marks = (inst.marks or "") .. ME end)`,
  `AddSimPostInit(function() World().marks = (World().marks or "") .. ME end)`,
  `AddSimPostInit(function() World():AddTag("sim" .. N) World():ListenForEvent("ping", hear) end)`,
];

export const BARE = {
  name: "moonhook/bare",
  start: startBare,
  prelude: "local G = GLOBAL local function World() return G.TheWorld end",
  features: [
    ...FEATURES,
    `G.Shared = require("shared")`,
    `G["Sees" .. modname] = G.KnownModIndex:IsModEnabled("b")`,
    `G.TheInput:AddKeyDownHandler(97, function() print("key", ME) end)`,
  ],
  input: "drive.key(97)",
  manifest: (_id, { priority }) => `priority = ${priority}`,
  files: () => ({}),
};

/** The mod that this one depends on. In Lua, `LIB` is its prefix for `require`, or else empty. */
const libraryOf = (id, n) => (n % 3 === 0 ? undefined : { b: "a", c: n % 2 === 0 ? "a" : "b" }[id]);

export const EMBED = {
  name: "moonhook/embed",
  start: startPlain,
  prelude: `local G, World = _G, GetWorldEntity
    local LIB = modinfo.dependencies and "@" .. next(modinfo.dependencies) .. "/" or ""`,
  features: [
    ...FEATURES,
    `G.Shared = require("shared")`,
    `G["Sees" .. modname] = select(2, pcall(require, LIB .. "shared"))`,
    `G["Seen" .. modname] = require(LIB .. "util").Describe()`,
    `table.insert(require(LIB .. "util").users, ME)`,
    `local util = require(LIB .. "util") local describe = util.Describe function util.Describe() return ME .. describe() end`,
    `AddHook(require(LIB .. "util"), "Describe", function(next) return ME .. "~" .. next() end)`,
    `AddPrefabPostInit("stone", function(inst) inst.marks = (inst.marks or "") .. require(LIB .. "util").Describe() end)`,
    `AddSimPostInit(function() World():DoPeriodicTask(0, function() print(ME, require(LIB .. "util").Describe()) end) end)`,
    `AddClassPostConstruct(LIB .. "components/count" .. (LIB:match("%a") or modname), function(self) self.by = (self.by or "") .. ME end)`,
    `Mine = (Mine or "") .. ME`,
    `G.Mine = (G.Mine or "") .. ME`,
    `function Greet() return "own " .. ME end`,
    `G["Sees" .. modname] = tostring(Mine) .. (Greet and Greet() or "")`,
    `TUNING.FUEL = TUNING.FUEL + N`,
    `AddPrefabPostInit("lamp", function(inst) inst.marks = (inst.marks or "") .. tostring(Mine) end)`,
  ],
  input: "",
  // No priorities, and libraries come first by name: a mod that fails still moves its library ahead of others.
  manifest: (id, { n }) => (libraryOf(id, n) ? `dependencies = { ${libraryOf(id, n)} = "*" }` : ""),
  files: (id, n) => ({
    "scripts/util.lua": `local util = { users = {} }
      function util.Describe() return "${id}${n}(" .. table.concat(util.users) .. tostring(Mine) .. ")" end
      return util`,
  }),
};
