import { byId } from "../dom.js";
import type { Workbench } from "../workbench.js";

/** The style sheet shows the panel that the body names. Where there is room, the mods have a column, and no tab. */
export function showTabs(bench: Workbench): void {
  const buttons = [...byId("tabs").querySelectorAll("button")];
  const select = (name: string) => {
    document.body.dataset.tab = name;
    for (const button of buttons) button.ariaPressed = String(button.value === name);
  };
  const wide = matchMedia("(min-width: 1200px)");
  const suitWidth = () => select(wide.matches ? "editor" : "mods");
  for (const button of buttons) button.onclick = () => select(button.value);
  bench.revealed.listen(() => select("editor"));
  wide.onchange = suitWidth;
  suitWidth();
}
