import type { ModSummary } from "moonhook";
import { byId, fill, h } from "../dom.js";
import { addScratchMod } from "../scratch.js";
import type { Workbench } from "../workbench.js";
import { optionsForm } from "./options.js";
import { explain, placeLink } from "./places.js";

/** A card for each mod, with its switch and its options. */
export class ModList {
  /** The mods whose options are unfolded. */
  readonly #unfolded = new Set<string>();

  constructor(private readonly bench: Workbench) {
    byId("new-mod").onclick = () => addScratchMod(bench);
    bench.changed.listen(() => this.#render());
  }

  #render(): void {
    const list = byId("mod-list");
    const focused = list.contains(document.activeElement) && document.activeElement?.getAttribute("name");
    const scrolled = [...list.querySelectorAll<HTMLElement>(".options")].map(({ id, scrollTop }) => ({
      id,
      scrollTop,
    }));
    // By name, not by load order, so that a card stays put when it is switched off.
    const mods = this.bench.runtime.mods.list().sort((a, b) => a.id.localeCompare(b.id));
    fill(
      list,
      ...mods.map((mod) => this.#card(mod)),
      mods.length === 0 && h("li.empty", {}, "There are no mods."),
    );
    for (const { id, scrollTop } of scrolled) document.getElementById(id)?.scrollTo(0, scrollTop);
    if (focused) document.getElementsByName(focused)[0]?.focus({ preventScroll: true });
  }

  #card(mod: ModSummary): HTMLElement {
    const { bench } = this;
    const { id, name, version, author, description, status } = mod;
    const error = bench.errors.findLast((known) => known.mod === id) ?? mod.error;
    const toggle = h("input.switch", {
      type: "checkbox",
      role: "switch",
      name: id,
      ariaLabel: name || id,
      checked: status === "running" || status === "failed",
      onchange: () => bench.setEnabled(id, toggle.checked),
    });
    const title = h(
      "button",
      { title: "Open in the editor", onclick: () => bench.revealed.send({ mod: id }) },
      name || id,
    );
    const dormant = bench.runtime.mods.dormant(id).map(({ target }) => target);
    return h(
      "li",
      { className: `mod ${status.replace(" ", "-")}` },
      h("header", {}, h("h3", {}, title), toggle),
      h("p.byline", {}, [id, version, author].filter(Boolean).join(" · ")),
      description && h("p.about", { title: description }, description),
      error && h("p.error", {}, placeLink(bench, error), explain(error), h("small", {}, error.outcome)),
      dormant.length > 0 &&
        h("p.warning", {}, `Never runs its hooks on ${dormant.join(", ")}, which this runtime lacks.`),
      this.#options(mod),
    );
  }

  #options({ id, options = [] }: ModSummary): HTMLElement | undefined {
    const count = options.filter(({ choices }) => choices.length > 1).length;
    if (count === 0) return undefined;
    const form = optionsForm(id, options, (option, value) => this.bench.configure(id, option, value));
    form.id = `options of ${id}`;
    const details = h(
      "details",
      { open: this.#unfolded.has(id), ontoggle: () => this.#unfolded[details.open ? "add" : "delete"](id) },
      h("summary", {}, count === 1 ? "1 option" : `${count} options`),
      form,
    );
    return details;
  }
}
