import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

const game = startWith({});
const evaluate = (expression: string) => game.run(`return ${expression}`);

test.each([
  ['json.encode({ 1, 2.5, "a\\n\\"" })', '[1,2.5,"a\\n\\""]'],
  ["json.encode({ on = false, skipped = print, none = json.null })", '{"on":false,"none":null}'],
  ["json.encode({ [1] = 1, [3] = 3 })", "[1,null,3]"],
  ["json.encode({})", "[]"],
  ['json.decode([[ {"a": [1, null, {"b": -1e2}]} ]]).a[3].b', -100],
  ['json.decode([["\\u00e9\\u4e2d\\ud83d\\ude00\\t"]])', "é中😀\t"],
  ["json.decode(\"/* note */ {'a': true}\").a", true],
  ['require("json") == json', true],
])("json: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each(["", "{", "[1 2]", '{"a" 1}', '"open'])("json refuses %j", (text) => {
  expect(() => evaluate(`json.decode([=[${text}]=])`)).toThrow(/invalid JSON/);
});

test("what DataDumper writes, RunInSandbox reads back exactly", () => {
  game.run(
    `_, copy = RunInSandbox(DataDumper({ 1 / 3, { ["a b"] = "x\\n\\0" }, [10] = -1 / 0, on = false }))`,
  );
  expect(evaluate(`copy[1] == 1 / 3 and copy[2]["a b"] == "x\\n\\0" and copy[10] == -math.huge`)).toBe(true);
  expect(evaluate("copy.on")).toBe(false);
  expect(evaluate(`DataDumper({ b = 1, a = 2 }, "t")`)).toBe('t = {["a"]=2,["b"]=1}');
  expect(evaluate(`RunInSandbox("return print(1)")`)).toBe(false);
  expect(() => game.run("local t = {} t.t = t DataDumper(t)")).toThrow(/contains itself/);
});

test("every easing runs from the start to the end", () => {
  const strays = game.run(`
    local strays = {}
    for name, ease in pairs(require("easing")) do
      if math.abs(ease(0, 5, 10, 2) - 5) + math.abs(ease(2, 5, 10, 2) - 15) > 1e-9 then table.insert(strays, name) end
    end
    return table.concat(strays, " ")`);
  expect(strays).toBe("");
  expect(evaluate(`require("easing").inQuad(1, 0, 8, 2)`)).toBe(2);
  expect(evaluate(`require("easing").outQuad(1, 0, 8, 2)`)).toBe(6);
  expect(evaluate(`require("easing").outBounce(1, 0, 1, 2)`)).toBeCloseTo(0.765625);
});

test.each([
  ['subfmt("{n} of {total}, {other}", { n = 1, total = "two" })', "1 of two, {other}"],
  ["str_seconds(3725)", "1:02:05"],
  ['table.concat(("a,b,,c"):split(","), "|")', "a|b|c"],
  ['("héllo"):utf8sub(2, 3)', "él"],
  ["bit.band(12, 10) .. bit.bor(12, 10, 1) .. bit.bxor(12, 10)", "8156"],
  ["checkbit(setbit(1, 4), 4) and not checkbit(clearbit(5, 4), 4)", true],
  ["table.concat(FlattenTree({ { 1, { 2 } }, 1 }, true))", "12"],
  ["MergeMapsDeep({ a = { b = 1 } }, { a = { c = 2 } }).a.b", 1],
  ["weighted_random_choice({ never = 0, always = 1 })", "always"],
  ["Remap(5, 0, 10, 100, 200)", 150],
  ["VecUtil_Dist(1, 1, 4, 5)", 5],
  ["math.floor(Vector3(CreateSphereEmitter(3)()):Length() + 0.5)", 3],
])("%s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});
