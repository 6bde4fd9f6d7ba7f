import type { Command } from "commander";
import { formatWarning, type ModError, printable } from "../mods/reports/mod-error.js";
import { type LimitFlags, limitOptions, limitsOf, modsAt } from "./arguments.js";
import { EXIT, log, paint, write } from "./terminal.js";
import { Checker, unreadable, type Verdict } from "./verdict.js";

const SHOWN_WARNINGS = 5;
const COLOURS = { ok: "green", partial: "yellow", failed: "red" } as const;

export function defineCheck(program: Command): void {
  const command = program
    .command("check")
    .summary("load each mod alone, and report what fails")
    .description(
      "Loads each mod alone with its dependencies, spawns each of its prefabs, and runs 300 ticks. " +
        'A mod is "failed" after any error, "partial" if it hooks something that this runtime lacks, and else "ok".',
    )
    .argument("<mods...>", "mod folders, or folders of mods")
    .option("--json", "prints only JSON; what mods print goes to standard error")
    .option("--verbose", "shows every warning")
    .action(check);
  for (const option of limitOptions()) command.addOption(option);
}

function check(paths: string[], flags: LimitFlags & { json?: boolean; verbose?: boolean }): void {
  const verdicts: Verdict[] = [];
  const mods = modsAt(paths, (error) => verdicts.push(unreadable(error)), { mayBeEmpty: false });
  const total = mods.length + verdicts.length;
  const checker = new Checker(mods, {
    limits: limitsOf(flags),
    output: (bytes) => write(flags.json ? 2 : 1, bytes),
  });
  const show = (verdict: Verdict, at: number) => {
    const progress = total > 1 ? `[${String(at + 1).padStart(String(total).length)}/${total}] ` : "";
    log(`${progress}${paint(COLOURS[verdict.status], verdict.status.padEnd(7))} ${printable(verdict.id)}`);
    if (!flags.json)
      for (const detail of detailsOf(verdict, flags.verbose)) log(detail.replace(/^/gm, "    "));
  };
  verdicts.forEach(show);
  for (const mod of mods) {
    const verdict = checker.check(mod);
    show(verdict, verdicts.push(verdict) - 1);
  }
  const count = (status: Verdict["status"]) => verdicts.filter((verdict) => verdict.status === status).length;
  const loaded = verdicts.filter((verdict) => verdict.loaded).length;
  log(
    `${total} checked: ${count("ok")} ok, ${count("partial")} partial, ${count("failed")} failed; ${loaded} loaded`,
  );
  if (flags.json) write(1, `${JSON.stringify({ mods: verdicts.map(toJson) }, undefined, 2)}\n`);
  process.exitCode = count("failed") > 0 ? EXIT.failed : EXIT.ok;
}

function detailsOf({ errors, warnings, dormant, lacks }: Verdict, isVerbose = false): string[] {
  const shown = isVerbose ? warnings : warnings.slice(0, SHOWN_WARNINGS);
  const hidden = warnings.length - shown.length;
  const lacking = (error: ModError) => (lacks.has(error) ? `\n  ${printable(lacks.get(error) ?? "")}` : "");
  return [
    ...errors.map((error) => error.format() + lacking(error)),
    ...dormant.map(({ kind, target, file, line }) =>
      printable(`dormant: ${file}:${line}: this runtime has no ${kind} "${target}"`),
    ),
    ...shown.map((warning) => formatWarning({ ...warning, mod: undefined })),
    ...(hidden > 0 ? [`and ${hidden} more warnings, which --verbose shows`] : []),
  ];
}

function toJson({ id, loaded, status, errors, warnings, dormant, lacks }: Verdict) {
  const place = ({ file, line }: { file?: string | undefined; line?: number | undefined }) => ({
    file: file ?? null,
    line: line ?? null,
  });
  return {
    id,
    loaded,
    status,
    errors: errors.map((error) => ({
      ...place(error),
      message:
        error.mod === undefined || error.mod === id
          ? error.reason
          : `in its dependency "${error.mod}": ${error.reason}`,
      code: lacks.has(error) ? "unsupported" : error.code,
    })),
    warnings: warnings.map((warning) => ({ ...place(warning), message: warning.message })),
    dormant: dormant.map((hook) => ({ ...place(hook), kind: hook.kind, target: hook.target })),
  };
}
