// The save file, which docs/saves.md describes.

import * as v from "valibot";
import { fromBytes, fromText, toText } from "../../vm/text.js";
import { decodeSource } from "../files/decoding.js";
import { ModError } from "../reports/mod-error.js";
import type { Json } from "./encoding.js";

const FORMAT = "moonhook-save";
const VERSION = 1;

export const Whole = v.pipe(v.number(), v.safeInteger());
const AnyJson = v.custom<Json>((value) => value !== undefined && value !== null);
const Entry = v.object({
  record: v.custom<{ prefab: string; id: number } & Record<string, Json>>((value) =>
    v.is(v.object({ prefab: v.string(), id: Whole }), value),
  ),
  /** It refers to a player, so its post pass waits for them. */
  awaitsPlayers: v.optional(v.boolean()),
  /** For one whose prefab is absent: the GUID of the entity that held it. */
  holder: v.optional(Whole),
});
/** A game has entries of its own beside these. */
const Contents = v.looseObject({
  ticks: Whole,
  random: v.pipe(v.array(Whole), v.length(4)),
  world: Entry,
  players: v.array(Entry),
  entities: v.array(Entry),
  mods: v.array(v.object({ id: v.string(), version: v.string(), data: v.optional(AnyJson) })),
  /** Above every GUID in the file. */
  nextGuid: Whole,
});

export type SavedEntity = v.InferOutput<typeof Entry>;
export type Save = v.InferOutput<typeof Contents>;

/** 32-bit FNV-1a, over UTF-16 code units. */
function checksum(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return (sum >>> 0).toString(16).padStart(8, "0");
}

export function formatSave(save: Save): string {
  const contents = JSON.stringify(save);
  return `{"format":"${FORMAT}","version":${VERSION},"checksum":"${checksum(contents)}","contents":${contents}}\n`;
}

/** Throws a `ModError` that says why, if this version cannot read the whole file. */
export function parseSave(content: string | Uint8Array, file: string): Save {
  const refuse = (reason: string) => new ModError({ code: "save", file, reason });
  const text = toText(
    decodeSource(typeof content === "string" ? fromText(content) : fromBytes(content)),
  ).trim();
  if (text === "") throw refuse("it is empty");
  let parsed: { format?: unknown; version?: unknown; checksum?: unknown; contents?: unknown } | null;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const isOurs = text.slice(0, 100).includes(FORMAT) || `{"format":"${FORMAT}`.startsWith(text);
    throw refuse(
      isOurs
        ? `it is cut off or damaged (${(error as Error).message})`
        : "it is no moonhook save, or is damaged",
    );
  }
  if (parsed?.format !== FORMAT) throw refuse("it is no moonhook save");
  if (typeof parsed.version === "number" && parsed.version > VERSION) {
    throw refuse(
      `it is from a newer moonhook: its format is version ${parsed.version}, and this one reads up to ${VERSION}`,
    );
  }
  if (parsed.version !== VERSION) throw refuse("it is damaged: it has no valid version");
  if (parsed.checksum !== checksum(JSON.stringify(parsed.contents ?? null)))
    throw refuse("it is damaged: its checksum does not match");
  return checked(Contents, parsed.contents, refuse);
}

/** Those of its entries that are its game's. */
export function gameEntries(save: Save): Record<string, unknown> {
  return Object.fromEntries(Object.entries(save).filter(([key]) => !Object.hasOwn(Contents.entries, key)));
}

export function checked<Output>(
  schema: v.GenericSchema<unknown, Output>,
  contents: unknown,
  refuse: (reason: string) => Error,
): Output {
  const { success, output, issues } = v.safeParse(schema, contents);
  if (!success) throw refuse(`it is damaged at ${v.getDotPath(issues[0])}: ${issues[0].message}`);
  return output;
}
