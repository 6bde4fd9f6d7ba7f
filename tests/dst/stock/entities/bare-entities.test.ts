import { expect, test } from "vitest";
import { scene } from "./prefabs/scene.js";

// A first try at a component is often made on an entity with no prefab and no Transform.
const bare = (component, source) =>
  scene(`inst = CreateEntity() it = inst:AddComponent("${component}") ${source}`);

test("a spell is cast with no targeting or book", () => {
  const { see } = bare("aoespell", "it:SetSpellFn(function(_, _, pos) return pos.z > 0, 'SOUTH' end)");
  expect(see("it:CastSpell(player, Vector3(3, 0, 9))")).toBe("true SOUTH");
});

test("a weapon's callback can name its wielder", () => {
  const { see } = bare(
    "weapon",
    "it:SetOnAttack(function(_, who) inst.by = who:GetName() end) it:OnAttack(player)",
  );
  expect(see("inst.by == player:GetDisplayName(), it:GetDamage()")).toBe("true 10 nil");
});

test("nameless armor wears, and breaks without an error", () => {
  const { run, see } = bare(
    "armor",
    `it:InitCondition(100, 0.8) it:AddWeakness("acid", 2) it:TakeDamage(20)`,
  );
  expect(see("it.condition, it.weakness.acid, it:GetDebugString()")).toBe("80 2 80/100");
  run("it:TakeDamage(80)");
  expect(see("inst:IsValid()")).toBe("false");
});

test("a kit of any material mends armor only once that is damaged", () => {
  const { run, see } = bare(
    "forgerepair",
    `it:SetRepairMaterial("amber")
     suit = CreateEntity()
     suit:AddComponent("armor")
     repairable = suit:AddComponent("forgerepairable")
     repairable:SetRepairMaterial("amber")`,
  );
  expect(see(`inst:HasTag("forgerepair_amber"), repairable:Repair(player, inst)`)).toBe("true false");
  run("suit.components.armor:TakeDamage(5)");
  expect(see("repairable:Repair(player, inst), inst:IsValid()")).toBe("true false");
});

test("a tool takes a made-up action in lower case, and answers to its id", () => {
  const { see } = bare("tool", `it:SetAction({ id = "dig" }, 3)`);
  expect(
    see(`it:GetEffectiveness("dig"), it:CanDoAction(ACTIONS.DIG), inst:HasTags("DIG_tool", "dig_tool")`),
  ).toBe("3 true true");
});

test("the battleaxe tolerates repeated parts, and being equipped by hand", () => {
  const { see } = scene(`
    axe = SpawnPrefab("shadow_battleaxe")
    axe.entity:AddTransform()
    axe.entity:AddAnimState()
    axe:SetLevel(3)
    axe.components.equippable:OnEquip(player)
    axe.components.equippable:OnUnequip(player)
  `);
  expect(see("axe.level, axe:TryLevelingUp(), axe.components.equippable:IsEquipped()")).toBe("3 false false");
});

test("a nil spell leaves the journal uncastable until one is selected", () => {
  const { run, see } = scene(`
    player:AddTag("shadowmagic")
    book = SpawnPrefab("waxwelljournal")
    player.components.inventory:GiveItem(book)
    book.components.aoetargeting.reticule.reticuleprefab = "reticuleline"
    book.components.aoespell:SetSpellFn(nil)
  `);
  const castable = "book.components.aoespell:CanCast(player, Vector3(2, 0, 2))";
  expect(see(castable)).toBe("false");
  run("book.components.spellbook:SelectSpell(1)");
  expect(see(castable)).toBe("true");
});
