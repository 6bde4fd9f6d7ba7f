import { expect, test, vi } from "vitest";
import { hear, itemWorld, names, run, saveAndLoad } from "../item-world.js";

test("either side of a following updates the other", () => {
  const { make } = itemWorld();
  const [first, second, pig] = [make("leader"), make("leader"), make("follower")];
  const heard = hear(pig, "startfollowing", "stopfollowing");
  first.components.leader.AddFollower(pig);
  expect(pig.replica.follower.GetLeader()).toBe(first);
  pig.components.follower.SetLeader(second);
  expect([first, second].map(({ components }) => components.leader.numfollowers)).toEqual([0, 1]);
  expect(heard.map(([event, { leader }]) => [event, leader.GUID])).toEqual([
    ["startfollowing", first.GUID],
    ["stopfollowing", first.GUID],
    ["startfollowing", second.GUID],
  ]);
  second.Remove();
  expect(pig.components.follower.leader).toBeUndefined();
});

test("followers take on the leader's attacker, and leave at its death unless they keep it", () => {
  const { make } = itemWorld();
  const [leader, enemy] = [make("leader", "health", "combat"), make("health", "combat")];
  const [fickle, loyal] = [1, 2].map(() => make("follower", "combat", "health"));
  loyal.components.follower.keepdeadleader = true;
  for (const follower of [fickle, loyal]) leader.components.leader.AddFollower(follower);
  leader.components.combat.GetAttacked(enemy, 1);
  expect(fickle.components.combat.target).toBe(enemy);
  leader.components.health.Kill();
  expect([fickle, loyal].map((follower) => leader.components.leader.IsFollower(follower))).toEqual([
    false,
    true,
  ]);
});

test("loyalty runs out", () => {
  const { world, make } = itemWorld();
  const { follower } = make("follower").components;
  follower.maxfollowtime = 2;
  follower.SetLeader(make("leader"));
  follower.AddLoyaltyTime(10);
  run(world, 30);
  expect(follower.GetLoyaltyPercent()).toBeCloseTo(0.5);
  run(world, 30);
  expect(follower.leader).toBeUndefined();
});

test("pets are limited, saved inside their owner, and go with it", () => {
  const { world, make } = itemWorld();
  world.prefabs.set("owner", { name: "owner", fn: () => make("petleash", "leader") });
  const owner = world.spawn("owner");
  const pet = owner.components.petleash.SpawnPetAt(3, 0, 4, "pet");
  expect([pet.persists, pet.components.follower.leader === owner]).toEqual([false, true]);
  expect(owner.components.petleash.SpawnPetAt(0, 0, 0, "pet")).toBeUndefined();
  const [loaded] = saveAndLoad(world, owner);
  expect(pet.IsValid()).toBe(false);
  const pets = [...loaded.components.petleash.GetPets().keys()];
  expect(pets.map((other) => other.GetPosition().Get())).toEqual([[3, 0, 4]]);
  pets[0].Remove();
  expect(loaded.components.petleash.IsFull()).toBe(false);
});

test("a tracked entity is found again after a load, and forgotten when removed", () => {
  const { world, make } = itemWorld();
  world.prefabs.set("nest", { name: "nest", fn: () => make("entitytracker") });
  const [nest, egg] = [world.spawn("nest"), world.spawn("stone")];
  nest.components.entitytracker.TrackEntity("egg", egg);
  const [{ components }, newEgg] = saveAndLoad(world, nest, egg);
  expect(components.entitytracker.GetEntity("egg")).toBe(newEgg);
  newEgg.Remove();
  expect(components.entitytracker.GetEntity("egg")).toBeUndefined();
});

test("speech replaces speech, lasts at most 8 seconds, and stops with death", () => {
  const { world, make } = itemWorld();
  const inst = make("talker", "health");
  const { talker, health } = inst.components;
  const heard = hear(inst, "ontalk", "donetalking");
  talker.Say("one");
  talker.Say("two", 60, true);
  expect(talker.message).toBe("two");
  run(world, 240);
  health.Kill();
  talker.Say("three");
  expect(heard).toEqual([
    ["ontalk", { duration: 2.5 }],
    ["donetalking", undefined],
    ["ontalk", { noanim: true, duration: 8 }],
    ["donetalking", undefined],
  ]);
});

test.each([
  [true, 150, undefined],
  [false, 90, 3],
])("a haunt that gives %s lasts %i ticks", (result, ticks, value) => {
  const { world, make } = itemWorld();
  const inst = make("hauntable");
  const { hauntable } = inst.components;
  hauntable.hauntvalue = 3;
  hauntable.SetOnHauntFn(() => result);
  hauntable.DoHaunt(make());
  run(world, ticks - 1);
  expect([inst.HasTag("haunted"), hauntable.hauntvalue]).toEqual([true, value]);
  run(world, 3);
  expect(inst.HasTag("haunted")).toBe(false);
});

test("a short panic does not cut a long one short", () => {
  const { world, make } = itemWorld();
  const { hauntable } = make("hauntable").components;
  hauntable.Panic(5);
  hauntable.Panic();
  run(world, 149);
  expect(hauntable.panic).toBe(true);
  run(world, 3);
  expect(hauntable.panic).toBe(false);
});

test("a status of its own comes before the stock ones", () => {
  const { make } = itemWorld();
  const [inst, viewer] = [make("inspectable", "inventoryitem", "health"), make("inventory")];
  const { inspectable, health } = inst.components;
  expect(inspectable.GetStatus(viewer)).toBeUndefined();
  viewer.components.inventory.GiveItem(inst);
  expect(inspectable.GetStatus(viewer)).toBe("HELD");
  health.Kill();
  expect(inspectable.GetStatus(viewer)).toBe("DEAD");
  inspectable.getstatus = () => "ODD";
  expect(inspectable.GetStatus(viewer)).toBe("ODD");
});

test("loot is fixed, by chance and by weight", () => {
  const { make } = itemWorld();
  const inst = make("lootdropper");
  const { lootdropper } = inst.components;
  lootdropper.SetLoot(["stone", "stone"]);
  lootdropper.AddChanceLoot("spear", 1);
  lootdropper.AddChanceLoot("pet", 0);
  lootdropper.AddRandomLoot("twig", 2);
  lootdropper.numrandomloot = 1;
  const heard = hear(inst, "loot_prefab_spawned");
  lootdropper.DropLoot({ x: 5, y: 0, z: 6 });
  expect(heard.map(([, { loot }]) => loot.prefab).sort()).toEqual(["spear", "stone", "stone", "twig"]);
  expect(heard[0][1].loot.GetPosition().Get()).toEqual([5, 0, 6]);
});

test("an item floats when it lands on water, until it is picked up", () => {
  const { world, make } = itemWorld();
  const item = make("inventoryitem", "floater");
  world.map.SetTile(...world.map.GetTileCoordsAtPoint(0, 0, 0), 201);
  const heard = hear(item, "floater_startfloating", "floater_stopfloating");
  run(world, 2);
  expect([item.components.floater.IsFloating(), item.GetIsWet()]).toEqual([true, true]);
  make("inventory").components.inventory.GiveItem(item);
  expect(names(heard)).toEqual(["floater_startfloating", "floater_stopfloating"]);
});

test("a skill runs its hook once, and again after a load", () => {
  const { world, make } = itemWorld();
  const hook = vi.fn();
  world.globals.RunSkillHook = hook;
  const [first, second] = [1, 2].map(() => make("skilltreeupdater").components.skilltreeupdater);
  first.ActivateSkill("swim");
  first.ActivateSkill("swim");
  second.OnLoad(first.OnSave());
  first.DeactivateSkill("swim");
  expect(hook.mock.calls.map(([, , name]) => name)).toEqual(["onactivate", "onactivate", "ondeactivate"]);
  expect([first.IsActivated("swim"), second.IsActivated("swim")]).toEqual([false, true]);
});
