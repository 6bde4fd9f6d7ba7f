import { expect, test } from "vitest";
import { World } from "../../../runtime/dst/engine/world.js";
import { place } from "../../world/helpers.js";

test("a key handler runs first, and consumes the key only with true", () => {
  const { input } = new World();
  const log = [];
  for (const key of [97, 98]) input.AddKeyDownHandler(key, () => log.push(key));
  const handler = input.AddKeyHandler((key) => key === 97 || 1);
  input.pressKey(97, true);
  input.pressKey(98, true);
  handler.Remove();
  input.pressKey(97, true);
  expect(log).toEqual([98, 97]);
});

test("either Ctrl key counts as KEY_CTRL", () => {
  const { input } = new World();
  input.pressKey(306, true);
  expect(input.IsKeyDown(401)).toBe(true);
  input.pressKey(306, false);
  expect(input.IsKeyDown(401)).toBe(false);
});

test("a click raises its control unless the front end takes it", () => {
  const { input } = new World();
  const log = [];
  input.AddGeneralControlHandler((...args) => log.push(args));
  input.AddControlHandler(0, (down) => log.push(down));
  input.AddMouseButtonHandler((button) => log.push(button));
  input.intercept = (control) => control === 1;
  input.pressMouse(1000, true);
  input.pressMouse(1001, true);
  expect(log).toEqual([1000, true, [0, true, 1], 1001]);
});

test("the cursor hovers what is visible and clickable", () => {
  const world = new World();
  const [marker, chest] = [place(world, 5, 5, "NOCLICK"), place(world, 5.25, 5)];
  for (const inst of [marker, chest]) inst.entity.AddAnimState();
  world.input.moveMouse(5, 5);
  expect(world.input.GetWorldPosition().Get()).toEqual([5, 0, 5]);
  expect(world.input.GetWorldEntityUnderMouse()).toBe(chest);
  expect(world.sim.GetEntitiesAtScreenPoint(...world.sim.GetPosition())).toEqual([chest]);
  chest.Hide();
  expect(world.input.GetWorldEntityUnderMouse()).toBeUndefined();
});
