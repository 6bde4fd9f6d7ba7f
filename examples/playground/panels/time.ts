import type { Profile } from "moonhook";
import { byId, fill, h } from "../dom.js";
import type { Workbench } from "../workbench.js";
import { placeLink } from "./places.js";

const PERIOD_MS = 1000;
const SHOWN_ENTRIES = 12;

function tablesOf(bench: Workbench, { ms: span, mods, entries }: Profile): (HTMLElement | false)[] {
  const perSecond = (amount: number) => (amount * 1000) / span;
  const figures = ({ calls = 0, ms = 0 } = {}) => [
    h("td", {}, perSecond(calls).toFixed(0)),
    h("td", {}, perSecond(ms).toFixed(2)),
  ];
  const table = (title: string, rows: HTMLElement[]) =>
    h("table", {}, h("tr", {}, ...[title, "calls/s", "ms/s"].map((text) => h("th", {}, text))), ...rows);

  const running = bench.runtime.mods.list().filter(({ status }) => status === "running");
  const modRows = running.map(({ id }) => {
    const spent = mods.find(({ mod }) => mod === id);
    const bar = h("div.bar");
    bar.style.width = `${(100 * (spent?.ms ?? 0)) / Math.max(mods[0]?.ms ?? 0, 1)}%`;
    return h("tr", {}, h("td", {}, id, bar), ...figures(spent));
  });
  const entryRows = entries
    .slice(0, SHOWN_ENTRIES)
    .map((entry) =>
      h("tr", {}, h("td", {}, entry.what, h("small", {}, placeLink(bench, entry))), ...figures(entry)),
    );
  return [table("Mod", modRows), entryRows.length > 0 && table("Slowest Lua", entryRows)];
}

/** The time that each mod took in the last second. */
export function showTime(bench: Workbench): void {
  const profiling = bench.runtime.profile();
  setInterval(() => {
    fill(byId("time"), ...tablesOf(bench, profiling.read()));
    profiling.reset();
  }, PERIOD_MS);
}
