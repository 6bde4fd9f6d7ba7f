import { expect, test } from "vitest";
import { declared } from "./declared.js";

test("a class lists what is public in it, in its undeclared bases and in its interface", () => {
  const { Tower } = declared(`
    abstract class Thing<Size> { size!: Size; grow(by: Size) {} protected shrink() {} }
    interface Hooks { OnSave?(): object }
    export interface Tower extends Hooks {}
    export class Tower extends Thing<number> {
      #secret = 1;
      private a = 1;
      /** @internal */ b = 1;
      /** @hidden */ c = 1;
      constructor(/** Who built it. */ readonly owner: string, /** @hidden */ readonly d: number) { super(); }
      toString() { return ""; }
      *[Symbol.iterator]() {}
    }`);
  expect(Tower).toEqual({
    name: "Tower",
    optional: ["OnSave"],
    fields: { owner: "string // Who built it.", size: "number" },
    methods: { grow: "(by: number)", OnSave: "(): table" },
  });
});

test("an override is listed again only if its base's entry does not serve", () => {
  const { Cannon, Mortar } = declared(`
    /** @construct */
    export class Tower {
      constructor(x: number) {}
      range?: number;
      /** @lua (dt?: number) */ update(dt: number) {}
      save(): [object, number[]] | object | undefined { return undefined; }
      /** Turns. */ aim(x: number) {}
      sell() {}
      /** @hidden */ detach() {}
    }
    export class Cannon extends Tower {
      override range = 2;
      override update(seconds: number) {}
      override save() { return {}; }
      override aim(x: number, y = 0) {}
      /** For half the price. */ override sell() {}
      override detach() {}
    }
    export class Mortar extends Tower { constructor(name: string) { super(0); } }`);
  expect(Cannon).toEqual({
    name: "Cannon",
    methods: { aim: "(x: number, y?: number) // Turns.", sell: "() // For half the price." },
  });
  expect(Mortar.construct).toBe("(name: string)");
});

test("tags say what types cannot", () => {
  const { Point, Path, problems } = declared(`
    /**
     * A place.
     * @luaName Vec
     * @module math/vec
     * @construct
     * @lightweight
     * @stateOnly Nothing is drawn.
     */
    export class Point {
      /** Across. @lua number? */ x = 0;
      constructor(x = 0) {}
      /** @operator add @changes false */ plus(other: Point): Point { return other; }
      /** @selfless @changes true */ reset() {}
    }
    class Old { static api = { name: "Legacy" }; }
    export class Path { start?: Point; old?: Old; }`);
  expect(problems).toEqual([]);
  expect(Point).toEqual({
    name: "Vec",
    doc: "A place.",
    module: "math/vec",
    construct: "(x?: number)",
    lightweight: true,
    stateOnly: "Nothing is drawn.",
    fields: { x: "number? // Across." },
    methods: { plus: "(other: Vec): Vec", reset: "()" },
    operators: { add: "plus" },
    selfless: ["reset"],
    changes: { plus: false, reset: true },
  });
  expect(Path.fields).toEqual({ start: "Vec?", old: "Legacy?" });
});

test("a bad tag is an error at its member", () => {
  const { problems } = declared(`export class Tower {
    /** @lua numbr */ a = 1;
    /** @lua number */ b() {}
    /** @operator pow */ c() {}
    /** @changes */ d() {}
    /** @selfless */ e = 1;
  }`);
  expect(problems).toEqual([
    'game.ts:2: a: bad @lua: "numbr" is no Lua type, and no declared class',
    'game.ts:3: b: bad @lua: "number" is no signature, such as "(count: number): string"',
    "game.ts:4: c: @operator takes one of add, sub, mul, div, unm, eq, tostring",
    "game.ts:5: d: @changes takes true or false",
    "game.ts:6: e: @selfless is for methods",
  ]);
});

test("a mixin's members count, and a class may be an expression", () => {
  const { Bat, Crate, problems } = declared(`
    const flying = <Base extends new (...args: any[]) => object>(base: Base) =>
      class extends base { fly(height: number) {} };
    class Animal { legs = 4; }
    export class Bat extends flying(Animal) {}
    export const Crate = class { open() {} };`);
  expect([Bat, Crate, problems]).toEqual([
    { name: "Bat", fields: { legs: "number" }, methods: { fly: "(height: number)" } },
    { name: "Crate", methods: { open: "()" } },
    [],
  ]);
});
