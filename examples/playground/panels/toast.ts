import { byId, fill, h } from "../dom.js";
import type { Workbench } from "../workbench.js";
import { explain, placeLink } from "./places.js";

const SHOWN_MS = 2500;

/** Over the world: a mod's newest error for as long as it stands, and else for a moment what was last done. */
export function showToasts(bench: Workbench): void {
  let news: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const render = () => {
    const error = bench.errors.at(-1);
    const outcome = error?.outcome && h("small", {}, error.outcome);
    if (error)
      fill(byId("toast"), h("p.error", {}, placeLink(bench, error), h("span", {}, explain(error)), outcome));
    else fill(byId("toast"), news && h("p.done", {}, news));
  };
  const tell = (text?: string) => {
    news = text;
    render();
  };

  bench.changed.listen(render);
  bench.reported.listen((report) => {
    if (report.kind !== "done") return;
    tell(report.text);
    clearTimeout(timer);
    timer = setTimeout(() => tell(), SHOWN_MS);
  });
}
