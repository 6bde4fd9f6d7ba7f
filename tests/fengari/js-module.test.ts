import { expect, test } from "vitest";
import { openJs } from "../../runtime/fengari/js.js";
import { printed } from "../vm/helpers.js";

function withJs(program, limits = {}) {
  const prelude = "local G = js.global ";
  return printed(prelude + program, limits, (vm) => vm.globals.store("js", openJs(vm))).trimEnd();
}

test.each([
  ["calls a method, with self as this", "print(G.Math:max(1, 2^40, 3))", "1099511627776"],
  ["keeps null apart from nil", "print(G.JSON:parse('null') == js.null, G.noSuchName)", "true\tnil"],
  [
    "one object is one value",
    "print(G.Math == G.Math, type(G.Math), js.typeof(G.Map))",
    "true\tuserdata\tfunction",
  ],
  ["constructs", "local m = js.new(G.Map) m:set('a', 1) print(m.size, js.instanceof(m, G.Map))", "1\ttrue"],
  [
    "writes and deletes fields",
    "local o = js.new(G.Object) o.a, o.b = 1, 2 o.a = nil print(G.JSON:stringify(o))",
    '{"b":2}',
  ],
  [
    "converts text",
    String.raw`local a = G.Array:from('\228\189\160!') print(#a, #a[0], tostring(a[1]))`,
    "2\t3\t!",
  ],
  ["iterates values", "for v in js.of(G.Array:of(4, 5)) do print(v) end", "4\n5"],
  ["iterates keys", `for k, v in js.pairs(G.JSON:parse('{"x":1}')) do print(k, v) end`, "x\t1"],
  [
    "keeps symbols",
    "print(G.Symbol.iterator == G.Symbol.iterator, js.typeof(G.Symbol.iterator))",
    "true\tsymbol",
  ],
  ["is called back", "print(G.Array:of(1, 2):map(function(_, v) return v * 10 end):join('+'))", "10+20"],
  ["gets its own table back", "local t = {} print(G.Array:of(t)[0] == t)", "true"],
  [
    "lends a table to JS",
    `local t = { a = 1 }
     local use = js.new(G.Function, "t", "t.set('b', t.get('a') + 1); t.delete('a'); return [t.has('a'), ...t].join(' ')")
     print(use(nil, t), t.b)`,
    "false b,2\t2",
  ],
  [
    "makes a proxy",
    `local class = setmetatable({ x = 7 }, { construct = function(_, n) return G.Array:of(n, n) end })
     print(G.Reflect:get(js.createproxy(class, "object"), "x"), js.new(js.createproxy(class), 3):join())`,
    "7\t3,3",
  ],
  [
    "catches a JS error",
    "local ok, e = pcall(G.JSON.parse, nil, '{') print(ok, e.name)",
    "false\tSyntaxError",
  ],
  [
    "passes a Lua error through JS",
    "local e, a = {}, G.Array:of(1) print(select(2, pcall(a.forEach, a, function() error(e) end)) == e)",
    "true",
  ],
  [
    "checks arguments",
    "print(pcall(function() js.of({}) end))",
    "false\ttest.lua:1: bad argument #1 to 'of' (js object expected, got table)",
  ],
])("a trusted mod %s", (_, program, expected) => {
  expect(withJs(program)).toBe(expected);
});

test("an uncaught JS error is the cause of the Lua one", () => {
  expect(() => withJs("G.JSON:parse('{')")).toThrow(
    expect.objectContaining({ cause: expect.any(SyntaxError) }),
  );
});

test("a callback from JS is under the time limit", () => {
  const program = "G.Array:of(1):forEach(function() while true do end end)";
  expect(() => withJs(program, { callbackMs: 30 })).toThrow("limits.callbackMs");
});

test("guarding such a callback does not lift its caller's limit", () => {
  const program =
    "local a = G.Array:of(1) while true do pcall(a.forEach, a, function() while true do end end) end";
  expect(() => withJs(program, { loadMs: 50 })).toThrow("limits.loadMs");
});

test("the registry of debug leads to no JS object", () => {
  expect(withJs("for key in pairs(debug.getregistry()) do print(key) end")).toBe("_LOADED");
});
