import { expect, test } from "vitest";
import { Vector3 } from "../../../../runtime/world/vector3.js";
import { run } from "../../../world/helpers.js";
import { arena, overhear } from "../arena.js";

const HERE = new Vector3(500, 0, 0);
const OFF_THE_MAP = new Vector3(50_000, 0, 0);

test.each([
  [undefined, [true, undefined]],
  [() => undefined, [true, undefined]],
  [() => [undefined, "WHY"], [undefined, "WHY"]],
  [() => [false, "WHY"], [false, "WHY"]],
  [() => [true, "ANYWAY"], [true, "ANYWAY"]],
])("a cast gives the spell's outcome, and tells the doer either way (%#)", (spell, outcome) => {
  const { thing } = arena();
  const [wand, doer] = [thing("aoespell"), thing()];
  const log = overhear(doer, ["oncastaoespell"]);
  wand.components.aoespell.SetSpellFn(spell);
  expect(wand.components.aoespell.CastSpell(doer, HERE)).toEqual(outcome);
  expect(wand.components.aoespell.CastSpell(undefined, HERE)).toEqual(outcome);
  expect(log.map(([, { item, pos, success }]) => [item === wand, pos, success])).toEqual([
    [true, HERE, outcome[0]],
  ]);
});

test("without a book, neither ownership, fuel nor distance is tested", () => {
  const { thing } = arena();
  const wand = thing("aoespell", "inventoryitem", "fueled");
  const { aoespell } = wand.components;
  const doer = thing();
  expect(aoespell.CanCast(doer, HERE)).toBe(false);
  aoespell.SetSpellFn(() => true);
  expect([aoespell.CanCast(doer, HERE), aoespell.CanCast(doer, OFF_THE_MAP)]).toEqual([true, false]);
  const targeting = wand.AddComponent("aoetargeting");
  targeting.SetAlwaysValid();
  expect(aoespell.CanCast(doer, OFF_THE_MAP)).toBe(true);
  targeting.SetEnabled(false);
  expect(aoespell.CanCast(doer, HERE)).toBe(false);
});

test("a rider needs targeting that allows riding", () => {
  const { thing } = arena();
  const [wand, doer] = [thing("aoespell"), thing("rider")];
  const { aoespell } = wand.components;
  aoespell.SetSpellFn(() => true);
  doer.components.rider.IsRiding = () => true;
  expect(aoespell.CanCast(doer, HERE)).toBe(false);
  const targeting = wand.AddComponent("aoetargeting");
  expect(aoespell.CanCast(doer, HERE)).toBe(true);
  targeting.SetAllowRiding(false);
  expect(aoespell.CanCast(doer, HERE)).toBe(false);
});

test("a book needs its tag, a spell, its owner and fuel", () => {
  const { thing, fighter } = arena();
  const book = thing("aoespell", "spellbook", "inventoryitem", "fueled");
  const { aoespell, spellbook, fueled } = book.components;
  const doer = fighter({ tags: ["mage"] });
  spellbook.SetRequiredTag("mage");
  spellbook.SetItems([{ onselect: () => aoespell.SetSpellFn(() => true) }]);
  expect([spellbook.SelectSpell(2), spellbook.SelectSpell(1), spellbook.GetSelectedSpell()]).toEqual([
    false,
    true,
    1,
  ]);
  fueled.InitializeFuelLevel(1);
  expect(aoespell.CanCast(doer, HERE)).toBe(false);
  doer.components.inventory.GiveItem(book);
  expect(aoespell.CanCast(doer, HERE)).toBe(true);
  spellbook.SetCanUseFn(() => false);
  expect(aoespell.CanCast(doer, HERE)).toBe(false);
  spellbook.SetCanUseFn();
  fueled.SetPercent(0);
  expect(aoespell.CanCast(doer, HERE)).toBe(false);
  expect(spellbook.CastSpell(doer)).toEqual([false]);
});

test("a player may be its own book", () => {
  const doer = arena().thing("aoespell", "spellbook");
  doer.components.spellbook.SetItems([{}]);
  doer.components.aoespell.SetSpellFn(() => true);
  expect(doer.components.aoespell.CanCast(doer, HERE)).toBe(false);
  doer.isplayer = true;
  expect(doer.components.aoespell.CanCast(doer, HERE)).toBe(true);
});

test("aiming shows a marker that turns red off the map, until targeting is disabled", () => {
  const { world, thing, fighter, equip } = arena();
  world.prefabs.set("reticule", { name: "reticule", fn: () => thing().entity.AddAnimState().inst });
  world.player = fighter();
  const wand = equip(world.player, "hands", "aoetargeting");
  const { aoetargeting } = wand.components;
  let aim = HERE;
  aoetargeting.reticule.targetfn = () => aim;
  aoetargeting.StartTargeting();
  wand.components.reticule.CreateReticule();
  const marker = wand.components.reticule.reticule;
  expect(marker.GetPosition()).toEqual(HERE);
  aim = OFF_THE_MAP;
  run(world, 2);
  expect(marker.AnimState.GetMultColour()).toEqual([1, 0, 0, 1]);
  aoetargeting.SetEnabled(false);
  expect([marker.IsValid(), wand.components.reticule]).toEqual([false, undefined]);
});
