const PLAIN = /^-?\d{1,20}(?:\.\d{1,20})?$/;
const DECIMAL = /^[ \t-\r]*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)[ \t-\r]*(?:$|\0)/i;
const HEXADECIMAL =
  /^[ \t-\r]*([-+]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?[ \t-\r]*(?:$|\0)/i;
const SPECIAL = /^[ \t-\r]*([-+]?)(inf|infinity|nan)[ \t-\r]*(?:$|\0)/i;

/** Reads a number as C's `strtod` does. */
export function parseNumber(text: string): number | undefined {
  if (PLAIN.test(text)) return Number(text);
  const decimal = DECIMAL.exec(text);
  if (decimal) return Number(decimal[1]);
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal) {
    const [, sign, whole = "", fraction = "", exponent = "0"] = hexadecimal;
    const size = Number.parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
    return sign === "-" ? -size : size;
  }
  const special = SPECIAL.exec(text);
  if (!special) return undefined;
  return special[2]?.length === 3 && /^n/i.test(special[2]) ? Number.NaN : Number(`${special[1]}Infinity`);
}

/** `size` (finite, not negative) to `count` significant digits, with ties going to even as in C. */
export function significantDigits(size: number, count: number): { digits: string; exponent: number } {
  const split = (fractionDigits: number) => {
    const [mantissa = "", exponent] = size.toExponential(Math.min(fractionDigits, 100)).split("e");
    return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
  };
  const longer = split(count);
  if (longer.digits.endsWith("5") && Number(longer.digits.at(-2)) % 2 === 0) {
    const isTie = split(100).digits.replace(/0+$/, "") === longer.digits;
    if (isTie) return { digits: longer.digits.slice(0, count), exponent: longer.exponent };
  }
  return split(count - 1);
}

export function exponentSuffix(exponent: number): string {
  return `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** C's `%.<precision>g` for a finite number that is not negative. */
export function formatGeneral(size: number, precision: number, keepZeros = false): string {
  const { digits, exponent } = significantDigits(size, precision);
  const join = (whole: string, fraction: string) => {
    const kept = keepZeros ? fraction : fraction.replace(/0+$/, "");
    return kept === "" && !keepZeros ? whole : `${whole}.${kept}`;
  };
  if (exponent < -4 || exponent >= precision) {
    return join(digits.slice(0, 1), digits.slice(1)) + exponentSuffix(exponent);
  }
  if (exponent < 0) return join("0", "0".repeat(-exponent - 1) + digits);
  return join(digits.slice(0, exponent + 1), digits.slice(exponent + 1));
}

/** A number as `tostring` gives it. */
export function formatNumber(value: number): string {
  if ((value | 0) === value && value !== 0) return String(value | 0);
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e14) {
    const shortest = String(value);
    if (shortest.length <= 14) return shortest;
    // `toPrecision` differs from C only in a tie, whose last digit is 5.
    if (size < 1e13 && !shortest.endsWith("5")) return String(Number(value.toPrecision(14)));
  }
  // JavaScript hides the sign of a NaN. The usual one, from 0/0, is negative on x86-64.
  if (Number.isNaN(value)) return "-nan";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  if (size === 0) return `${sign}0`;
  return sign + (size === Number.POSITIVE_INFINITY ? "inf" : formatGeneral(size, 14));
}

export function modulo(left: number, right: number): number {
  return left - Math.floor(left / right) * right;
}

/** C's `pow`, which unlike `**` gives 1 for a base of 1 whatever the exponent. */
export function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY)) return 1;
  // V8 is one unit off for some powers of ten, where C's result is the nearest.
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400) return Number(`1e${exponent}`);
  if (exponent === 2) return base * base;
  const rough = base ** exponent;
  const isMendable =
    base !== 2 && (exponent | 0) === exponent && Math.abs(rough) > 1e-280 && Math.abs(rough) < 1e280;
  return isMendable ? wholePower(base, exponent) : rough;
}

/** What rounding takes from `a * b`, found by splitting each into halves whose products are exact. */
function productError(a: number, b: number): number {
  const splitter = 2 ** 27 + 1;
  const aHigh = a * splitter - (a * splitter - a);
  const bHigh = b * splitter - (b * splitter - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** The nearest number to the true power, by squaring at twice the precision. `**` is often one unit off. */
function wholePower(base: number, exponent: number): number {
  const size = Math.abs(exponent);
  let high = 1;
  let low = 0;
  for (let bit = 31 - Math.clz32(size); bit >= 0; bit--) {
    const factor = (size >>> bit) & 1 ? base : 1;
    const square = high * high;
    const product = square * factor;
    const rest = (productError(high, high) + 2 * high * low) * factor + productError(square, factor);
    high = product + rest;
    low = rest - (high - product);
  }
  if (exponent >= 0) return high;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}
