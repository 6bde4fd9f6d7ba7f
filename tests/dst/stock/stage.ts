import { startWith } from "../../helpers.js";

const PROPS = `
  player = ThePlayer
  function At(prefab, x, z)
    local inst = SpawnPrefab(prefab)
    inst.Transform:SetPosition(x, 0, z or 0)
    return inst
  end
  function Give(prefab)
    local item = SpawnPrefab(prefab)
    player.components.inventory:GiveItem(item)
    return item
  end
  function Wield(prefab)
    local item = Give(prefab)
    player.components.inventory:Equip(item)
    return item
  end
  -- Has the player walk to an action and do it. Gives "done", "failed", or nil if ten seconds were not enough.
  function Do(id, target, item, point)
    local act, outcome = BufferedAction(player, target, ACTIONS[id], item, point)
    act:AddSuccessAction(function() outcome = "done" end)
    act:AddFailAction(function() outcome = "failed" end)
    player.components.locomotor:PushAction(act, true)
    for _ = 1, 300 do
      if outcome then return outcome end
      drive.tick(1)
    end
  end
  function Count(prefab)
    local count = 0
    for _, inst in pairs(Ents) do
      if inst.prefab == prefab then count = count + 1 end
    end
    return count
  end
  function Show(...)
    local words = {}
    for index = 1, select("#", ...) do words[index] = tostring((select(index, ...))) end
    return table.concat(words, " ")
  end
`;

/** A stock game whose scripts have the short helpers above. */
export function stage(files: Record<string, string> = { "modmain.lua": "" }) {
  const game = startWith(files);
  game.run(PROPS);
  return game;
}
