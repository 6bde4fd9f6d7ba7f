import { expect, test } from "vitest";
import { stage } from "../stage.js";

/** Puts a dummy, `inst`, at x = 10 with this tree for a brain. */
function thinking(tree: string) {
  const game = stage({
    "modmain.lua": "",
    "scripts/brains/testbrain.lua": `
      local TestBrain = Class(Brain, function(self, inst) Brain._ctor(self, inst) end)
      local function Note(word) return ActionNode(function() print(word) end) end
      function TestBrain:OnStart()
        local inst = self.inst
        self.bt = BT(inst, PriorityNode({ ${tree} }, 0.25))
      end
      return TestBrain`,
  });
  game.run(`inst = At("dummy", 10) inst:SetBrain(require("brains/testbrain"))`);
  const distanceAfter = (seconds: number) =>
    Number(game.run(`drive.wait(${seconds}) return math.sqrt(inst:GetDistanceSqToInst(player))`));
  return { game, distanceAfter };
}

test("a higher branch interrupts a running one, which then starts afresh", () => {
  const { game } = thinking(`WhileNode(function() return inst.alarm end, "Alarm", StandStill(inst)),
    SequenceNode({ Note("begin"), WaitNode(2), Note("end"), StandStill(inst) })`);
  game.run("drive.wait(1) inst.alarm = true drive.wait(3) inst.alarm = false drive.wait(3)");
  expect(game.output).toEqual(["begin", "begin", "end"]);
});

test("an event node runs its child on the next tick", () => {
  const { game } = thinking(`EventNode(inst, "whistle", Note("heard")), StandStill(inst)`);
  game.run(`drive.wait(1) inst:PushEvent("whistle") drive.tick(1)`);
  expect(game.output).toEqual(["heard"]);
});

test("a loop repeats, a selector takes the first success, and MinPeriod spaces them", () => {
  const { game } = thinking(`MinPeriod(inst, 2, true, LoopNode({
    SelectorNode({ NotDecorator(Note("a")), Note("b"), Note("never") }) }, 2))`);
  game.tick(45);
  expect(game.output.join("")).toBe("abab");
  game.tick(45);
  expect(game.output.join("")).toBe("abababab");
});

test("Follow closes in, and backs off", () => {
  const { game, distanceAfter } = thinking("Follow(inst, ThePlayer, 2, 4, 6)");
  expect(distanceAfter(3)).toBeLessThanOrEqual(4);
  game.run("inst.Transform:SetPosition(1.5, 0, 0)");
  expect(distanceAfter(3)).toBeGreaterThanOrEqual(4);
});

test("RunAway flees to a safe distance and stops", () => {
  const { distanceAfter } = thinking(`RunAway(inst, "player", 12, 20)`);
  const fled = distanceAfter(4);
  expect(fled).toBeGreaterThanOrEqual(20);
  expect(distanceAfter(2)).toBe(fled);
});

test("Leash brings it home", () => {
  const { distanceAfter } = thinking("Leash(inst, Vector3(0, 0, 0), 8, 3), StandStill(inst)");
  expect(distanceAfter(4)).toBeLessThanOrEqual(3);
});

test("Wander roams, but comes back to its home", () => {
  const { distanceAfter } = thinking("Wander(inst, Vector3(0, 0, 0), 10)");
  const distances = Array.from({ length: 60 }, () => distanceAfter(1));
  expect(new Set(distances).size).toBeGreaterThan(10);
  expect(Math.max(...distances)).toBeLessThan(22);
});

test("FaceEntity turns to its target", () => {
  const { game } = thinking("FaceEntity(inst, function() return ThePlayer end, function() return true end)");
  expect(game.run("drive.wait(1) return math.abs(inst:GetRotation())")).toBe(180);
});

test("a spider hunts the player, bites every three seconds, and leaves meat", () => {
  const game = stage();
  game.run(`spider = At("spider", 3.5) drive.wait(6)`);
  expect(game.player.components.health?.currenthealth).toBe(110);
  expect(
    game.run(
      `spider.components.health:Kill() drive.wait(5) return Show(Count("monstermeat"), spider:IsValid())`,
    ),
  ).toBe("1 false");
});

test("a spider walks to food and eats it", () => {
  expect(
    stage().run(`At("spider", 30) local meat = At("monstermeat", 36) drive.wait(6) return meat:IsValid()`),
  ).toBe(false);
});

test("a haunted spider panics instead of biting", () => {
  const game = stage();
  game.run(`spider = At("spider", 2) spider.components.hauntable:Panic(5) drive.wait(4)`);
  expect(game.run(`return Show(player.components.health.currenthealth, spider:HasTag("moving"))`)).toBe(
    "150 true",
  );
});

test("a brain rests far from the player, and its post-init runs at every start", () => {
  const game = stage({
    "modmain.lua": `AddBrainPostInit("spiderbrain", function(brain) print(brain.bt.root.name) end)`,
  });
  game.run(`spider = At("spider", 200) drive.wait(10)`);
  expect(game.run("return spider:GetPosition().x")).toBe(200);
  game.run("for _, x in ipairs({ 170, 0, 170 }) do player.Transform:SetPosition(x, 0, 0) drive.tick(2) end");
  expect(game.output).toEqual(["Priority", "Priority"]);
});

const ARMED = `inst.components.combat:SetDefaultDamage(10)
  inst:ListenForEvent("doattack", function(_, data)
    inst.components.combat:StartAttack()
    inst.components.combat:DoAttack(data.target)
  end)`;

test("StandAndAttack never moves, and strikes what comes within reach", () => {
  const { game, distanceAfter } = thinking("StandAndAttack(inst, function() return ThePlayer end)");
  game.run(ARMED);
  expect(distanceAfter(2)).toBe(10);
  game.run("player.Transform:SetPosition(8, 0, 0) drive.wait(1)");
  expect(game.player.components.health?.currenthealth).toBe(140);
});

test("ChaseAndRam keeps its line when the target steps aside", () => {
  const { game } = thinking("ChaseAndRam(inst, 10, 40, 30)");
  game.run(
    `inst.components.combat:SetTarget(player) drive.wait(0.5) player.Transform:SetPosition(0, 0, 8) drive.wait(2)`,
  );
  expect(game.run("return inst:GetPosition().x")).toBeLessThan(-3);
  expect(game.run("return inst:GetPosition().z")).toBeCloseTo(0);
});

test("ChaseAndAttack gives up on a target that is too far", () => {
  const { game } = thinking("ChaseAndAttack(inst, 20, 15)");
  game.run(
    "inst.components.combat:SetTarget(player) drive.wait(0.5) player.Transform:SetPosition(-30, 0, 0)",
  );
  expect(game.run("drive.wait(0.5) return inst.components.combat:HasTarget()")).toBe(false);
});

test("AttackWall strikes the wall ahead and not the one behind", () => {
  const { game } = thinking("AttackWall(inst)");
  const shown = game.run(`${ARMED}
    local behind, ahead = At("dummy", 8.9), At("dummy", 11.5)
    behind:AddTag("wall") ahead:AddTag("wall") drive.wait(1)
    return Show(behind.components.health.currenthealth, ahead.components.health.currenthealth)`);
  expect(shown).toBe("100 90");
});

test("FindLight goes to a light, and ChattyNode talks on the way", () => {
  const { game, distanceAfter } = thinking(`ChattyNode(inst, { "Dark!" }, FindLight(inst, 20, 3))`);
  game.run(
    `player:AddTag("lightsource") inst:AddComponent("talker").Say = function(_, line) print(line) end`,
  );
  expect(distanceAfter(3)).toBeLessThanOrEqual(3);
  expect(game.output).toEqual(["Dark!"]);
});

test("a latch opens once in its time, and a random node tries the others when one fails", () => {
  const { game } = thinking(`LatchNode(inst, 2, RandomNode({ ConditionNode(function() end), Note("go") }))`);
  game.run("drive.wait(5)");
  expect(game.output).toEqual(["go", "go", "go"]);
});
