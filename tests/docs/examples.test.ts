import { format } from "node:util";
import { findMods } from "moonhook/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { SOURCE_TYPES, workspace } from "../cli/command.js";
import { folderWith } from "../folders.js";
import { startWith } from "../helpers.js";
import { examplesOf, PAGES } from "./pages.js";

const examples = PAGES.map((page) => ({ page, ...examplesOf(page) }));

test.each(examples.filter(({ program }) => program.source))(
  "the program in $page prints what it says",
  async ({ files, program }) => {
    const { root, path, moonhook } = workspace({ ...files, ...SOURCE_TYPES, "main.ts": program.source });
    if (program.declares) await moonhook(program.declares);
    const lines = [];
    const before = process.cwd();
    onTestFinished(() => {
      process.chdir(before);
      vi.restoreAllMocks();
    });
    for (const channel of ["log", "warn", "error"])
      vi.spyOn(console, channel).mockImplementation((...parts) => lines.push(format(...parts)));
    process.chdir(root);
    await import(path("main.ts"));
    expect(lines).toEqual(program.output);
  },
);

test.each(examples.filter(({ script }) => script.source))(
  "the Lua in $page prints what it says",
  ({ script }) => {
    const game = startWith();
    game.run(script.source);
    expect(game.output).toEqual(script.output);
  },
);

test("the mod in writing-a-mod.md loads without a warning, and does what the page says", () => {
  const { files } = examplesOf("docs/writing-a-mod.md");
  const game = startWith(findMods(folderWith(files).path("mods")), { config: files["modoverrides.lua"] });
  game.run(files["try.lua"]);
  game.run(files["hunt.lua"]);
  expect([game.output, game.warnings]).toEqual([["300", "trophy"], []]);
});
