import { readFileSync } from "node:fs";
import { CHECKOUT, tool } from "./commands.js";
import { projectWith } from "./projects.js";

export const STRICT = readFileSync(`${CHECKOUT}examples/tsconfig.consumer.json`, "utf8");

/** Compiles the files in the order given, against the packed library, with neither Node's types nor a browser's. */
export function compile(sources, ...flags) {
  const config = {
    extends: "./strict.json",
    compilerOptions: { lib: ["ES2023"], types: [] },
    files: Object.keys(sources),
    include: [],
  };
  const files = { "strict.json": STRICT, "tsconfig.json": JSON.stringify(config), ...sources };
  return tool(projectWith(files).root, "tsc", ...flags);
}
