import type { Table } from "../../vm/table.js";
import type { Vm } from "../../vm/vm.js";
import { ModFiles, type ModSource } from "../files/source.js";
import type { OptionValues } from "../model/data.js";
import { MANIFEST } from "../model/manifest.js";
import type { Mod } from "../model/mod.js";
import { closest } from "../reports/closest.js";
import { ModError } from "../reports/mod-error.js";
import type { ModFactory } from "./mod-factory.js";

/** "waiting" is for the start. One that "failed" to load is tried again when another mod changes. */
export type ModStatus = "waiting" | "running" | "disabled" | "failed" | "switched off";

export interface Installed {
  source: ModSource;
  /** The version that runs, or that last failed to. */
  files?: ModFiles | undefined;
  status: ModStatus;
  error?: ModError | undefined;
  /** Those of the configuration, which the running version refused. Each reload tries them again. */
  owedOptions?: OptionValues | undefined;
  /** While it does not run: its manifest, read when first asked for. `null` if that fails. */
  idle?: Mod | null | undefined;
}

/** Every mod that the host has given, whether or not it runs. */
export class InstalledMods {
  readonly byId = new Map<string, Installed>();

  constructor(
    private readonly vm: Vm,
    private readonly factory: ModFactory,
  ) {}

  /** Throws if there is none. */
  get(id: string): Installed {
    const mod = this.byId.get(id);
    if (mod) return mod;
    const similar = closest(id, this.byId.keys());
    throw new RangeError(`there is no mod "${id}"${similar ? `; did you mean "${similar}"?` : ""}`);
  }

  read({ source }: Installed): ModFiles | ModError {
    try {
      return new ModFiles(source, this.vm.limits.fileSize);
    } catch (cause) {
      const reason = `its files cannot be read: ${cause instanceof Error ? cause.message : cause}`;
      return new ModError({ code: "file", mod: source.id, reason, cause });
    }
  }

  /** The manifest and options of one that does not run. */
  idle(id: string): Mod | undefined {
    const mod = this.get(id);
    if (mod.idle === undefined) {
      const files =
        mod.error?.file === MANIFEST && mod.error.code !== "dependency" ? undefined : this.read(mod);
      mod.idle = (files instanceof ModFiles && this.factory.peek(id, files)) || null;
    }
    return mod.idle ?? undefined;
  }

  /** The `modinfo` of one that does not run. */
  idleInfo(id: string): Table | undefined {
    return this.byId.has(id) ? (this.idle(id)?.manifest.info ?? this.vm.table({ failed: true })) : undefined;
  }
}
