import { expect, test } from "vitest";
import { stage } from "../stage.js";

/** `Thing(name)` stands nearby and `Item(name)` is carried. Each gives the entity, and its new component of that name. */
const PROPS = `
  function Thing(name) local inst = At("dummy", 3) return inst, inst:AddComponent(name) end
  function Item(name) local inst = Give("cane") return inst, inst:AddComponent(name) end
  picker, inventory = player.components.playeractionpicker, player.components.inventory
  function Offers(id, target, item)
    for _, right in ipairs({ false, true }) do
      local list = item and target and picker:GetUseItemActions(target, item, right)
        or item and picker:GetInventoryActions(item, right) or picker:GetSceneActions(target, right)
      for _, act in ipairs(list) do
        if act.action.id == id then return true end
      end
    end
    return false
  end`;

// The action, what sets `target` and `item` up, and what is true afterwards.
test.each([
  [
    "HAMMER",
    `target, c = Thing("workable") c:SetWorkAction(ACTIONS.HAMMER) item = Give("hammer")`,
    "c.workleft == 9",
  ],
  ["PICK", `target, c = Thing("pickable") c:SetUp("twigs", 10)`, `inventory:Has("twigs", 1)`],
  [
    "HARVEST",
    `target, c = Thing("harvestable") c:SetUp("twigs", 1, 10) c:Grow()`,
    `inventory:Has("twigs", 1)`,
  ],
  ["ACTIVATE", `target, c = Thing("activatable") c.OnActivate = function() ran = true end`, "ran"],
  ["TURNON", `target, c = Thing("machine")`, "c:IsOn()"],
  ["RUMMAGE", `target = At("treasurechest", 3)`, "target.components.container:IsOpenedBy(player)"],
  [
    "STORE",
    `target, item = At("treasurechest", 3), Give("log")`,
    `target.components.container:Has("log", 1)`,
  ],
  [
    "COMBINESTACK",
    `target, item = At("log", 3), Give("log")`,
    "target.components.stackable:StackSize() == 2",
  ],
  [
    "GIVETOPLAYER",
    `target, item = At("wilson", 3), Give("log")`,
    `target.components.inventory:Has("log", 1)`,
  ],
  [
    "ADDFUEL",
    `target, c = Thing("fueled") c.maxfuel, c.accepting = 500, true item = Give("log")`,
    "c.currentfuel > 0",
  ],
  [
    "COOK",
    `target = Thing("cooker") item, c = Item("cookable") c.product = "ash"`,
    `inventory:Has("ash", 1) and not item:IsValid()`,
  ],
  [
    "HEAL",
    `item, c = Item("healer") c:SetHealthAmount(20) player.components.health:SetVal(50)`,
    "player.components.health.currenthealth == 70",
  ],
  ["UNWRAP", `item, c = Item("unwrappable") c:WrapItems({ "log" })`, `Count("log") == 1`],
  [
    "MURDER",
    `item = Item("health") item:AddComponent("lootdropper"):SetLoot({ "log" })`,
    `inventory:Has("log", 1)`,
  ],
  [
    "READ",
    `player:AddComponent("reader") item, c = Item("book") c:SetOnRead(function() ran = true return true end)`,
    "ran",
  ],
  [
    "CASTSPELL",
    `item, c = Item("spellcaster") c.canusefrominventory = true c:SetSpellFn(function() ran = true end)`,
    "ran",
  ],
  ["PLAY", `item, c = Item("instrument") c.onplayed = function() ran = true end`, "ran"],
])("%s is offered, and works", (id, setUp, afterwards) => {
  const game = stage();
  game.run(`${PROPS} target, item, ran = nil, nil, false ${setUp}`);
  expect(
    game.run(`return Show(Offers("${id}", target, item), Do("${id}", target, item), ${afterwards})`),
  ).toMatch(/^true done true/);
});
