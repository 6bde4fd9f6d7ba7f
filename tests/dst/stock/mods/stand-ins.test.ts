import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

const component = (body) => `local C = Class(function(self, inst) self.inst = inst end) ${body} return C`;

test("native callers get every result of a mod's component that replaces a native one", () => {
  const game = startWith({
    "scripts/components/weapon.lua": component(`
      function C:GetDamage() return 7, { planar = 2 } end
      function C:CanRangedAttack() end
      function C:OnAttack() end`),
  });
  const [stick, dummy] = [game.world.createEntity(), game.spawn("dummy")];
  stick.AddComponent("weapon");
  const before = dummy.components.health.currenthealth;
  game.player.components.combat.DoAttack(dummy, stick);
  expect(before - dummy.components.health.currenthealth).toBe(9);
});

test("its tables read as the native class declares them, and it saves and loads", () => {
  const game = startWith({
    "scripts/components/finiteuses.lua": component(`
      function C:OnSave() return { 5 }, { 12 } end
      function C:OnLoad(data) self.consumption = { [data[1]] = 2 } end`),
  });
  const inst = game.world.createEntity();
  const uses = inst.AddComponent("finiteuses");
  const [data, references] = inst.GetPersistData();
  inst.SetPersistData(data);
  expect([references, uses.consumption.get(5)]).toEqual([[12], 2]);
});
