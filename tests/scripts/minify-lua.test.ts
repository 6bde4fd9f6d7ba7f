import { parse } from "moonhook:fengari-compiler";
import gameLibrary from "moonhook:lua/dst/stock";
import { expect, test } from "vitest";
import { bytecodeOf } from "../../runtime/vm/fengari/bytecode.js";
import { minifyLua } from "../../scripts/minify-lua.js";

function compiled(text) {
  const state = { nCcalls: 1, maxNesting: 200, onToken() {}, fail: (message) => expect.fail(message) };
  return JSON.stringify(bytecodeOf(parse(state, text)));
}

test("spaces and comments go, except in strings and where tokens would join", () => {
  const source = `local a = 1 .. "x -- y" -- why\nb = a - -c [ [[ d ]] ] --[[ two\nlines ]] e = f .. .5`;
  expect(minifyLua(source)).toBe(`local a=1 .."x -- y"\nb=a- -c[ [[ d ]]]\ne=f.. .5`);
});

test("every stock file compiles to the same instructions, lines and names", () => {
  for (const [name, text] of Object.entries(gameLibrary.modules))
    expect(compiled(minifyLua(text)), name).toBe(compiled(text));
});
