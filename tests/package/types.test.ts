import { expect, test } from "vitest";
import { CHECKOUT, tool } from "./commands.js";
import { compile, STRICT } from "./compile.js";
import { copyFromCheckout, projectWith } from "./projects.js";

test.each([
  ["Node", []],
  ["a bundler", ["--module", "ESNext", "--moduleResolution", "bundler"]],
])("for %s, stock components, their hooks and the host's events are typed", (_, flags) => {
  const source = `import { createRuntime, type Entity, STOCK_COMPONENTS } from "moonhook";
    import { findMods } from "moonhook/node";
    const runtime = createRuntime().start({ mods: findMods("mods") });
    const inst: Entity = runtime.spawn("armorwood");
    inst.components.armor?.GetPercent() satisfies number | undefined;
    inst.AddComponent("health").SetMaxHealth(10);
    // @ts-expect-error: the amount is a number
    inst.components.armor?.Repair("all");
    runtime.hook(STOCK_COMPONENTS.armor, "TakeDamage", (next, self, amount) => next(self, amount / self.condition));
    runtime.hook(inst.AddComponent("armor"), "GetPercent", (next, self) => next(self) / 2);
    // @ts-expect-error: there is no such method
    runtime.hook(STOCK_COMPONENTS.armor, "TakeDamag", () => {});
    // @ts-expect-error: the result is a number
    runtime.hook(STOCK_COMPONENTS.armor, "GetPercent", () => "half");
    // @ts-expect-error: internals are out of sight
    runtime.core;
    runtime.world.events.on("widgetText", (_inst, text) => text.trim());
    export class Plate extends STOCK_COMPONENTS.armor {
      override TakeDamage(amount: number): void {
        super.TakeDamage(amount - 1);
      }
    }`;
  expect(compile({ "main.ts": source }, ...flags)).toBe("");
});

test("on moonhook/bare, a game has the stock components' names for its own", () => {
  const source = `import { Component, createRuntime } from "moonhook/bare";
    class Health extends Component {
      hearts = 3;
    }
    declare module "moonhook/bare" {
      interface Components {
        health?: Health;
      }
    }
    createRuntime().spawn("hero").components.health?.hearts satisfies number | undefined;`;
  expect(compile({ "main.ts": source })).toBe("");
});

test("the examples compile in either order, and run, against the packed library", () => {
  const { root, path, write } = projectWith({ "strict.json": STRICT });
  const names = ["extensions", "towers"];
  for (const name of names) copyFromCheckout(`examples/${name}`, path(name));
  for (const include of [names, names.toReversed()]) {
    write("tsconfig.json", JSON.stringify({ extends: "./strict.json", include }));
    expect(tool(root, "tsc", "--typeRoots", `${CHECKOUT}node_modules/@types`, "--types", "node")).toBe("");
  }
  expect(tool(root, "tsx", "towers/main.ts")).toContain("modded: 0 of 5");
  expect(tool(root, "tsx", "extensions/main.ts")).toContain("all three: 40, 60, 75");
});

test("a binding for Fengari is typed, and fits the runtime of each entry point", () => {
  const source = `import * as stock from "moonhook";
    import * as embed from "moonhook/embed";
    import { cfunction, js, lauxlib, lua, type lua_State, luaState, to_jsstring } from "moonhook/fengari";
    function greet(L: lua_State): number {
      lua.lua_pushstring(L, to_jsstring(lauxlib.luaL_optstring(L, 1, "you")));
      // @ts-expect-error: the state comes first
      lua.lua_gettop(1);
      return lua.lua_isnil(L, lua.LUA_REGISTRYINDEX) ? 0 : 1;
    }
    for (const runtime of [stock.createRuntime(), embed.createRuntime({ trust: ["a"], js })]) {
      runtime.expose({ greet: cfunction(greet) });
      lua.lua_register(luaState(runtime), "greet", greet);
    }`;
  expect(compile({ "main.ts": source })).toBe("");
});
