import { createRuntime as createBareRuntime } from "../bare.js";
import { createRuntime } from "../dst/stock/install.js";
import type { RuntimeOptions } from "../mods/assembly/options.js";
import { ModFiles, type ModSource } from "../mods/files/source.js";
import { meets } from "../mods/loading/order.js";
import type { DormantHook } from "../mods/loading/post-inits.js";
import type { Manifest } from "../mods/model/manifest.js";
import { ModError, type ModWarning } from "../mods/reports/mod-error.js";
import { LuaError } from "../vm/errors.js";
import { whatIsLacking } from "./lacking.js";

const TICKS = 300;

export interface Verdict {
  readonly id: string;
  readonly loaded: boolean;
  readonly status: "ok" | "partial" | "failed";
  readonly errors: readonly ModError[];
  readonly warnings: readonly ModWarning[];
  readonly dormant: readonly DormantHook[];
  /** The errors that come from a name which the game has and this runtime lacks, each explained. */
  readonly lacks: ReadonlyMap<ModError, string>;
}

export function unreadable(error: ModError): Verdict {
  return {
    id: error.mod ?? error.file ?? "",
    loaded: false,
    status: "failed",
    errors: [error],
    warnings: [],
    dormant: [],
    lacks: new Map(),
  };
}

/** Tries mods one at a time, each in a world of its own. */
export class Checker {
  private readonly manifests = new Map<ModSource, Manifest | undefined>();

  constructor(
    private readonly available: readonly ModSource[],
    private readonly options: RuntimeOptions,
  ) {}

  check(source: ModSource): Verdict {
    const { id } = source;
    const errors: ModError[] = [];
    const warnings: ModWarning[] = [];
    const onError = (error: ModError) => {
      if (!errors.some(({ message }) => message === error.message)) errors.push(error);
    };
    const attempt = (action: () => void) => {
      try {
        action();
      } catch (error) {
        if (error instanceof ModError) onError(error);
        else if (error instanceof LuaError) onError(runtime.tools.faults.toHost(error));
        else
          onError(
            new ModError({ code: "host", mod: id, reason: String((error as Error)?.message ?? error) }),
          );
      }
    };
    const runtime = createRuntime({
      ...this.options,
      onError,
      onWarning: (warning) => warnings.push(warning),
    });
    attempt(() => runtime.start({ mods: this.withDependencies(source) }));
    const mod = runtime.tools.active.find(id);
    const loaded = errors.length === 0 && mod !== undefined;
    let dormant: DormantHook[] = [];
    const findDormant = () => {
      dormant = runtime.mods.dormant(id);
    };
    attempt(findDormant);
    for (const prefab of runtime.mods.prefabs(id)) {
      if (runtime.tools.active.find(id) !== mod) break;
      attempt(() => runtime.world.spawn(prefab));
    }
    if (mod) attempt(() => runtime.tick(TICKS));
    if (runtime.tools.active.find(id)) attempt(findDormant);
    const lacks = new Map(
      errors.flatMap((error) => whatIsLacking(error).map((lack) => [error, lack] as const)),
    );
    const status = errors.length > 0 ? "failed" : dormant.length > 0 ? "partial" : "ok";
    return {
      id,
      loaded,
      status,
      errors,
      warnings: warnings.filter((warning) => (warning.mod ?? id) === id),
      dormant,
      lacks,
    };
  }

  private withDependencies(source: ModSource): ModSource[] {
    const needed = new Set([source]);
    for (const mod of needed) {
      // With no other mod at hand, there is no need to run a manifest twice.
      for (const dependency of (this.available.length > 1 && this.manifestOf(mod)?.dependencies) || []) {
        const provider = this.available.find((other) => {
          const manifest = other === mod ? undefined : this.manifestOf(other);
          return manifest && meets({ id: other.id, manifest }, dependency);
        });
        if (provider) needed.add(provider);
      }
    }
    return [...needed];
  }

  private manifestOf(source: ModSource): Manifest | undefined {
    if (this.manifests.has(source)) return this.manifests.get(source);
    let manifest: Manifest | undefined;
    try {
      const { vm, factory } = createBareRuntime({ limits: this.options.limits, onWarning() {} }).tools;
      const onlyManifest = {
        ...source,
        list: () => [...source.list()].filter((path) => /^modinfo\.lua$/i.test(path)),
      };
      manifest = factory.peek(source.id, new ModFiles(onlyManifest, vm.limits.fileSize))?.manifest;
    } catch {
      // Its own check reports that.
    }
    this.manifests.set(source, manifest);
    return manifest;
  }
}
