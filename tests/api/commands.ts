import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Names } from "./lists.js";

/** The commands and flags that `--help` lists, and the names that `--limit` takes. */
export async function commandNames(cli: string): Promise<Names> {
  const names: Names = new Map();
  const read = async (...command: string[]): Promise<string[]> => {
    const { stdout } = await promisify(execFile)(process.execPath, [cli, ...command, "--help"]);
    const flags = stdout.match(/(?<=^ {2}(?:-\w, )?)--?\w[\w-]*/gm) ?? [];
    const commands = stdout.split("\nCommands:\n")[1]?.match(/(?<=^ {2})\w[\w-]*/gm) ?? [];
    const limits = /^ {2}--limit .*?: (\w+(?:,\s+\w+)*)/ms.exec(stdout)?.[1]?.split(/,\s+/) ?? [];
    const place = ["moonhook", ...command].join(" ");
    names.set(place, new Set([...flags, ...commands]));
    names.set(`${place} --limit`, new Set(limits));
    return commands;
  };
  for (const command of await read()) if (command !== "help") await read(command);
  return names;
}
