import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

const COOK = `
  function cook(...)
    local pot = SpawnPrefab("cookpot")
    for _, name in ipairs({ ... }) do pot.components.container:GiveItem(SpawnPrefab(name)) end
    pot.components.stewer:StartCooking(ThePlayer)
    return pot
  end`;

test("a pot makes the stock dish of the highest priority", () => {
  const game = startWith({ "modmain.lua": "" });
  const dishOf = (...names) =>
    game.run(`local ${COOK} return cook("${names.join('", "')}").components.stewer.product`);
  expect(dishOf("meat", "berries", "berries", "berries")).toBe("meatballs");
  expect(dishOf("cookedmeat", "meat", "honey", "berries")).toBe("honeyham");
  expect(dishOf("twigs", "twigs", "twigs", "twigs")).toBe("wetgoop");
});

test("a mod's ingredient and recipe give its dish", () => {
  const game = startWith({
    "modmain.lua": `
      AddIngredientValues({ "flint" }, { crunchy = 1 })
      AddCookerRecipe("cookpot", {
        name = "gears", priority = 20, cooktime = 0.1,
        test = function(_, _, tags) return tags.crunchy == 4 end,
      })
      print(cookerrecipes.cookpot[1])`,
  });
  const made = game.run(`local ${COOK}
    local pot = cook("flint", "flint", "flint", "flint")
    drive.wait(2.1)
    pot.components.stewer:Harvest(ThePlayer)
    return ThePlayer.components.inventory:Has("gears", 1) and IsModCookingProduct("cookpot", "gears")`);
  expect([made, game.output]).toEqual([true, ["gears"]]);
});

test("a mod's container layout sets the slots, the item test and the widget", () => {
  const game = startWith({
    "modmain.lua": `
      require("containers").params.quiver = {
        type = "chest",
        widget = { slotpos = { GLOBAL.Vector3(0, 0, 0), GLOBAL.Vector3(80, 0, 0) } },
        itemtestfn = function(_, item) return item.prefab == "twigs" end,
      }`,
  });
  const seen = game.run(`
    local quiver = SpawnPrefab("icebox")
    local container = quiver.components.container
    container:WidgetSetup("quiver")
    container:GiveItem(SpawnPrefab("flint"))
    container:GiveItem(SpawnPrefab("twigs"))
    container:Open(ThePlayer)
    local widget = ThePlayer.HUD.controls.containers[quiver]
    return table.concat({ container:NumItems(), container.slots[1].prefab, #widget.inv }, " ")`);
  expect(seen).toBe("1 twigs 2");
});

test("the player picks, eats, and overflows into a backpack", () => {
  const game = startWith({ "modmain.lua": "" });
  const seen = game.run(`
    local inventory, hunger = ThePlayer.components.inventory, ThePlayer.components.hunger
    local pack = SpawnPrefab("backpack")
    inventory:Equip(pack)
    for _ = 1, inventory:GetNumSlots() do inventory:GiveItem(SpawnPrefab("trap_teeth")) end
    BufferedAction(ThePlayer, SpawnPrefab("berrybush"), ACTIONS.PICK):Do()
    hunger:SetPercent(0.5)
    BufferedAction(ThePlayer, nil, ACTIONS.EAT, pack.components.container:GetItemInSlot(1)):Do()
    return pack.components.container:IsEmpty() and hunger.current`);
  expect(seen).toBe(84.375);
});
