import { expect, test } from "vitest";
import { mod, startBare, startPlain } from "../helpers.js";
import { defineLamp, Lamp } from "../lamp.js";

function start(mods = [], options = {}) {
  const game = startPlain(mods, { define: defineLamp, ...options });
  const inst = game.spawn("lamp");
  game.runtime.expose({ inst, lamp: inst.components.lamp });
  game.run(`Lamp = require("components/lamp")`);
  return { ...game, inst, lamp: inst.components.lamp };
}

test("a native object is an ordinary table, and always the same one", () => {
  const game = start();
  expect(game.run("return type(lamp) == 'table' and lamp == inst.components.lamp and lamp:is_a(Lamp)")).toBe(
    true,
  );
  game.run("lamp.mine = 1 lamp.fuel = 4 lamp.lit = true lamp.colours.red = 2");
  expect(game.lamp).toMatchObject({ fuel: 4, colours: { red: 2 } });
  expect(game.inst.HasTag("lit")).toBe(true);
  expect(
    game.run(
      "local keys = {} for k in pairs(lamp) do keys[#keys + 1] = k end return table.concat(keys, ' ')",
    ),
  ).toBe("inst fuel lit colours brightness mine");
  expect(game.run("return lamp.secret")).toBeUndefined();
});

test.each([
  ["lamp:Cost()", "bad argument #1 to 'Cost' (number expected, got nil)"],
  ["lamp:Label('x', lamp)", "bad argument #2 to 'Label' (EntityScript expected, got Lamp)"],
  ["lamp.Cost(1)", "calling 'Cost' on bad self"],
  ["lamp.brightness = 2", "Lamp.brightness is read-only"],
  ["lamp.onempty = 3", "bad value for Lamp.onempty (function expected, got number)"],
  ["AddHook(Lamp, 'Cots', print)", "there is no function 'Cots' to hook"],
])("%s is refused", (source, message) => {
  expect(() => start().run(source)).toThrow(message);
});

test("a native caller reaches a method replaced on the class, and the plain one once that is put back", () => {
  const game = start();
  game.run("Original = Lamp.Cost function Lamp:Cost(amount) return Original(self, amount) * 3 end");
  expect(game.lamp.Burn()).toBe(7);
  game.run("Lamp.Cost = Original");
  expect(game.lamp.Cost).toBe(Lamp.prototype.Cost);
});

test("a method replaced on one instance leaves the others alone", () => {
  const game = start();
  game.run("function lamp:Range() return 5, 6 end");
  expect(game.lamp.Range()).toEqual([5, 6]);
  expect(game.spawn("lamp").components.lamp.Range()).toEqual([1, 10]);
});

test("a subclass in Lua is native, and is hooked apart from its base", () => {
  const torch = `local Lamp = require("components/lamp")
    local Torch = Class(Lamp, function(self, inst) Lamp._ctor(self, inst) self.fuel = 4 end)
    function Torch:Cost(amount) return amount * 2 end
    return Torch`;
  const game = start([mod("a", "", { "scripts/components/torch.lua": torch })]);
  const made = game.inst.AddComponent("torch");
  expect(made).toBeInstanceOf(Lamp);
  game.run(
    `AddHook(require("@a/components/torch"), "Burn", function(next, self) return next(self, 0.5) end)`,
  );
  expect([made.Burn(), game.lamp.Burn()]).toEqual([3, 9]);
});

test("a post-construct runs for native callers, and for subclasses", () => {
  const game = start([
    mod("a", `AddClassPostConstruct("components/lamp", function(self, inst) self.fuel2 = self.fuel * 2 end)`),
  ]);
  expect(game.run("return lamp.fuel2")).toBe(20);
  expect(game.run("return Class(Lamp, function(self, inst) Lamp._ctor(self, inst) end)(inst).fuel2")).toBe(
    20,
  );
});

test("hooks go by priority, then age, and stay removable inside an assignment", () => {
  const game = start();
  game.run(`local function tag(name) return function(next, self, text) return name .. next(self, text) end end
    A = AddHook(Lamp, "Label", tag("a"), { priority = 5 })
    B = AddHook(Lamp, "Label", tag("b"))
    C = AddHook(Lamp, "Label", tag("c"))
    local inner = Lamp.Label
    function Lamp:Label(text) return "=" .. inner(self, text) end`);
  expect(game.lamp.Label("x")).toBe("=acb<x>");
  game.run("C:Remove() C:Remove()");
  expect(game.lamp.Label("x")).toBe("=ab<x>");
  game.run("A:Remove() B:Remove()");
  expect(game.run("return lamp:Label('x')")).toBe("=<x>");
});

test("AddHook works on an instance and a plain table, and a thread can sleep through it", () => {
  const game = start();
  game.run(`T = { wait = function(seconds) Sleep(seconds) return "slept" end }
    AddHook(T, "wait", function(next, seconds) return next(seconds) .. "!" end)
    AddHook(lamp, "Cost", function(next, ...) return next(...) + 1 end)
    AddHook(Lamp, "Cost", function(next, ...) return next(...) * 2 end)
    inst:StartThread(function() Result = T.wait(0.1) end)
    drive.wait(0.5)`);
  expect(game.run("return Result")).toBe("slept!");
  expect(game.lamp.Cost(1)).toBe(3);
});

test("the host's hook shares a chain with Lua's", () => {
  const game = start();
  game.run(`AddHook(Lamp, "Cost", function(next, self, amount) return next(self, amount) + 1 end)`);
  const hook = game.runtime.hook(Lamp, "Cost", (next, self, amount) => next(self, amount) * 10, {
    priority: 1,
  });
  expect([game.lamp.Cost(1), game.run("return lamp:Cost(1)")]).toEqual([20, 20]);
  hook.remove();
  expect(game.lamp.Cost(1)).toBe(2);
});

test("a payload is one object in both languages", () => {
  const game = start();
  game.run(`inst:ListenForEvent("offer", function(_, data) data.price = data.price * 2 end)`);
  game.inst.ListenForEvent("offer", (_, data) => data.price++);
  const offer = { price: 1 };
  game.inst.PushEvent("offer", offer);
  expect(offer.price).toBe(3);
  expect(game.run(`local offer = { price = 2 } inst:PushEvent("offer", offer) return offer.price`)).toBe(5);
});

test("two runtimes share no hook, global or generator", () => {
  const [first, second, third] = [start(), start(), start([], { seed: 7 })];
  first.run("function Lamp:Cost() return 0 end string.rep = nil X = 1");
  expect([first.lamp.Burn(), second.lamp.Burn()]).toEqual([10, 9]);
  expect(second.run("return X == nil and ('a'):rep(2)")).toBe("aa");
  const draws = [first, second, third].map((game) => game.run("return math.random()"));
  expect(draws[0]).toBe(draws[1]);
  expect(draws[0]).not.toBe(draws[2]);
});

test("Vector3 has its operators, also for a copy", () => {
  const game = startBare();
  expect(game.run("return tostring(-(Vector3(1, 0, 2) + Point(1)) * 2)")).toBe("(-4.00, 0.00, -4.00)");
  expect(game.run("return setmetatable({ x = 3, y = 0, z = 4 }, Vector3):Length()")).toBe(5);
});
