import { expect, test } from "vitest";
import { compile } from "./compile.js";

const CLASSES = `
  class Enemy {
    static count = 0;
    static make(life: number) { return new Enemy(life); }
    onhit?: (amount: number) => void;
    constructor(public life: number) {}
    get isDead() { return this.life <= 0; }
    damage(amount: number) { return (this.life -= amount); }
    OnSpotted?(): void;
  }
  class Goblin extends Enemy { steal() {} }
  abstract class Shape { sides = 0; abstract area(): number; }
  class Clock { static readonly only = new Clock(); private constructor() {} now() { return 0; } }
  class Pool<Item extends object> { items: Item[] = []; take() { return this.items.pop(); } }
  class Tower { static readonly api = declareClass<Tower>({ name: "Tower" }); range = 1; }
  class Point { x = 0; }
  class Vector { x = 0; static toString() { return ""; } toString() { return ""; } scale() {} static zero() {} }
  class Dice { static roll() { return 4; } }
  class Vault { private code = 1; protected open() { return this.code; } knock() {} }
  function Legacy() {}
  const shop = { gold: 10, buy(price: number) { this.gold -= price; } };`;

const RIGHT = [
  `declare(Enemy, { name: "Enemy", construct: "(life: number)", fields: { life: "number", isDead: "boolean", onhit: "function?" } })`,
  `declare(Enemy, { name: "Enemy", methods: { damage: "(amount: number): number // Hurts it.", OnSpotted: "()" }, optional: ["OnSpotted"] })`,
  `declare(Enemy, { name: "Enemy", statics: { count: "number", make: "(life: number): Enemy" } })`,
  `declare(Shape, { name: "Shape", fields: { sides: "number" }, methods: { area: "(): number" } })`,
  `declare(Clock, { name: "Clock", methods: { now: "(): number" }, statics: { only: "Clock" } })`,
  `declare(Pool, { name: "Pool", fields: { items: "table[]" }, methods: { take: "(): table?" } })`,
  `declare(Goblin, { name: "Goblin", methods: { steal: "()", damage: "(amount: number): number" }, statics: { make: "(life: number): Enemy" } })`,
  `declare(Point, { name: "Point", fields: { x: "number" }, methods: {} })`,
  `declare(Dice, { name: "Dice", statics: { roll: "(): number" } })`,
  `declare(Legacy, { name: "Legacy", fields: { size: "number" }, methods: { grow: "()" } })`,
  `declare(Vector, { name: "Vector", fields: { x: "number" }, methods: { scale: "()" }, statics: { zero: "()" } })`,
  `declare(Vault, declareClass<Record<string, unknown>>({ name: "Vault", fields: { code: "number" } }))`,
  "declare(Tower)",
  `declare(shop, { name: "Shop", fields: { gold: "number" }, methods: { buy: "(price: number)" } })`,
  `declare(new Enemy(1), { name: "Boss", methods: { damage: "(amount: number): number" } })`,
  `declare(Enemy, declareClass<Enemy>({ name: "Enemy", methods: { damage: "(amount: number): number" } }))`,
  `declare(shop, declareClass<typeof shop>({ name: "Shop", fields: { gold: "number" } }))`,
  `hook(Enemy, "damage", (next, self, amount) => next(self, amount * self.life))`,
  `hook(Goblin, "damage", (next, self, amount) => (self.steal(), next(self, amount)))`,
  `hook(Shape, "area", (next, self) => next(self) * self.sides)`,
  `hook(Clock, "now", (next, self) => next(self) + 1)`,
  `hook(Pool, "take", (next, self) => next(self))`,
  `hook(shop, "buy", (next, self, price) => next(self, Math.min(price, self.gold)))`,
];

const WRONG = {
  "a signature that is not closed": `declare(Enemy, { name: "Enemy", methods: { damage: "(n: nubmer" } })`,
  "the same, for a constructor": `declare(Enemy, { name: "Enemy", construct: "(n: nubmer" })`,
  "the same, for a static function": `declare(Enemy, { name: "Enemy", statics: { make: "(n: nubmer" } })`,
  "the same, on one object": `declare(shop, { name: "Shop", methods: { buy: "(n: nubmer" } })`,
  "a method given as a type": `declare(Enemy, { name: "Enemy", methods: { damage: "number" } })`,
  "a field declared as a method": `declare(Enemy, { name: "Enemy", methods: { life: "(): number" } })`,
  "the same, beside a method": `declare(Enemy, { name: "Enemy", methods: { damage: "()", life: "()" } })`,
  "the same, in a class with no methods": `declare(Point, { name: "Point", methods: { x: "(): number" } })`,
  "the same, of one object": `declare(shop, { name: "Shop", methods: { gold: "(): number" } })`,
  "a method that does not exist": `declare(Enemy, { name: "Enemy", methods: { damag: "()" } })`,
  "a method that is not public": `declare(Vault, { name: "Vault", methods: { open: "()" } })`,
  "a static function declared as a method": `declare(Dice, { name: "Dice", methods: { roll: "()" } })`,
  "a field that does not exist": `declare(Enemy, { name: "Enemy", fields: { lfie: "number" } })`,
  "the same, in a class with no members": `declare(Dice, { name: "Dice", fields: { sides: "number" } })`,
  "a static that does not exist": `declare(Enemy, { name: "Enemy", statics: { total: "number" } })`,
  "the same, in a class with no statics": `declare(Point, { name: "Point", statics: { total: "number" } })`,
  "a static function given as a type": `declare(Enemy, { name: "Enemy", statics: { make: "number" } })`,
  "a key that no declaration has": `declare(Enemy, { name: "Enemy", method: { damage: "()" } })`,
  "a value that is no string": `declare(Enemy, { name: "Enemy", fields: { life: 5 } })`,
  "no name": `declare(Enemy, { methods: { damage: "()" } })`,
  "one object with no declaration": "declare(shop)",
  "a hook on a method that does not exist": `hook(Enemy, "damag", () => 1)`,
  "a hook on a field": `hook(Enemy, "life", () => 1)`,
  "a hook with the wrong result": `hook(Enemy, "damage", () => "lots")`,
};

test.each(["moonhook", "moonhook/embed"])(
  "on %s, tsc takes right declarations and hooks, and refuses wrong ones",
  (entry) => {
    const source = [
      `import { createRuntime, declareClass } from "${entry}";`,
      "const runtime = createRuntime();",
      CLASSES,
      ...RIGHT.map((call) => `runtime.${call};`),
      ...Object.entries(WRONG).map(([fault, call]) => `// @ts-expect-error: ${fault}\nruntime.${call};`),
    ];
    expect(compile({ "main.ts": source.join("\n") })).toBe("");
  },
);
