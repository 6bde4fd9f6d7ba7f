import { fromText, toBytes, toText } from "../../vm/text.js";

function utf16Encoding(bytes: string): string | undefined {
  if (bytes.startsWith("\xff\xfe") || /^(?:[^\0]\0){2}/.test(bytes)) return "utf-16le";
  return bytes.startsWith("\xfe\xff") || /^(?:\0[^\0]){2}/.test(bytes) ? "utf-16be" : undefined;
}

/** A Lua file as editors really save it, as the compiler wants it. Lines keep their numbers, and strings their bytes. */
export function decodeSource(bytes: string): string {
  const encoding = utf16Encoding(bytes);
  const utf8 = encoding ? fromText(new TextDecoder(encoding).decode(toBytes(bytes))) : bytes;
  let end = utf8.length;
  while (end > 0 && "\0\x1a".includes(utf8.charAt(end - 1))) end--;
  return utf8.slice(0, end).replace(/^(?:\xef\xbb\xbf)*(?:#[^\r\n]*)?/, "");
}

function tryDecoding(encoding: string, bytes: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(toBytes(bytes));
  } catch {
    return undefined;
  }
}

/** A Lua string for people to read: UTF-8 if it is that, or else the likeliest older encoding. */
export function displayText(bytes: string): string {
  const text = toText(bytes);
  if (!/[\udc80-\udcff]/u.test(text)) return text;
  const runs = bytes.match(/[\x80-\xff]+/g) ?? [];
  const high = runs.join("");
  // Western text has its accents one at a time. Russian is mostly in lower case, where common Chinese is not.
  const isWestern = high.length < runs.length * 1.5;
  const isRussian =
    /^[\xa8\xb8\xc0-\xff]+$/.test(high) && high.replace(/[^\xe0-\xff]/g, "").length > high.length * 0.7;
  const guess = isWestern ? "windows-1252" : isRussian ? "windows-1251" : "gbk";
  return tryDecoding(guess, bytes) ?? text.replace(/[\udc80-\udcff]/gu, "\ufffd");
}
