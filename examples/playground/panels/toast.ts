import type { ModError } from "moonhook";
import { byId, fill, h } from "../dom.js";
import type { Workbench } from "../workbench.js";
import { explain, placeLink } from "./places.js";

const SHOWN_MS = 2500;

/** Over the world: the newest error until it is mended or dismissed, and else for a moment what was last done. */
export function showToasts(bench: Workbench): void {
  const dismissed = new WeakSet<ModError>();
  let news: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const alarm = (error: ModError) => {
    const onclick = () => {
      dismissed.add(error);
      render();
    };
    const dismiss = h("button.dismiss", { onclick, ariaLabel: "Dismiss" }, "×");
    return h("p.error", {}, dismiss, placeLink(bench, error), explain(error), h("small", {}, error.outcome));
  };
  const render = () => {
    const error = bench.errors.findLast((standing) => !dismissed.has(standing));
    fill(byId("toast"), error ? alarm(error) : news && h("p.done", {}, news));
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
