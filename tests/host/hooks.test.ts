import { createRuntime as createBareRuntime } from "moonhook/bare";
import { createRuntime, declareClass, declareFunction } from "moonhook/embed";
import { expect, test } from "vitest";
import { mod } from "../helpers.js";
import * as exported from "./helpers.js";
import { DOUBLE, host } from "./helpers.js";

function bestiary() {
  class Enemy {
    static count = 0;
    static spawnCost(level) {
      // biome-ignore lint/complexity/noThisInStatic: a hook must keep it
      return this.base + level;
    }
    static base = 10;
    #hp = 20;
    attack = () => 3;
    constructor() {
      this.bound = this.damage.bind(this);
    }
    get hp() {
      return this.#hp;
    }
    set hp(hp) {
      this.#hp = hp;
    }
    damage() {
      return 5;
    }
  }
  class Goblin extends Enemy {}
  class Troll extends Enemy {
    damage() {
      return super.damage() + 1;
    }
  }
  const api = {
    name: "Enemy",
    construct: "()",
    fields: { hp: "number" },
    methods: { damage: "(): number", attack: "(): number" },
    statics: { spawnCost: "(level: number): number", count: "number" },
  };
  const define = (runtime) => {
    runtime.declare(Enemy, api);
    runtime.expose({ Enemy });
  };
  return { Enemy, Goblin, Troll, define };
}

const doubling = (name = "damage") => mod("double", `AddHook(Enemy, "${name}", ${DOUBLE})`);

test("a hook reaches objects made earlier or later, subclasses, super, and a method bound since", () => {
  const { Enemy, Goblin, Troll, define } = bestiary();
  const early = new Enemy();
  const game = host(define);
  const bound = new Enemy().bound;
  game.mods.load(doubling());
  const damages = () => [
    early.damage(),
    new Enemy().damage(),
    new Goblin().damage(),
    new Troll().damage(),
    bound(),
  ];
  expect(damages()).toEqual([10, 10, 10, 11, 10]);
  game.runtime.expose({ goblin: new Goblin(), troll: new Troll() });
  expect(game.run("return table.concat({ goblin:damage(), troll:damage(), Enemy.damage(troll) }, ' ')")).toBe(
    "10 11 10",
  );
  game.mods.disable("double");
  expect(damages()).toEqual([5, 5, 5, 6, 5]);
  expect([game.errors, game.warnings]).toEqual([[], []]);
});

test("nothing of an object changes, and dispose gives the class back", () => {
  const { Enemy, Goblin, define } = bestiary();
  const before = [Enemy, Enemy.prototype].map(Object.getOwnPropertyDescriptors);
  const game = host(define, [doubling(), mod("cost", `AddHook(Enemy, "spawnCost", ${DOUBLE})`)]);
  const goblin = new Goblin();
  game.runtime.expose({ goblin });
  game.run(`AddHook(goblin, "damage", ${DOUBLE})`);
  expect([goblin.damage(), goblin.constructor, Object.getPrototypeOf(goblin)]).toEqual([
    20,
    Goblin,
    Goblin.prototype,
  ]);
  game.runtime.dispose();
  expect([Enemy, Enemy.prototype].map(Object.getOwnPropertyDescriptors)).toEqual(before);
  expect(Object.getOwnPropertyNames(goblin)).toEqual(["attack", "bound"]);
  expect(() => game.runtime.tick()).toThrow("disposed");
});

test("statics are hooked and keep their this, and accessors and static fields are fields", () => {
  const { Enemy, Goblin, define } = bestiary();
  Goblin.base = 100;
  const game = host(define, [doubling("spawnCost"), mod("count", "Enemy.count = Enemy.count + 7")]);
  expect([Enemy.spawnCost(1), Goblin.spawnCost(1), game.run("return Enemy.spawnCost(2)")]).toEqual([
    22, 202, 24,
  ]);
  expect(game.run("local e = Enemy() e.hp = e.hp + 1 return e").hp).toBe(21);
  expect(Enemy.count).toBe(7);
  game.mods.disable("count");
  expect(Enemy.count).toBe(0);
});

test("a constructor function, and one that inherits from it by hand, can be declared", () => {
  function Unit(speed) {
    this.speed = speed;
  }
  Unit.prototype.pace = function () {
    return this.speed;
  };
  function Scout() {
    Unit.call(this, 4);
  }
  Scout.prototype = Object.create(Unit.prototype);
  const game = host(
    (runtime) => {
      runtime.declare(Unit, { name: "Unit", construct: "(speed: number)", methods: { pace: "(): number" } });
      runtime.expose({ Unit });
    },
    [mod("a", `AddHook(Unit, "pace", ${DOUBLE})`)],
  );
  expect([new Unit(1).pace(), new Scout().pace(), game.run("return Unit(3):pace()")]).toEqual([2, 8, 6]);
});

test("a plain object is declared like a class with one object", () => {
  const physics = {
    gravity: 10,
    secret: 1,
    fall(seconds) {
      return this.gravity * seconds;
    },
    half: (n) => n / 2,
  };
  const define = (runtime) => {
    const members = {
      methods: { fall: "(seconds: number): number" },
      statics: { half: "(n: number): number" },
    };
    runtime.declare(physics, { name: "Physics", fields: { gravity: "number" }, ...members });
    runtime.expose({ physics });
  };
  const game = host(define);
  const fall = physics.fall.bind(physics);
  game.mods.load(
    mod(
      "a",
      `AddHook(physics, "fall", function(next, self, s) return next(self, s) + self.gravity end) AddHook(physics, "half", ${DOUBLE})`,
    ),
  );
  expect([fall(2), physics.half(8), game.run("return physics:fall(1) + physics.half(2)")]).toEqual([
    30, 8, 22,
  ]);
  expect(game.run("return physics.secret")).toBeUndefined();
  game.mods.disable("a");
  expect([physics.fall(2), physics.half(8), game.errors]).toEqual([20, 4, []]);
});

test("a subclass is declared before or after its base, and its hooks go around the base's", () => {
  const { Enemy, Goblin, define } = bestiary();
  const game = host((runtime) => {
    runtime.declare(Goblin, { name: "Goblin" });
    runtime.expose({ Goblin });
    define(runtime);
  });
  game.run(`AddHook(Goblin, "damage", function(next, self) return next(self) + 1 end) AddHook(Enemy, "damage", ${DOUBLE})
    function Enemy:taunt() return "grr" end`);
  game.runtime.expose({ goblin: new Goblin() });
  expect([
    new Goblin().damage(),
    new Enemy().damage(),
    game.run("return goblin:damage() .. goblin:taunt()"),
  ]).toEqual([11, 10, "11grr"]);
});

test("Lua subclasses a class and hands the object back, which follows later hooks and outlives its mod", () => {
  const { Enemy, define } = bestiary();
  const spawned = [];
  const main = `local Boss = Class(Enemy, function(self) Enemy._ctor(self) self.hp = 99 end)
    function Boss:damage() return Enemy.damage(self) + 100 end
    Spawn(Boss()) Spawn(Class(Enemy)())`;
  const game = host(
    (runtime) => {
      define(runtime);
      runtime.expose({ Spawn: (enemy) => void spawned.push(enemy) });
    },
    [mod("boss", main)],
  );
  const [boss, plain] = spawned;
  expect([boss instanceof Enemy, boss.hp, boss.damage(), plain.damage()]).toEqual([true, 99, 105, 5]);
  game.mods.load(doubling());
  game.runtime.expose({ plain });
  expect([boss.damage(), plain.damage(), game.run("return plain:damage()")]).toEqual([110, 10, 10]);
  game.mods.disable("boss");
  expect([boss.damage(), game.errors]).toEqual([10, []]);
});

test.each([
  ["an arrow member", 'AddHook(Enemy, "attack", print)', "attack", "arrow function"],
  ["a module's export", 'AddHook(helpers, "settled", print)', "settled", "is a module"],
  ["a frozen object", "frozen.roll = print", "roll", "frozen"],
  ["a function that is a global", 'AddHook(_G, "Roll", print)', "Roll", "its own function"],
  ["a constructor", 'AddHook(Enemy, "_ctor", print)', "_ctor", "`new`"],
])("a hook on %s says why it cannot be reached, and is dormant", (_, main, target, reason) => {
  const { define } = bestiary();
  const game = host(
    (runtime) => {
      define(runtime);
      runtime.expose({ helpers: exported, frozen: Object.freeze({ roll: () => 4 }), Roll: () => 4 });
    },
    [mod("a", `\n${main}`)],
  );
  expect([game.errors, game.warnings]).toEqual([[], [expect.stringContaining(reason)]]);
  expect(game.mods.dormant("a")).toEqual([
    { mod: "a", file: "modmain.lua", line: 2, kind: "function", target },
  ]);
  expect(game.mods.unload("a").ok).toBe(true);
});

test.each([
  ["function Enemy:flee() end", "hook on 'flee'"],
  ["local Boss = Class(Enemy) function Boss:flee() end Class(Boss)() Boss()", "hook on 'flee'"],
  ["enemy.x = 5 enemy.x = 6", "write to 'x'"],
  ["function enemy:flee() end", "write to 'flee'"],
])("%s says that the declaration leaves the member out, once for each version", (main, warning) => {
  class Enemy {
    x = 1;
    flee() {}
  }
  const define = (runtime) => {
    runtime.declare(Enemy, { name: "Enemy", construct: "()" });
    runtime.expose({ Enemy, enemy: new Enemy() });
  };
  const own = "enemy.mine = 1 function Enemy:taunt() end function Enemy:toString() end";
  const game = host(define, [mod("a", `${own} ${main}`)]);
  game.mods.load(mod("other", ""));
  game.mods.reload("a");
  game.mods.unload("a");
  const expected = expect.stringContaining(`${warning}: the declaration of Enemy does not list it`);
  expect([game.errors, game.warnings]).toEqual([[], [expected, expected]]);
});

test("an arrow member can be hooked on one object", () => {
  const { Enemy, define } = bestiary();
  const [enemy, other] = [new Enemy(), new Enemy()];
  const { attack } = enemy;
  const game = host((runtime) => {
    define(runtime);
    runtime.expose({ enemy });
  });
  game.mods.load(mod("a", `AddHook(enemy, "attack", ${DOUBLE})`));
  expect([enemy.attack(), other.attack(), game.run("return enemy:attack()")]).toEqual([6, 3, 6]);
  game.mods.unload("a");
  expect([enemy.attack, game.warnings]).toEqual([attack, []]);
});

test("of several runtimes, the running one gets the call, then the object's maker, and else none", () => {
  const { Enemy, define } = bestiary();
  const adding = (n) => [
    mod("a", `AddHook(Enemy, "damage", function(next, self) return next(self) + ${n} end)`),
  ];
  const [first, second] = [host(define, adding(10)), host(define, adding(20))];
  const [loose, made] = [new Enemy(), first.runtime.world.create(Enemy)];
  let inTick;
  second.runtime.world.onPhase("frame", () => {
    inTick = made.damage();
  });
  second.runtime.tick();
  expect([first.runtime.within(() => loose.damage()), inTick, made.damage()]).toEqual([15, 25, 15]);
  expect([loose.damage(), loose.damage(), first.warnings]).toEqual([
    5,
    5,
    [expect.stringContaining("runtime.within")],
  ]);
  first.runtime.dispose();
  expect([loose.damage(), made.damage()]).toEqual([25, 25]);
});

test.each([
  ["embed", createRuntime],
  ["bare", createBareRuntime],
])(
  "on %s, a class with a static api reaches its subclasses, and carries no hook into another runtime",
  (_, create) => {
    class Shop {
      static api = declareClass({ name: "Shop", methods: { price: "(): number" } });
      price() {
        return 30;
      }
    }
    class Stall extends Shop {}
    const shop = new Shop();
    const [first, second] = [0, 1].map(() => host((runtime) => runtime.expose({ Shop }), [], { create }));
    first.run(`AddHook(Shop, "price", ${DOUBLE})`);
    expect([
      shop.price(),
      first.runtime.world.create(Stall).price(),
      second.runtime.world.create(Stall).price(),
    ]).toEqual([30, 60, 30]);
    first.runtime.expose({ shop });
    expect(shop.price()).toBe(60);
    second.runtime.expose({ shop });
    expect([first, second].map((game) => game.run("return shop:price()"))).toEqual([60, 30]);
    expect([first, second].map(({ runtime }) => runtime.within(() => shop.price()))).toEqual([60, 30]);
    expect([shop.constructor, Object.getPrototypeOf(shop)]).toEqual([Shop, Shop.prototype]);
  },
);

class Wrong {
  hp = 10;
  get level() {
    return 1;
  }
  hit() {}
}

const WRONG = [
  [{ methods: { hit: "(n: nubmer" } }, "is no signature"],
  [{ methods: { hit: "(n: nubmer)" } }, 'there is no type "nubmer"'],
  [{ methods: { hp: "(): number" } }, "hp: it is a field"],
  [{ methods: { level: "(): number" } }, "level: it is a field"],
  [{ statics: { make: "()" } }, "no such static"],
];

test.each([...WRONG, [{ methods: { hti: "()" } }, "no such method"], [{ method: {} }, "no such key"]])(
  "the declaration %j is refused at once",
  (members, message) => {
    const { hit } = Wrong.prototype;
    expect(() => createRuntime().declare(Wrong, { name: "Wrong", ...members })).toThrow(message);
    expect(Wrong.prototype.hit).toBe(hit);
  },
);

test.each(WRONG)("as a static api, %j is a warning on a released route", (members, message) => {
  class Old extends Wrong {
    static api = declareClass({ name: "Old", ...members });
  }
  const game = host((runtime) => runtime.expose({ Old }), [], { create: createBareRuntime });
  expect(game.warnings).toEqual([expect.stringContaining(message)]);
});

test("a class that is exposed before it is declared is refused", () => {
  const runtime = createRuntime({ onWarning() {} });
  runtime.expose({ Wrong });
  expect(() => runtime.declare(Wrong, { name: "Wrong" })).toThrow("before you expose it");
});

test.each([
  ["return event.elapsed", "attempt to index a FrameEvent with 'elapsed': the host has not declared"],
  ["event.elapsed = 1", "the host has not declared"],
  ["return Load().gold", "Await gives its value"],
  ['AddHook(Wrong, "hit", print)', "the declaration of Wrong does not list it"],
  ["Add(Class(Wrong, function() end)())", "must call its base's _ctor"],
  ["Load(Class(Wrong, function() end)())", "must call its base's _ctor"],
])("the error for %s names the cause", (source, cause) => {
  class FrameEvent {
    elapsed = 16;
  }
  const game = host((runtime) => {
    runtime.declare(Wrong, { name: "Wrong", construct: "()" });
    const Add = declareFunction("(object: Wrong)", () => {});
    runtime.expose({ Wrong, Add, event: new FrameEvent(), Load: async () => ({}) });
  });
  expect(() => game.run(source)).toThrow(cause);
  expect(game.warnings).toEqual([expect.stringContaining('nothing in "event"')]);
});
