import { readFileSync } from "node:fs";
import { createRuntime } from "moonhook";
import { createRuntime as createBareRuntime } from "moonhook/bare";
import { writeTypes } from "moonhook/node";
import { expect, test } from "vitest";
import { buildDeclarations } from "../../scripts/declarations.js";
import { built } from "../cli/command.js";
import { folderWith } from "../folders.js";
import { commandNames } from "./commands.js";
import { formatList, missing, parseList } from "./lists.js";
import { luaNames } from "./lua.js";
import { PublicTypes } from "./types.js";

const released = (list) => parseList(readFileSync(new URL(`released/${list}.txt`, import.meta.url), "utf8"));

test("every released export is there, and every member that it leads to", () => {
  const { root } = folderWith();
  buildDeclarations(root);
  const today = new PublicTypes(root);
  expect(missing(released("types"), (path) => today.namesAt(path))).toEqual([]);
});

test.each([
  ["bare", createBareRuntime],
  ["stock", createRuntime],
])("every released Lua name of the %s runtime is there", (kind, create) => {
  const today = luaNames(create, writeTypes);
  expect(missing(released(`lua-${kind}`), (place) => today.get(place))).toEqual([]);
});

test("every released command and flag is there", async () => {
  const today = await commandNames(built("cli.js"));
  expect(missing(released("commands"), (place) => today.get(place))).toEqual([]);
});

test("a name that goes is reported, also an inherited one, and a new name is not", () => {
  const places = (lists) => new Map(Object.entries(lists).map(([place, names]) => [place, new Set(names)]));
  const text = formatList(places({ Base: "abcd", Derived: "abcde", Other: "x" }));
  expect(text).toBe("Base\n  a b c d\nDerived < Base\n  e\nOther\n  x\n");
  const today = places({ Base: "abcdz", Derived: "bcde", New: "y" });
  expect(missing(parseList(text), (place) => today.get(place))).toEqual(["Derived: a", "Other: x"]);
});
