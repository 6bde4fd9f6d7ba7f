import { expect, test } from "vitest";
import { scene } from "./scene.js";

const READER = `
  require("prefabs/support/shadowminions").MakeOwner(player)
  book = SpawnPrefab("waxwelljournal")
  player.components.inventory:GiveItem(book)
  fueled, spell, sanity = book.components.fueled, book.components.aoespell, player.components.sanity
  point = Vector3(4, 0, 0)
  function cast(index)
    book.components.spellbook:SelectSpell(index)
    return spell:CastSpell(player, point)
  end
  function summon(index)
    cast(index)
    return (next(player.components.petleash:GetPets()))
  end
`;

test("J1, J2: a full book casts twenty traps, and nightmare fuel refills it", () => {
  const { run, see } = scene(READER);
  expect(
    see(
      "spell:CanCast(player, point), book.components.spellbook:SelectSpell(3), spell:CanCast(player, point)",
    ),
  ).toBe("false true true");
  expect(see(`cast(3), fueled.currentfuel, sanity.current, #all("shadow_trap")`)).toBe("true 684 185 1");
  run("for _ = 1, 19 do cast(3) end");
  expect(see("fueled.currentfuel, spell:CanCast(player, Vector3(0, 0, 7)), cast(3)")).toBe(
    "0 false false NO_FUEL",
  );
  expect(see("book.components.inspectable:GetStatus(player)")).toBe("NEEDSFUEL");
  expect(see(`fueled:TakeFuelItem(SpawnPrefab("nightmarefuel")), fueled.currentfuel`)).toBe("true 180");
});

test("J3: six workers take nine tenths of the owner's sanity, and give it back as they go", () => {
  const { run, see } = scene(`${READER} for _ = 1, 6 do cast(1) end`);
  expect(see(`#all("shadowworker"), fueled.currentfuel, sanity:GetPenaltyPercent(), sanity.current`)).toBe(
    "6 504 0.9 20",
  );
  expect(see("book.components.aoetargeting:ShouldRepeatCast(player), cast(1)")).toBe(
    "false false NO_MAX_SANITY",
  );
  run(`all("shadowworker")[1]:Remove()`);
  expect(see("sanity:GetPenaltyPercent(), book.components.aoetargeting:ShouldRepeatCast(player)")).toBe(
    "0.75 true",
  );
  run("player.components.health:Kill() drive.wait(1.1)");
  expect(see(`table.count(player.components.petleash:GetPets()) == #all("shadowworker")`)).toBe("true");
  run("drive.wait(0.5)");
  expect(see(`#all("shadowworker"), sanity:GetPenaltyPercent()`)).toBe("0 0");
});

test("a full leash still costs fuel; no leash, or no ground, costs none", () => {
  const { run, see } = scene(`${READER} player.components.petleash:SetMaxPets(0)`);
  expect(see(`cast(2), fueled.currentfuel, #all("shadowprotector")`)).toBe("true 684 0");
  run("point = Vector3(50000, 0, 0)");
  expect(see("cast(2)")).toBe("false nil");
  run(`point = Vector3(4, 0, 0) player:RemoveComponent("petleash")`);
  expect(see("cast(2), fueled.currentfuel")).toBe("false 684");
});

test("the player casts the prison with an action", () => {
  const { run, see } = scene(`${READER} foe = monster(100, 5) book.components.spellbook:SelectSpell(4)`);
  run(`act("CASTAOE", nil, book, point) drive.wait(3)`);
  expect(see(`foe:HasTag("rooted"), fueled.currentfuel, sanity.current`)).toBe("true 684 185");
});

test("a chosen spell is aimed with the mouse, and a summons stays aimed", () => {
  const { run, see } = scene(`${READER}
    controller = player.components.playercontroller
    function choose(index)
      book.components.spellbook:SelectSpell(index)
      book.components.spellbook.items[index].execute(book)
    end
    function castAt(x, z) drive.mouse(x, z) drive.click() drive.wait(3) end
  `);
  run("choose(3) drive.mouse(5, 1) drive.tick(2)");
  expect(see(`all("reticuleaoe")[1]:GetPosition():Get()`)).toBe("5 0 1");
  run("castAt(5, 2)");
  expect(see(`controller:IsAOETargeting(), all("shadow_trap")[1]:GetPosition():Get()`)).toBe("false 5 0 2");
  run("choose(1) castAt(-3, 0) castAt(-3, 3)");
  expect(see(`controller:IsAOETargeting(), #all("shadowworker")`)).toBe("true 2");
  run("controller:OnRightClick(true)");
  expect(see(`controller:IsAOETargeting(), #all("reticuleaoe")`)).toBe("false 0");
});

test("on the ground it rises within 2 of a reader and holds within 3", () => {
  const { run, see } = scene(`player:AddTag("shadowmagic") book = spawn("waxwelljournal", 2.5)`);
  const floatsAt = (x) => {
    run(`book.Transform:SetPosition(${x}, 0, 0) drive.wait(0.2)`);
    return see("book.isfloating");
  };
  expect([2.5, 1.9, 2.9, 3.1, 1].map(floatsAt)).toEqual(["false", "true", "true", "false", "true"]);
  run("book.components.fueled:SetPercent(0)");
  expect(see("book.isfloating")).toBe("false");
});

test("a worker fells a tree, digs its stump, breaks a rock and brings it all home", () => {
  const { run, see } = scene(`${READER}
    tree, rock, far = spawn("evergreen", 8, 3), spawn("rock1", 6, -5), spawn("evergreen", 17)
    worker, foe = summon(1), monster(100, 3)
    player.components.combat:SetTarget(foe)
  `);
  run("drive.wait(60)");
  const count = (prefab) => `(select(2, player.components.inventory:Has("${prefab}", 1)))`;
  expect(see(`tree:IsValid(), rock:IsValid(), far:HasTag("stump"), hp(foe)`)).toBe("false false false 100");
  expect(see(`${count("log")}, ${count("rocks")}`)).toBe("3 3");
});

test("a protector kills what comes near its post, spares friends, and goes back", () => {
  const { run, see } = scene(`${READER}
    guard = summon(2)
    foe, friend, far = monster(100, 14), monster(100, 6, "companion"), monster(100, 17)
  `);
  run("drive.wait(20)");
  expect(see("hp(foe), hp(friend), hp(far), hp(player)")).toBe("0 100 100 150");
  expect(see("guard:GetDistanceSqToPoint(point) < 16")).toBe("true");
});

test("a protector hits harder for its leader's shadow gear, and faster when the leader fights", () => {
  const { run, see } = scene(`${READER} combat, foe = summon(2).components.combat, monster(1000, 2.4)`);
  run("combat:DoAttack(foe)");
  expect(see("hp(foe), combat.min_attack_period")).toBe("980 2.8");
  run(`strike(foe) equip("shadow_battleaxe") equip("voidclothhat") combat:DoAttack(foe)`);
  expect(see("hp(foe), combat.min_attack_period")).toBe("926 1.8");
});

test("M1: a hit costs a protector at most 15, and more the longer it has fought unhurt", () => {
  const { run, see } = scene(`guard, foe = spawn("shadowprotector", 4), monster(1e6, 5)`);
  const hit = "guard.components.combat:GetAttacked(foe, 100), hp(guard)";
  expect(see(hit)).toBe("true 60");
  run("drive.wait(7.6)");
  expect(see(`${hit}, ${hit}`)).toBe("true 35 true 20");
});

test("a minion's enemies turn to its leader when it dies", () => {
  const { see } = scene(`${READER}
    guard, foe = summon(2), monster(100, 5)
    foe.components.combat:SetTarget(guard)
    guard:PushEvent("seekoblivion")
  `);
  expect(see("hp(guard), foe.components.combat.target == player")).toBe("0 true");
});

test.each([
  ["its time is up", "drive.wait(119.9)", "drive.wait(1.7)"],
  ["its owner hits it", "drive.wait(1)", "guard.components.combat:GetAttacked(player, 1)"],
  [
    "it has slept for 10 s",
    "drive.tick(1) player.Transform:SetPosition(200, 0, 0) drive.wait(9.9)",
    "drive.wait(2)",
  ],
])("a minion goes when %s", (_, before, after) => {
  const { run, see } = scene(`${READER} guard = summon(2) ${before}`);
  expect(see("guard:IsValid()")).toBe("true");
  run(after);
  expect(see("guard:IsValid(), sanity:GetPenaltyPercent()")).toBe("false 0");
});

test("a minion is saved inside its owner, with its post and its time", () => {
  const { see } = scene(`
    owner = spawn("waxwell", 2)
    owner.components.petleash:SpawnPetAt(6, 0, 0, "shadowworker")
    drive.wait(40)
    owner = reload(owner)
    worker = all("shadowworker")[1]
    left = worker.components.timer:GetTimeLeft("obliviate")
  `);
  expect(see(`#all("shadowworker"), worker:GetSpawnPoint().x, math.floor(left)`)).toBe("1 6 200");
  expect(see("owner.components.sanity:GetPenaltyPercent()")).toBe("0.15");
});
