import { declareFunction } from "../../declarations/declare.js";
import type { Vm } from "../../vm/vm.js";
import type { Clock } from "../../world/clock.js";

/** `drive`, by which scripts and tests let time pass. */
export function driveFunctions(vm: Vm, clock: Clock, tick: (count: number) => void) {
  const finite = (amount: number) => {
    if (!(amount >= 0 && amount < Number.POSITIVE_INFINITY)) throw vm.error(`cannot advance by ${amount}`);
    return amount;
  };
  return {
    tick: declareFunction(
      "(count?: number) // Advances whole frames; one by default.",
      (count: number = 1) => {
        const frames = Math.floor(finite(count));
        vm.budget.untimed(() => tick(frames));
      },
    ),
    wait: declareFunction("(seconds: number)", (seconds: number) => {
      if (finite(seconds) > 0) vm.budget.untimed(() => tick(clock.ticksFor(seconds)));
    }),
  };
}
