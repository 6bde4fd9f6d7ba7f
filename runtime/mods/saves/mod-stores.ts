import type { Bridge } from "../../bridge/bridge.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import type { Value } from "../../vm/values.js";
import type { ActiveMods } from "../model/active-mods.js";
import type { Mod } from "../model/mod.js";
import { copyData, decode, encode, type Json } from "./encoding.js";
import type { Save } from "./format.js";

const STORE = "the table of GetModSaveData()";

/** Each mod's own saved table, whether or not the mod is running. */
export class ModStores {
  /** Every mod that has had a part in this world, with the version that last had its store. */
  private readonly stores = new Map<string, { version: string; data?: Json | Table | undefined }>();

  constructor(
    private readonly bridge: Bridge,
    private readonly active: ActiveMods,
  ) {}

  /** Whether a mod that had a part in this world is not running. */
  get isAnyAbsent(): boolean {
    return [...this.stores.keys()].some((id) => !this.active.find(id));
  }

  /** In place of what it holds. A running mod's table is then no longer its store. */
  load(saved: Save["mods"]): void {
    this.stores.clear();
    for (const mod of this.active.all) mod.saveData = undefined;
    for (const { id, ...store } of saved) this.stores.set(id, store);
  }

  /** `GetModSaveData`. A new run gets a copy, so that a reload which fails changes nothing. */
  open(mod: Mod): Value[] {
    const stored = this.stores.get(mod.id);
    if (!mod.saveData) {
      const data = stored?.data;
      mod.saveData = (
        data instanceof Table ? copyData(this.bridge.vm, data) : decode(this.bridge, data ?? {})
      ) as Table;
      mod.saveData.owner = mod;
      mod.savedVersion = data === undefined ? undefined : stored?.version;
    }
    return [mod.saveData, mod.savedVersion && fromText(mod.savedVersion)];
  }

  /** Takes the mod's store as it is now. One that never asked for it has not migrated it. */
  put(mod: Mod): void {
    const { saveData, id } = mod;
    const version = toText(String(mod.manifest.info.peek("version") ?? ""));
    if (saveData) this.stores.set(id, { version, data: saveData });
    else if (this.stores.get(id)?.data === undefined) this.stores.set(id, { version });
  }

  save(): Save["mods"] {
    const { active, bridge } = this;
    const { vm } = bridge;
    for (const mod of active.all) this.put(mod);
    const stores = Array.from(this.stores, ([id, { version, data }]) => ({
      id,
      version,
      data:
        data instanceof Table
          ? bridge.protect(active.find(id) ?? vm.heap.owner, () => encode(vm, data, STORE))
          : data,
    }));
    return stores.sort((a, b) => (a.id < b.id ? -1 : 1));
  }
}
