// Checks that what a save file holds has the shape that its reader expects.

/** Gives the value back as a `T`, or throws a `Mismatch`. */
export type Shape<T> = (value: unknown, path: string) => T;
export type Shaped<S> = S extends Shape<infer T> ? T : never;

type Entries<Shapes> = { [Key in keyof Shapes]: Shaped<Shapes[Key]> };
type Absent<T> = { [Key in keyof T]: undefined extends T[Key] ? Key : never }[keyof T];
type WithOptional<T> = Omit<T, Absent<T>> & Partial<T>;

class Mismatch extends Error {}

export function shape<T>(expected: string, fits: (value: unknown) => boolean): Shape<T> {
  return (value, path) => {
    if (fits(value)) return value as T;
    const found = JSON.stringify(value)?.slice(0, 40) ?? "nothing";
    throw new Mismatch(
      `it is damaged at ${path.slice(1) || "the top"}: expected ${expected}, found ${found}`,
    );
  };
}

export const whole = shape<number>("a whole number", Number.isSafeInteger);
export const text = shape<string>("a string", (value) => typeof value === "string");
const anyList = shape<unknown[]>("a list", Array.isArray);
const anyObject = shape<Record<string, unknown>>("an object", (value) => Object(value) === value);

export function optional<T>(present: Shape<T>): Shape<T | undefined> {
  return (value, path) => (value === undefined ? undefined : present(value, path));
}

export function list<T>(item: Shape<T>): Shape<T[]> {
  return (value, path) => anyList(value, path).map((each, at) => item(each, `${path}.${at}`));
}

export function tuple<Items extends Shape<unknown>[]>(...items: Items): Shape<Entries<Items>> {
  const sized = shape<unknown[]>(
    `${items.length} items`,
    (value) => (value as unknown[]).length === items.length,
  );
  return (value, path) => {
    const values = sized(anyList(value, path), path);
    return items.map((item, at) => item(values[at], `${path}.${at}`)) as Entries<Items>;
  };
}

/** Entries that it does not name stay. */
export function object<Shapes extends Record<string, Shape<unknown>>>(
  shapes: Shapes,
): Shape<WithOptional<Entries<Shapes>>> {
  return (value, path) => {
    const entries = anyObject(value, path);
    for (const [key, entry] of Object.entries(shapes)) entry(entries[key], `${path}.${key}`);
    return entries as WithOptional<Entries<Shapes>>;
  };
}

export function checked<T>(expected: Shape<T>, contents: unknown, refuse: (reason: string) => Error): T {
  try {
    return expected(contents, "");
  } catch (error) {
    throw error instanceof Mismatch ? refuse(error.message) : error;
  }
}
