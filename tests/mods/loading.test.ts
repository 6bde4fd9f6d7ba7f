import { expect, test } from "vitest";
import { mod, startBare, startPlain } from "../helpers.js";

const withInfo = (id, info, main = "print(modname)") => mod(id, main, { "modinfo.lua": info });
function startLogging(mods, options = {}) {
  const errors = [];
  return { ...startBare(mods, { onError: (error) => errors.push(error), ...options }), errors };
}

test("a missing dependency skips only the mods that need it", () => {
  const game = startLogging([
    withInfo("a", `mod_dependencies = { { workshop = "workshop-1" } }`),
    withInfo("b", "mod_dependencies = { { a = false } }"),
    withInfo("c", ""),
    withInfo("d", "", "GLOBAL.error('no')"),
    withInfo("e", "mod_dependencies = { { d = false } }"),
  ]);
  expect(game.output).toEqual(["c"]);
  expect(game.errors.map(({ mod, reason }) => `${mod}: ${reason}`).sort()).toEqual([
    `a: it needs "workshop-1", which is not loaded`,
    `b: it needs "a", which is not loaded`,
    "d: no",
    `e: it needs "d", which is not loaded`,
  ]);
});

test.each([
  ["name = = 1", "syntax", "unexpected symbol near '='"],
  ["for _ in pairs({}) do end", "runtime", "attempt to call global 'pairs' (a nil value)"],
  ["api_version = 11", "manifest", "api_version is 11, and this runtime has 10"],
  [`api_version_dst = 10 name = "x"`, "manifest", "it must set description, author, version"],
])("the manifest %s fails, and the others load", (info, code, reason) => {
  const game = startLogging([withInfo("bad", info), mod("good", "print('ran')")]);
  expect(game.errors).toMatchObject([{ mod: "bad", file: "modinfo.lua", code, reason }]);
  expect(game.output).toEqual(["ran"]);
});

const OPTIONS = `configuration_options = {
  { name = "size", default = 2, options = { { data = 1 }, { data = 2 }, { data = 3 } } },
  { name = "", options = { { description = "", data = 0 } }, default = 0 },
  { name = "on", default = true, options = { { data = true }, { data = false } } },
}`;

test("an override that names no mod, no option or no offered value gets a warning", () => {
  const config = { m: { configuration_options: { sise: 1, on: "yes" } }, n: { enabled: true } };
  expect(startPlain([withInfo("m", OPTIONS, "")], { config }).warnings).toEqual([
    `the configuration names "n", which is no mod here`,
    `the override "sise" names no option; did you mean "size"?`,
    `the override of "on" is "yes", which is not among true, false`,
  ]);
});

const SOURCE = `-- été\nprint("é", #[[a\nb]])\nmodimport("Lib/Other")`;
test.each([
  ["CRLF", SOURCE.replaceAll("\n", "\r\n")],
  ["CR", SOURCE.replaceAll("\n", "\r")],
  ["a byte-order mark", `\ufeff${SOURCE}`],
  ["UTF-16", Buffer.from(`\ufeff${SOURCE}`, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(`\ufeff${SOURCE}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(SOURCE, "utf16le")],
  ["a Ctrl-Z at the end", `${SOURCE}\x1a`],
])("a file with %s is the clean file", (_, content) => {
  const game = startBare([mod("我的 mod [1]", content, { "lib\\other.lua": "" })]);
  expect(game.output).toEqual(["é\t3"]);
  expect(game.warnings).toEqual([expect.stringContaining(`"Lib/Other.lua" is spelt "lib/other.lua"`)]);
});

test.each([
  ["bcb8bacecdf8b8f1", "几何网格"],
  ["cff0e8e2e5f220ece8f0", "Привет мир"],
  ["436166e9206372e86d65", "Café crème"],
])("the bytes %s stay in Lua, and read as %s", (hex, text) => {
  const info = Buffer.concat([Buffer.from('name = "'), Buffer.from(hex, "hex"), Buffer.from('"')]);
  const game = startPlain([withInfo("m", info, "print(#modinfo.name)")]);
  expect([game.output[0], game.runtime.mods.list()[0].name]).toEqual([String(hex.length / 2), text]);
});

test("a mod that is disabled or failed is still known, and does not run", () => {
  const mods = [withInfo("off", `name = "Off" ${OPTIONS}`), withInfo("bad", "x = = 1")];
  const game = startLogging(mods, { config: { off: { enabled: false } } });
  game.run(`local index = KnownModIndex
    print(index:GetModInfo("off").name, index:IsModEnabled("off"), index:GetModInfo("bad").failed, index:GetModInfo("none"))`);
  expect(game.output).toEqual(["Off\tfalse\ttrue\tnil"]);
  expect(game.runtime.mods.list()[0]).toMatchObject({
    name: "Off",
    status: "disabled",
    options: { length: 3 },
  });
});
