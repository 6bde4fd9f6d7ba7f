import { expect, test } from "vitest";
import { scene } from "./prefabs/scene.js";

/** A mod that wraps a method on its class. `body` may call `old(self, ...)`. */
const wrap = (component, method, body) => `
  local class = require("components/${component}")
  local old = class.${method}
  function class:${method}(...) ${body} end
`;

test("aoespell: the cast action obeys a hook on CanCast", () => {
  const { see } = scene(
    `player:AddTag("shadowmagic")
     book = SpawnPrefab("waxwelljournal")
     player.components.inventory:GiveItem(book)
     book.components.spellbook:SelectSpell(3)
     function castAt(x) act("CASTAOE", nil, book, Vector3(x, 0, 0)) drive.wait(4) return #all("shadow_trap") end`,
    wrap("aoespell", "CanCast", "return GLOBAL.select(2, ...).x > 0 and old(self, ...)"),
  );
  expect(see("castAt(-4), castAt(4)")).toBe("0 1");
});

test("parryweapon: GetAttacked lets a hook on TryParry guard the back", () => {
  const { see } = scene(
    `player:AddTag("wathgrithrshielduser")
     equip("wathgrithr_shield").components.aoespell:CastSpell(player, Vector3(5, 0, 0))
     player.components.combat:GetAttacked(monster(100, -1), 100)`,
    wrap("parryweapon", "TryParry", "return true"),
  );
  expect(see("hp(player)")).toBe("150");
});

test("weapon: DoAttack deals both results of a hook on GetDamage", () => {
  const { see } = scene(
    `equip("spear")`,
    wrap("weapon", "GetDamage", "return old(self, ...) * 2, { planar = 7 }"),
  );
  expect(see("hp(strike(monster()))")).toBe("25");
});

test("armor: a hit wears it through a hook on TakeDamage", () => {
  const { see } = scene(
    `suit = equip("armorwood") player.components.combat:GetAttacked(nil, 100)`,
    wrap("armor", "TakeDamage", "old(self, 1)"),
  );
  expect(see("hp(player), suit.components.armor.condition")).toBe("130 314");
});

test("forgerepairable: finiteuses reports wear through a hook on SetRepairable", () => {
  const { see } = scene(
    `axe = SpawnPrefab("shadow_battleaxe")
     function repairableAt(uses) axe.components.finiteuses:SetUses(uses) return axe:HasTag("forgerepairable_voidcloth") end`,
    wrap("forgerepairable", "SetRepairable", "old(self, self.inst.components.finiteuses.current < 50)"),
  );
  expect(see("repairableAt(100), repairableAt(10)")).toBe("false true");
});

test("forgerepair: Repair mends through a hook on OnRepair", () => {
  const { see } = scene(
    `hat, kit = SpawnPrefab("voidclothhat"), SpawnPrefab("voidcloth_kit") hat.components.armor:SetCondition(30)`,
    wrap("forgerepair", "OnRepair", "(...).components.armor:Repair(100) return true"),
  );
  expect(
    see("hat.components.forgerepairable:Repair(player, kit), hat.components.armor.condition, kit:IsValid()"),
  ).toBe("true 130 true");
});

test("finiteuses: a weapon's wear reaches a hook on one instance only", () => {
  const { see } = scene(
    "function wornBy(prefab) local item = equip(prefab) strike(monster()) return item.components.finiteuses.current end",
    `AddPrefabPostInit("spear", function(inst) inst.components.finiteuses.Use = function() end end)`,
  );
  expect(see(`wornBy("spear"), wornBy("axe")`)).toBe("150 99");
});

test("tool: WorkedBy asks a hook on CanDoToughWork", () => {
  const source = `
    equip("pickaxe")
    workable = spawn("rock1", 2).components.workable
    workable:SetRequiresToughWork(true)
    workable:WorkedBy(player, 1)`;
  expect(scene(source).see("workable.workleft")).toBe("6");
  expect(scene(source, wrap("tool", "CanDoToughWork", "return true")).see("workable.workleft")).toBe("5");
});
