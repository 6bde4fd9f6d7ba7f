import { declareFunction } from "../../declarations/declare.js";
import { MOUSEBUTTON_LEFT } from "../../dst/engine/input/input.js";
import { ticksFor } from "../../world/clock.js";
import type { Core } from "../core.js";

/** `drive`, by which scripts and tests play the game. */
export function driveFunctions({ vm, world }: Core, tick: (count: number) => void) {
  const act = (action: () => void) => vm.budget.untimed(action);
  const finite = (amount: number) => {
    if (!(amount >= 0 && amount < Number.POSITIVE_INFINITY)) throw vm.error(`cannot advance by ${amount}`);
    return amount;
  };
  return {
    tick: declareFunction(
      "(count?: number) // Advances whole frames; one by default.",
      (count: number = 1) => {
        const frames = Math.floor(finite(count));
        act(() => tick(frames));
      },
    ),
    wait: declareFunction("(seconds: number)", (seconds: number) => {
      if (finite(seconds) > 0) act(() => tick(ticksFor(seconds)));
    }),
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
