// Records the names of a release, which released.test.ts then holds on to. Takes its dist folder, by default ours.

import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { commandNames } from "./commands.js";
import { formatList, type Names } from "./lists.js";
import { luaNames } from "./lua.js";
import { PublicTypes } from "./types.js";

const built = (file: string) => resolve(process.argv[2] ?? "dist", file);
const load = (file: string) => import(pathToFileURL(built(file)).href);
const record = (list: string, names: Names) =>
  writeFileSync(new URL(`released/${list}.txt`, import.meta.url), formatList(names));

const { writeTypes } = await load("node.js");
record("types", new PublicTypes(built("types")).all());
record("lua-bare", luaNames((await load("bare.js")).createRuntime, writeTypes));
record("lua-stock", luaNames((await load("index.js")).createRuntime, writeTypes));
record("commands", await commandNames(built("cli.js")));
