import { createRuntime, ModError, type ModOption, type ModWarning, type ReloadResult } from "moonhook";
import { Draft } from "./draft.js";
import type { Delivery } from "./feed.js";
import { Signal } from "./signal.js";

export type Place = Pick<ModWarning, "mod" | "file" | "line">;

export type Report =
  | { readonly kind: "print" | "input" | "done" | "failure"; readonly text: string }
  | { readonly kind: "warning"; readonly text: string; readonly place: Place }
  | { readonly kind: "error"; readonly error: ModError };

/** The runtime and its mods' files. Panels change mods through it, and hear from it what happened. */
export class Workbench {
  readonly reported = new Signal<Report>();
  /** A mod, its files or its errors changed. */
  readonly changed = new Signal();
  /** Somebody wants to see this in the editor. */
  readonly revealed = new Signal<Place>();
  readonly drafts = new Map<string, Draft>();
  /** Those since each mod last ran afresh. */
  errors: ModError[] = [];

  readonly runtime = createRuntime({
    print: (text) => this.reported.send({ kind: "print", text }),
    onWarning: ({ message, ...place }) => this.reported.send({ kind: "warning", text: message, place }),
    onError: (error) => this.#note(error),
  });
  #hasStarted = false;
  #isChangeDue = false;

  /** Takes the mods as they are on disk. The first delivery starts the world. */
  receive({ ids, changed }: Delivery): void {
    for (const { id, isOnDisk } of this.drafts.values()) if (isOnDisk && !ids.includes(id)) this.remove(id);
    for (const { id, files } of changed) {
      const draft = this.drafts.get(id) ?? new Draft(id);
      if (draft.receive(files).length > 0) this.load(draft);
    }
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    this.runtime.world.events.on("announcement", (text) => this.reported.send({ kind: "print", text }));
    this.attempt(() => this.runtime.start());
    const running = this.runtime.mods.list().filter(({ status }) => status === "running");
    this.reported.send({ kind: "done", text: `Started with ${running.length} of ${ids.length} mods` });
  }

  load(draft: Draft): void {
    const verb = this.drafts.has(draft.id) ? "Reloaded" : "Loaded";
    this.drafts.set(draft.id, draft);
    this.#change(draft.id, verb, () => this.runtime.mods.load(draft));
  }

  remove(id: string): void {
    this.drafts.delete(id);
    this.#change(id, "Unloaded", () => this.runtime.mods.unload(id));
  }

  setEnabled(id: string, isOn: boolean): void {
    const { mods } = this.runtime;
    this.#change(id, isOn ? "Switched on" : "Switched off", () =>
      isOn ? mods.enable(id) : mods.disable(id),
    );
  }

  configure(id: string, { name }: ModOption, value: ModOption["value"]): void {
    this.#change(id, "Reconfigured", () => this.runtime.mods.configure(id, { [name]: value }));
  }

  /** Does something that may run Lua, and reports what it throws. */
  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error instanceof ModError) this.#note(error);
      else
        this.reported.send({ kind: "failure", text: error instanceof Error ? error.message : String(error) });
    }
  }

  #change(id: string, verb: string, change: () => ReloadResult): void {
    const earlier = this.errors;
    this.errors = earlier.filter(({ mod }) => mod !== id);
    this.attempt(() => {
      const { ok, error, changedFiles, ran, ms } = change();
      this.errors = this.errors.filter((old) => !earlier.includes(old) || !ran.includes(old.mod ?? ""));
      // The runtime announces a fault once, however often it is tried.
      if (error && !this.errors.some(({ message }) => message === error.message)) this.#note(error);
      if (!ok || ms === 0) return;
      const files = changedFiles.length > 0 ? ` (${changedFiles.join(", ")})` : "";
      this.reported.send({ kind: "done", text: `${verb} ${id}${files} in ${Math.ceil(ms)} ms` });
    });
    this.#announceChange();
  }

  #note(error: ModError): void {
    this.reported.send({ kind: "error", error });
    const isKnown = this.errors.some((known) => known.format() === error.format());
    if (error.mod === undefined || isKnown) return;
    this.errors = [...this.errors.filter(({ message }) => message !== error.message), error];
    this.#announceChange();
  }

  /** Later, since an error arrives while Lua is still running, and before its mod is switched off. */
  #announceChange(): void {
    if (this.#isChangeDue) return;
    this.#isChangeDue = true;
    queueMicrotask(() => {
      this.#isChangeDue = false;
      this.changed.send();
    });
  }
}
