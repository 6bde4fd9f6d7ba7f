import { readFileSync } from "node:fs";
import type { ReloadResult } from "../mods/reload/mod-manager.js";
import { ModError, printable } from "../mods/reports/mod-error.js";
import type { Runtime } from "../mods/runtime.js";
import { FolderWatcher } from "./folder-watcher.js";

export interface Reload extends ReloadResult {
  readonly id: string;
  readonly action: "load" | "reload" | "unload" | "configure";
  /** One line on what changed and how long it took. */
  readonly summary: string;
}

export interface WatchOptions {
  /** A `modoverrides.lua` to follow too. */
  config?: string | undefined;
  /** By default, the summary goes to standard error. */
  onReload?(reload: Reload): void;
  /** For the watcher's own errors and a broken `config`. Those of mods go to the runtime's `onError`. */
  onError?(error: Error): void;
}

export interface Watch {
  /** Changes are noticed from the start, and at once from when this resolves. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

const DONE = { load: "loaded", reload: "reloaded", unload: "unloaded", configure: "reconfigured" };
const NAMED_FILES = 3;

function summarise(
  id: string,
  action: Reload["action"],
  { ok, changedFiles, ran, rebuilt, ms }: ReloadResult,
): string {
  const more = changedFiles.length - NAMED_FILES;
  const files = changedFiles.slice(0, NAMED_FILES).join(", ") + (more > 0 ? ` and ${more} more` : "");
  const others = ran.filter((other) => other !== id).map((other) => `"${other}"`);
  const parts = [
    `${ok ? DONE[action] : `could not ${action}`} "${id}"${files && ` (${files})`} in ${ms < 10 ? ms.toFixed(1) : Math.round(ms)} ms`,
    others.length > 0 && `also ran ${others.join(", ")}`,
    rebuilt > 0 && `rebuilt ${rebuilt} ${rebuilt === 1 ? "entity" : "entities"}`,
  ];
  return printable(parts.filter(Boolean).join("; "));
}

/** Keeps a runtime in step with mod folders, or folders of mods, as they change on disk. */
export function watchMods(
  runtime: Runtime,
  paths: string | readonly string[],
  options: WatchOptions = {},
): Watch {
  const {
    config,
    onReload = ({ summary }: Reload) => console.error(summary),
    onError = (error: Error) =>
      console.error(error instanceof ModError ? error.format() : printable(error.message)),
  } = options;
  const { mods } = runtime;
  const statusOf = (id: string) => mods.list().find((mod) => mod.id === id)?.status;
  /** Mods whose edit was refused, each with whether another has changed since, which may be what it needed. */
  const refused = new Map<string, boolean>();
  const report = (id: string, action: Reload["action"], result: ReloadResult) => {
    if (action === "load" && statusOf(id) === "disabled") return;
    refused.delete(id);
    if (result.ok) for (const other of refused.keys()) refused.set(other, true);
    else if (result.error?.code !== "syntax" && result.error?.code !== "limit") refused.set(id, false);
    onReload({ ...result, id, action, summary: summarise(id, action, result) });
  };
  const attempt = (change: () => void) => {
    try {
      change();
    } catch (error) {
      onError(error as Error);
    }
  };
  const retry = () => {
    const [id] = [...refused].find(([, isDue]) => isDue) ?? [];
    if (id === undefined) return;
    refused.delete(id);
    if (statusOf(id) === "running") attempt(() => report(id, "reload", mods.reload(id)));
    retry();
  };
  const watcher = new FolderWatcher(
    typeof paths === "string" ? [paths] : paths,
    config === undefined ? [] : [config],
    ({ changed, removed, files }) => {
      for (const id of removed) if (statusOf(id)) attempt(() => report(id, "unload", mods.unload(id)));
      for (const folder of changed) {
        const status = statusOf(folder.id);
        if (status !== "disabled")
          attempt(() => report(folder.id, status === "running" ? "reload" : "load", mods.load(folder)));
      }
      for (const file of files) {
        attempt(() => {
          for (const [id, result] of mods.setConfig(readFileSync(file), file)) {
            report(id, statusOf(id) === "disabled" ? "unload" : "configure", result);
          }
        });
      }
      retry();
    },
    onError,
  );
  return { ready: watcher.ready, close: () => watcher.close() };
}
