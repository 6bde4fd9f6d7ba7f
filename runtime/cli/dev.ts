import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Command, InvalidArgumentError, Option } from "commander";
import { printable } from "../mods/reports/mod-error.js";
import { modsAt } from "./arguments.js";
import { interruption } from "./real-time.js";
import { log, paint, reportFailure } from "./terminal.js";

interface DevFlags {
  port: number;
  out?: string;
}

const DEFAULT_PORT = 8377;
const LAST_PORT = 65_535;

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${LAST_PORT}.`);
}

export function defineDev(program: Command): void {
  program
    .command("dev")
    .summary("try mods in the playground, in a browser")
    .description(
      "Serves the playground to this machine alone. A file saved on disk reloads in the page, and the world stays.",
    )
    .argument("[mods...]", "mod folders, or folders of mods (default: the bundled mods)")
    .option("--port <n>", "0 takes any that is free", portNumber, DEFAULT_PORT)
    .addOption(
      new Option(
        "--out <folder>",
        "serves nothing, but writes files there that open without a server",
      ).conflicts("port"),
    )
    .action(dev);
}

async function dev(given: string[], { port, out }: DevFlags): Promise<void> {
  const root = join(createRequire(import.meta.url).resolve("moonhook/package.json"), "..");
  const paths = given.length > 0 ? given : [join(root, "mods")];
  const mods = modsAt(paths, reportFailure);
  if (mods.length === 0 && process.exitCode) return;
  const { readPage, writePage } = await import("../node/playground-page.js");
  const page = readPage(join(root, "dist", "playground"));
  const names = printable(mods.map(({ id }) => id).join(", ") || "no mods");

  if (out !== undefined) {
    const { packMods } = await import("../node/packed-mods.js");
    const index = writePage(page, packMods(mods, reportFailure), out);
    log(`The playground, with ${names}, is at ${paint("green", pathToFileURL(index).href)}`);
    return;
  }

  const { startDevServer } = await import("../node/dev-server.js");
  const server = await startDevServer({
    page,
    paths,
    mods,
    port,
    onError: reportFailure,
    onChange({ changed, removed }) {
      for (const { id } of changed) log(paint("dim", printable(`"${id}" changed`)));
      for (const id of removed) log(paint("dim", printable(`"${id}" is gone`)));
    },
  });
  const end = interruption();
  log(`The playground, with ${names}, is at ${paint("green", server.url)}`);
  log("Saved files reload in the page, which also shows their errors. Ctrl-C ends.");
  await end;
  await server.close();
}
