/** A saved table may come back as a map, a list or an object, depending on its keys. */
export type Keyed<Key, Value> = Map<Key, Value> | Value[] | Record<string, Value>;

export function entriesOf<Key, Value>(table: Keyed<Key, Value> | undefined): [unknown, Value][] {
  if (table instanceof Map) return [...table];
  if (Array.isArray(table)) return table.map((value, index) => [index + 1, value]);
  return Object.entries(table ?? {});
}
