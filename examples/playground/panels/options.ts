import type { ModOption } from "moonhook";
import { h } from "../dom.js";

type Choose = (option: ModOption, value: ModOption["value"]) => void;

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

function row(option: ModOption, name: string, choose: Choose): HTMLElement {
  const { label, hover, choices, value } = option;
  if (choices.length < 2) return h("h4", { title: hover }, label);
  const select = h(
    "select",
    { name, onchange: () => choose(option, choices[select.selectedIndex]?.data) },
    ...choices.map(({ description, data }) => h("option", {}, description || String(data))),
  );
  select.selectedIndex = choices.findIndex(({ data }) => isSame(data, value));
  select.classList.toggle("changed", !isSame(value, option.default));
  return h("label", { title: hover }, h("span", {}, label), select);
}

/** A form made from a mod's `configuration_options`. */
export function optionsForm(id: string, options: readonly ModOption[], choose: Choose): HTMLElement {
  return h("div.options", {}, ...options.map((option) => row(option, `${id}/${option.name}`, choose)));
}
