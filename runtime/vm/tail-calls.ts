// A tail call from translated code gives its frame to the callee, and waits for that on the JS stack. So that
// a chain of them takes no more stack, a callee that finds `tailCalls` above 0 leaves its own to whoever waits.

import type { Closure } from "./functions.js";
import { callValue } from "./operations.js";
import type { Frame } from "./thread.js";
import { NOTHING, type Results, type Value, YIELDED } from "./values.js";
import type { Vm } from "./vm.js";

/** Returned in place of results. The callee is then the frame's closure, and the arguments its varargs. */
export const DEFERRED: readonly Value[] = [undefined].slice(1);

export function deferTailCall(frame: Frame, callee: Closure, args: readonly Value[]): Results {
  frame.closeUpvalues(0);
  frame.closure = callee;
  frame.varargs = args;
  return DEFERRED;
}

/** Makes the calls that were left in `frame`, and gives the results of the last. */
export function endTailCall(vm: Vm, frame: Frame, first: Results): Results {
  let results = first;
  while (results === DEFERRED) {
    const args = frame.varargs;
    frame.varargs = NOTHING;
    frame.tailCalls++;
    vm.frame = frame.previous;
    results = callValue(vm, frame.closure, args);
  }
  if (results !== YIELDED) frame.tailCalls = 0;
  return results;
}
