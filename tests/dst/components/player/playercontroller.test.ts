import { expect, test } from "vitest";
import { startBuilding } from "../../placement/stock.js";

test("a click walks to bare ground, picks up an item, and attacks a monster", () => {
  const game = startBuilding();
  game.click(5, 0);
  expect(game.player.GetDistanceSqToPoint(5, 0, 0)).toBeLessThan(0.1);
  game.put("log", 8, 0);
  game.click(8, 0);
  expect(game.count("log")).toBe(1);

  const dummy = game.put("dummy", 12, 0);
  dummy.AddTag("hostile");
  game.click(12, 0);
  expect(dummy.components.health.GetPercent()).toBeLessThan(1);
});

test("a disabled controller ignores clicks, and shows no preview of the held item", () => {
  const game = startBuilding();
  game.run(`hold("pinecone", 1) ThePlayer.components.playercontroller:Enable(false)`);
  game.click(5, 0);
  expect([game.spots("pinecone_placer"), game.spots("pinecone_sapling")]).toEqual([[], []]);
});

test("the action button takes the nearest item, and the movement controls steer", () => {
  const game = startBuilding();
  game.put("log", 4, 0);
  game.put("rocks", 0, 2);
  game.world.input.pressControl(game.run("return CONTROL_ACTION"), true);
  game.tick(60);
  expect([game.count("rocks"), game.count("log")]).toEqual([1, 0]);

  const left = game.run("return CONTROL_MOVE_LEFT");
  game.world.input.pressControl(left, true);
  game.tick(30);
  game.world.input.pressControl(left, false);
  game.tick(60);
  expect(game.player.GetPosition().x).toBeCloseTo(-6, 0);
});

test("a mod's overrides and filters decide what a click offers", () => {
  const game = startBuilding();
  game.put("log", 4, 0);
  game.hover(4, 0);
  game.run(`
    local controller, picker = ThePlayer.components.playercontroller, ThePlayer.components.playeractionpicker
    local function show() print(controller:GetLeftMouseAction().action.id) end
    show()
    picker:PushActionFilter(function(_, action) return action ~= ACTIONS.PICKUP end)
    show()
    picker:PopActionFilter()
    picker.leftclickoverride = function() return nil, true end
    show()
    picker.leftclickoverride = function(_, target) return picker:SortActionList({ ACTIONS.HAUNT }, target) end
    show()`);
  expect(game.output).toEqual(["PICKUP", "LOOKAT", "PICKUP", "HAUNT"]);
});
