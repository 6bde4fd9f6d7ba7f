// A world of many entities, all of one Lua prefab with two components and a listener.

import { startGame } from "../peers.js";

const PREFAB = `
  local function OnPoked(inst) inst.pokes = (inst.pokes or 0) + 1 end
  return Prefab("crate", function()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst:AddTag("crate")
    inst:AddComponent("finiteuses")
    inst:AddComponent("armor")
    inst:ListenForEvent("poked", OnPoked)
    return inst
  end)`;

const CRATES = {
  id: "crates",
  files: { "modmain.lua": `PrefabFiles = { "crate" }`, "scripts/prefabs/crate.lua": PREFAB },
};

/** The first 10,000 are `near`, in the middle. The others surround them, at the same density. */
const SET_UP = `
  near, all, NEAR_SIDE = {}, {}, 400
  function RandomPoint(side) return (math.random() - 0.5) * side, 0, (math.random() - 0.5) * side end
  function SpawnNear()
    local inst = SpawnPrefab("crate")
    inst.Transform:SetPosition(RandomPoint(NEAR_SIDE))
    near[#near + 1] = inst
    return inst
  end
  function SpawnFar()
    local x, y, z
    repeat x, y, z = RandomPoint(SIDE) until math.max(math.abs(x), math.abs(z)) > NEAR_SIDE / 2
    local inst = SpawnPrefab("crate")
    inst.Transform:SetPosition(x, y, z)
    return inst
  end`;

const BATCH = 1000;

export function startCrowd(count, mods = []) {
  const runtime = startGame([CRATES, ...mods]);
  runtime.run(`SIDE = ${4 * Math.sqrt(count)} ${SET_UP}`);
  for (let made = 0; made < count; made += BATCH)
    runtime.run(`for _ = 1, ${BATCH} do all[#all + 1] = ${made < 10_000 ? "SpawnNear" : "SpawnFar"}() end`);
  runtime.tick(2);
  return runtime;
}
