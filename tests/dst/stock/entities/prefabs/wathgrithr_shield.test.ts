import { expect, test } from "vitest";
import { scene } from "./scene.js";

const ARMED = `
  skills = player.components.skilltreeupdater
  skills:ActivateSkill("wathgrithr_arsenal_shield_1")
  shield, foe = equip("wathgrithr_shield"), monster(500)
  armor, spell, charge = shield.components.armor, shield.components.aoespell, shield.components.rechargeable
  function hit(damage) player.components.combat:GetAttacked(foe, damage) end
  function raise() spell:CastSpell(player, Vector3(5, 0, 0)) end
`;

test("W1 to W4: it absorbs, parries from the front, and strikes back harder once", () => {
  const { run, see } = scene(ARMED);
  run("drive.tick(58)");
  expect(see("spell:CanCast(player, foe:GetPosition())")).toBe("false");
  run("drive.tick(3) hit(100)");
  expect(see("spell:CanCast(player, foe:GetPosition()), hp(player), armor.condition")).toBe("true 135 335");
  expect(see("hp(strike(foe)), armor.condition")).toBe("449 332");

  run(`
    skills:ActivateSkill("wathgrithr_arsenal_shield_2")
    skills:ActivateSkill("wathgrithr_arsenal_shield_3")
    player:ListenForEvent("combat_parry", function(_, data) player.stance = data end)
    raise()
    hit(40)
  `);
  expect(see("player.stance.duration, hp(player), armor.condition, charge:GetTimeToCharge()")).toBe(
    "2.5 135 332 3",
  );
  expect(see("hp(strike(foe)), hp(strike(foe)), armor.condition")).toBe("378 327 326");

  run("raise() foe.Transform:SetPosition(-1, 0, 0) foe:ForceFacePoint(0, 0, 0) hit(100)");
  expect(see("hp(player), armor.condition")).toBe("120 241");
});

test("the bonus is held to 15 to 30, and lapses after 5 s", () => {
  const { run, see } = scene(`${ARMED} skills:ActivateSkill("wathgrithr_arsenal_shield_3") raise() hit(2)`);
  expect(see("shield._bonusdamage")).toBe("15");
  run("hit(200) drive.wait(4.9)");
  expect(see("shield.components.weapon:GetDamage()")).toBe("81 nil");
  run("drive.wait(0.2)");
  expect(see("shield.components.weapon:GetDamage()")).toBe("51 nil");
});

test("the player raises it with an action, and the stance ends by itself", () => {
  const { run, see } = scene(`${ARMED} drive.wait(2.1) act("CASTAOE", nil, shield, Vector3(5, 0, 0))`);
  run("drive.wait(0.7) hit(100)");
  expect(see("hp(player)")).toBe("150");
  run("drive.wait(2) hit(100)");
  expect(see("hp(player)")).toBe("135");
});

test("it needs the skill, keeps a longer cooldown on equipping, and saves its charge", () => {
  const { run, see } = scene(
    `shield = SpawnPrefab("wathgrithr_shield") inventory = player.components.inventory`,
  );
  expect(see("inventory:Equip(shield)")).toBe("nil");
  run(`
    player:AddTag("wathgrithrshielduser")
    shield.components.rechargeable:Discharge(10)
    inventory:Equip(shield)
    shield = reload(shield)
  `);
  expect(
    see("shield.components.rechargeable:GetTimeToCharge(), shield.components.aoetargeting:IsEnabled()"),
  ).toBe("10 false");
});

test("it reads TUNING, and is destroyed by its last attack", () => {
  const { see } = scene(ARMED, "TUNING.WATHGRITHR_SHIELD_DAMAGE = 100 TUNING.WATHGRITHR_SHIELD_ARMOR = 3");
  expect(see("hp(strike(foe)), shield:IsValid(), player.components.combat:GetWeapon()")).toBe(
    "400 false nil",
  );
});
