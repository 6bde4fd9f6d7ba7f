import { declareFunction } from "../../../declarations/declare.js";
import type { World } from "../world.js";
import { MOUSEBUTTON_LEFT } from "./input.js";

/** The functions of `drive` that feed input. `act` runs one on a time budget of its own. */
export function driveInput(world: World, act: (action: () => void) => void) {
  return {
    mouse: declareFunction(
      "(x: number, z: number) // Moves the cursor to that point of the ground.",
      (x: number, z: number) => act(() => world.input.moveMouse(x, z)),
    ),
    key: declareFunction(
      "(code: number, down?: boolean) // Without `down`, presses and releases it.",
      (code: number, down?: boolean) =>
        act(() => {
          for (const state of down === undefined ? [true, false] : [down]) world.input.pressKey(code, state);
        }),
    ),
    click: declareFunction(
      "(button?: number) // The left button by default.",
      (button: number = MOUSEBUTTON_LEFT) =>
        act(() => {
          for (const state of [true, false]) world.input.pressMouse(button, state);
        }),
    ),
  };
}
