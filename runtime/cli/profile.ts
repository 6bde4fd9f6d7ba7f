import type { Profile, ProfileEntry } from "../mods/inspection/profiler.js";
import { printable } from "../mods/reports/mod-error.js";
import { log } from "./terminal.js";

/** What is no mod's is only shown if it is among this many slowest. */
const TOP = 10;

const row = (calls: string | number, times: (string | number)[], text: string) => {
  const cells = [calls, ...times.map((ms) => (typeof ms === "number" ? ms.toFixed(2) : ms))];
  return printable(`${cells.map((cell) => String(cell).padStart(10)).join("")}  ${text}`);
};

function describe({ mod = "(no mod)", what, file, line }: ProfileEntry): string {
  return `${mod}: ${what}${file === undefined ? "" : ` (${file}:${line})`}`;
}

export function logProfile({ ms, mods, entries }: Profile): void {
  log(`Profile of ${ms.toFixed(0)} ms:`);
  log(row("calls", ["own ms"], "mod"));
  for (const { mod, calls, ms } of mods) log(row(calls, [ms], mod));
  log(row("calls", ["own ms", "total ms"], "function"));
  const shown = entries.filter(({ mod }, rank) => mod !== undefined || rank < TOP);
  for (const entry of shown) log(row(entry.calls, [entry.ms, entry.totalMs], describe(entry)));
}
