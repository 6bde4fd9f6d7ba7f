import { expect, test } from "vitest";
import { startWith } from "../../../../helpers.js";
import { stage } from "./scene.js";

const MOD = {
  "modmain.lua": `
    AddPlayerPostInit(require("prefabs/support/shadowminions").MakeOwner)
    AddPrefabPostInitAny(function(inst) inst.touched = true end)
  `,
};

const KITTED_OUT = `
  equip("voidclothhat")
  equip("shadow_battleaxe")
  for _ = 1, 4 do strike(monster(10, 1, "epic")) end
  player.components.petleash:SpawnPetAt(30, 0, 0, "shadowprotector")
  drive.wait(10)
`;

function expectIntact({ run, see }) {
  run(`axe, guard, foe = player.components.combat:GetWeapon(), all("shadowprotector")[1], monster(100, 33)`);
  expect(see("axe.level, axe.epic_kill_count, axe.components.hunger.current, hp(strike(monster()))")).toBe(
    "2 4 499.5 35.2",
  );
  expect(see(`#all("shadowprotector"), guard.components.follower.leader == player`)).toBe("1 true");
  expect(see("player.components.sanity:GetPenaltyPercent()")).toBe("0.15");
  run("drive.wait(2)");
  expect(see("hp(foe)")).toBe("80");
}

test("a levelled axe, its cowl and a minion all carry on after a save", () => {
  const { game } = stage(startWith(MOD), KITTED_OUT);
  expectIntact(stage(startWith(MOD, { save: game.runtime.save() })));
});

test("they carry on after the reload of a mod that touched them all", () => {
  const played = stage(startWith(MOD), KITTED_OUT);
  expect(played.game.runtime.mods.reload("test").ok).toBe(true);
  expectIntact(played);
});
