import { expect, test } from "vitest";
import { run } from "./commands.js";
import { installedExample } from "./projects.js";

test("two Colyseus rooms run different mods, and their clients see each other's blows", () => {
  const example = installedExample("colyseus");
  expect(run(example, "npx", "--no", "tsc")).toBe("");
  expect(run(example, "npm", "start", "--silent").trim().split("\n")).toEqual([
    "brutal: one client strikes, and the other sees the dummy go from 100 to 70",
    "ironhide: one client strikes, and the other sees the dummy go from 500 to 490",
  ]);
});
