export interface Timed {
  /** The tick that it waits for. Only its timetable writes this. */
  due: number | undefined;
  fire(): void;
}

/** What is due on which tick. A tick costs nothing for the entries that are not due. */
export class Timetable {
  private readonly ticks = new Map<number, Set<Timed>>();
  private current = 0;

  /** The first tick that has not begun. */
  get next(): number {
    return this.current + 1;
  }

  set(entry: Timed, tick: number): void {
    this.clear(entry);
    entry.due = tick;
    const entries = this.ticks.get(tick);
    if (entries) entries.add(entry);
    else this.ticks.set(tick, new Set<Timed>().add(entry));
  }

  clear(entry: Timed): void {
    if (entry.due === undefined) return;
    const entries = this.ticks.get(entry.due);
    entries?.delete(entry);
    if (entries?.size === 0) this.ticks.delete(entry.due);
    entry.due = undefined;
  }

  /** Begins with what is left of the last run, in case an error cut that short. */
  runUntil(tick: number): void {
    this.fireCurrent();
    while (this.current < tick) {
      this.current++;
      this.fireCurrent();
    }
  }

  private fireCurrent(): void {
    const entries = this.ticks.get(this.current);
    if (!entries) return;
    for (const entry of entries) {
      this.clear(entry);
      entry.fire();
    }
  }
}
