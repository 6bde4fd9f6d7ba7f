import { createRuntime } from "moonhook/embed";
import { onTestFinished } from "vitest";

/** A runtime that lists its errors, warnings and output, and that is disposed of after the test. */
export function host(define, mods = [], { create = createRuntime, ...options } = {}) {
  const errors = [];
  const warnings = [];
  const output = [];
  const runtime = create({
    onError: (error) => errors.push(error),
    onWarning: ({ message }) => warnings.push(message),
    print: (line) => output.push(line),
    ...options,
  });
  onTestFinished(() => runtime.dispose());
  define(runtime);
  runtime.start({ mods });
  const statusOf = (id) => runtime.mods.list().find((mod) => mod.id === id)?.status;
  return {
    runtime,
    mods: runtime.mods,
    errors,
    warnings,
    output,
    statusOf,
    run: (source) => runtime.run(source),
  };
}

/** Lets promises and timers that are due run. */
export const settled = () => new Promise((resolve) => setTimeout(resolve, 5));

export const PASS = "function(next, ...) return next(...) end";
export const DOUBLE = "function(next, ...) return next(...) * 2 end";
