import { startWith } from "../../../../helpers.js";

const CAST = `
local function monster()
  local inst = CreateEntity()
  inst.entity:AddTransform()
  MakeCharacterPhysics(inst, 10, 0.5)
  inst:AddTag("monster")
  inst:AddComponent("health")
  inst:AddComponent("combat")
  inst:AddComponent("locomotor")
  return inst
end
return Prefab("monster", monster)`;

const PROPS = `
local notes, player = {}, ThePlayer
local function note(...)
  for i = 1, select("#", ...) do
    local value = select(i, ...)
    notes[#notes + 1] = value == nil and "nil" or type(value) == "number" and math.floor(value * 1e6 + 0.5) / 1e6 or value
  end
end
local function put(inst, x, z) inst.Transform:SetPosition(x or 0, 0, z or 0) return inst end
local function spawn(prefab, x, ...)
  local inst = put(SpawnPrefab(prefab), x)
  for _, tag in ipairs({ ... }) do inst:AddTag(tag) end
  return inst
end
local function health(inst) return inst.components.health.currenthealth end
local function speed(inst) return inst.components.locomotor:GetRunSpeed() end
local function all(prefab)
  local found = {}
  for _, inst in pairs(Ents) do if inst.prefab == prefab then found[#found + 1] = inst end end
  return found
end
local function ticksuntil(done, each)
  for tick = 1, 3000 do
    if each then each(tick) end
    drive.tick(1)
    if done() then return tick end
  end
  error("it never happened")
end
local function gone(inst) return function() return not inst:IsValid() end end
local function reload(...)
  local records, newents, loaded = {}, {}, {}
  for i, inst in ipairs({ ... }) do
    records[i] = inst:GetSaveRecord()
    records[i].id = inst.GUID
  end
  for _, inst in ipairs({ ... }) do if inst:IsValid() then inst:Remove() end end
  for i, record in ipairs(records) do loaded[i] = SpawnSaveRecord(record, newents) end
  for _, new in pairs(newents) do new.entity:LoadPostPass(newents, new.data) end
  return unpack(loaded)
end
put(player, 0, 30)
`;

/** Plays a scene, with the player 30 units off, and gives what it passed to `note`. */
export function play(scene, modmain = "") {
  const game = startWith({
    "modmain.lua": `PrefabFiles = { "monster" }\n${modmain}`,
    "scripts/prefabs/monster.lua": CAST,
  });
  return [...game.run(`${PROPS}\n${scene}\nreturn notes`)];
}
