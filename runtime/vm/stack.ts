import type { StackEntry } from "./errors.js";
import type { Closure } from "./functions.js";
import { calleeName, type Name } from "./names.js";
import type { Frame, Thread } from "./thread.js";
import type { Owner } from "./values.js";
import type { Vm } from "./vm.js";

const CAPTURED_LEVELS = 40;

/** A frame, or the trace that a tail call left. A frame without a closure is a native function's. */
export type Level = Frame | "tail call";

export function levelAt(vm: Vm, level: number, thread: Thread = vm.thread): Level | undefined {
  let left = level;
  for (let frame = thread === vm.thread ? vm.frame : thread.top; frame.depth > 0; frame = frame.previous) {
    if (--left === 0) return frame;
    if (frame.closure) left -= frame.tailCalls;
    if (left <= 0) return level > 0 ? "tail call" : undefined;
  }
  return undefined;
}

export function currentLine(frame: Frame): number {
  return frame.closure?.prototype.lines[frame.pc] ?? -1;
}

/** What the caller called this frame's function. */
export function frameName(frame: Frame): Name | undefined {
  return frame.closure && frame.tailCalls > 0 ? undefined : calleeName(frame.previous);
}

/** A chunk's name as messages give it. */
export function shortSource(source: string, size = 60): string {
  if (source.startsWith("=")) return source.slice(1, size);
  if (source.startsWith("@"))
    return source.length - 1 > size - 8 ? `...${source.slice(8 - size)}` : source.slice(1);
  const line = source.slice(0, size - 17).replace(/[\n\r].*/s, "");
  return `[string "${line}${line.length < source.length ? "..." : ""}"]`;
}

/** "file:line: ", or nothing if that level is not in Lua. */
export function where(vm: Vm, level: number): string {
  const frame = levelAt(vm, level);
  if (typeof frame !== "object" || !frame.closure) return "";
  return `${shortSource(frame.closure.prototype.chunk.source)}:${currentLine(frame)}: `;
}

/** The innermost function of the running entry that is written in Lua. */
export function runningClosure(vm: Vm): Closure | undefined {
  const { floor } = vm.budget;
  for (let frame = vm.frame; frame !== floor && frame.depth > 0; frame = frame.previous) {
    if (frame.closure) return frame.closure;
  }
  return undefined;
}

/** Whose code runs: that of the innermost Lua function, or else of the entry. */
export function runningOwner(vm: Vm): Owner | undefined {
  return runningClosure(vm)?.prototype.chunk.owner ?? vm.heap.owner;
}

export function captureStack(vm: Vm): StackEntry[] {
  const stack: StackEntry[] = [];
  for (let frame = vm.frame; frame.depth > 0 && stack.length < CAPTURED_LEVELS; frame = frame.previous) {
    const chunk = frame.closure?.prototype.chunk;
    if (chunk)
      stack.push({ chunk, line: currentLine(frame), name: frameName(frame)?.name, closure: frame.closure });
  }
  return stack;
}
