// What only translation could break. tests/vm/dialect runs on every path.

import { readdirSync, readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";
import { afterEach, expect, test, vi } from "vitest";
import { Site } from "../../runtime/vm/shape.js";
import { translate } from "../../runtime/vm/translator/translate.js";
import { mod, startBare } from "../helpers.js";
import { PATHS, printed } from "./helpers.js";

const SUM = "local sum = 0 for i = 1, 1000 do sum = sum + i end return sum";

const after = (threshold) => (vm) => Object.assign(vm.translator, { threshold });

/** The texts that are given to `new Function` from now on. */
function watchNewCode(isForbidden = false) {
  const texts = [];
  const construct = (target, args) => {
    texts.push(args.at(-1));
    if (isForbidden) throw new EvalError("refused by the page's policy");
    return Reflect.construct(target, args);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return texts;
}

afterEach(() => vi.unstubAllGlobals());

test("a hot loop is translated, and cold code is not", () => {
  const game = startBare();
  const texts = watchNewCode();
  game.run("for i = 1, 10 do tostring(i) end");
  expect(texts).toEqual([]);
  expect(game.run(SUM)).toBe(500500);
  expect(texts.at(-1)).toContain("for(;;)");
});

test("where new code is forbidden, the runtime asks once and interprets", () => {
  const texts = watchNewCode(true);
  const game = startBare();
  expect([game.run(SUM), game.run(SUM)]).toEqual([500500, 500500]);
  expect(texts).toHaveLength(1);
});

test("with translate off, it never asks", () => {
  const texts = watchNewCode(true);
  expect(startBare([], { translate: false }).run(SUM)).toBe(500500);
  expect(texts).toEqual([]);
});

test("no name or string of a mod's gets into the JavaScript", () => {
  const texts = watchNewCode();
  const output = printed(`local secret = {} for _ = 1, 1000 do
    secret.secret, secret["\\"];secret//"], secrets = "*/secret\`", -0, 1e999
  end print(secret.secret, secret["\\"];secret//"], secrets)`);
  expect(output).toBe("*/secret`\t-0\tinf\n");
  expect(texts.at(-1)).toContain("for(;;)");
  expect(texts.join()).not.toContain("secret");
});

const STRINGS = ["string", "never seen before", "__proto__", "", "12", "4294967295", "-1", "long".repeat(50)];

// V8's optimiser can find any other string unequal to itself, but only in a race with the garbage collector.
test("every string that is a constant of the JavaScript is interned", () => {
  setFlagsFromString("--allow-natives-syntax");
  const isInterned = runInThisContext("(function (text) { return %IsInternalizedString(text); })");
  const uses = STRINGS.map((text) => `if t == "${text}" then t["${text}"] = t["${text}"] end`);
  const chunk = { text: `local t = ... ${uses.join(" ")}`, source: "=test" };
  printed("", {}, (vm) => {
    const bound = [...translate(vm.load(chunk).prototype).bound.keys()];
    const values = bound.map((value) => (value instanceof Site ? value.key : value));
    const strings = values.filter((value) => typeof value === "string");
    expect(strings.filter((text) => !isInterned(text))).toEqual([]);
    expect(strings).toContain("string");
  });
});

test.each(PATHS)("strings that are interned or not work as values and as keys when $path", ({ printed }) => {
  const long = "g".repeat(200);
  for (const text of STRINGS) {
    const program = `local t = { ["${text}"] = 0 } ${long} = 0
      for _ = 1, 5 do t["${text}"], ${long} = t["${text}"] + 1, ${long} + 1 end
      print(next(t) == "${text}", t["${text}"], ${long}, "${text}")`;
    expect(printed(program)).toBe(`true\t5\t5\t${text}\n`);
  }
});

test("a function whose guesses keep failing is not translated for ever", () => {
  const texts = watchNewCode();
  const sums = Array.from({ length: 20 }, (_, at) => `t[${at + 1}] + 0`).join(", ");
  const output = printed(`local function f(t) return ${sums} end
    local t = {} for at = 1, 20 do t[at] = at end
    for at = 1, 20 do t[at] = tostring(at) for _ = 1, 600 do f(t) end end print((select(20, f(t))))`);
  expect(output).toBe("20\n");
  expect(texts.length).toBeLessThan(10);
});

test.each([
  ["hundreds of branches", 350],
  ["too many instructions", 3000],
])("a function with %s still runs", (_, count) => {
  const branches = Array.from({ length: count }, (_, at) => `if x == ${at} then y = ${at} end`).join(" ");
  const program = `local function f(x) local y ${branches} return y end
    local function deep(n, x) return n == 0 and f(x) or deep(n - 1, x) + 0 end
    local sum = 0 for x = 1, 300 do sum = sum + deep(400, x) end print(sum)`;
  expect(printed(program, {}, after(100))).toBe("45150\n");
});

test("translations count as memory", () => {
  const program = `local kept = {} for at = 1, 100 do
    kept[at] = loadstring("local t = ... return " .. ("t.a + "):rep(40) .. "1")
    kept[at]({ a = 1 })
  end print("fits")`;
  const limits = { memory: 2 ** 21, loadMs: 60_000 };
  expect(printed(program, limits)).toBe("fits\n");
  expect(() => printed(program, limits, after(0))).toThrow("limits.memory");
});

test.each([
  "while true do end",
  "repeat until false",
  "for _ = 1, math.huge do end",
  "local t = { 1 } for at in ipairs(t) do t[at + 1] = 1 end",
  "local function f() return f() end f()",
  "local function f(n) if n > 0 then f(n - 1) f(n - 1) end end f(99)",
])("the time limit stops %s", (program) => {
  expect(() => printed(program, { loadMs: 150, memory: 2 ** 31 })).toThrow(/test.lua:1: .*limits.loadMs/);
});

test("writes from a hot loop are undone with their mod", () => {
  const game = startBare([
    mod("a", "GLOBAL.Shared = { count = 0, 0 } GLOBAL.Count = 0"),
    mod(
      "b",
      `GLOBAL.setfenv(1, GLOBAL)
       local function bump(t) t.count, t[1] = t.count + 1, t[1] + 1 end
       local own = { count = 0, 0 }
       for _ = 1, 900 do bump(own) end
       for _ = 1, 900 do bump(Shared) end
       function Play() for _ = 1, 900 do Count = Count + 1 end end`,
    ),
  ]);
  const state = () => game.run("return Shared.count .. ' ' .. Shared[1] .. ' ' .. Count");
  game.run("Play()");
  expect(state()).toBe("900 900 900");
  game.runtime.mods.unload("b");
  expect(state()).toBe("0 0 0");
});

test("a script's hot write to a global is noticed again once a mod has written there", () => {
  const game = startBare([mod("a", "function GLOBAL.Meddle() GLOBAL.Count = -1 end")]);
  game.run("function Set(n) Count = n end for n = 1, 900 do Set(n) end Meddle() Set(7)");
  game.runtime.mods.unload("a");
  expect(game.run("return Count")).toBe(7);
});

test("an error in translated code still suggests a name", () => {
  const game = startBare();
  const program = `for at = 1, 900 do local mine = { SetRadius = type } if at == 900 then mine:SetRadus() end end`;
  expect(() => game.run(program)).toThrow(expect.objectContaining({ suggestion: "SetRadius" }));
});

const programs = new URL("../bench/programs/", import.meta.url);

test.each(readdirSync(programs))("the benchmark %s gets its result", (name) => {
  const program = readFileSync(new URL(name, programs), "latin1");
  expect(printed(`${program}\nprint("checked")`, { loadMs: 100_000 })).toBe("checked\n");
});
