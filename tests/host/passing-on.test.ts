import { createRuntime as createBareRuntime } from "moonhook/bare";
import { createRuntime, declareClass } from "moonhook/embed";
import { describe, expect, test } from "vitest";
import { mod } from "../helpers.js";
import { host, PASS } from "./helpers.js";

const VALUES = [
  null,
  undefined,
  Number.NaN,
  -0,
  "\ud800",
  5n,
  2n ** 70n,
  Symbol("s"),
  [],
  {},
  new Date(),
  Promise.resolve(),
  () => {},
];

/** Each gives an object whose `act` calls `body`, and exposes what a mod hooks as `Target`. */
const KINDS = {
  "a declared class": (runtime, body) => {
    class Target {
      act(...args) {
        return body(this, args);
      }
    }
    runtime.declare(Target, { name: "Target", methods: { act: "(first?: any): any" } });
    runtime.expose({ Target });
    return new Target();
  },
  "a static api": (runtime, body) => {
    class Target {
      static api = declareClass({ name: "Target", methods: { act: "(first: number)" } });
      act(...args) {
        return body(this, args);
      }
    }
    runtime.expose({ Target });
    return runtime.world.create(Target);
  },
  "a plain object": (runtime, body) => {
    const Target = {
      act(...args) {
        return body(this, args);
      },
    };
    runtime.expose({ Target });
    return Target;
  },
};

const HOOKS = {
  AddHook: `AddHook(Target, "act", ${PASS})`,
  assignment: "local act = Target.act function Target.act(...) return act(...) end",
  "named arguments":
    'AddHook(Target, "act", function(next, a, b) local result = next(a, b) return result end)',
};

const CASES = Object.keys(KINDS).flatMap((kind) =>
  Object.keys(HOOKS).flatMap((hook) => [
    [kind, hook, "embed", createRuntime],
    [kind, hook, "bare", createBareRuntime],
  ]),
);

describe.each(CASES)("on %s, by %s, on %s, a hook that passes the call on", (kind, hook, _, create) => {
  const start = (body) => {
    let target;
    const main = `local Target = Target or GLOBAL.Target ${HOOKS[hook]}`;
    const game = host((runtime) => (target = KINDS[kind](runtime, body)), [mod("a", main), mod("b", main)], {
      create,
    });
    expect(game.mods.inspect().hooks).toHaveLength(1);
    return { ...game, target };
  };

  test("changes no this, argument or result", () => {
    let got;
    const { target, errors } = start((self, args) => {
      got = [self, ...args];
      return args[0];
    });
    for (const value of VALUES) {
      expect(target.act(value, null, value, undefined)).toBe(value);
      expect(got.map((part, at) => Object.is(part, [target, value, null, value, undefined][at]))).toEqual(
        Array(5).fill(true),
      );
    }
    expect([target.act(), got.length, errors]).toEqual([undefined, 1, []]);
  });

  test("lets the very error through, and is not blamed", () => {
    const { target, errors } = start((_, [thrown]) => {
      throw thrown;
    });
    for (const thrown of [new RangeError("no gold"), { code: 7 }, "text", undefined, 1, 2]) {
      let caught = "nothing";
      try {
        target.act(thrown);
      } catch (error) {
        caught = error;
      }
      expect(caught).toBe(thrown);
    }
    expect(errors).toEqual([]);
  });
});

test("Lua calls a plain object's method with a dot or a colon, and it has its this", () => {
  const sword = {
    base: 5,
    damage(n) {
      return this.base + n;
    },
  };
  const game = host((runtime) => runtime.expose({ sword, axe: { ...sword, base: 9 } }));
  expect(game.run("return table.concat({ sword.damage(1), sword:damage(1), axe.damage(1) }, ' ')")).toBe(
    "6 6 10",
  );
});

function enemyGame(mods, options) {
  class Enemy {
    hp = 10;
    drops = [1];
    damage(bonus = 0) {
      return 5 + bonus;
    }
    loot() {
      return [1];
    }
  }
  const enemy = new Enemy();
  const methods = { damage: "(bonus?: number): number", loot: "(): number[]" };
  const define = (runtime) => {
    runtime.declare(Enemy, { name: "Enemy", fields: { hp: "number", drops: "number[]" }, methods });
    runtime.expose({ Enemy, enemy });
  };
  return { enemy, ...host(define, mods, options) };
}

test.each([
  ['AddHook(Enemy, "damage", function() return "lots" end)', "number expected, got string"],
  ['AddHook(Enemy, "damage", function(next, self) next(self) end)', "number expected, got nil"],
  ['AddHook(Enemy, "damage", function(next, self) return next(self, {}) end)', "bad argument #1"],
  ['AddHook(enemy, "damage", function() return {} end)', "number expected, got table"],
  ['function Enemy:damage() return "lots" end', "number expected, got string"],
  ['AddHook(Enemy, "loot", function() return { 1, "gold" } end)', "got string at key 2"],
])("%s is that mod's fault, and the host gets what it declared", (main, reason) => {
  const { enemy, errors } = enemyGame([
    mod("bad", `\n${main}`),
    mod("sound", `AddHook(Enemy, "damage", ${PASS})`),
  ]);
  expect([enemy.damage(), enemy.loot()]).toEqual([5, [1]]);
  expect(errors).toMatchObject([{ mod: "bad", line: 2, reason: expect.stringContaining(reason) }]);
});

test.each([
  'enemy.hp = "abc"',
  "enemy.hp = nil",
  "enemy.hp = {}",
  'enemy.drops = { "x" }',
  'table.insert(enemy.drops, "x")',
])("%s is refused", (main) => {
  const { enemy, errors } = enemyGame([mod("bad", main)]);
  expect(errors).toMatchObject([{ mod: "bad", line: 1, reason: expect.stringContaining("number expected") }]);
  expect({ ...enemy }).toEqual({ hp: 10, drops: [1] });
});

test("on a released route too, a class with a static api gets no string for a number", () => {
  class Lamp {
    static api = declareClass({ name: "Lamp", fields: { fuel: "number" }, methods: { range: "(): number" } });
    fuel = 1;
    range() {
      return 4;
    }
  }
  const lamp = new Lamp();
  const main = 'AddHook(GLOBAL.Lamp, "range", function() return "lots" end)';
  const game = host((runtime) => runtime.expose({ Lamp, lamp }), [mod("a", main)], {
    create: createBareRuntime,
  });
  expect([lamp.range(), game.errors.length]).toEqual([4, 1]);
  expect(() => game.run('lamp.fuel = "abc"')).toThrow("number expected");
});

test("a hook that always fails is off at its fifth failure, in a game that never ticks", () => {
  const { enemy, errors, statusOf } = enemyGame([
    mod("bad", 'enemy.hp = 1 AddHook(Enemy, "damage", function() error("no") end)'),
  ]);
  for (let calls = 0; calls < 5; calls++) expect([enemy.hp, enemy.damage()]).toEqual([1, 5]);
  expect([enemy.hp, statusOf("bad")]).toEqual([10, "switched off"]);
  expect([enemy.damage(), errors.length]).toEqual([5, 5]);
});

test("what the host does under a hook is not the mod's doing: not its time, its handlers or another mod's errors", () => {
  const callbacks = [];
  let caller = "not called";
  let runtime;
  class Level {
    load() {
      caller = runtime.currentMod;
      callbacks[0]();
      for (const until = performance.now() + 60; performance.now() < until; );
      return 1;
    }
  }
  const define = (made) => {
    runtime = made;
    runtime.declare(Level, { name: "Level", methods: { load: "(): number" } });
    runtime.expose({ Level, On: (fn) => void callbacks.push(fn) });
  };
  const hook =
    'AddHook(Level, "load", function(next, ...) for i = 1, 3000 do end local n = next(...) for i = 1, 3000 do end return n end)';
  const game = host(define, [mod("a", hook), mod("b", 'On(function() error("b") end)')], {
    limits: { callbackMs: 50 },
  });
  expect([new Level().load(), caller, game.errors.map(({ mod }) => mod)]).toEqual([1, undefined, ["b"]]);
});

function hero(main) {
  class Hero {
    alive = true;
    bag = ["rope"];
    #at = { x: 1 };
    get at() {
      return { ...this.#at };
    }
    set at({ x }) {
      this.#at = { x };
    }
    canMove() {
      return true;
    }
    loot() {
      return ["coin"];
    }
    fall() {
      throw new RangeError("too far");
    }
  }
  const one = new Hero();
  const define = (runtime) => {
    runtime.declare(Hero, {
      name: "Hero",
      fields: { alive: "boolean", bag: "string[]", at: "table" },
      methods: { canMove: "(): boolean", loot: "(): string[]", fall: "()" },
    });
    runtime.expose({ Hero, one });
  };
  return { ...host(define, [mod("a", main)]), one, Hero };
}

test("nil is false for a boolean, but a forgotten return is an error", () => {
  const { one, errors, run } = hero(
    'one.alive = nil AddHook(Hero, "canMove", function(next, self) next(self) end)',
  );
  expect([one.alive, one.canMove()]).toEqual([false, true]);
  run('AddHook(one, "canMove", function() return nil end)');
  expect(one.canMove()).toBe(false);
  expect(errors).toMatchObject([{ mod: "a", reason: expect.stringContaining("got no value") }]);
});

test("an empty table for a declared list is an array in JSON and in a copy", () => {
  const { one, runtime } = hero("one.bag = {}");
  expect([JSON.stringify(one.bag), runtime.copy(one.bag)]).toEqual(["[]", []]);
});

test("what a hook adds to the method's own list is checked", () => {
  const { one, errors } = hero(
    'AddHook(Hero, "loot", function(next, self) local loot = next(self) table.insert(loot, {}) return loot end)',
  );
  expect([one.loot(), errors.length]).toEqual([["coin"], 1]);
});

test("a write to an accessor that gives copies is undone, unless the host has written since", () => {
  const { one, mods } = hero("one.at = { x = one.at.x + 1 }");
  mods.reload("a");
  expect(one.at.x).toBe(2);
  mods.disable("a");
  expect(one.at.x).toBe(1);
  mods.enable("a");
  one.at = { x: 50 };
  mods.disable("a");
  expect(one.at.x).toBe(50);
});

test.each([
  'AddHook(Hero, "fall", function(next, self) local _, why = pcall(next, self) error(why, 0) end)',
  "local fall = Hero.fall function Hero:fall() local _, why = pcall(fall, self) error(why) end",
])("the host's error, caught and raised again, is still the host's: %s", (main) => {
  const { one, errors } = hero(main);
  expect(() => one.fall()).toThrow(RangeError);
  expect(errors).toEqual([]);
});

test("a hook on a method that the host has replaced since says so", () => {
  const { Hero, run, warnings } = hero("");
  Hero.prototype.canMove = () => false;
  run('AddHook(Hero, "canMove", print)');
  expect(warnings).toEqual([expect.stringContaining("has replaced the method")]);
});
