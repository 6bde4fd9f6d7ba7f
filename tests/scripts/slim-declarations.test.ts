import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseSignature, parseType } from "../../runtime/declarations/signature.js";
import { Entity } from "../../runtime/dst/engine/entity.js";
import { STOCK_COMPONENTS } from "../../runtime/dst/stock/components.js";
import { slim } from "../../scripts/slim-declarations.js";

const slimText = (entry) => JSON.parse(slim(JSON.stringify(entry)));
const withoutNames = (parsed) => JSON.stringify(parsed, (key, value) => (key === "name" ? undefined : value));

test("a signature loses its names and its description, and keeps its types", () => {
  expect(
    slimText('(at: Map<number, table>, tag?: string | string[], ...rest: any): number? // Says "no".'),
  ).toBe("(Map<number, table>, ?string | string[], ...any): number?");
});

test("every declaration of the stock game checks the same types afterwards", () => {
  for (const { api } of [Entity, ...Object.values(STOCK_COMPONENTS)]) {
    for (const entry of Object.values(api.fields ?? {}))
      expect(parseType(slimText(entry))).toEqual(parseType(entry));
    for (const entry of Object.values(api.methods ?? {}))
      expect(withoutNames(parseSignature(slimText(entry)))).toBe(withoutNames(parseSignature(entry)));
  }
});

test("only files that declare something change", () => {
  const root = new URL("../../runtime/", import.meta.url);
  const files = readdirSync(root, { recursive: true }).filter((file) => /^(world|dst).*\.ts$/.test(file));
  const others = files
    .map((file) => readFileSync(new URL(file, root), "utf8"))
    .filter((source) => !/declare(Class|Function)|(Methods|Fields) = \{/.test(source));
  expect(others.length).toBeGreaterThan(10);
  for (const source of others) expect(slim(source)).toBe(source);
});
