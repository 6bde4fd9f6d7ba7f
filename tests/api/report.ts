// Writes the report of today's types and commands. With --check, fails if the committed one differs.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { buildCommand } from "../../scripts/bundles.js";
import { buildDeclarations } from "../../scripts/declarations.js";
import { ENTRY_POINTS } from "../../scripts/entry-points.js";
import { commandNames } from "./commands.js";
import { formatList } from "./lists.js";

const SILENT = { default: { logLevel: ExtractorLogLevel.None } };

function typesReport(declarations: string, folder: string): string {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { strict: true, module: "NodeNext", lib: ["ES2023"], types: [] },
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: "types",
        reportFolder: folder,
        reportTempFolder: folder,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error(`API Extractor could not read ${declarations}`);
  // These lines would make a change of a comment look like a change of the API.
  const report = readFileSync(join(folder, "types.api.md"), "utf8");
  return report.replace(/^ *\/\/ (@public ?)?(\(undocumented\))?\n/gm, "");
}

function publish(file: string, text: string): void {
  const path = `tests/api/report/${file}`;
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8").replaceAll("\r", "") !== text) {
    console.error(`${path} is out of date: run \`npm run api\`, and commit the change`);
    process.exitCode = 1;
  }
}

// Within the project, so that the files count as the package's own and find its dependencies.
const folder = mkdtempSync(resolve(".api-"));
try {
  buildDeclarations(folder);
  for (const [entry, file] of ENTRY_POINTS)
    publish(`${entry.replace("/", "-")}.api.md`, typesReport(join(folder, file), folder));
  await buildCommand(folder);
  publish("commands.txt", formatList(await commandNames(join(folder, "cli.js"))));
} finally {
  rmSync(folder, { recursive: true });
}
