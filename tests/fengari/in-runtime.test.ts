import { ModError } from "moonhook/embed";
import { cfunction, cmodule } from "moonhook/fengari";
import { describe, expect, test } from "vitest";
import { mod, startBare, startPlain, startWith } from "../helpers.js";
import { c, startBound } from "./helpers.js";

function add(L) {
  c.lua_pushnumber(L, c.luaL_checknumber(L, 1) + c.luaL_checknumber(L, 2));
  return 1;
}

function luaopen_sums(L) {
  c.luaL_newlib(L, { add });
  return 1;
}

test.each([
  ["moonhook/embed", startPlain],
  ["moonhook/bare", startBare],
  ["moonhook", startWith],
])("bindings work on %s", (_, start) => {
  const define = (runtime) => {
    runtime.expose({ add: cfunction(add), maths: { add: cfunction(add) } });
    runtime.defineModule("sums", cmodule(luaopen_sums));
  };
  const game = start([mod("a", "print(require('sums').add(1, 2))")], { define });
  game.run("print(add(3, 4), maths.add(5, 6), maths.add == maths.add)");
  expect(game.output).toEqual(["3", "7\t11\ttrue"]);
  expect(game.runtime.globals.add(7, 8)).toBe(15);
});

test("a function that is not marked says what to do", () => {
  const game = startPlain([], { define: (runtime) => runtime.expose({ add }) });
  expect(() => game.run("add(1, 2)")).toThrow(/got number.*cfunction\(\) from "moonhook\/fengari"/);
});

test("an error names the mod and its line", () => {
  expect(() => startBound({ add }, [mod("a", "\nadd(1)")])).toThrow(
    expect.objectContaining({ mod: "a", line: 2, reason: expect.stringContaining("bad argument #2") }),
  );
});

describe("limits", () => {
  const grow = (L) => {
    const buffer = new c.luaL_Buffer();
    c.luaL_buffinit(L, buffer);
    for (;;) c.luaL_addstring(buffer, new Uint8Array(1000));
  };
  const spin = (L) => {
    for (;;) c.lua_gettop(L);
  };
  const hoard = (L) => {
    for (;;) c.lua_newtable(L);
  };

  test.each([
    ["loadMs", spin, 50],
    ["stringLength", grow, 100_000],
    ["memory", hoard, 4_000_000],
  ])("%s stops a binding's loop, also under pcall", (limit, f, value) => {
    expect(() => startBound({ f }, [mod("a", "pcall(f)")], { limits: { [limit]: value } })).toThrow(
      expect.objectContaining({ mod: "a", limit }),
    );
  });

  test("they hold for a metamethod that the host reaches from outside", () => {
    const main = "_G.trap = setmetatable({}, { __index = function() while true do end end })";
    const { L, run, output } = startBound({}, [mod("a", main)], { limits: { loadMs: 50 } });
    c.lua_getglobal(L, "trap");
    expect(() => c.lua_getfield(L, -1, "x")).toThrow(ModError);
    run("print('alive')");
    expect(output).toEqual(["alive"]);
  });
});

describe("ownership", () => {
  test("what a binding writes for a mod goes with the mod", () => {
    const write = (L) => {
      c.lua_pushinteger(L, 1);
      c.lua_setglobal(L, "score");
      c.lua_pushliteral(L, "pi");
      c.lua_pushinteger(L, 3);
      c.lua_rawset(L, 1);
      c.lua_newtable(L);
      c.lua_setmetatable(L, 1);
      return 0;
    };
    const game = startBound({ write }, [mod("a", "write(math)")]);
    const show = "print(score, math.pi == 3, getmetatable(math) ~= nil)";
    game.run(show);
    game.runtime.mods.unload("a");
    game.run(show);
    expect(game.output).toEqual(["1\ttrue\ttrue", "nil\tfalse\tfalse"]);
  });

  test("a module is opened once, and outlives the mod that asked first but not its changes", () => {
    let openings = 0;
    const open = (L) => {
      openings++;
      return luaopen_sums(L);
    };
    const define = (runtime) => runtime.defineModule("sums", cmodule(open));
    const game = startPlain([mod("a", "require('sums').add = nil")], { define });
    game.runtime.mods.unload("a");
    game.run("print(require('sums').add(1, 1))");
    expect([game.output, openings]).toEqual([["2"], 1]);
  });

  test("so does a metatable", () => {
    const __len = (L) => {
      c.luaL_checkudata(L, 1, "Box");
      c.lua_pushinteger(L, 4);
      return 1;
    };
    const box = (L) => {
      c.lua_newuserdata(L, 0);
      if (c.luaL_newmetatable(L, "Box")) c.luaL_setfuncs(L, { __len }, 0);
      c.lua_setmetatable(L, -2);
      return 1;
    };
    const game = startBound({ box }, [
      mod("a", "getmetatable(box()).__len = nil"),
      mod("b", "_G.kept = box()"),
    ]);
    game.runtime.mods.unload("a");
    game.run("print(#kept, #box())");
    expect(game.output).toEqual(["4\t4"]);
  });

  function withCallbacks(mods, options = {}) {
    const references = [];
    const On = (L) => references.push(c.luaL_ref(L, c.LUA_REGISTRYINDEX)) && 0;
    const game = startBound({ On }, mods, options);
    const fire = (call) =>
      references.map((reference) => {
        c.lua_rawgeti(game.L, c.LUA_REGISTRYINDEX, reference);
        return call(game.L, 0, 0, 0);
      });
    return { ...game, fire };
  }

  test("after ten reloads a callback runs once, and after an unload not at all", () => {
    const version = (n) => mod("a", `On(function() print(${n}) end)`);
    const game = withCallbacks([version(0)]);
    for (let n = 1; n <= 10; n++) game.runtime.mods.load(version(n));
    expect(game.fire(c.lua_pcall)).toEqual(Array(11).fill(c.LUA_OK));
    game.runtime.mods.unload("a");
    game.fire(c.lua_call);
    expect([game.output, c.lua_gettop(game.L)]).toEqual([["10"], 0]);
  });

  test("a callback's error is reported under its mod, unless the binding asks for it", () => {
    const errors = [];
    const game = withCallbacks([mod("a", "On(function() error('no') end)")], {
      onError: (error) => errors.push(error),
    });
    expect(game.fire(c.lua_pcall)).toEqual([c.LUA_ERRRUN]);
    expect([c.lua_tojsstring(game.L, -1), errors]).toEqual([
      expect.stringMatching(/a\/modmain.lua:1: no/),
      [],
    ]);
    game.fire(c.lua_call);
    expect(errors).toMatchObject([{ mod: "a", reason: "no" }]);
  });

  test("a thread of a mod that is gone is not resumed", () => {
    let waiting;
    const wait = (L) => {
      waiting = L;
      return c.lua_yield(L, 0);
    };
    const game = startBound({ wait }, [mod("a", "coroutine.wrap(function() wait() print('late') end)()")]);
    game.runtime.mods.unload("a");
    expect([c.lua_resume(waiting, null, 0), game.output]).toEqual([c.LUA_OK, []]);
  });

  test("two runtimes share a binding, and no registry", () => {
    const [one, two] = [startBound({ add }), startBound({ add })];
    expect([one, one, two].map(({ L }) => c.luaL_newmetatable(L, "Box"))).toEqual([1, 0, 1]);
  });
});
