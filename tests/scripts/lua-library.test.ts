import { expect, test } from "vitest";
import { readModules } from "../../scripts/lua-library.js";
import { folderWith } from "../folders.js";

function namesOf(files: string[], bySubject: boolean) {
  const { root } = folderWith(Object.fromEntries(files.map((file) => [file, ""])));
  return readModules({ folder: root, bySubject }, "utf8").map(({ name }) => name);
}

test("a subject folder is no part of a module's name or order", () => {
  const files = ["ai/wander.lua", "ai/brains/spider.lua", "text/brains.lua", "README.md"];
  expect(namesOf(files, true)).toEqual(["brains", "brains/spider", "wander"]);
  expect(namesOf(files, false)).toEqual(["ai/brains/spider", "ai/wander", "text/brains"]);
});

test("two files with one module name are refused, and so is a file without a subject", () => {
  expect(() => namesOf(["ai/util.lua", "text/util.lua"], true)).toThrow(
    "ai/util.lua and text/util.lua have the same module name",
  );
  expect(() => namesOf(["util.lua"], true)).toThrow("util.lua must be in a subject folder");
});
