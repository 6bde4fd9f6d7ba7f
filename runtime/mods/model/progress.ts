import { Scoped } from "../../world/scoped.js";
import type { ModError } from "../reports/mod-error.js";
import { LoadPhase, type Mod } from "./mod.js";
import type { Change, Reads } from "./reads.js";

/** A library's file that has run, and that can run again if what it read changes. */
export interface LibraryRun {
  readonly reads: Reads;
  /** What it defined: its entry in `package.loaded`, or its prefabs. */
  readonly results: Change[];
  /** By the journal's clock. */
  readonly time: number;
}

/** A reload, as the parts that must tell it things see it. */
export interface ReloadObserver {
  /** True if the error is of the mod on trial, and so is the reload's to report. */
  takesError(error: ModError, culprit: Mod | undefined): boolean;
  libraryRan(run: LibraryRun): void;
}

/** How far the start has come, or the reload that replays it. */
export class Progress {
  phase: LoadPhase = LoadPhase.Index;
  /** From the first mod until the players are in the world. */
  readonly isStarting = new Scoped<boolean>();
  readonly reload = new Scoped<ReloadObserver>();

  /** Mods set up before there is a world. In a reload, they must think so too. */
  get isWorldHidden(): boolean {
    return this.phase > LoadPhase.Index && this.phase < LoadPhase.Play;
  }
}
