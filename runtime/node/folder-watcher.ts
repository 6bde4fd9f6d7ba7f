import { statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { FSWatcher } from "chokidar";
import { findMods, isIgnored, type ModFolder } from "./folders.js";

/** How long the files must stay as they are. An emptied or missing one is more likely in the middle of a save. */
const QUIET_MS = 80;
const DOUBTFUL_QUIET_MS = 600;
const LEAST_POLL_MS = 500;
const EDITOR_LEFTOVER = /(?:~|\.(?:tmp|swp|swx|bak|crswap)\w*|___jb_\w+___)$|(?:^|\/)(?:#.*#|4913)$/i;

export interface FolderChanges {
  /** New mods, and those whose files changed. */
  readonly changed: readonly ModFolder[];
  /** The ids of the mods that are gone. */
  readonly removed: readonly string[];
  /** Which of the further files changed. */
  readonly files: readonly string[];
}

interface Survey {
  readonly mods: Map<string, { folder: ModFolder; stamps: Map<string, string> }>;
  readonly files: Map<string, string>;
}

function stampOf(path: string): string {
  try {
    const { size, mtimeMs, ino } = statSync(path);
    return `${size}:${mtimeMs}:${ino}`;
  } catch {
    return "0:absent";
  }
}

const differ = (a: Map<string, string>, b: Map<string, string> | undefined) =>
  a.size !== b?.size || [...a].some(([path, stamp]) => b.get(path) !== stamp);

function compare(before: Survey, after: Survey): FolderChanges {
  return {
    changed: [...after.mods]
      .filter(([id, { stamps }]) => differ(stamps, before.mods.get(id)?.stamps))
      .map(([, { folder }]) => folder),
    removed: [...before.mods.keys()].filter((id) => !after.mods.has(id)),
    files: [...after.files].filter(([path, stamp]) => before.files.get(path) !== stamp).map(([path]) => path),
  };
}

const isEmpty = ({ changed, removed, files }: FolderChanges) =>
  changed.length + removed.length + files.length === 0;

function hasLostContent(before: Survey, after: Survey): boolean {
  const lost = (was: Map<string, string>, now: Map<string, string> | undefined) =>
    [...was].some(([path, stamp]) => !stamp.startsWith("0:") && (now?.get(path) ?? "0:").startsWith("0:"));
  return (
    lost(before.files, after.files) ||
    [...before.mods].some(([id, { stamps }]) => lost(stamps, after.mods.get(id)?.stamps))
  );
}

/**
 * Reports changes to mod folders, once they have settled. chokidar only says when to look: what changed is
 * found by comparing surveys, so that saves by rename, recreated folders and missed events all come out right.
 */
export class FolderWatcher {
  readonly ready: Promise<void>;
  /** Restarts wait their turn: a watcher that is closed while it starts never says that it is ready. */
  private listening: Promise<void>;
  private reported: Survey;
  private watcher: FSWatcher | undefined;
  private timer: NodeJS.Timeout | undefined;
  private pollMs = LEAST_POLL_MS;
  private isClosed = false;

  constructor(
    private readonly paths: readonly string[],
    private readonly files: readonly string[],
    private readonly onChange: (changes: FolderChanges) => void,
    private readonly onError: (error: Error) => void,
  ) {
    this.reported = this.survey();
    this.ready = this.listening = this.listen();
    this.poll();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.listening;
    await this.watcher?.close();
  }

  private async listen(): Promise<void> {
    try {
      const { watch } = await import("chokidar");
      await this.watcher?.close();
      if (this.isClosed) return;
      const roots = [...this.paths, ...this.files].map((path) => resolve(path));
      const ignored = (path: string) => !roots.includes(path) && isIgnored(basename(path));
      const watcher = watch(roots, { ignoreInitial: true, ignored });
      this.watcher = watcher;
      watcher
        .on("all", () => this.awaitQuiet(undefined, QUIET_MS / 4))
        .on("error", (error) => this.onError(error as Error));
      await new Promise<void>((done) => watcher.once("ready", done).once("error", () => done()));
    } catch (error) {
      this.onError(error as Error);
    }
  }

  private after(ms: number, action: () => void): void {
    clearTimeout(this.timer);
    if (!this.isClosed) this.timer = setTimeout(action, ms);
  }

  private poll(): void {
    this.after(this.pollMs, () => {
      const survey = this.survey();
      if (isEmpty(compare(this.reported, survey))) return this.poll();
      // chokidar said nothing, so it has lost track of a folder.
      this.listening = this.listening.then(() => this.listen());
      this.awaitQuiet(survey, QUIET_MS);
    });
  }

  private awaitQuiet(last: Survey | undefined, ms: number): void {
    this.after(ms, () => {
      const survey = this.survey();
      if (!last || !isEmpty(compare(last, survey))) {
        return this.awaitQuiet(survey, hasLostContent(this.reported, survey) ? DOUBTFUL_QUIET_MS : QUIET_MS);
      }
      const changes = compare(this.reported, survey);
      this.reported = survey;
      this.poll();
      try {
        if (!isEmpty(changes)) this.onChange(changes);
      } catch (error) {
        this.onError(error as Error);
      }
    });
  }

  private survey(): Survey {
    const began = performance.now();
    const survey: Survey = {
      mods: new Map(),
      files: new Map(this.files.map((path) => [path, stampOf(path)])),
    };
    for (const path of this.paths) {
      for (const folder of orNothing(() => findMods(path))) {
        const files = orNothing(() => [...folder.list()]).filter((file) => !EDITOR_LEFTOVER.test(file));
        const stamps = new Map(files.map((file) => [file, stampOf(join(folder.path, file))]));
        if (!survey.mods.has(folder.id)) survey.mods.set(folder.id, { folder, stamps });
      }
    }
    this.pollMs = Math.max(LEAST_POLL_MS, (performance.now() - began) * 50);
    return survey;
  }
}

/** A folder may go while it is being read. */
function orNothing<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}
