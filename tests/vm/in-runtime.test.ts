// The standard library where it meets the mod loader.

import { expect, test } from "vitest";
import { mod, startBare } from "../helpers.js";

const base = mod("a", "local function damage() return 10 end function GLOBAL.Hit() return damage() end");
const multiplier = (id, factor) =>
  mod(
    id,
    `local debug = GLOBAL.debug
     local _, original = debug.getupvalue(GLOBAL.Hit, 1)
     debug.setupvalue(GLOBAL.Hit, 1, function() return original() * ${factor} end)`,
  );

test("a patched upvalue does not pile up on reload, and is restored on unload", () => {
  const game = startBare([base, multiplier("b", 2), multiplier("c", 3)]);
  expect(game.run("return Hit()")).toBe(60);
  game.runtime.mods.reload("c");
  expect(game.run("return Hit()")).toBe(60);
  game.runtime.mods.unload("b");
  expect(game.run("return Hit()")).toBe(30);
  game.runtime.mods.unload("c");
  expect(game.run("return Hit()")).toBe(10);
});

test("require finds a module that io wrote, which shadows no mod's", () => {
  const game = startBare([mod("a", "", { "scripts/shipped.lua": "return 'shipped'" })]);
  game.run(`for _, path in ipairs({ "made/here.lua", "scripts/shipped.lua" }) do
    local file = io.open(path, "w") file:write("return 'written ' .. ...") file:close()
  end`);
  expect(game.run("return require('made.here')")).toBe("written made.here");
  expect(game.run("return require('shipped')")).toBe("shipped");
});

test("os.remove leaves a mod's own file", () => {
  const game = startBare([mod("a", "", { "notes.txt": "kept" })]);
  expect(game.run("return select(2, os.remove('../mods/a/notes.txt'))")).toBe(
    "../mods/a/notes.txt: Permission denied",
  );
  expect(game.run("return io.open('../mods/a/notes.txt'):read()")).toBe("kept");
});

test("a trusted mod reaches JavaScript", () => {
  const game = startBare([mod("a", "print(require('js').global.Math:hypot(3, 4))")], { trust: ["a"] });
  expect(game.output).toEqual(["5"]);
});
