import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { printable } from "../mods/reports/mod-error.js";
import { checkFolder } from "./arguments.js";
import { starterFiles, TYPES_FOLDER } from "./starter.js";
import { log, paint, UsageError } from "./terminal.js";
import { writeDefinitions } from "./types.js";

export function defineNew(program: Command): void {
  program
    .command("new")
    .summary("write a starter mod")
    .description(
      "Writes a mod with an option, a hook and tests, and the settings and definitions that give an editor " +
        "completion. If any of its files is there already, it writes nothing.",
    )
    .argument("<folder>", "the mod's folder, whose name is its id; it is made if need be")
    .action(create);
}

function create(folder: string): void {
  const files = starterFiles(basename(resolve(folder)));
  for (const file of Object.keys(files)) checkFolder(dirname(join(folder, file)));
  const taken = [...Object.keys(files), TYPES_FOLDER].filter((file) =>
    lstatSync(join(folder, file), { throwIfNoEntry: false }),
  );
  if (taken.length > 0)
    throw new UsageError(`${folder} already has ${taken.join(", ")}; nothing was written`);
  writeDefinitions(join(folder, TYPES_FOLDER));
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content, { flag: "wx" });
  }
  const path = printable(forShell(folder));
  // One who came by npx may have no other way to the command.
  const command = process.env.npm_command === "exec" ? "npx moonhook" : "moonhook";
  log(`${paint("green", "created")} ${path}: its hook is in modmain.lua, and its option in modinfo.lua

Next:
  ${command} test ${path} --watch   runs its tests whenever you save
  ${command} dev ${path}            plays it in the browser, with reload
  ${command} check ${path}          looks for faults

Open the folder in an editor that has the Lua language server, for completion.`);
}

/** Double quotes where they do, since Windows knows no others. */
function forShell(folder: string): string {
  const path = folder.startsWith("-") ? `./${folder}` : folder;
  if (/^[\w./-]+$/.test(path)) return path;
  return /["$`!]/.test(path) ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`;
}
