import type { Links } from "../../bridge/links.js";
import type { CollectorHost } from "../../vm/collector.js";
import type { FatalError } from "../../vm/errors.js";
import type { ActiveMods } from "../model/active-mods.js";
import { type Mod, RECORD_BYTES } from "../model/mod.js";
import { culpritOf } from "./culprit.js";
import type { Faults } from "./faults.js";

/** Tells the collector what the runtime holds for each mod. */
export class ModMemory implements CollectorHost {
  constructor(
    private readonly links: Links,
    private readonly active: ActiveMods,
    private readonly faults: Faults,
  ) {}

  counterpart(object: object): unknown {
    return this.links.find(object);
  }

  overheads(): [Mod, number][] {
    return this.active.all.map((mod) => [mod, mod.recordCount * RECORD_BYTES]);
  }

  overLimit(error: FatalError): void {
    const { faults } = this;
    const holder = culpritOf(error);
    if (!holder || faults.pendingSwitchOff.has(holder)) return;
    // The line is that of whichever mod happened to be running.
    const explained = faults.toHost(
      Object.assign(error, { value: String(error.value).replace(/^.*?:\d+: /, "") }),
    );
    faults.scheduleSwitchOff(holder, explained);
    faults.announce(explained);
  }
}
