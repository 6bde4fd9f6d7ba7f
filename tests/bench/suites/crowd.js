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

/** The side grows with the count, so that a search finds as many in any world. */
const SET_UP = `
  crates = {}
  function RandomPoint() return (math.random() - 0.5) * SIDE, 0, (math.random() - 0.5) * SIDE end
  function Spawn(count)
    for _ = 1, count do
      local inst = SpawnPrefab("crate")
      inst.Transform:SetPosition(RandomPoint())
      crates[#crates + 1] = inst
    end
  end`;

const BATCH = 1000;

export function fill(runtime, count) {
  runtime.run(`SIDE = ${4 * Math.sqrt(count)} ${SET_UP}`);
  for (let made = 0; made < count; made += BATCH) runtime.run(`Spawn(${BATCH})`);
  runtime.tick(2);
}

export function startCrowd(count, mods = []) {
  const runtime = startGame([CRATES, ...mods]);
  fill(runtime, count);
  return runtime;
}
