import { expect, test } from "vitest";
import { parseSignature, parseType } from "../../../runtime/declarations/signature.js";
import { withoutProse } from "../../../runtime/node/declare/notation.js";
import { declared } from "./declared.js";

test("a field's type comes from the checker", () => {
  const { Tower, problems } = declared(`
    enum Mode { Idle, Firing }
    interface Spot { x: number }
    type Tree = number | Tree[];
    export class Tower<Tag extends string = string, Extra = number> {
      range = 3;
      label?: string;
      isOn = false;
      kind: "arrow" | "frost" | null = null;
      mode = Mode.Idle;
      id!: number & { brand: "id" };
      onFire?: (shots: number) => void;
      path: readonly Spot[] = [];
      rows: (number | string)[][] = [];
      colour: [number, number, number] = [1, 1, 1];
      hits = new Map<Tower, number | undefined>();
      seen = new Set<string>();
      prices: Record<string, number> = {};
      either: string[] | Record<string, string> = [];
      tree: Tree = 1;
      data: unknown;
      next?: this;
      model?: Readonly<Tower>;
      tag!: Tag;
      extra!: Extra;
      get size(): number { return 1; }
      set size(value: number | string) {}
    }`);
  expect(problems).toEqual([]);
  expect(Tower.fields).toEqual({
    range: "number",
    label: "string?",
    isOn: "boolean",
    kind: "string?",
    mode: "number",
    id: "number",
    onFire: "function?",
    path: "table[]",
    rows: "((string | number)[])[]",
    colour: "number[]",
    hits: "Map<Tower, number?>",
    seen: "table",
    prices: "table",
    either: "table",
    tree: "number | (number | table)[]",
    data: "any",
    next: "Tower?",
    model: "Tower?",
    tag: "string",
    extra: "any",
    size: "number | string",
  });
  expect(parseType(Tower.fields.rows).collection.element.collection.element.names).toEqual([
    "string",
    "number",
  ]);
});

const METHODS = `
  /** Shoots. */
  export class Tower {
    /** Fires at
     * {@link Tower}s. */
    fire(target: Tower | undefined, shots = 1, _why?: string): void {}
    place({ x }: { x: number }, ...rest: (number | string)[]): this { return this; }
    where(): [x: number, y: number] { return [0, 0]; }
    save(): object | [object, number[]] | undefined { return undefined; }
    all(): [string, ...number[]] { return [""]; }
    pair(...args: [name: string, count?: number]) { return args[0]; }
    find(id: number): Tower;
    find(name: string): Tower;
    find(key: number | string, deep = false): Tower | undefined { return undefined; }
    static count(kind: string): bigint { return 0n; }
  }`;

test("a method's signature has its optional and rest parameters, and a tuple is several results", () => {
  const { Tower, problems } = declared(METHODS);
  expect(problems).toEqual([]);
  expect(Tower.doc).toBe("Shoots.");
  expect(Tower.methods).toEqual({
    fire: "(target?: Tower, shots?: number, why?: string) // Fires at `Tower`s.",
    place: "(arg1: table, ...rest: string | number): Tower",
    where: "(): number, number",
    save: "(): table?, number[]?",
    all: "(): string, ...number",
    pair: "(name: string, count?: number): string",
    find: "(key: string | number, deep?: boolean): Tower?",
  });
  expect(Tower.statics).toEqual({ count: "(kind: string): bigint" });
});

test("the form for browsers has the same types, and no prose or parameter names", () => {
  const { Tower } = declared(METHODS);
  const slim = withoutProse(Tower);
  const types = (entry) =>
    JSON.stringify(parseSignature(entry), (key, value) =>
      key === "name" || key === "text" ? undefined : value,
    );
  expect(JSON.stringify(slim)).not.toMatch(/Shoots|Fires|shots|kind/);
  expect(Object.values(slim.methods).map(types)).toEqual(Object.values(Tower.methods).map(types));
});

test("promises, dates, typed arrays and bigints keep their names", () => {
  const { Tower, problems } = declared(`
    export class Tower {
      heights = new Float32Array(4);
      async load(id: bigint, since: Date) {}
    }`);
  expect([Tower.fields, Tower.methods, problems]).toEqual([
    { heights: "Float32Array" },
    { load: "(id: bigint, since: Date): Promise" },
    [],
  ]);
});

test("an object of an undeclared class is a handle, with a warning", () => {
  const { Tower, problems } = declared(`
    class Mesh {}
    export class Tower {
      mesh = new Mesh();
      mark(tags: Set<string>) {}
    }`);
  expect(Tower.fields.mesh).toBe("userdata");
  expect(problems).toEqual([
    "game.ts:4: warning: mesh: Mesh is not declared, so scripts can only pass it on",
    'game.ts:5: warning: mark: a table that a script makes does not arrive as a Set in "tags"',
  ]);
});

test("an unresolved type is an error, one with no Lua form leaves its member out, and other errors do no harm", () => {
  const { Tower, problems } = declared(`
    import { Gone, Base } from "./gone.js";
    const wrong: number = "text";
    export class Tower {
      a: Missing;
      b(list: Gone[]) {}
      c = Symbol();
      d(make: new () => Tower) {}
      private e: Missing;
    }
    export class Wall extends Base {}`);
  expect(Object.keys({ ...Tower.fields, ...Tower.methods })).toEqual(["a", "b"]);
  expect(problems).toEqual([
    "game.ts:5: a: the type Missing cannot be resolved",
    "game.ts:6: b: the type Gone cannot be resolved",
    "game.ts:7: warning: c: left out, since symbol has no Lua form",
    "game.ts:8: warning: d: left out, since new () => Tower has no Lua form",
    "game.ts:11: the base class Base cannot be resolved",
  ]);
});
