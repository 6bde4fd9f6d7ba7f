import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { PATHS } from "./helpers.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "latin1");
const programs = readdirSync(new URL("dialect", import.meta.url)).filter((name) => name.endsWith(".lua"));

describe.each(PATHS)("$path", ({ printed }) => {
  test.each(programs)("%s prints what Lua 5.1.5 prints", (name) => {
    expect(printed(read("try.lua") + read(`dialect/${name}`))).toBe(
      read(`dialect/${name.replace(/lua$/, "txt")}`),
    );
  });
});
