import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { defineCheck } from "./check.js";
import { defineDeclare } from "./declare.js";
import { defineDev } from "./dev.js";
import { defineNew } from "./new.js";
import { defineRun } from "./run.js";
import { EXIT, reportFailure } from "./terminal.js";
import { defineTest } from "./test.js";
import { defineTypes } from "./types.js";

const program = new Command("moonhook")
  .description("Runs, checks and tests Lua mods.")
  .version(manifest.version)
  .showHelpAfterError("(--help shows the usage)")
  .exitOverride();

for (const define of [defineRun, defineCheck, defineDev, defineTest, defineNew, defineTypes, defineDeclare])
  define(program);

program.parseAsync().catch((error) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  else reportFailure(error);
});
