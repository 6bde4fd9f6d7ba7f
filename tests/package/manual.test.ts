import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { examplesOf, PAGES } from "../docs/pages.js";
import { CHECKOUT, run, tool } from "./commands.js";
import { projectWith } from "./projects.js";

const examples = PAGES.map((page) => ({ page, ...examplesOf(page) }));

test.each(examples.filter(({ program }) => program.source))(
  "the program in $page compiles strictly, and runs on the packed library",
  ({ files, program }) => {
    const strict = JSON.parse(readFileSync(`${CHECKOUT}examples/tsconfig.consumer.json`, "utf8"));
    const nodeTypes = { types: ["node"], typeRoots: [`${CHECKOUT}node_modules/@types`] };
    const compilerOptions = { ...strict.compilerOptions, ...nodeTypes };
    const config = JSON.stringify({ compilerOptions, include: ["main.ts"] });
    const { root } = projectWith({ ...files, "main.ts": program.source, "tsconfig.json": config });
    if (program.declares) run(root, "npx", "moonhook", ...program.declares);
    expect(tool(root, "tsc", "--noEmit", "false", "--skipLibCheck")).toBe("");
    expect(run(root, "node", "main.js").trimEnd().split("\n")).toEqual(program.output);
  },
);

test.each(examples.filter(({ commands }) => commands.length > 0))(
  "the commands in $page print what it says",
  ({ files, commands }) => {
    const { root } = projectWith(files);
    for (const { command, output } of commands)
      expect(run(root, "sh", "-c", `${command} 2>&1`).trimEnd().split("\n"), command).toEqual(output);
  },
);
