import { expect, test } from "vitest";
import { stage } from "../stage.js";

test("the stock player has the figures that the prefabs are measured against", () => {
  const game = stage();
  game.tick(300);
  const shown = game.run(`local c = player.components
    return Show(player:HasTags("player", "character"), c.health.currenthealth, c.sanity.current,
      c.locomotor:GetRunSpeed(), player.sg.currentstate.name)`);
  expect(shown).toBe("true 150 200 6 idle");
});

test("the player runs to a point at 6 units a second, and stops there", () => {
  const game = stage();
  game.run(`player.components.locomotor:GoToPoint(Vector3(12, 0, 0), nil, true)`);
  game.tick(30);
  expect(game.player.GetPosition().x).toBeCloseTo(6, 0);
  expect(game.player.HasTag("moving")).toBe(true);
  game.tick(60);
  expect(game.player.GetPosition().x).toBeCloseTo(12, 0);
  expect(game.player.HasTag("idle")).toBe(true);
});

test("the player walks to a tree, fells it in ten chops and digs up the stump", () => {
  const game = stage();
  const felled = game.run(`tree, axe = At("evergreen", 8), Wield("axe")
    for _ = 1, 10 do assert(Do("CHOP", tree, axe) == "done") end
    return Show(tree:HasTag("stump"), Count("log"), axe.components.finiteuses.current, Do("CHOP", tree, axe))`);
  expect(felled).toBe("true 2 90 failed");
  expect(game.run(`return Show(Do("DIG", tree, Wield("shovel")), tree:IsValid(), Count("log"))`)).toBe(
    "done false 3",
  );
});

test("a work multiplier halves the blows that a rock takes", () => {
  const shown = stage().run(`local rock, pick = At("rock1", 4), Wield("pickaxe")
    player.components.workmultiplier:AddMultiplier(ACTIONS.MINE, 2, player)
    for _ = 1, 3 do Do("MINE", rock, pick) end
    return Show(rock:IsValid(), Count("rocks"))`);
  expect(shown).toBe("false 3");
});

test("attacks close the distance, and the second waits for the cooldown", () => {
  const game = stage();
  game.run(
    `dummy = At("dummy", 10) Wield("spear") Do("ATTACK", dummy) first = GetTime() Do("ATTACK", dummy)`,
  );
  expect(game.run("return dummy.components.health.currenthealth")).toBe(32);
  expect(game.run("return GetTime() - first")).toBeGreaterThanOrEqual(0.4 - 1e-6);
});

test("an item is picked up, worn, taken off and dropped", () => {
  const game = stage();
  game.run(`armor, inventory = At("armorwood", 3), player.components.inventory`);
  expect(game.run(`return Show(Do("PICKUP", armor), armor.components.equippable:IsEquipped())`)).toBe(
    "done true",
  );
  expect(game.run(`return Show(Do("UNEQUIP", nil, armor), inventory:Has("armorwood", 1))`)).toBe(
    "done true 1",
  );
  expect(game.run(`return Show(Do("EQUIP", nil, armor), inventory:IsWearingArmor())`)).toBe("done true");
  expect(game.run(`return Show(Do("DROP", nil, armor, Vector3(-3, 0, 0)), armor:IsInLimbo())`)).toBe(
    "done false",
  );
});

test("a trap is deployed, springs, and is reset", () => {
  const game = stage();
  const deployed = game.run(`trap = Give("trap_teeth")
    return Show(Do("DEPLOY", nil, trap, Vector3(5, 0, 0)), trap:GetPosition().x, trap:HasTag("mineactive"))`);
  expect(deployed).toBe("done 5 true");
  game.run("trap.components.mine:Spring()");
  expect(game.run(`return Show(Do("RESETMINE", trap), trap:HasTag("mineactive"))`)).toBe("done true");
});

test("a deployment on a blocked point fails and keeps the item", () => {
  const shown = stage().run(`local trap = Give("trap_teeth") At("evergreen", 2)
    return Show(Do("DEPLOY", nil, trap, Vector3(2, 0, 0)), trap:IsInLimbo())`);
  expect(shown).toBe("failed true");
});

test("a kit repairs the battleaxe", () => {
  const shown = stage().run(`local axe, kit = Give("shadow_battleaxe"), Give("voidcloth_kit")
    axe.components.finiteuses:SetUses(5)
    return Show(Do("REPAIR", axe, kit), axe.components.finiteuses.current, kit:IsValid())`);
  expect(shown).toBe("done 200 false");
});

test("the journal's spell is cast from eight units away", () => {
  const game = stage();
  const shown = game.run(`player:AddTag("shadowmagic")
    local book = Give("waxwelljournal")
    book.components.spellbook:SelectSpell(3)
    return Show(Do("CASTAOE", nil, book, Vector3(20, 0, 0)), Count("shadow_trap"), book.components.fueled.currentfuel)`);
  expect(shown).toBe("done 1 684");
  expect(game.player.GetPosition().x).toBeCloseTo(12, 0);
});

test("food is eaten, and a gift is accepted", () => {
  const game = stage();
  const eaten = game.run(`local food = Give("twigs")
    food:RemoveComponent("edible")
    food:AddComponent("edible").healthvalue = 10
    player.components.health:SetVal(100)
    return Show(Do("EAT", nil, food), player.components.health.currenthealth, food:IsValid())`);
  expect(eaten).toBe("done 110 false");
  const given = game.run(`local king, got = At("dummy", 3)
    king:AddComponent("trader").onaccept = function(_, _, item) got = item.prefab end
    return Show(Do("GIVE", king, Give("goldnugget")), got)`);
  expect(given).toBe("done goldnugget");
});

test("a hit interrupts a long action, which fails", () => {
  const shown = stage().run(`local trap = At("trap_teeth", 0.2)
    trap.components.mine:Spring()
    player:DoTaskInTime(0.5, function() player.components.combat:GetAttacked(nil, 1) end)
    return Show(Do("RESETMINE", trap), player.sg.currentstate.name, trap:HasTag("minesprung"))`);
  expect(shown).toBe("failed hit true");
});

test("an action whose target vanishes on the way fails", () => {
  const shown = stage().run(`local log = At("log", 20)
    log:DoTaskInTime(1, log.Remove)
    return Do("PICKUP", log)`);
  expect(shown).toBe("failed");
});

const GUARD = `player:AddTag("wathgrithrshielduser")
  shield, foe = Wield("wathgrithr_shield"), At("dummy", 2)
  drive.wait(2.1)
  function Hit(from) player.components.combat:GetAttacked(from, 100) return player.components.health.currenthealth end`;

test("a cast shield parries from the front until its time is up", () => {
  const game = stage();
  game.run(GUARD);
  expect(game.run(`return Show(Do("CASTAOE", nil, shield, foe:GetPosition()), Hit(foe))`)).toBe("done 150");
  expect(game.run("drive.wait(0.9) return Hit(foe)")).toBe(150);
  expect(game.run("drive.wait(0.3) return Hit(foe)")).toBe(135);
});

test("a hit from behind, or another action, ends a parry", () => {
  const game = stage();
  game.run(`${GUARD} function Parry() shield.components.parryweapon:EnterParryState(player, 0, 5) end`);
  expect(game.run(`Parry() Hit(At("dummy", -2)) drive.tick(1) return Hit(foe)`)).toBe(120);
  expect(game.run("Parry() drive.tick(1) return Hit(foe)")).toBe(120);
  expect(game.run(`Do("LOOKAT", foe) drive.tick(1) return Hit(foe)`)).toBe(105);
});

test("a dead player becomes a ghost, haunts, and is revived", () => {
  const game = stage();
  const ghost = game.run(`player.components.health:Kill() drive.wait(1.2)
    local trap = At("trap_teeth", 6)
    trap.components.mine:Deactivate()
    return Show(player:HasTag("playerghost"), Do("HAUNT", trap), trap:HasTag("haunted"), Do("PICKUP", trap))`);
  expect(ghost).toBe("true done true failed");
  const revived = game.run(`player:PushEvent("respawnfromghost")
    return Show(player:HasTag("playerghost"), player.components.health.currenthealth, Do("PICKUP", At("log", 0)))`);
  expect(revived).toBe("false 50 done");
});

test("entities offer the actions of their components", () => {
  const game = stage();
  game.run(`function Best(list) return list[1] and list[1].action.id end
    picker = player.components.playeractionpicker
    function Click(target) return Best(picker:GetLeftClickActions(target:GetPosition(), target)) end`);
  expect(game.run(`return Show(Click(At("log", 3)), Click(At("dummy", 3)), Click(At("evergreen", 3)))`)).toBe(
    "PICKUP ATTACK LOOKAT",
  );
  expect(game.run(`Wield("axe") return Show(Click(At("evergreen", 3)), Click(At("rock1", 3)))`)).toBe(
    "CHOP LOOKAT",
  );
  expect(game.run(`return picker:GetInventoryActions(Give("spear"))[1]:GetActionString()`)).toBe("Equip");
});

test("the player sleeps in a tent until it is told to walk", () => {
  const game = stage();
  const asleep = game.run(`TheWorld:PushEvent("ms_setphase", "night")
    tent = At("rock1", 4)
    tent:AddComponent("sleepingbag")
    local outcome = Do("SLEEPIN", tent)
    drive.wait(5)
    return Show(outcome, player:HasTag("sleeping"), tent:HasTag("hassleeper"))`);
  expect(asleep).toBe("done true true");
  expect(game.run(`return Show(Do("WALKTO", nil, nil, Vector3(-3, 0, 0)), tent:HasTag("hassleeper"))`)).toBe(
    "done false",
  );
});

test("a second player is one of AllPlayers until it is removed", () => {
  const shown = stage().run(`local other = SpawnPrefab("wilson") local count = #AllPlayers other:Remove()
    return Show(count, #AllPlayers, ThePlayer == player)`);
  expect(shown).toBe("2 1 true");
});
