import type { Table } from "../../vm/table.js";
import type { Owner } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { asMod } from "../model/mod.js";

/** What a trusted mod gets from `require("js")`. */
export interface JsModule {
  readonly name: "js";
  /** @internal */
  open(vm: Vm): Table;
}

/** Hands the `js` module to the mods that the host names, and keeps it out of `package.loaded`. */
export class Trust {
  #js: Table | undefined;

  constructor(
    private readonly vm: Vm,
    private readonly trusted: readonly string[],
    private readonly module: JsModule | undefined,
  ) {
    if (trusted.length > 0 && !module)
      throw new TypeError('the option trust needs the option js: import { js } from "moonhook/fengari"');
  }

  openJs(asking: Owner | undefined): Table {
    const id = asMod(asking)?.id;
    const { closure } = this.vm.frame;
    // Asked by way of `pcall`, the entry's owner counts too: another mod may have set the call up.
    const isDirect = closure !== undefined || this.vm.heap.owner === asking;
    if (!this.module || id === undefined || !isDirect || !this.trusted.includes(id)) {
      throw this.vm.error(
        "module 'js' is only for mods that the host trusts (the option trust, or --trust ID)",
      );
    }
    this.#js ??= this.module.open(this.vm);
    return this.#js;
  }
}
