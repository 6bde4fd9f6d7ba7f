import { expect, test } from "vitest";
import { scene } from "./scene.js";

const ARMED = `
  axe = equip("shadow_battleaxe")
  uses, sanity = axe.components.finiteuses, player.components.sanity
  function slay(count) for _ = 1, count do strike(monster(10, 1, "epic")) end end
`;

test("A1: it deals 48, and a tenth more to the lunar", () => {
  const { see } = scene(ARMED);
  expect(see("hp(strike(monster())), uses.current")).toBe("52 199");
  expect(see(`hp(strike(monster(100, 1, "lunar_aligned")))`)).toBe("47.2");
});

test("A2, A3: three epic kills feed its thirst; breaking undoes that, and a kit mends it", () => {
  const { run, see } = scene(`${ARMED} slay(3) player.components.health:SetVal(100)`);
  expect(see("axe.level, axe.epic_kill_count, axe.components.inventoryitem.imagename")).toBe(
    "2 3 shadow_battleaxe_l2",
  );
  expect(see("hp(strike(monster())), hp(player), sanity.current")).toBe("48 101.7 199.15");
  run("drive.wait(100)");
  expect(see("axe.components.hunger.current")).toBe("495");

  run(
    `player:ListenForEvent("toolbroke", function() player.heard = true end) uses:SetUses(1) strike(monster())`,
  );
  expect(see(`axe:HasTag("broken"), axe.isbroken:value(), axe.level, axe.epic_kill_count`)).toBe(
    "true true 1 0",
  );
  expect(see("player.heard, player.components.inventory:GetItemInSlot(1) == axe")).toBe("true true");
  run("parts = axe.components");
  expect(
    see("parts.equippable, parts.weapon, parts.tool, parts.hunger, parts.inspectable.nameoverride"),
  ).toBe("nil nil nil nil BROKEN_FORGEDITEM");
  run(`kit = SpawnPrefab("voidcloth_kit") kit.components.stackable:SetStackSize(2)`);
  const repair = "parts.forgerepairable:Repair(player, kit)";
  expect(see(`${repair}, uses.current, kit.components.stackable:StackSize(), ${repair}`)).toBe(
    "true 200 1 false",
  );
  expect(see(`axe:HasTag("broken"), parts.hunger.current, parts.hunger:IsPaused()`)).toBe("false 500 true");
  expect(see("player.components.inventory:Equip(axe), hp(strike(monster()))")).toBe("true 52");
});

test("A4: the cowl adds to every hit, and more with each, until a pause or a wound", () => {
  const { run, see } = scene(`${ARMED}
    hat, foe = equip("voidclothhat"), monster(1000)
    function dealt() return hp(foe) - hp(strike(foe)) end
  `);
  expect(see(Array(7).fill("dealt()").join())).toBe("60.8 64.8 68.8 72.8 76.8 80.8 80.8");
  run("drive.wait(3)");
  expect(see("dealt(), dealt()")).toBe("60.8 64.8");
  run("player.components.combat:GetAttacked(foe, 10)");
  expect(see("dealt()")).toBe("60.8");
  run("hat.components.armor:SetPercent(0)");
  expect(see(`dealt(), hat:HasTag("broken"), hat.components.equippable`)).toBe("48 true nil");
});

test.each([
  ["by another hand, in time", "drive.wait(4.9) boss.components.health:Kill()", 1],
  ["by the axe, in time", "drive.wait(4.9) strike(boss)", 1],
  ["by the axe, too late", "drive.wait(5.1) strike(boss)", 0],
  [
    "after the axe was put away",
    `player.components.inventory:Unequip("hands") boss.components.health:Kill()`,
    0,
  ],
])("a wounded epic that dies %s", (_, ending, count) => {
  const { see } = scene(`${ARMED} boss = strike(monster(60, 1, "epic")) ${ending}`);
  expect(see("hp(boss), axe.epic_kill_count")).toBe(`0 ${count}`);
});

test("small epics do not count, and the count stops at 9", () => {
  const { run, see } = scene(`${ARMED} strike(monster(10, 1, "epic", "smallepic"))`);
  expect(see("axe.epic_kill_count")).toBe("0");
  run("slay(11)");
  expect(see("axe.epic_kill_count, axe.level, axe.components.tool:GetEffectiveness(ACTIONS.CHOP)")).toBe(
    "9 4 2.25",
  );
});

test("a save keeps the earned level and a broken state, but not a forced level", () => {
  const { run, see } = scene(`${ARMED} slay(7) axe = reload(axe)`);
  expect(see("axe.level, axe.epic_kill_count, axe.components.hunger:IsPaused()")).toBe("3 7 false");
  run("axe:SetLevel(2) axe:SetLevel(4) axe:SetLevel(5)");
  expect(see("axe.level, axe.epic_kill_count, axe:TryLevelingUp()")).toBe("4 3 false");
  run("axe = reload(axe)");
  expect(see("axe.level")).toBe("2");
  run("axe.components.finiteuses:SetUses(0) axe = reload(axe)");
  expect(see(`axe:HasTags("broken", "forgerepairable_voidcloth"), axe.components.weapon`)).toBe("true nil");
});

test("it draws no life from a wall, and eats its own uses when starved, until a kill", () => {
  const { run, see } = scene(`${ARMED} axe:SetLevel(2) player.components.health:SetVal(100)`);
  run(`strike(monster(100, 1, "wall")) axe.components.hunger:SetPercent(0) drive.wait(5)`);
  expect(see("hp(player), uses.current")).toBe("100 194");
  run("strike(monster(1))");
  expect(see("axe.components.hunger.current")).toBe("50");
  run("axe.components.hunger:SetPercent(0) uses:SetUses(2) drive.wait(3)");
  expect(see(`axe:HasTag("broken")`)).toBe("true");
});

test("a chop does 1.5 work for one use, and costs a woodcutter 15 sanity", () => {
  const { run, see } = scene(`${ARMED} tree = spawn("evergreen", 1) player:AddTag("woodcutter")`);
  run("tree.components.workable:SetWorkLeft(10) BufferedAction(player, tree, ACTIONS.CHOP, axe):Do()");
  expect(see("tree.components.workable.workleft, uses.current, sanity.current")).toBe("8.5 199 185");
});
