import { expect, test } from "vitest";
import { startPlain } from "../helpers.js";
import { Lamp } from "../lamp.js";

class ModularLamp extends Lamp {
  static api = { name: "ModularLamp", module: "components/lamp" };
}

function start() {
  const game = startPlain([], { define: (runtime) => runtime.defineComponent("lamp", ModularLamp) });
  const inst = game.world.createEntity();
  const lamp = inst.AddComponent("lamp");
  game.runtime.expose({ inst, lamp });
  game.run("function tell(_, new, old) print(new, old) end");
  return { ...game, inst, lamp };
}

test("a setter on a native field hears writes from both languages, until it is removed", () => {
  const game = start();
  game.run(`addsetter(lamp, "fuel", tell) lamp.fuel = 8`);
  game.lamp.Burn(3);
  game.run(`removesetter(lamp, "fuel")`);
  game.lamp.Burn();
  expect(game.output).toEqual(["8\t10", "5\t8"]);
  expect(game.run("return lamp.fuel")).toBe(4);
});

test("a mod wraps the setter of a watched field through _", () => {
  const game = start();
  game.run(`local setter = lamp._.lit[2]
    lamp._.lit[2] = function(self, new, old) setter(self, new, old) print(new, self.inst:HasTag("lit")) end`);
  game.lamp.lit = true;
  expect(game.output).toEqual(["true\ttrue"]);
  game.run("lamp._.lit[1] = false");
  expect([game.lamp.lit, game.output.length]).toEqual([false, 1]);
});

test("a mod's own field on a native object can have a setter", () => {
  const game = start();
  game.run(`lamp.mine = 1 addsetter(lamp, "mine", tell) lamp.mine = nil lamp.mine = 2
    removesetter(lamp, "mine") print(lamp.mine) lamp.mine = 3`);
  expect(game.output).toEqual(["nil\t1", "2\tnil", "2"]);
});

test("a read-only native field takes only the value that it has", () => {
  const game = start();
  game.run(`makereadonly(lamp, "fuel") lamp.fuel = 10`);
  expect(() => game.run("lamp.fuel = 1")).toThrow("cannot change the read-only field 'fuel'");
});

test("the properties of a subclass watch its base's native fields", () => {
  const game = start();
  game.run(`local Lamp = require("components/lamp")
    local Torch = Class(Lamp, function(self, owner) Lamp._ctor(self, owner) end, { fuel = tell, onempty = tell })
    local torch = Torch(inst)
    torch:Burn(4)
    torch.onempty = nil`);
  expect(game.output).toEqual(["10\tnil", "6\t10", "nil\tnil"]);
});
