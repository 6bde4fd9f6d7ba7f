import { ModError, type Runtime } from "moonhook";
import { byId, h } from "../dom.js";
import type { Report, Workbench } from "../workbench.js";
import { explain, placeLink } from "./places.js";

const FILE = "console";
const MAX_LINES = 300;
const MAX_LENGTH = 4000;
const PRINT_ANY = "(function(...) if select('#', ...) > 0 then print(...) end end)";

/** Prints the values of an expression, or else runs the line as statements. */
function evaluate(runtime: Runtime, source: string): void {
  try {
    runtime.run(`${PRINT_ANY}(${source}\n)`, FILE);
  } catch (error) {
    if (!(error instanceof ModError && error.code === "syntax" && error.file === FILE)) throw error;
    runtime.run(source, FILE);
  }
}

function contentOf(bench: Workbench, report: Report): (Node | string)[] {
  const clip = (text: string) => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);
  if (report.kind === "warning") return [placeLink(bench, report.place), clip(report.text)];
  if (report.kind !== "error") return [clip(report.text)];
  const { error } = report;
  if (error.mod === undefined && error.file === FILE) return [clip(explain(error))];
  const details = error.format().slice(error.format().indexOf("\n") + 1 || Number.POSITIVE_INFINITY);
  return [placeLink(bench, error), clip(error.reason), h("small", {}, clip(details))];
}

function showLog(bench: Workbench): void {
  const log = byId("log");
  let waiting: Report[] = [];
  let last: { content: string; line: HTMLElement } | undefined;

  const add = (report: Report) => {
    const line = h(`p.${report.kind}`, {}, ...contentOf(bench, report));
    const content = report.kind + line.textContent;
    if (content === last?.content) {
      last.line.dataset.count = String(Number(last.line.dataset.count ?? 1) + 1);
    } else {
      last = { content, line };
      log.append(line);
    }
  };
  // Once a frame, so that a mod which prints in a loop costs no more than one which prints a page.
  const flush = () => {
    const isAtEnd = log.scrollHeight - log.scrollTop - log.clientHeight < 30;
    for (const report of waiting.slice(-MAX_LINES)) add(report);
    while (log.childElementCount > MAX_LINES) log.firstChild?.remove();
    if (isAtEnd || waiting.some(({ kind }) => kind === "input")) log.scrollTop = log.scrollHeight;
    waiting = [];
  };

  bench.reported.listen((report) => {
    if (waiting.push(report) === 1) requestAnimationFrame(flush);
    if (waiting.length > 2 * MAX_LINES) waiting = waiting.slice(-MAX_LINES);
  });
  byId("clear").onclick = () => {
    last = undefined;
    log.replaceChildren();
  };
}

export function showConsole(bench: Workbench): void {
  showLog(bench);
  const prompt = byId<HTMLInputElement>("prompt");
  const history: string[] = [];
  let recalled = 0;

  prompt.onkeydown = (event) => {
    const source = prompt.value.trim();
    if (event.key === "Enter" && source && !event.isComposing) {
      if (source !== history.at(-1)) history.push(source);
      recalled = history.length;
      bench.reported.send({ kind: "input", text: source });
      bench.attempt(() => evaluate(bench.runtime, source));
      // It may have added a hook.
      bench.changed.send();
    } else if (event.key === "ArrowUp") recalled = Math.max(0, recalled - 1);
    else if (event.key === "ArrowDown") recalled = Math.min(history.length, recalled + 1);
    else return;
    event.preventDefault();
    prompt.value = history[recalled] ?? "";
  };
}
