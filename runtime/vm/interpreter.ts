import { type Closure, isClosure, LuaFunction, type Upvalue } from "./functions.js";
import { modulo, power } from "./numbers.js";
import {
  argA,
  argAx,
  argB,
  argBx,
  argC,
  CONSTANT,
  decodeSize,
  ITEMS_PER_SET_LIST,
  jumpOffset,
  Op,
  opOf,
} from "./opcodes.js";
import {
  arithmetic,
  assign,
  callHandler,
  callValue,
  callWith,
  concatenate,
  equal,
  getField,
  index,
  length,
  lessOrEqual,
  lessThan,
  loopBound,
  setField,
} from "./operations.js";
import { type LoopEntry, MIXED, type Prototype, siteAt } from "./prototype.js";
import { Table } from "./table.js";
import { DEFERRED, deferTailCall, endTailCall } from "./tail-calls.js";
import type { Frame } from "./thread.js";
import { all, isList, isTruthy, NOTHING, type Results, type Value, YIELDED } from "./values.js";
import type { Vm } from "./vm.js";

/** Makes `frame` the innermost one, at the start of `closure`, with `count` of the values as its arguments. */
function begin(
  vm: Vm,
  frame: Frame,
  closure: Closure,
  values: readonly Value[],
  from: number,
  count: number,
): void {
  const { parameters, registers, isVararg, needsArgTable } = closure.prototype;
  frame.closure = closure;
  frame.pc = 0;
  frame.reserve(registers);
  // In a tail call the values are the frame's own registers, so the rest go first.
  frame.varargs = isVararg && count > parameters ? values.slice(from + parameters, from + count) : NOTHING;
  for (let i = 0; i < parameters; i++) frame.registers[i] = i < count ? values[from + i] : undefined;
  if (isVararg) {
    frame.registers[parameters] = needsArgTable ? argTable(vm, frame.varargs) : undefined;
    vm.heap.allowance -= 8 * frame.varargs.length;
  }
  vm.frame = frame;
  vm.spend(1 + (count >> 4));
}

export function argTable(vm: Vm, varargs: readonly Value[]): Table {
  const table = vm.list(varargs);
  table.store("n", varargs.length);
  return table;
}

export function interpret(vm: Vm, closure: Closure, args: readonly Value[]): Results {
  const floor = vm.frame;
  begin(vm, floor.next ?? vm.extendStack(), closure, args, 0, args.length);
  return execute(vm, floor, undefined, vm.frame.tailCalls > 0);
}

/** Stores results in `count` registers. */
export function spread(registers: Value[], from: number, count: number, results: Results): void {
  if (isList(results)) {
    for (let i = 0; i < count; i++) registers[from + i] = i < results.length ? results[i] : undefined;
  } else {
    for (let i = 0; i < count; i++) registers[from + i] = i === 0 ? results : undefined;
  }
}

/** The registers from `from` until `until`, and then `rest`. */
function gather(registers: Value[], from: number, until: number, rest: readonly Value[]): readonly Value[] {
  if (from === until) return rest;
  const fixed = registers.slice(from, until);
  return rest.length === 0 ? fixed : fixed.concat(rest);
}

/** Remembers for the translator whether a call always reaches the same library function. */
function noteCallee(hints: Prototype["hints"], pc: number, name = MIXED): void {
  hints[pc] = (hints[pc] ?? name) === name ? name : MIXED;
}

/**
 * Runs the innermost frame from its `pc`, and the frames below it down to `floor`, and gives the last one's
 * results. With `resumed`, the innermost frame is at a call, which has just given those values. With
 * `defers`, a tail call waits for the last frame (see tail-calls.ts).
 */
export function execute(
  vm: Vm,
  floor: Frame,
  resumed: readonly Value[] | undefined,
  defers: boolean,
): Results {
  let results: Results = resumed;
  let isReturning = resumed !== undefined;
  // An open call or `...` leaves its values here, for the next instruction, in place of registers from `openAt`.
  let open = NOTHING;
  let openAt = 0;
  frames: for (;;) {
    const frame = vm.frame;
    if (results === DEFERRED) {
      if (defers && frame.previous === floor) return DEFERRED;
      results = endTailCall(vm, frame, DEFERRED);
      continue;
    }
    if (frame === floor || results === YIELDED) return results;
    const closure = frame.closure as Closure;
    const { prototype } = closure;
    const { code, constants, hints } = prototype;
    const r = frame.registers;
    let pc = frame.pc;
    if (isReturning) {
      const call = code[pc++] as number;
      isReturning = false;
      openAt = argA(call);
      if (argC(call) === 0) open = all(results);
      else spread(r, openAt, argC(call) - 1, results);
    }
    let loop: LoopEntry | undefined;
    while (loop === undefined) {
      frame.pc = pc;
      if (vm.tracer !== undefined) vm.tracer(frame);
      const instruction = code[pc++] as number;
      const op = opOf(instruction);
      const a = argA(instruction);
      const b = argB(instruction);
      const c = argC(instruction);
      switch (op) {
        case Op.Move:
          r[a] = r[b];
          break;
        case Op.LoadConstant:
          r[a] = constants[argBx(instruction)];
          break;
        case Op.LoadFarConstant:
          r[a] = constants[argAx(code[pc++] as number)];
          break;
        case Op.LoadBoolean:
          r[a] = b !== 0;
          if (c !== 0) pc++;
          break;
        case Op.LoadNil:
          for (let i = 0; i <= b; i++) r[a + i] = undefined;
          break;
        case Op.GetUpvalue: {
          const upvalue = closure.upvalues[b] as Upvalue;
          r[a] = upvalue.cells[upvalue.index];
          break;
        }
        case Op.SetUpvalue: {
          const upvalue = closure.upvalues[b] as Upvalue;
          upvalue.cells[upvalue.index] = r[a];
          break;
        }
        case Op.GetGlobal:
        case Op.GetTable:
        case Op.Self: {
          const object = op === Op.GetGlobal ? closure.environment : r[b];
          const key = c < CONSTANT ? r[c] : constants[c - CONSTANT];
          if (op === Op.Self) r[a + 1] = object;
          const isField = c >= CONSTANT && typeof key === "string";
          if (!isField && typeof key !== "number") hints[pc - 1] = MIXED;
          r[a] = isField ? getField(vm, object, siteAt(prototype, pc - 1, key)) : index(vm, object, key);
          break;
        }
        case Op.SetGlobal:
        case Op.SetTable: {
          const object = op === Op.SetGlobal ? closure.environment : r[a];
          const key = b < CONSTANT ? r[b] : constants[b - CONSTANT];
          const value = c < CONSTANT ? r[c] : constants[c - CONSTANT];
          const isField = b >= CONSTANT && typeof key === "string";
          if (!isField && typeof key !== "number") hints[pc - 1] = MIXED;
          if (isField) setField(vm, object, siteAt(prototype, pc - 1, key), value);
          else assign(vm, object, key, value);
          break;
        }
        case Op.NewTable:
          if (vm.heap.allowance < 0) vm.allocate(0);
          r[a] = new Table(vm.heap, decodeSize(c), decodeSize(b));
          break;
        case Op.Add:
        case Op.Subtract:
        case Op.Multiply:
        case Op.Divide:
        case Op.Modulo:
        case Op.Power: {
          const x = b < CONSTANT ? r[b] : constants[b - CONSTANT];
          const y = c < CONSTANT ? r[c] : constants[c - CONSTANT];
          if (typeof x !== "number" || typeof y !== "number") {
            hints[pc - 1] = MIXED;
            r[a] = arithmetic(vm, op, x, y);
          } else if (op === Op.Add) r[a] = x + y;
          else if (op === Op.Subtract) r[a] = x - y;
          else if (op === Op.Multiply) r[a] = x * y;
          else if (op === Op.Divide) r[a] = x / y;
          else r[a] = op === Op.Modulo ? modulo(x, y) : power(x, y);
          break;
        }
        case Op.Negate: {
          const x = r[b];
          if (typeof x !== "number") hints[pc - 1] = MIXED;
          r[a] = typeof x === "number" ? -x : arithmetic(vm, op, x, x);
          break;
        }
        case Op.Not:
          r[a] = !isTruthy(r[b]);
          break;
        case Op.Length:
          r[a] = length(vm, r[b]);
          break;
        case Op.Concat:
          for (let i = c - 1; i >= b; i--) r[i] = concatenate(vm, r[i], r[i + 1], i);
          r[a] = r[b];
          break;
        case Op.Jump:
          if (a !== 0) frame.closeUpvalues(a - 1);
          pc += jumpOffset(instruction);
          if (jumpOffset(instruction) >= 0) break;
          vm.spend(1);
          loop = vm.translator.takesLoop(frame, pc);
          break;
        case Op.Equal:
        case Op.Less:
        case Op.LessOrEqual: {
          const x = b < CONSTANT ? r[b] : constants[b - CONSTANT];
          const y = c < CONSTANT ? r[c] : constants[c - CONSTANT];
          if (typeof x !== "number" || typeof y !== "number") hints[pc - 1] = MIXED;
          const holds =
            op === Op.Equal ? equal(vm, x, y) : op === Op.Less ? lessThan(vm, x, y) : lessOrEqual(vm, x, y);
          if (holds !== (a !== 0)) pc++;
          break;
        }
        case Op.Test:
          if (isTruthy(r[a]) !== (c !== 0)) pc++;
          break;
        case Op.TestSet:
          if (isTruthy(r[b]) === (c !== 0)) r[a] = r[b];
          else pc++;
          break;
        case Op.Call:
        case Op.TailCall: {
          const value = r[a];
          const callee = value instanceof LuaFunction ? value : callHandler(vm, value);
          let values: readonly Value[] = r;
          let from = callee === value ? a + 1 : a;
          let count = a + b - from;
          if (b === 0) {
            values = gather(r, from, openAt, open);
            from = 0;
            count = values.length;
          }
          noteCallee(hints, pc - 1, callee === value ? callee.intrinsic : undefined);
          if (isClosure(callee) && !vm.translator.takesCall(callee, count)) {
            if (op === Op.TailCall) {
              frame.closeUpvalues(0);
              frame.tailCalls++;
            }
            begin(
              vm,
              op === Op.TailCall ? frame : (frame.next ?? vm.extendStack()),
              callee,
              values,
              from,
              count,
            );
            continue frames;
          }
          if (op === Op.TailCall && isClosure(callee)) {
            results = deferTailCall(frame, callee, values.slice(from, from + count));
            isReturning = true;
            continue frames;
          }
          results = callWith(vm, callee, values, from, count);
          if (results === YIELDED) return YIELDED;
          openAt = a;
          if (c === 0) open = all(results);
          else spread(r, a, c - 1, results);
          break;
        }
        case Op.Return:
          if (b === 2) results = r[a];
          else results = b === 0 ? gather(r, a, openAt, open) : gather(r, a, a + b - 1, NOTHING);
          frame.closeUpvalues(0);
          frame.tailCalls = 0;
          vm.frame = frame.previous;
          isReturning = true;
          continue frames;
        case Op.ForPrepare: {
          const start = loopBound(vm, r[a], "initial value");
          r[a + 1] = loopBound(vm, r[a + 1], "limit");
          const step = loopBound(vm, r[a + 2], "step");
          r[a + 2] = step;
          r[a] = start - step;
          pc += jumpOffset(instruction);
          break;
        }
        case Op.ForLoop: {
          loop = vm.translator.takesLoop(frame, pc - 1);
          if (loop !== undefined) break;
          const step = r[a + 2] as number;
          const counter = (r[a] as number) + step;
          const limit = r[a + 1] as number;
          if (step > 0 ? counter <= limit : counter >= limit) {
            r[a] = r[a + 3] = counter;
            pc += jumpOffset(instruction);
            vm.spend(1);
          }
          break;
        }
        case Op.IteratorCall:
          noteCallee(hints, pc - 1, r[a] instanceof LuaFunction ? r[a].intrinsic : undefined);
          loop = vm.translator.takesLoop(frame, pc - 1);
          if (loop !== undefined) break;
          vm.nest();
          results = callValue(vm, r[a], [r[a + 1], r[a + 2]]);
          vm.nativeDepth--;
          spread(r, a + 3, c, results);
          break;
        case Op.IteratorLoop:
          if (r[a + 1] !== undefined) {
            r[a] = r[a + 1];
            pc += jumpOffset(instruction);
            vm.spend(1);
          }
          break;
        case Op.SetList: {
          const batch = c === 0 ? argAx(code[pc++] as number) : c;
          const items = b === 0 ? gather(r, a + 1, openAt, open) : gather(r, a + 1, a + 1 + b, NOTHING);
          (r[a] as Table).setList((batch - 1) * ITEMS_PER_SET_LIST, items);
          vm.spend(items.length >> 4);
          break;
        }
        case Op.Closure: {
          const child = prototype.children[argBx(instruction)] as Prototype;
          const upvalues = child.upvalues.map((source) =>
            source.isRegister ? frame.capture(source.index) : (closure.upvalues[source.index] as Upvalue),
          );
          r[a] = vm.closure(child, closure.environment, upvalues);
          break;
        }
        case Op.Vararg:
          openAt = a;
          if (b === 0) open = frame.varargs;
          else spread(r, a, b - 1, frame.varargs);
          break;
      }
    }
    frame.stale = false;
    const outcome = loop(frame);
    isReturning = outcome !== null;
    results = outcome ?? undefined;
  }
}
