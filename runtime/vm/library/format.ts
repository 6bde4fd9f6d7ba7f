// `string.format`, with the output of C's `printf`.

import { exponentSuffix, formatGeneral, significantDigits } from "../numbers.js";
import type { Value } from "../values.js";
import type { Vm } from "../vm.js";
import { badArgument, checkLong, checkNumber, checkString } from "./arguments.js";
import { StringBuilder } from "./builder.js";
import { untilZero } from "./pattern.js";

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
}

const MODIFIERS = /([-+ #0]*)(\d{0,2})(?:\.(\d{0,2}))?(\d?)/y;
const QUOTED: Record<string, string> = { "\r": "\\r", "\0": "\\000" };
const QUOTED_AT_ONCE = 4096;

function fixed(size: number, precision: number): string {
  if (size >= 1e21) return BigInt(size) + (0).toFixed(precision).slice(1);
  // `toFixed` rounds a tie up, and C to the even digit.
  const halves = size * (precision < 30 ? 2 << precision : 2 ** (precision + 1));
  if (Number.isInteger(halves) && halves % 2 === 1) {
    const down = size.toFixed(precision + 1).slice(0, precision === 0 ? -2 : -1);
    if (Number(down.at(-1)) % 2 === 0) return down;
  }
  return size.toFixed(precision);
}

function pad({ flags, width }: Directive, prefix: string, body: string, takesZeros: boolean): string {
  if (prefix.length + body.length >= width) return prefix + body;
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (takesZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}

function signOf({ flags }: Directive, isNegative: boolean): string {
  if (isNegative) return "-";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function formatFloat(directive: Directive, value: number): string {
  const { flags, precision = 6, conversion } = directive;
  const size = Math.abs(value);
  const keepsPoint = flags.includes("#");
  const point = precision > 0 || keepsPoint ? "." : "";
  let body: string;
  if (!Number.isFinite(size)) body = size > 0 ? "inf" : "nan";
  else if (conversion === "f") body = fixed(size, precision) + (precision === 0 ? point : "");
  else if (conversion === "g" || conversion === "G") body = formatGeneral(size, precision || 1, keepsPoint);
  else {
    const { digits, exponent } = significantDigits(size, precision + 1);
    body = digits.slice(0, 1) + point + digits.slice(1) + exponentSuffix(exponent);
  }
  const sign = signOf(directive, !(value > 0 || Object.is(value, 0)));
  return pad(directive, sign, conversion < "a" ? body.toUpperCase() : body, Number.isFinite(size));
}

/** The digits of `whole`, which if it is negative are those of its 64-bit complement. */
function digitsOf(whole: number, radix: number): string {
  return (whole >= 0 && whole < 2 ** 53 ? whole : BigInt.asUintN(64, BigInt(whole))).toString(radix);
}

function formatInteger(directive: Directive, whole: number): string {
  const { flags, precision, conversion } = directive;
  if (conversion === "d" && flags === "" && precision === undefined && (whole | 0) === whole) {
    return String(whole).padStart(directive.width);
  }
  const isSigned = conversion === "d" || conversion === "i";
  const radix = isSigned || conversion === "u" ? 10 : conversion === "o" ? 8 : 16;
  let body = whole === 0 && precision === 0 ? "" : digitsOf(isSigned ? Math.abs(whole) : whole, radix);
  if (precision !== undefined) body = body.padStart(precision, "0");
  if (conversion === "X") body = body.toUpperCase();
  let prefix = isSigned ? signOf(directive, whole < 0) : "";
  if (radix === 8 && flags.includes("#") && body[0] !== "0") prefix = "0";
  if (radix === 16 && flags.includes("#") && whole !== 0) prefix = `0${conversion}`;
  return pad(directive, prefix, body, precision === undefined);
}

function addQuoted(vm: Vm, output: StringBuilder, text: string): void {
  output.add('"');
  for (let at = 0; at < text.length; at += QUOTED_AT_ONCE) {
    const part = text.slice(at, at + QUOTED_AT_ONCE);
    vm.spend(part.length >> 2);
    output.add(part.replace(/["\\\n\r\0]/g, (special) => QUOTED[special] ?? `\\${special}`));
  }
  output.add('"');
}

function convert(vm: Vm, directive: Directive, args: readonly Value[], position: number): string {
  const { conversion, precision } = directive;
  switch (conversion) {
    case "s": {
      const text = checkString(vm, args, position);
      if (precision === undefined && text.length >= 100) return text;
      return pad(directive, "", untilZero(precision === undefined ? text : text.slice(0, precision)), false);
    }
    case "d":
    case "i":
      return formatInteger(directive, checkLong(vm, args, position));
    case "o":
    case "u":
    case "x":
    case "X": {
      const value = checkNumber(vm, args, position);
      return formatInteger(
        directive,
        value >= 2 ** 64 ? 0 : value >= 2 ** 63 ? value : checkLong(vm, args, position),
      );
    }
    case "e":
    case "E":
    case "f":
    case "g":
    case "G":
      return formatFloat(directive, checkNumber(vm, args, position));
    case "c": {
      const code = checkNumber(vm, args, position);
      return untilZero(
        pad(directive, "", String.fromCharCode(Math.abs(code) < 2 ** 31 ? code & 255 : 0), false),
      );
    }
    default:
      throw vm.error(`invalid option '%${untilZero(conversion)}' to 'format'`);
  }
}

export function format(vm: Vm, args: readonly Value[]): string {
  const template = checkString(vm, args, 1);
  const output = new StringBuilder(vm);
  let position = 1;
  let done = 0;
  for (let at = template.indexOf("%"); at >= 0; at = template.indexOf("%", done)) {
    vm.spend(2);
    output.add(template.slice(done, at++));
    if (template[at] === "%") {
      output.add("%");
    } else {
      if (++position > args.length) throw badArgument(vm, position, "no value");
      let directive: Directive = {
        flags: "",
        width: 0,
        precision: undefined,
        conversion: template.charAt(at),
      };
      if (directive.conversion < "A") {
        MODIFIERS.lastIndex = at;
        const parts = MODIFIERS.exec(template) as RegExpExecArray;
        const flags = parts[1] as string;
        if (flags.length > 5) throw vm.error("invalid format (repeated flags)");
        if (parts[4]) throw vm.error("invalid format (width or precision too long)");
        at += parts[0].length;
        const precision = parts[3] === undefined ? undefined : Number(parts[3]);
        directive = { flags, width: Number(parts[2]), precision, conversion: template.charAt(at) };
      }
      if (directive.conversion === "q") addQuoted(vm, output, checkString(vm, args, position));
      else output.add(convert(vm, directive, args, position));
    }
    done = at + 1;
  }
  output.add(template.slice(done));
  return output.finish();
}
