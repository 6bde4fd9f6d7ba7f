import { startWith } from "../../../../helpers.js";

const PRELUDE = `
  player = ThePlayer
  function spawn(prefab, x, z)
    local inst = SpawnPrefab(prefab)
    inst.Transform:SetPosition(x or 0, 0, z or 0)
    return inst
  end
  function monster(health, x, ...)
    local inst = spawn("dummy", x or 1)
    inst.components.health:SetMaxHealth(health or 100)
    for _, tag in ipairs({ ... }) do inst:AddTag(tag) end
    return inst
  end
  function equip(prefab)
    local item = SpawnPrefab(prefab)
    assert(player.components.inventory:Equip(item))
    return item
  end
  function strike(target)
    player.components.combat:DoAttack(target)
    return target
  end
  function act(action, target, item, point)
    player.components.locomotor:PushAction(BufferedAction(player, target, ACTIONS[action], item, point), true)
  end
  function hp(inst) return inst.components.health.currenthealth end
  function all(prefab)
    local found = {}
    for _, inst in pairs(Ents) do
      if inst.prefab == prefab then found[#found + 1] = inst end
    end
    return found
  end
  function reload(inst)
    local record = inst:GetSaveRecord()
    inst:Remove()
    return SpawnSaveRecord(record)
  end
  function show(...)
    local words = {}
    for i = 1, select("#", ...) do
      local value = select(i, ...)
      words[i] = tostring(type(value) == "number" and math.floor(value * 1e6 + 0.5) / 1e6 or value)
    end
    return table.concat(words, " ")
  end
`;

/** Adds the prelude to a game. `see` gives the values of Lua expressions as words, numbers to six places. */
export function stage(game, setup = "") {
  game.run(PRELUDE);
  game.run(setup);
  return { game, run: (source) => game.run(source), see: (values) => game.run(`return show(${values})`) };
}

export const scene = (setup = "", modmain = "") => stage(startWith({ "modmain.lua": modmain }), setup);
