import { expect, test } from "vitest";
import { compile } from "./compile.js";

const ENTRIES = ["moonhook", "moonhook/bare", "moonhook/embed"];

const STOCK = `import { type Components, createRuntime } from "moonhook";
  const inst = createRuntime().spawn("wall");
  inst.components.armor?.GetPercent() satisfies number | undefined;
  inst._custom_candeploy_fn?.length satisfies number | undefined;
  export const armor: Components["armor"] = inst.AddComponent("armor");
  armor.GetPercent() satisfies number;`;

const addition = (entry, name) => `export {};
  declare module "${entry}" {
    interface Components { ${name}?: { life: number } }
  }`;

const use = (entry, name) => `import { type Components, createRuntime } from "${entry}";
  const inst = createRuntime().spawn("thing");
  inst.components.${name}?.life satisfies number | undefined;
  inst.AddComponent("${name}").life satisfies number;
  // @ts-expect-error: the life is a number
  inst.AddComponent("${name}").life satisfies string;
  export const all: Components = inst.components;`;

const named = (entry, name) => `import type { Components } from "${entry}";
  export const life = (components: Components): number | undefined => components.${name}?.life;`;

function expectEitherOrderToCompile(files) {
  expect(compile(Object.fromEntries(files))).toBe("");
  expect(compile(Object.fromEntries(files.toReversed()))).toBe("");
}

test.each(ENTRIES)(
  "an addition to the Components of %s holds before the stock game's, and after",
  (entry) => {
    expectEitherOrderToCompile([
      ["addition.ts", addition(entry, "creep")],
      ["use.ts", use(entry, "creep")],
      ["named.ts", named(entry, "creep")],
      ["stock.ts", STOCK],
    ]);
  },
);

test("additions through several entry points all hold", () => {
  expectEitherOrderToCompile([
    ...ENTRIES.flatMap((entry, index) => [
      [`addition${index}.ts`, addition(entry, `part${index}`)],
      [`use${index}.ts`, use(ENTRIES.at(index - 1), `part${index}`)],
      [`named${index}.ts`, named("moonhook", `part${index}`)],
    ]),
    ["stock.ts", STOCK],
  ]);
});

test.each(ENTRIES)("an addition to the Entity of %s holds before the stock game's, and after", (entry) => {
  const host = `import { createRuntime } from "${entry}";
    declare module "${entry}" {
      interface Entity { score?: number }
    }
    createRuntime().spawn("thing").score satisfies number | undefined;`;
  expectEitherOrderToCompile([
    ["host.ts", host],
    ["stock.ts", STOCK],
  ]);
});
