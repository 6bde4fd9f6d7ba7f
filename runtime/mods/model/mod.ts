import type { Layer } from "../../bridge/slots.js";
import type { StackEntry } from "../../vm/errors.js";
import type { LuaFunction } from "../../vm/functions.js";
import { shortSource } from "../../vm/stack.js";
import type { Table } from "../../vm/table.js";
import type { Owner } from "../../vm/values.js";
import type { Effect } from "../../world/effect.js";
import type { Entity } from "../../world/entity.js";
import { displayText } from "../files/decoding.js";
import type { ModFiles } from "../files/source.js";
import type { Location } from "../reports/mod-error.js";
import { MANIFEST, type Manifest } from "./manifest.js";
import { type Change, changeOf, Reads } from "./reads.js";

/** The stages of a start, in order. Every mod goes through one before any goes through the next. */
export const LoadPhase = { Index: 0, Main: 1, Prefabs: 2, Game: 3, Play: 4 } as const;
export type LoadPhase = (typeof LoadPhase)[keyof typeof LoadPhase];

/** Owns what `runtime.run` runs. */
export const SCRIPT: Owner = Object.freeze({ id: "" });

/** About what a layer, mark or post-init takes. It counts as the mod's memory. */
export const RECORD_BYTES = 800;

interface MissingTarget {
  readonly kind: string;
  readonly key: string;
  readonly location: Location;
}

export interface PostInit {
  readonly kind: string;
  readonly key: string;
  readonly fn: LuaFunction;
  readonly location: Location;
  /** Of two post-inits of a mod, the earlier has the lower. */
  readonly order: number;
  hasRun?: boolean;
}

export interface UnloadHandler {
  readonly fn: LuaFunction | (() => unknown);
}

/** One run of one version of a mod, and all that it owns. A reload makes a new one. */
export class Mod implements Owner {
  /** Both are set once its manifest has run. */
  manifest!: Manifest;
  environment!: Table;
  /** Its writes and hooks on tables that last. */
  readonly layers = new Set<Layer>();
  /** Those on tables that come and go, such as an entity's. */
  passingLayers: WeakRef<Layer>[] = [];
  /** What it changed other than by a layer. */
  readonly marks: Change[] = [];
  /** What it read while it set up, by phase. */
  readonly reads = Object.values(LoadPhase).map(() => new Reads());
  readonly postInits = new Map<string, PostInit[]>();
  readonly effects = new Set<Effect>();
  /** The entities that it made. */
  readonly entities = new Set<Entity>();
  /** Hooks on modules that are not here. */
  readonly missingTargets: MissingTarget[] = [];
  readonly warnings = new Set<string>();
  /** What `GetReloadData` gives. */
  reloadData: Table | undefined;
  /** What `GetModSaveData` gives. */
  saveData: Table | undefined;
  savedVersion: string | undefined;
  /** When its main files began, by the journal's clock. */
  startedAt = 0;
  isReload = false;
  /** The last one that it has begun. */
  phase: LoadPhase = LoadPhase.Index;
  failures = 0;
  readonly unloadHandlers = new Set<UnloadHandler>();
  /** Its unload handlers have run, so it cannot go on: only a new run can take its place. */
  hasUnloaded = false;
  isSilenced = false;
  isDiscarded = false;

  constructor(
    readonly id: string,
    readonly files: ModFiles,
  ) {}

  get recordCount(): number {
    return this.layers.size + this.marks.length + this.missingTargets.length + this.unloadHandlers.size;
  }

  /** Where its manifest first mentions `text`. */
  placeOf(text: string): Location {
    return { mod: this.id, file: MANIFEST, line: this.files.lineWith(MANIFEST, text) };
  }

  /** What it does with that target can have no effect, so it is reported as dormant. */
  noteDormant(kind: string, key: string, location: Location): void {
    const isSame = (target: MissingTarget) =>
      target.key === key && (kind === "class" || target.location.line === location.line);
    if (!this.missingTargets.some(isSame)) this.missingTargets.push({ kind, key, location });
  }

  /** Oldest first, within each of the two kinds. */
  allLayers(): Layer[] {
    const passing = this.passingLayers.map((reference) => reference.deref());
    return [...this.layers, ...passing.filter((layer): layer is Layer => layer?.isRemoved === false)];
  }

  changes(): Change[] {
    return [...this.allLayers().map(changeOf), ...this.marks];
  }
}

export function asMod(owner: Owner | undefined): Mod | undefined {
  return owner instanceof Mod ? owner : undefined;
}

export function locate({ chunk, line }: StackEntry): Location {
  return { mod: asMod(chunk.owner)?.id, file: chunk.file ?? displayText(shortSource(chunk.source)), line };
}
