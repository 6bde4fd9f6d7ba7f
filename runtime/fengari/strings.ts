import { fromBytes, fromText, toBytes, toText } from "../vm/text.js";

/** Bytes, or text that stands for its UTF-8. */
export type StringArgument = Uint8Array | string;

/** In what `toText` gives: the three bytes of a lone surrogate, which Fengari accepts, or any other stray byte. */
const STRAY_BYTES = /\udced[\udca0-\udcbf][\udc80-\udcbf]|[\udc80-\udcff]/gu;

/** @internal The VM's string for it. */
export function luaString(given: StringArgument): string {
  if (typeof given === "string") return fromText(given);
  // `instanceof` would refuse the bytes of another realm.
  if (ArrayBuffer.isView(given)) return fromBytes(given);
  throw new TypeError(`expected a string or a Uint8Array, got ${given === null ? "null" : typeof given}`);
}

export function to_luastring(text: string, _cache?: boolean): Uint8Array {
  if (typeof text !== "string") throw new TypeError("to_luastring expects a JavaScript string");
  return toBytes(fromText(text));
}

/** Bytes that are not UTF-8 throw a `RangeError`, or with `replace` become U+FFFD. */
export function to_jsstring(bytes: Uint8Array, from = 0, to?: number, replace = false): string {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError("to_jsstring expects a Uint8Array");
  return toText(fromBytes(bytes.subarray(from, to))).replace(STRAY_BYTES, (stray) => {
    if (stray.length === 3)
      return String.fromCharCode(0xd000 | ((stray.charCodeAt(1) & 63) << 6) | (stray.charCodeAt(2) & 63));
    if (replace) return "\ufffd";
    throw new RangeError("to_jsstring was given bytes that are not UTF-8");
  });
}

export function luastring_of(...bytes: number[]): Uint8Array {
  return Uint8Array.from(bytes);
}

export function luastring_eq(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && left.every((byte, at) => byte === right[at]);
}

export function luastring_indexOf(bytes: Uint8Array, byte: number, from?: number): number {
  return bytes.indexOf(byte, from);
}
