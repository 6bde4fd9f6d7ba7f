// A mod's changes to a host's array. The host goes on changing the array too, so an edit finds its element
// by value when it is undone, and takes back only what is still there.

/** -1 if there is none. */
function nearest(places: number[], at: number): number {
  return places.reduce(
    (best, place) => (best < 0 || Math.abs(place - at) < Math.abs(best - at) ? place : best),
    -1,
  );
}

export class ListEdit {
  /** Whether the array shows it now. */
  isApplied = false;
  /** The host has since removed or replaced its element, so it is neither undone nor done again. */
  private isVoid = false;
  private length = 0;
  /** How many equal elements were there without it. They are the host's. */
  private equals = 0;
  private neighbour: readonly unknown[] = [];

  /** Either side is one element, or none. One that is removed from the end may have holes before it. */
  constructor(
    private readonly list: unknown[],
    private at: number,
    private readonly before: readonly unknown[],
    private readonly after: readonly unknown[],
  ) {}

  apply(): void {
    this.isApplied = true;
    this.exchange(this.before, this.after);
  }

  undo(): void {
    this.isApplied = false;
    this.exchange(this.after, this.before);
  }

  private exchange(old: readonly unknown[], fresh: readonly unknown[]): void {
    const { list } = this;
    const at = old.length === 0 ? this.findGap() : this.find(old[0], fresh.length > 0);
    this.isVoid ||= at < 0;
    if (this.isVoid) return;
    if (old.length === 0) this.equals = typeof fresh[0] === "object" ? 0 : this.placesOf(fresh[0]).length;
    list.splice(at, old.length, ...fresh);
    this.at = at;
    // A removed element goes back behind its neighbour. An inserted one goes where the mod said.
    this.neighbour = this.before.length > 0 && at > 0 ? [list[at - 1]] : [];
    this.length = list.length;
  }

  private findGap(): number {
    if (this.neighbour.some((element) => Object.is(element, this.list[this.at - 1]))) return this.at;
    const behind = this.neighbour.flatMap((element) => this.placesOf(element)).map((place) => place + 1);
    return behind.length > 0 ? nearest(behind, this.at) : Math.min(this.at, this.list.length);
  }

  /** The nearest place that has the element. */
  private find(element: unknown, isReplaced: boolean): number {
    const { list, at } = this;
    const isInPlace = at < list.length && Object.is(list[at], element);
    if (isInPlace && (isReplaced || this.equals === 0)) return at;
    // In an array that has kept its length, an equal number or string elsewhere is another entry.
    if (isReplaced && list.length === this.length && typeof element !== "object") return -1;
    const places = this.placesOf(element);
    if (!isReplaced && places.length <= this.equals) return -1;
    return nearest(places, at);
  }

  private placesOf(element: unknown): number[] {
    const places: number[] = [];
    for (let at = 0; at < this.list.length; at++) if (Object.is(this.list[at], element)) places.push(at);
    return places;
  }
}
