import type { Closure } from "../functions.js";
import { interpret } from "../interpreter.js";
import type { Results, Value } from "../values.js";
import type { Vm } from "../vm.js";

/**
 * Sends the calls of a function through `around`, whoever makes them, and returns what ends that. It poses as
 * the function's translation, so Lua sees the same function and the same stack, and no other call pays.
 */
export function surround(vm: Vm, closure: Closure, around: (call: () => Results) => Results): () => void {
  const { prototype } = closure;
  let { translation } = prototype;
  let isOn = true;
  // The translator may make or drop the real translation at any time.
  const pose = (called: Closure) => {
    if (!isOn) return;
    if (prototype.translation !== standIn) translation = prototype.translation;
    prototype.translation = called.invoke = standIn;
  };
  const unmask = () => {
    if (prototype.translation === standIn) prototype.translation = translation;
  };
  function standIn(this: Closure, ...args: Value[]): Results {
    unmask();
    this.invoke = vm.interpreted;
    const real = vm.translator.takesCall(this, args.length) ? this.invoke : undefined;
    const call = () => (real ? real.apply(this, args) : interpret(vm, this, args));
    pose(this);
    try {
      return isOn ? around(call) : call();
    } finally {
      pose(this);
    }
  }
  pose(closure);
  return () => {
    isOn = false;
    unmask();
  };
}
