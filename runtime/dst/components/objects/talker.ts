import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";
import { componentOf, isDead, scriptGlobal } from "../support/helpers.js";

declare module "../../../world/entity.js" {
  interface Components {
    talker?: Talker;
  }
}

interface Line {
  message?: string;
  duration?: number;
  noanim?: boolean;
}

const USUAL_SECONDS = 2.5;
const MOST_SECONDS = 8;

/** Says lines, one after another. The host reads the current one from `message`. */
export class Talker extends Component {
  /** What it is saying now. */
  message?: string;
  task?: Task;
  lineduration?: number;
  /** Rewrites each line. */
  mod_str_fn?: (text: string) => string;
  /** Gets the entity and the script. */
  ontalk?: (inst: Entity, script: unknown) => void;
  /** Gets the entity and each line. */
  ontalkfn?: (inst: Entity, line: Line) => void;
  donetalkingfn?: (inst: Entity) => void;
  font?: unknown;
  fontsize?: number;
  colour?: unknown;
  offset?: unknown;
  offset_fn?: (inst: Entity) => unknown;
  symbol?: string;
  private chatters = false;
  private readonly silencers = new Set<unknown>();

  /**
   * Text, or a list of lines.
   * @lua (script?: any, seconds?: number, noanim?: boolean, force?: boolean)
   */
  Say(script?: string | number | Line[], duration?: number, noanim?: boolean, force?: boolean): void {
    const { inst } = this;
    const isAsleep = componentOf<{ IsAsleep(): boolean }>(inst, "sleeper")?.IsAsleep();
    if (!force && (this.silencers.size > 0 || isDead(inst) || isAsleep)) return;
    this.ontalk?.(inst, script);
    this.ShutUp();
    if (typeof script === "object") this.speak(Object.values(script));
    else if (script !== undefined) this.speak([{ message: String(script), duration, noanim }]);
  }

  ShutUp(): void {
    if (!this.task) return;
    this.task.Cancel();
    this.task = this.message = undefined;
    this.donetalkingfn?.(this.inst);
    this.inst.PushEvent("donetalking");
  }

  /** Readies `Chatter`. */
  MakeChatter(): void {
    this.chatters = true;
  }

  /** Says a line from `STRINGS`. */
  Chatter(path: string, index = 1, seconds?: number, force?: boolean): void {
    if (!this.chatters) return;
    let found = scriptGlobal<unknown>(this.world, "STRINGS");
    for (const key of path.split(".")) found = (found as Record<string, unknown> | undefined)?.[key];
    const line = Array.isArray(found) ? found[index - 1] : found;
    if (typeof line === "string") this.Say(line, seconds || undefined, force, force);
  }

  IgnoreAll(source?: unknown): void {
    this.silencers.add(source);
    this.inst.AddTag("ignoretalking");
  }

  StopIgnoringAll(source?: unknown): void {
    this.silencers.delete(source);
    if (this.silencers.size === 0) this.inst.RemoveTag("ignoretalking");
  }

  SetOffsetFn(fn?: Talker["offset_fn"]): void {
    this.offset_fn = fn;
  }

  override OnRemoveFromEntity(): void {
    this.ShutUp();
    this.inst.RemoveTag("ignoretalking");
  }

  private speak([line, ...rest]: Line[]): void {
    if (!line) return;
    const { inst, mod_str_fn } = this;
    const { message, noanim } = line;
    const duration = Math.min(line.duration ?? this.lineduration ?? USUAL_SECONDS, MOST_SECONDS);
    this.task = this.after(duration, () => (rest.length > 0 ? this.speak(rest) : this.ShutUp()));
    this.message = message && mod_str_fn ? mod_str_fn(message) : message;
    if (message === undefined) return;
    this.ontalkfn?.(inst, { message: this.message, noanim });
    inst.PushEvent("ontalk", { noanim, duration });
  }
}
