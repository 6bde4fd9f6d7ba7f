import type { Command } from "commander";
import { printable } from "../mods/reports/mod-error.js";
import { writeTypes } from "../node/definitions/write.js";
import { checkFolder } from "./arguments.js";
import { runtimeMaker } from "./runtimes.js";
import { log } from "./terminal.js";

export function defineTypes(program: Command): void {
  program
    .command("types")
    .summary("write Lua language server definitions")
    .description(
      "Writes definitions of the whole API for the Lua language server, which gives an editor completion and checks. " +
        'List the folder under "workspace.library" in .luarc.json. Only files from an earlier run are replaced.',
    )
    .argument("<folder>", "where to write them; inside a mod use .types, since mods leave out dot folders")
    .option("--bare", "without the stock game")
    .action(types);
}

export function writeDefinitions(folder: string, isBare = false): string[] {
  const createRuntime = runtimeMaker(isBare);
  return writeTypes(createRuntime({ onWarning() {} }), folder);
}

function types(folder: string, flags: { bare?: boolean }): void {
  checkFolder(folder);
  const files = writeDefinitions(folder, flags.bare);
  log(
    printable(`wrote ${files.length} files to ${folder}; list it under "workspace.library" in .luarc.json`),
  );
}
