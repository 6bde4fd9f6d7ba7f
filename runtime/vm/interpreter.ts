import { begin, spread } from "./calls.js";
import type { Closure } from "./functions.js";
import { HANDLERS } from "./instructions.js";
import { argA, argC, opOf } from "./opcodes.js";
import type { Outcome } from "./prototype.js";
import { DEFERRED, endTailCall } from "./tail-calls.js";
import type { Frame } from "./thread.js";
import { all, type Results, type Value, YIELDED } from "./values.js";
import type { Vm } from "./vm.js";

export function interpret(vm: Vm, closure: Closure, args: readonly Value[]): Results {
  const floor = vm.frame;
  begin(vm, floor.next ?? vm.extendStack(), closure, args, 0, args.length);
  return execute(vm, floor, null, vm.frame.tailCalls > 0);
}

/** Runs instructions, in whichever frame is innermost, until one gives results. */
function run(vm: Vm): Results {
  for (;;) {
    const { frame } = vm;
    if (vm.tracer !== undefined) vm.tracer(frame);
    const closure = frame.closure as Closure;
    const instruction = closure.prototype.code[frame.pc] as number;
    const outcome = HANDLERS[opOf(instruction) as keyof typeof HANDLERS](vm, frame, instruction, closure);
    if (outcome !== null) return outcome;
  }
}

/** Ends the call at which the frame stands. */
function receive(frame: Frame, results: Results): void {
  const call = (frame.closure as Closure).prototype.code[frame.pc++] as number;
  if (argC(call) === 0) frame.open = all(results);
  else spread(frame.registers, argA(call), argC(call) - 1, results);
}

/**
 * Goes on from `outcome` with the innermost frame and those below it down to `floor`, and gives the last one's
 * results. With `defers`, a tail call waits for that frame (see tail-calls.ts).
 */
export function execute(vm: Vm, floor: Frame, outcome: Outcome, defers: boolean): Results {
  let results = outcome === null ? run(vm) : outcome;
  for (;;) {
    const { frame } = vm;
    if (results === DEFERRED) {
      if (defers && frame.previous === floor) return DEFERRED;
      results = endTailCall(vm, frame, DEFERRED);
    } else if (frame === floor || results === YIELDED) {
      return results;
    } else {
      receive(frame, results);
      results = run(vm);
    }
  }
}
