/** Set on the view of a script's table: gives its entries under the keys that the script sees. */
export const ALL_ENTRIES = Symbol("all entries");

/** A table of no declared type arrives as a map, a list or an object, depending on its keys. */
export type Keyed<Key, Value> = Map<Key, Value> | Value[] | Record<string, Value>;

/** Its entries as a script would list them: a list counts from 1, and nothing beyond a hole is lost. */
export function entriesOf<Key, Value>(table: Keyed<Key, Value> | undefined): [unknown, Value][] {
  if (table instanceof Map) return [...table];
  const scripted = (table as { [ALL_ENTRIES]?: [unknown, Value][] } | undefined)?.[ALL_ENTRIES];
  if (scripted) return scripted;
  if (Array.isArray(table)) return table.flatMap((value, index) => [[index + 1, value]]);
  return Object.entries(table ?? {});
}

/** An object that is no list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
