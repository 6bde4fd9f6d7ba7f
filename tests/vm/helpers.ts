import { openLibraries } from "../../runtime/vm/library/index.js";
import { DEFAULT_LIMITS } from "../../runtime/vm/limits.js";
import { Vm } from "../../runtime/vm/vm.js";
import { Random } from "../../runtime/world/random.js";

/** What a program prints on a VM with only the standard library. An error is thrown as its message. */
export function printed(text, limits = {}, prepare = (_: Vm) => {}) {
  const vm = new Vm({ ...DEFAULT_LIMITS, ...limits });
  const random = new Random();
  const files = new Map();
  let output = "";
  openLibraries(vm, {
    write: (bytes) => {
      output += bytes;
    },
    writeError: () => {},
    random: () => random.next(),
    seed: (seed) => random.seed(seed),
    now: Date.now,
    clock: () => performance.now() / 1000,
    readFile: (path) => files.get(path),
    writeFile: (path, bytes) => void files.set(path, bytes),
  });
  prepare(vm);
  try {
    // Lua that nobody owns is the host's, which a tight time limit spares.
    const owner = { id: "test" };
    const chunk = { text, source: "@test.lua", owner, file: "test.lua" };
    vm.enter(owner, "loadMs", () => vm.load(chunk).invoke());
  } catch (error) {
    throw new Error(String(error.value), { cause: error.cause });
  }
  return output;
}

/** `printed`, for each way in which code can run. A late translation has hints, and takes over running loops. */
export const PATHS = Object.entries({
  interpreted: Number.POSITIVE_INFINITY,
  "translated at once": 0,
  "translated after two runs": 2,
}).map(([path, threshold]) => ({
  path,
  printed: (text, limits = {}, prepare = (_: Vm) => {}) =>
    printed(text, limits, (vm) => {
      vm.translator.threshold = threshold;
      prepare(vm);
    }),
}));
