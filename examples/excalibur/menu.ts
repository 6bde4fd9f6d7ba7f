import type { InlineMod, Runtime } from "moonhook/embed";

const find = <T extends HTMLElement>(selector: string) => document.querySelector(selector) as T;

/** Wires the page's controls to one mod and its first option. */
export function showMenu(mods: Runtime["mods"], id: string, read: (id: string) => Promise<InlineMod>): void {
  const enabled = find<HTMLInputElement>("#enabled");
  const choice = find<HTMLSelectElement>("#choice");
  const summary = () => mods.list().find((mod) => mod.id === id);

  function render(): void {
    const mod = summary();
    const option = mod?.options?.[0];
    enabled.checked = mod?.status === "running";
    find("#name").textContent = mod?.name ?? id;
    find("#description").textContent = mod?.description ?? "";
    find("#option").textContent = option?.label ?? "";
    find("#error").textContent = mod?.error?.message ?? "";
    const choices = option?.choices ?? [];
    choice.replaceChildren(
      ...choices.map(({ description, data }) => new Option(description, "", false, data === option?.value)),
    );
  }

  enabled.addEventListener("change", () => {
    if (enabled.checked) mods.enable(id);
    else mods.disable(id);
    render();
  });
  choice.addEventListener("change", () => {
    const option = summary()?.options?.[0];
    if (option) mods.configure(id, { [option.name]: option.choices[choice.selectedIndex]?.data });
    // Or the arrow keys, which steer, would go on changing it.
    choice.blur();
    render();
  });
  find("#reload").addEventListener("click", async () => {
    mods.load(await read(id));
    render();
  });
  render();
}
