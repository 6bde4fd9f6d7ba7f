// The save file, which docs/saves.md describes.

import { fromBytes, fromText, toText } from "../../vm/text.js";
import { decodeSource } from "../files/decoding.js";
import { ModError } from "../reports/mod-error.js";
import type { Json } from "./encoding.js";
import {
  checked,
  list,
  object,
  optional,
  type Shape,
  type Shaped,
  shape,
  text,
  tuple,
  whole,
} from "./shapes.js";

/** Each kind of file, with what errors call it. */
const SAVE = { format: "moonhook-save", noun: "save" };
const MOD_DATA = { format: "moonhook-mod-data", noun: "mod data" };
const VERSION = 1;

const Entry = object({
  record: object({ prefab: text, id: whole }) as Shape<{ prefab: string; id: number } & Record<string, Json>>,
  /** It refers to a player, so its post pass waits for them. */
  awaitsPlayers: optional(shape<boolean>("true or false", (value) => typeof value === "boolean")),
  /** For one whose prefab is absent: the GUID of the entity that held it. */
  holder: optional(whole),
});
const ModData = optional(shape<Json>("data", (value) => value !== null));
const Stores = list(object({ id: text, version: text, data: ModData }));
/** A game has entries of its own beside these. */
const ENTRIES = {
  ticks: whole,
  random: tuple(whole, whole, whole, whole) as Shape<number[]>,
  world: Entry,
  players: list(Entry),
  entities: list(Entry),
  mods: Stores,
  /** Above every GUID in the file. */
  nextGuid: whole,
};
const Contents = object(ENTRIES);

export type SavedEntity = Shaped<typeof Entry>;
export type Save = Shaped<typeof Contents> & Record<string, unknown>;

/** 32-bit FNV-1a, over UTF-16 code units. */
function checksum(json: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < json.length; at++) sum = Math.imul(sum ^ json.charCodeAt(at), 0x01000193);
  return (sum >>> 0).toString(16).padStart(8, "0");
}

export const formatSave = (save: Save): string => wrap(SAVE, save);
export const formatModData = (mods: Save["mods"]): string => wrap(MOD_DATA, { mods });

/** Throws a `ModError` that says why, if this version cannot read the whole file. */
export function parseSave(content: string | Uint8Array, file: string): Save {
  return unwrap(SAVE, Contents, content, file);
}

export function parseModData(content: string | Uint8Array): Save["mods"] {
  return unwrap(MOD_DATA, object({ mods: Stores }), content, "the mods' data").mods;
}

function wrap({ format }: typeof SAVE, data: object): string {
  const contents = JSON.stringify(data);
  return `{"format":"${format}","version":${VERSION},"checksum":"${checksum(contents)}","contents":${contents}}\n`;
}

function unwrap<Output>(
  { format, noun }: typeof SAVE,
  schema: Shape<Output>,
  content: string | Uint8Array,
  file: string,
): Output {
  const refuse = (reason: string) => new ModError({ code: "save", file, reason });
  const source = toText(
    decodeSource(typeof content === "string" ? fromText(content) : fromBytes(content)),
  ).trim();
  if (source === "") throw refuse("it is empty");
  let parsed: { format?: unknown; version?: unknown; checksum?: unknown; contents?: unknown } | null;
  try {
    parsed = JSON.parse(source);
  } catch (error) {
    const isOurs = source.slice(0, 100).includes(format) || `{"format":"${format}`.startsWith(source);
    throw refuse(
      isOurs
        ? `it is cut off or damaged (${(error as Error).message})`
        : `it is no moonhook ${noun}, or is damaged`,
    );
  }
  if (parsed?.format !== format) throw refuse(`it is no moonhook ${noun}`);
  if (typeof parsed.version === "number" && parsed.version > VERSION) {
    throw refuse(
      `it is from a newer moonhook: its format is version ${parsed.version}, and this one reads up to ${VERSION}`,
    );
  }
  if (parsed.version !== VERSION) throw refuse("it is damaged: it has no valid version");
  if (parsed.checksum !== checksum(JSON.stringify(parsed.contents ?? null)))
    throw refuse("it is damaged: its checksum does not match");
  return checked(schema, parsed.contents, refuse);
}

/** Those of its entries that are its game's. */
export function gameEntries(save: Save): Record<string, unknown> {
  return Object.fromEntries(Object.entries(save).filter(([key]) => !Object.hasOwn(ENTRIES, key)));
}
