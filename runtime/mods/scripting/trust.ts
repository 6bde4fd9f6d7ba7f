import type { Table } from "../../vm/table.js";
import type { Owner } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { asMod } from "../model/mod.js";

/** Hands the `js` module to the mods that the host names, and keeps it out of `package.loaded`. */
export class Trust {
  #js: Table | undefined;

  constructor(
    private readonly vm: Vm,
    private readonly trusted: readonly string[],
    private readonly open: (vm: Vm) => Table,
  ) {}

  openJs(asking: Owner | undefined): Table {
    const id = asMod(asking)?.id;
    const { closure } = this.vm.frame;
    // Asked by way of `pcall`, the entry's owner counts too: another mod may have set the call up.
    const isDirect = closure !== undefined || this.vm.heap.owner === asking;
    if (id === undefined || !isDirect || !this.trusted.includes(id)) {
      throw this.vm.error(
        "module 'js' is only for mods that the host trusts (the option trust, or --trust ID)",
      );
    }
    this.#js ??= this.open(this.vm);
    return this.#js;
  }
}
