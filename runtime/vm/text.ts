// Lua strings are bytes, held one to a character. Text is UTF-8 in Lua. A byte that is not valid UTF-8
// becomes a lone surrogate (U+DC80 to U+DCFF) in text and the same byte again in Lua, so nothing is lost.

const NOT_ASCII = /[\u0080-\uffff]/;
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

function isAscii(text: string): boolean {
  if (text.length > 24) return !NOT_ASCII.test(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 127) return false;
  return true;
}

function decodeSequence(bytes: string): string {
  const lead = bytes.charCodeAt(0);
  if (bytes.length === 1) return String.fromCharCode(0xdc00 + lead);
  let point = lead & (0x7f >> bytes.length);
  for (let i = 1; i < bytes.length; i++) point = (point << 6) | (bytes.charCodeAt(i) & 63);
  return String.fromCodePoint(point);
}

function encodeCharacter(character: string): string {
  const point = character.codePointAt(0) ?? 0;
  const tail = (shift: number) => 0x80 | ((point >> shift) & 63);
  if (point >= 0xdc80 && point <= 0xdcff) return String.fromCharCode(point - 0xdc00);
  if (point < 0x800) return String.fromCharCode(0xc0 | (point >> 6), tail(0));
  if (point < 0x10000) return String.fromCharCode(0xe0 | (point >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (point >> 18), tail(12), tail(6), tail(0));
}

export function toText(luaString: string): string {
  return isAscii(luaString) ? luaString : luaString.replace(SEQUENCE, decodeSequence);
}

export function fromText(text: string): string {
  return isAscii(text) ? text : text.replace(/[^\0-\x7f]/gu, encodeCharacter);
}

export function fromBytes(bytes: Uint8Array): string {
  const convert = (part: Uint8Array): string => Reflect.apply(String.fromCharCode, undefined, part);
  if (bytes.length <= 8192) return convert(bytes);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) parts.push(convert(bytes.subarray(at, at + 8192)));
  return parts.join("");
}

export function toBytes(luaString: string): Uint8Array {
  const bytes = new Uint8Array(luaString.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = luaString.charCodeAt(i);
  return bytes;
}

/** A substring that does not keep a far longer parent alive, which the memory count would not see. */
export function substring(whole: string, from: number, to: number): string {
  const part = whole.slice(from, to);
  return whole.length > 256 && part.length > 12 && part.length * 2 < whole.length
    ? ` ${part}`.slice(1)
    : part;
}
