import type { Inspection } from "moonhook";
import { byId, fill, h } from "../dom.js";
import type { Workbench } from "../workbench.js";

function chainOf({ name, chain }: Inspection["hooks"][number]): HTMLElement {
  const links = chain.map(({ mod = "console", by, priority }) =>
    h("li", {}, mod, h("small", {}, priority ? `${by}, priority ${priority}` : by)),
  );
  return h("div.chain", {}, h("code", {}, name), h("ol", {}, ...links, h("li.original", {}, "original")));
}

function effectsOf([mod, effects]: [string, readonly string[]]): HTMLElement {
  const list = h("ul", {}, ...effects.map((effect) => h("li", {}, effect)));
  return h("details", {}, h("summary", {}, `${mod} (${effects.length})`), list);
}

/** Conflicts, hook chains, and all else that each mod has done. */
export function showHooks(bench: Workbench): void {
  const render = () => {
    const { hooks, conflicts, effects } = bench.runtime.mods.inspect();
    byId("conflict-count").textContent = conflicts.length > 0 ? String(conflicts.length) : "";
    fill(
      byId("hooks"),
      h("h2", {}, "Conflicts"),
      ...conflicts.map(({ message }) => h("p.warning", {}, message)),
      conflicts.length === 0 && h("p.empty", {}, "No mod undoes another's work."),
      h("h2", {}, "Hook chains, in the order of a call"),
      ...hooks.map(chainOf),
      hooks.length === 0 && h("p.empty", {}, "Nothing is hooked."),
      h("h2", {}, "Other effects"),
      ...Object.entries(effects).map(effectsOf),
    );
  };
  bench.changed.listen(render);
  // Mods also hook things in play.
  byId("hooks-tab").addEventListener("click", render);
}
