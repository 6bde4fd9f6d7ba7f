import { expect, test } from "vitest";
import { mod, startWith } from "../../../helpers.js";

const CLICK = "local function click(widget) TheFrontEnd:Hover(widget) drive.click() end";
const WIDGET_COUNT = `
  local count = 0
  for _, inst in pairs(Ents) do count = count + (inst:HasTag("widget") and 1 or 0) end
  return count
`;

test("the HUD is not loaded until something reads into it", () => {
  const game = startWith({ "modmain.lua": "" });
  game.run("drive.mouse(2, 2) drive.click() drive.tick(3)");
  expect(game.run(`return package.loaded["widgets/widget"]`)).toBeUndefined();
  expect(game.run("return TheFrontEnd:GetActiveScreen().name")).toBe("HUD");
  expect(game.run(`return package.loaded["screens/playerhud"]`)).toBeUndefined();
  expect(game.run("return ThePlayer.HUD.controls.owner == ThePlayer")).toBe(true);
});

test("a hook on one of its classes builds it, and badges follow the player", () => {
  const game = startWith({
    "modmain.lua": `
      AddClassPostConstruct("widgets/statusdisplays", function(self)
        self.mana = self:AddChild(require("widgets/badge")(nil, self.owner))
        print("hooked", self.owner.prefab)
      end)`,
  });
  expect(game.output).toEqual(["hooked\twilson"]);
  game.run(
    "drive.tick(1) ThePlayer.components.health:SetMaxHealth(100) ThePlayer.components.health:DoDelta(-70)",
  );
  expect(game.run("return ThePlayer.HUD.controls.status.heart.num:GetString()")).toBe("30");
  expect(game.run("return ThePlayer.HUD.controls.status.heart.warningstarted")).toBe(true);
});

test("attaching it again replaces it, leaving no widget behind", () => {
  const game = startWith({ "modmain.lua": `AddClassPostConstruct("widgets/controls", function() end)` });
  game.tick(2);
  const count = game.run(WIDGET_COUNT);
  game.run("old = ThePlayer.HUD AttachHUD(ThePlayer) drive.tick(2)");
  expect(game.run(WIDGET_COUNT)).toBe(count);
  expect(game.run("return old.inst:IsValid()")).toBe(false);
  expect(
    game.run("return #TheFrontEnd.screenstack == 1 and TheFrontEnd.screenstack[1] == ThePlayer.HUD"),
  ).toBe(true);
});

const labelMod = (text: string) => `
  AddClassPostConstruct("widgets/controls", function(self)
    self.label = self.top_root:AddChild(require("widgets/text")(GLOBAL.UIFONT, 20, ${text}))
  end)`;
const LABEL = "local label = TheFrontEnd:GetActiveScreen().controls.label return label and label:GetString()";

test("a reload rebuilds it on the new code, and a failed one leaves it as it was", () => {
  const game = startWith({ "modmain.lua": labelMod(`"one"`) }, { onError: () => {} });
  const load = (text: string) => {
    const { ok } = game.runtime.mods.load(mod("test", labelMod(text)));
    game.tick(2);
    return [ok, game.run(LABEL), game.run(WIDGET_COUNT)];
  };
  game.tick(2);
  const count = game.run(WIDGET_COUNT);
  expect(load(`"two"`)).toEqual([true, "two", count]);
  expect(load("missing()")).toEqual([false, "two", count]);
  game.runtime.mods.unload("test");
  expect(game.run(LABEL)).toBeUndefined();
});

test.each(["", "ThePlayer.HUD:Show()"])("a mod that is loaded later reaches it (after '%s')", (before) => {
  const game = startWith();
  game.run(before);
  game.runtime.mods.load(mod("late", labelMod(`"late"`)));
  expect(game.run(`return rawget(ThePlayer.HUD, "controls").label:GetString()`)).toBe("late");
});

test("it outlives the mod that first asked for it, whose own screen closes", () => {
  const game = startWith({
    "modmain.lua": `
      GLOBAL.TheInput:AddKeyUpHandler(GLOBAL.KEY_B, function()
        GLOBAL.ThePlayer.HUD:OpenScreenUnderPause(require("widgets/screen")("Mine"))
      end)`,
  });
  expect(game.run("drive.key(KEY_B) return TheFrontEnd:GetActiveScreen().name")).toBe("Mine");
  game.runtime.mods.unload("test");
  game.tick();
  expect(game.run("return TheFrontEnd:GetActiveScreen().controls.inst:IsValid()")).toBe(true);
});

test("clicks move a stack between slots, and equip a weapon", () => {
  const game = startWith({ "modmain.lua": "" });
  game.run(`${CLICK}
    inventory, bar = ThePlayer.components.inventory, ThePlayer.HUD.controls.inv
    local logs = SpawnPrefab("log")
    logs.components.stackable:SetStackSize(5)
    inventory:GiveItem(logs)
    inventory:GiveItem(SpawnPrefab("spear"))
    drive.tick(1)
    click(bar.inv[1]) click(bar.inv[4])
    click(bar.inv[2]) click(bar.equip.hands)
  `);
  expect(game.run("return bar.inv[4].tile.quantity:GetString()")).toBe("5");
  expect(game.run("return bar.equip.hands.tile.item == inventory:GetEquippedItem('hands')")).toBe(true);
  expect(game.run("return bar.inv[1].tile or bar.inv[2].tile or bar.hovertile")).toBeUndefined();
});

test("clicks split, merge, swap and trade stacks, and the right button uses an item", () => {
  const game = startWith();
  const play = (moves: string) =>
    game.run(`${CLICK} ${moves}
      local seen = {}
      for index, slot in ipairs({ bar.inv[1], bar.inv[2], { tile = bar.hovertile } }) do
        local tile = slot.tile
        seen[index] = tile and tile.item.prefab .. (tile.quantity and tile.quantity:GetString() or "") or "-"
      end
      return table.concat(seen, " ")`);
  game.run(`
    bar = ThePlayer.HUD.controls.inv
    for _ = 1, 5 do ThePlayer.components.inventory:GiveItem(SpawnPrefab("log")) end
    ThePlayer.components.inventory:GiveItem(SpawnPrefab("spear"))
    drive.tick()
  `);
  expect(play("bar.inv[1]:Click(true)")).toBe("log3 spear log2");
  expect(play("bar.inv[1]:Click(true)")).toBe("log4 spear log1");
  expect(play("click(bar.inv[2])")).toBe("log4 log1 spear");
  expect(play("click(bar.inv[3]) click(bar.inv[2]) click(bar.inv[1])")).toBe("log5 - -");
  game.run(`chest = SpawnPrefab("treasurechest").components.container chest:Open(ThePlayer)`);
  expect(play("bar.inv[1]:TradeItem()")).toBe("- - -");
  expect(game.run(`return chest:Has("log", 5)`)).toBe(true);
  game.run("TheFrontEnd:Hover(bar.inv[3]) drive.click(MOUSEBUTTON_RIGHT) drive.wait(1)");
  expect(game.run("return bar.equip.hands.tile.item.prefab")).toBe("spear");
});

test("the text at the cursor is the hovered item's, as a mod extends it", () => {
  const game = startWith({
    "modmain.lua": `
      local ItemTile = require("widgets/itemtile")
      local describe = ItemTile.GetDescriptionString
      function ItemTile:GetDescriptionString() return describe(self) .. " (sharp)" end`,
  });
  game.run(`
    STRINGS.NAMES.SPEAR = "Spear"
    ThePlayer.components.inventory:GiveItem(SpawnPrefab("spear"))
    drive.tick(1) TheFrontEnd:Hover(ThePlayer.HUD.controls.inv.inv[1]) drive.tick(1)
  `);
  expect(game.run("return ThePlayer.HUD.controls.hover.text:GetString()")).toBe("Spear (sharp)");
});

test("an open chest has a widget, whose slots take items", () => {
  const game = startWith({ "modmain.lua": "" });
  game.run(`${CLICK}
    chest = SpawnPrefab("treasurechest")
    chest.components.container:Open(ThePlayer)
    ThePlayer.components.inventory:GiveActiveItem(SpawnPrefab("log"))
    click(ThePlayer.HUD.controls.containers[chest].inv[3])
  `);
  expect(game.run("return chest.components.container:GetItemInSlot(3).prefab")).toBe("log");
  game.run("chest.components.container:Close()");
  expect(game.run("return next(ThePlayer.HUD.controls.containers)")).toBeUndefined();
});

test.each([
  ["CONTROL_MAP", "MapScreen"],
  ["CONTROL_PAUSE", "PauseScreen"],
  ["CONTROL_TOGGLE_SAY", "ChatInputScreen"],
  ["CONTROL_SHOW_PLAYER_STATUS", "PlayerStatusScreen"],
])("%s opens the %s, and Escape closes it", (control, name) => {
  const game = startWith({ "modmain.lua": `require("screens/playerhud")` });
  game.run(`TheInput:OnControl(${control}, false) drive.tick(1)`);
  expect(game.run("return ThePlayer.HUD:HasInputFocus() and TheFrontEnd:GetActiveScreen().name")).toBe(name);
  game.run("drive.key(KEY_ESCAPE)");
  expect(game.run("return ThePlayer.HUD:HasInputFocus()")).toBe(false);
});

test("the crafting menu lists what can be built", () => {
  const game = startWith({
    "modmain.lua": `AddRecipe2("club", { Ingredient("log", 1) }, GLOBAL.TECH.NONE, { product = "spear" })`,
  });
  const state = `return ThePlayer.HUD.controls.craftingmenu:GetRecipeState("club").meta.build_state`;
  game.run("ThePlayer.HUD:OpenCrafting()");
  expect(game.run(state)).toBe("no_ingredients");
  game.run(`ThePlayer.components.inventory:GiveItem(SpawnPrefab("log"))`);
  expect(game.run(state)).toBe("has_ingredients");
});
