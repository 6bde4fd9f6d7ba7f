// Compiles Lua patterns. As in 5.1, a fault in one is an error only once a match gets that far.

import type { Vm } from "../vm.js";

// biome-ignore lint/suspicious/noConstEnum: esbuild inlines these, which makes the dispatch a jump table
export const enum Kind {
  One,
  Optional,
  Longest,
  Shortest,
  Mark,
  Balanced,
  Frontier,
  BackReference,
  AtEnd,
  Fault,
  Done,
}

/** 1 for each byte that belongs. */
export type ByteSet = Uint8Array;

export class Item {
  next: Item = this;
  /** The bytes that a match from here on can start with, if it needs one. */
  opening: ByteSet | undefined = undefined;

  constructor(
    readonly kind: Kind,
    readonly set: ByteSet,
    /** The mark to set, or the capture to repeat. */
    readonly index = 0,
    /** The pair to balance, or the fault. */
    readonly text = "",
  ) {}
}

export type Capture = "text" | "position" | "unfinished";

export interface Pattern {
  readonly first: Item;
  readonly isAnchored: boolean;
  readonly captures: readonly Capture[];
  /** Where the latest match's captures start and end. They are read before any Lua runs. */
  readonly marks: number[];
}

const MAX_CAPTURES = 32;
const CACHED_PATTERNS = 500;
const CACHED_LENGTH = 200;
const ITEM_SIZE = 80;
const SET_SIZE = 450;

const CLASSES: Record<string, RegExp> = {
  a: /[a-z]/i,
  c: /[^ -~\x80-\xff]/,
  d: /\d/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[ \t-\r]/,
  u: /[A-Z]/,
  w: /[a-z\d]/i,
  x: /[a-f\d]/i,
  z: /\0/,
};

/** What C sees of a string. */
export function untilZero(text: string): string {
  const zero = text.indexOf("\0");
  return zero < 0 ? text : text.slice(0, zero);
}

/** Where the one-byte class at `from` ends, or what is wrong with it. */
function classEnd(source: string, from: number): number | string {
  if (source[from] === "%") return from + 1 < source.length ? from + 2 : "malformed pattern (ends with '%')";
  if (source[from] !== "[") return from + 1;
  let at = from + (source[from + 1] === "^" ? 2 : 1);
  do {
    if (at >= source.length) return "malformed pattern (missing ']')";
    at += source[at] === "%" ? 2 : 1;
  } while (source[at] !== "]");
  return at + 1;
}

/** Compiles patterns for one VM, and remembers the recent ones. */
export class Patterns {
  private readonly compiled = new Map<string, Pattern>();
  private readonly sets = new Map<string, ByteSet>();

  constructor(private readonly vm: Vm) {}

  get(source: string): Pattern {
    return this.compiled.get(source) ?? remember(this.compiled, source, this.compile(untilZero(source)));
  }

  private setOf(source: string): ByteSet {
    return this.sets.get(source) ?? remember(this.sets, source, this.makeSet(source));
  }

  private makeSet(source: string): ByteSet {
    const set = new Uint8Array(256);
    this.vm.spend(16);
    if (source === ".") return set.fill(1);
    if (source[0] !== "[") {
      const letter = source.charAt(source.length - 1);
      const members = source[0] === "%" ? CLASSES[letter.toLowerCase()] : undefined;
      if (members)
        return set.map((_, byte) => Number(members.test(String.fromCharCode(byte)) === letter >= "a"));
      set[letter.charCodeAt(0)] = 1;
      return set;
    }
    const isNegated = source[1] === "^";
    for (let at = isNegated ? 2 : 1; at < source.length - 1; at++) {
      this.vm.spend(4);
      if (source[at] === "%") {
        const members = this.setOf(`%${source[++at]}`);
        for (let byte = 0; byte < 256; byte++) if (members[byte] === 1) set[byte] = 1;
      } else {
        const low = source.charCodeAt(at);
        if (source[at + 1] === "-" && at + 3 < source.length) at += 2;
        set.fill(1, low, source.charCodeAt(at) + 1);
      }
    }
    return isNegated ? set.map((member) => 1 - member) : set;
  }

  private compile(source: string): Pattern {
    // Reserved at once, since the collector cannot see a pattern.
    this.vm.allocate(source.length * ITEM_SIZE * 2 + (source.split("[", 2 ** 20).length - 1) * SET_SIZE);
    const isAnchored = source[0] === "^";
    const any = this.setOf(".");
    const items: Item[] = [];
    const captures: Capture[] = [];
    const add = (kind: Kind, index?: number, text?: string) => items.push(new Item(kind, any, index, text));

    /** Adds the item at `at`. Gives where the next one starts, or a fault. */
    const read = (at: number): number | string => {
      const character = source[at];
      const escaped = character === "%" ? source.charAt(at + 1) : "";
      if (character === "(") {
        if (captures.length === MAX_CAPTURES) return "too many captures";
        const isPosition = source[at + 1] === ")";
        add(Kind.Mark, captures.length * 2);
        captures.push(isPosition ? "position" : "unfinished");
        return at + (isPosition ? 2 : 1);
      }
      if (character === ")") {
        const open = captures.lastIndexOf("unfinished");
        if (open < 0) return "invalid pattern capture";
        captures[open] = "text";
        add(Kind.Mark, open * 2 + 1);
        return at + 1;
      }
      if (character === "$" && at === source.length - 1) {
        add(Kind.AtEnd);
        return at + 1;
      }
      if (escaped === "b") {
        if (at + 4 > source.length) return "unbalanced pattern";
        add(Kind.Balanced, 0, source.slice(at + 2, at + 4));
        return at + 4;
      }
      if (escaped >= "0" && escaped <= "9") {
        const index = Number(escaped) - 1;
        if ((captures[index] ?? "unfinished") === "unfinished") return "invalid capture index";
        add(Kind.BackReference, index);
        return at + 2;
      }
      const from = escaped === "f" ? at + 2 : at;
      if (escaped === "f" && source[from] !== "[") return "missing '[' after '%f' in pattern";
      const end = classEnd(source, from);
      if (typeof end === "string") return end;
      const set = this.setOf(source.slice(from, end));
      const suffix = escaped === "f" ? undefined : source[end];
      const repeat =
        suffix === "*" || suffix === "+"
          ? Kind.Longest
          : suffix === "-"
            ? Kind.Shortest
            : suffix === "?"
              ? Kind.Optional
              : undefined;
      if (repeat === undefined || suffix === "+")
        items.push(new Item(escaped === "f" ? Kind.Frontier : Kind.One, set));
      if (repeat === undefined) return end;
      items.push(new Item(repeat, set));
      return end + 1;
    };

    let next: number | string = isAnchored ? 1 : 0;
    while (typeof next === "number" && next < source.length) {
      this.vm.spend(2);
      next = read(next);
    }
    const last = typeof next === "string" ? new Item(Kind.Fault, any, 0, next) : new Item(Kind.Done, any);
    return {
      first: items.reduceRight(link, last),
      isAnchored,
      captures,
      marks: captures.flatMap(() => [0, 0]),
    };
  }
}

function link(next: Item, item: Item): Item {
  item.next = next;
  if (item.kind === Kind.One) item.opening = item.set;
  else if (item.kind === Kind.Mark) item.opening = next.opening;
  return item;
}

function remember<T>(cache: Map<string, T>, source: string, made: T): T {
  if (cache.size >= CACHED_PATTERNS) cache.clear();
  if (source.length <= CACHED_LENGTH) cache.set(source, made);
  return made;
}
