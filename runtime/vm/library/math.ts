import type { Invoke } from "../functions.js";
import { power } from "../numbers.js";
import type { Table } from "../table.js";
import { NOTHING } from "../values.js";
import type { Vm } from "../vm.js";
import { badArgument, checkInteger, checkNumber, defineAll } from "./arguments.js";
import type { LibraryHost } from "./host.js";

const RADIANS_PER_DEGREE = Math.PI / 180;
const AS_IN_JS = ["acos", "asin", "atan", "cosh", "exp", "log", "log10", "sinh", "tan", "tanh"] as const;

/** `value * 2^exponent`, in steps, since the power alone may be out of range. */
function scale(value: number, exponent: number): number {
  const whole = Math.min(Math.max(exponent, -2200), 2200);
  const step = Math.sign(whole) * 1000;
  const steps = Math.floor(Math.abs(whole) / 1000);
  let scaled = value * 2 ** (whole - step * steps);
  for (let i = 0; i < steps; i++) scaled *= 2 ** step;
  return scaled;
}

function frexp(value: number): [number, number] {
  if (value === 0 || !Number.isFinite(value)) return [value, 0];
  // The logarithm may be rounded across a power of two.
  let exponent = Math.floor(Math.log2(Math.abs(value)));
  while (Math.abs(scale(value, -exponent)) >= 1) exponent++;
  return [scale(value, -exponent), exponent];
}

export function openMath(vm: Vm, host: LibraryHost): Table {
  const unary =
    (compute: (x: number) => number | number[]): Invoke =>
    (...args) =>
      compute(checkNumber(vm, args, 1));
  // C evaluates the second argument first, which shows in errors.
  const binary =
    (compute: (x: number, y: number) => number): Invoke =>
    (...args) => {
      const y = checkNumber(vm, args, 2);
      return compute(checkNumber(vm, args, 1), y);
    };
  const library = defineAll(vm, {
    ...Object.fromEntries(AS_IN_JS.map((name) => [name, unary(Math[name])])),
    // The busiest have functions of their own, which V8 can optimise one by one.
    abs: (...args) => Math.abs(checkNumber(vm, args, 1)),
    ceil: (...args) => Math.ceil(checkNumber(vm, args, 1)),
    floor: (...args) => Math.floor(checkNumber(vm, args, 1)),
    sqrt: (...args) => Math.sqrt(checkNumber(vm, args, 1)),
    sin: (...args) => Math.sin(checkNumber(vm, args, 1)),
    cos: (...args) => Math.cos(checkNumber(vm, args, 1)),
    deg: unary((x) => x / RADIANS_PER_DEGREE),
    rad: unary((x) => x * RADIANS_PER_DEGREE),
    frexp: unary(frexp),
    modf: unary((x) => [Math.trunc(x), Math.abs(x) === Number.POSITIVE_INFINITY ? 1 / x : x % 1]),
    atan2: binary(Math.atan2),
    fmod: binary((x, y) => x % y),
    pow: binary(power),
    ldexp(...args) {
      const exponent = checkInteger(vm, args, 2);
      return scale(checkNumber(vm, args, 1), exponent);
    },
    min(...args) {
      let least = checkNumber(vm, args, 1);
      for (let position = 2; position <= args.length; position++) {
        const value = checkNumber(vm, args, position);
        if (value < least) least = value;
      }
      return least;
    },
    max(...args) {
      let most = checkNumber(vm, args, 1);
      for (let position = 2; position <= args.length; position++) {
        const value = checkNumber(vm, args, position);
        if (value > most) most = value;
      }
      return most;
    },
    random(...args) {
      const fraction = host.random();
      if (args.length === 0) return fraction;
      if (args.length > 2) throw vm.error("wrong number of arguments");
      const low = args.length === 1 ? 1 : checkInteger(vm, args, 1);
      const high = checkInteger(vm, args, args.length);
      if (low > high) throw badArgument(vm, args.length, "interval is empty");
      return Math.floor(fraction * (high - low + 1)) + low;
    },
    randomseed(...args) {
      host.seed(checkInteger(vm, args, 1));
      return NOTHING;
    },
  });
  library.store("mod", library.peek("fmod"));
  library.store("pi", Math.PI);
  library.store("huge", Number.POSITIVE_INFINITY);
  return library;
}
