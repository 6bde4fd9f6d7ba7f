import { createRequire } from "node:module";
import { luastring_of, push, to_jsstring, to_luastring, tojs } from "moonhook/fengari";
import { describe, expect, test } from "vitest";
import { c, printedWith, startBound } from "./helpers.js";

const everything = (change) => (L) => {
  change(L);
  return c.lua_gettop(L);
};

test.each([
  ["lua_settop up", (L) => c.lua_settop(L, 4), "1 2 3 nil"],
  ["lua_settop down", (L) => c.lua_settop(L, -2), "1 2"],
  ["lua_insert", (L) => c.lua_insert(L, 1), "3 1 2"],
  ["lua_rotate backwards", (L) => c.lua_rotate(L, 1, -1), "2 3 1"],
  ["lua_remove", (L) => c.lua_remove(L, -2), "1 3"],
  ["lua_replace", (L) => c.lua_replace(L, 1), "3 2"],
  ["lua_copy", (L) => c.lua_copy(L, 1, -1), "1 2 1"],
  ["lua_concat", (L) => c.lua_concat(L, 3), "123"],
  ["lua_arith", (L) => c.lua_arith(L, c.LUA_OPPOW), "1 8"],
  ["lua_arith with one operand", (L) => c.lua_arith(L, c.LUA_OPUNM), "1 2 -3"],
  ["lua_compare", (L) => c.lua_pushboolean(L, c.lua_compare(L, 1, 2, c.LUA_OPLT)), "1 2 3 true"],
  ["lua_stringtonumber", (L) => c.lua_stringtonumber(L, "0x10"), "1 2 3 16"],
  [
    "lua_pushfstring",
    (L) => c.lua_pushfstring(L, "%s:%d:%f%c%%%U", "é", 1, 0.5, 65, 0x4f60),
    "1 2 3 é:1:0.5A%你",
  ],
  ["lua_pushlstring", (L) => c.lua_pushlstring(L, to_luastring("abc"), 2), "1 2 3 ab"],
  ["luaL_gsub", (L) => c.luaL_gsub(L, "a.b.c", ".", "$&"), "1 2 3 a$&b$&c"],
  ["luaL_dostring", (L) => c.luaL_dostring(L, "return 4, 5"), "1 2 3 4 5"],
])("%s", (_, change, expected) => {
  expect(printedWith(everything(change), "print(f(1, 2, 3))").replaceAll("\t", " ")).toBe(expected);
});

test("every name is Fengari's, and every number too", () => {
  const fengari = createRequire(import.meta.url)("fengari");
  const theirs = { ...fengari.lua, ...fengari.lauxlib };
  const differs = ([name, value]) =>
    theirs[name] === undefined || (typeof value === "number" && value !== theirs[name]);
  expect(Object.entries(c).filter(differs)).toEqual([["LUA_VERSION_NUM", 501]]);
});

test("values have Fengari's types, and a missing one is not nil", () => {
  const types = [];
  const f = (L) => {
    c.lua_pushlightuserdata(L, f);
    c.lua_newuserdata(L, 0);
    c.lua_pushthread(L);
    for (let at = 1; at <= 10; at++) types.push(c.lua_type(L, at));
    return 0;
  };
  printedWith(f, "f(nil, true, 1, 's', {}, print)");
  expect(types).toEqual([0, 1, 3, 4, 5, 6, 2, 7, 8, -1]);
});

test("strings are bytes", () => {
  const reverse = (L) => {
    c.lua_pushstring(L, c.luaL_checkstring(L, 1).reverse());
    return 1;
  };
  expect(printedWith(reverse, String.raw`print(f("\0\255é"):byte(1, -1))`)).toBe("169\t195\t255\t0");
  expect(to_jsstring(to_luastring("é🌙\ud800"))).toBe("é🌙\ud800");
  expect(() => to_jsstring(luastring_of(97, 255))).toThrow(RangeError);
  expect(to_jsstring(luastring_of(97, 255), 0, 2, true)).toBe("a\ufffd");
});

test("fields go through metamethods, and raw ones do not", () => {
  const f = (L) => {
    c.lua_getfield(L, 1, "x");
    c.lua_pushliteral(L, "x");
    c.lua_rawget(L, 1);
    c.lua_pushinteger(L, 5);
    c.lua_seti(L, 1, 1);
    c.lua_pushinteger(L, 6);
    c.lua_rawseti(L, 1, 1);
    c.lua_pushinteger(L, c.luaL_len(L, 1));
    return 3;
  };
  const script =
    "print(f(setmetatable({}, { __index = { x = 1 }, __newindex = function(_, k, v) print(k, v) end })))";
  expect(printedWith(f, script)).toBe("1\t5\n1\tnil\t1");
});

test("a buffer gathers a traversal", () => {
  const f = (L) => {
    const buffer = new c.luaL_Buffer();
    c.luaL_buffinit(L, buffer);
    for (c.lua_pushnil(L); c.lua_next(L, 1); c.luaL_addchar(buffer, 44)) c.luaL_addvalue(buffer);
    c.luaL_prepbuffsize(buffer, 9).set([111, 107]);
    c.luaL_pushresultsize(buffer, 2);
    return 1;
  };
  expect(printedWith(f, "print(f({ 1, 'two', x = 3 }))")).toBe("1,two,3,ok");
});

test("each closure has its own upvalues", () => {
  const count = (L) => {
    c.lua_pushinteger(L, c.lua_tointeger(L, c.lua_upvalueindex(1)) + 1);
    c.lua_copy(L, -1, c.lua_upvalueindex(1));
    c.lua_pushboolean(L, c.lua_isnone(L, c.lua_upvalueindex(2)));
    return 2;
  };
  const f = everything((L) => c.lua_pushcclosure(L, count, 1));
  expect(printedWith(f, "local a, b = f(0), f(10) print(a(), a(), b())")).toBe("1\t2\t11\ttrue");
});

test("a userdata is checked by its metatable, which no other userdata can borrow", () => {
  const size = (L) => {
    c.lua_pushnumber(L, c.luaL_checkudata(L, 1, "Box").size);
    c.lua_getuservalue(L, 1);
    return 2;
  };
  const f = (L) => {
    c.lua_newuserdata(L, 0).size = c.luaL_checknumber(L, 1);
    c.lua_pushvalue(L, 2);
    c.lua_setuservalue(L, -2);
    if (c.luaL_newmetatable(L, "Box")) {
      c.luaL_newlib(L, { size });
      c.lua_setfield(L, -2, "__index");
    }
    c.lua_setmetatable(L, -2);
    return 1;
  };
  const script = `local box, other = f(3, "label"), newproxy()
    debug.setmetatable(other, getmetatable(box))
    print(box:size())
    print(pcall(box.size, {}))
    print((pcall(box.size, other)))`;
  expect(printedWith(f, script)).toBe(
    "3\tlabel\nfalse\tbad argument #1 to '?' (Box expected, got table)\nfalse",
  );
});

test.each([
  [(L) => c.luaL_checknumber(L, 2), "bad argument #2 to 'f' (number expected, got no value)"],
  [(L) => c.luaL_checkinteger(L, 1), "bad argument #1 to 'f' (number has no integer representation)"],
  [(L) => c.luaL_checktype(L, 1, c.LUA_TTABLE), "bad argument #1 to 'f' (table expected, got number)"],
  [(L) => c.luaL_checkoption(L, 1, null, ["a"]), "bad argument #1 to 'f' (invalid option '1.5')"],
  [(L) => c.luaL_checkany(L, 2), "bad argument #2 to 'f' (value expected)"],
  [(L) => c.luaL_error(L, "only %d left", c.luaL_optinteger(L, 2, 7)), "only 7 left"],
  [(L) => c.lua_pop(L, 2), "cannot take 2 values from a stack of 1"],
  [() => undefined, "a binding must return how many results it has pushed, not undefined"],
])("an error is at the caller's line (%#)", (f, message) => {
  expect(printedWith(f, "print(select(2, pcall(function() f(1.5) end)))")).toMatch(`:1: ${message}`);
});

describe("lua_pcall", () => {
  const guarded = (L) => {
    c.lua_pushinteger(L, c.lua_pcall(L, 0, 1, 1));
    return 2;
  };

  test("gives the result, or what the handler makes of the error while its frames are there", () => {
    expect(printedWith(guarded, "print(f(print, function() return 1, 2 end))")).toBe("1\t0");
    const script = "local function deep() error('no') end print(f(debug.traceback, function() deep() end))";
    expect(printedWith(guarded, script)).toMatch(/no\nstack traceback:.*'deep'.*\t2$/s);
    expect(printedWith(guarded, "print(f(function() error('again', 0) end, error))")).toBe("again\t6");
  });

  test("passes any value of lua_error on", () => {
    expect(printedWith(c.lua_error, "local e = {} print(select(2, pcall(f, e)) == e)")).toBe("true");
  });

  test("can be done with catch", () => {
    const f = (L) => {
      expect(() => c.lua_call(L, 0, 0)).toThrow();
      return 0;
    };
    const script = "for i = 1, 300 do f(function() error('x') end) end print(debug.getinfo(1).what)";
    expect(printedWith(f, script)).toBe("main");
  });
});

test("a chunk is refused with its reason, or takes an environment as in 5.3", () => {
  const { L } = startBound({});
  expect(c.luaL_loadbuffer(L, "x = = 1", null, "=mine")).toBe(c.LUA_ERRSYNTAX);
  expect(c.lua_tojsstring(L, -1)).toBe("mine:1: unexpected symbol near '='");
  c.luaL_loadstring(L, "return print");
  c.lua_newtable(L);
  expect(to_jsstring(c.lua_setupvalue(L, -2, 1))).toBe("_ENV");
  c.lua_call(L, 0, 1);
  expect(c.lua_isnil(L, -1)).toBe(true);
});

test("a binding yields, and the host resumes the thread", () => {
  let waiting;
  const wait = (L) => {
    waiting = L;
    return c.lua_yield(L, 0);
  };
  const game = startBound({ wait });
  game.run("coroutine.wrap(function() print(wait()) return 'done' end)()");
  expect(c.lua_status(waiting)).toBe(c.LUA_YIELD);
  c.lua_pushinteger(waiting, 7);
  expect(c.lua_resume(waiting, null, 1)).toBe(c.LUA_OK);
  expect([game.output, c.lua_tojsstring(waiting, -1)]).toEqual([["7"], "done"]);
  expect(c.lua_resume(waiting, null, 0)).toBe(c.LUA_ERRRUN);
});

describe("fengari-interop", () => {
  test("push and tojs carry objects and functions", () => {
    const list = [1, 2];
    const f = (L) => {
      push(L, tojs(L, 1).call(list, tojs(L, 2).get("step")));
      push(L, list);
      return 2;
    };
    const script =
      "local n, list = f(function(self, step) return #self + step end, { step = 5 }) list:push(n)";
    printedWith(f, script);
    expect(list).toEqual([1, 2, 7]);
  });

  test("using it does not hand another binding's errors to Lua as objects", () => {
    const f = (L) => {
      throw new Error(tojs(L, 1));
    };
    expect(printedWith(f, "print(type(select(2, pcall(f, 'no'))))")).toBe("string");
  });
});
