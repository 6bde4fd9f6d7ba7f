import type { Table } from "../../vm/table.js";
import { fromText } from "../../vm/text.js";
import type { Vm } from "../../vm/vm.js";
import { LoadPhase, type Mod } from "./mod.js";
import type { Change } from "./reads.js";

/** The mods that take part in the world. */
export class ActiveMods {
  /** In load order. */
  all: readonly Mod[] = [];
  /** Those whose files can be found. Each joins just before its main files run. */
  joined: readonly Mod[] = [];
  /** When reads and changes are compared, this stands for which mods are loaded. Its keys are their ids. */
  readonly membership: Table;
  /** Likewise, for which run of each mod is loaded. */
  readonly runs: Table;

  constructor(vm: Vm) {
    this.membership = vm.table();
    this.runs = vm.table();
  }

  find(id: string): Mod | undefined {
    return this.all.find((mod) => mod.id === id);
  }

  /** What changes when that mod comes or goes. */
  changesOf(id: string): Change[] {
    return [this.membership, this.runs].map((table) => ({
      table,
      place: fromText(id),
      phase: LoadPhase.Index,
    }));
  }
}
