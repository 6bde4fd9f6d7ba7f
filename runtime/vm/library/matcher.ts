import { substring } from "../text.js";
import type { Results, Value } from "../values.js";
import type { Vm } from "../vm.js";
import { type ByteSet, type Item, Kind, type Pattern } from "./pattern.js";

const NO_MATCH = -1;

function has(set: ByteSet, subject: string, at: number): boolean {
  return at < subject.length && set[subject.charCodeAt(at)] === 1;
}

/** A counted copy of a part of a string. */
export function slice(vm: Vm, whole: string, from: number, to: number): string {
  if (to - from === 1) return whole.charAt(from);
  vm.allocateString(to - from);
  return substring(whole, from, to);
}

/** Looks for one pattern in one string, by backtracking. */
export class Matcher {
  /** Where the latest match starts and ends. */
  start = 0;
  end = 0;

  constructor(
    private readonly vm: Vm,
    private readonly pattern: Pattern,
    private readonly subject: string,
  ) {}

  /** Finds the first match that starts at `from` or, unless the pattern is anchored, later. */
  search(from: number): boolean {
    const { subject, vm } = this;
    const { first, isAnchored } = this.pattern;
    const { opening } = first;
    const last = isAnchored ? from : subject.length;
    let start = from;
    let end = NO_MATCH;
    for (; start <= last; start++) {
      if (opening !== undefined && !has(opening, subject, start)) continue;
      end = this.match(first, start);
      if (end !== NO_MATCH) break;
    }
    vm.spend((start - from) >> 3);
    this.start = start;
    this.end = end;
    return end !== NO_MATCH;
  }

  /** A pattern without captures gives the whole match as its first. */
  capture(index: number): string | number {
    const { captures, marks } = this.pattern;
    if (index >= captures.length) {
      if (index > 0) throw this.vm.error("invalid capture index");
      return slice(this.vm, this.subject, this.start, this.end);
    }
    const from = marks[index * 2] as number;
    if (captures[index] === "text") return slice(this.vm, this.subject, from, marks[index * 2 + 1] as number);
    if (captures[index] === "position") return from + 1;
    throw this.vm.error("unfinished capture");
  }

  /** Appends the pattern's own captures. */
  addCaptures(values: Value[]): Value[] {
    for (let index = 0; index < this.pattern.captures.length; index++) values.push(this.capture(index));
    return values;
  }

  results(): Results {
    return this.pattern.captures.length > 1 ? this.addCaptures([]) : this.capture(0);
  }

  /** Where a match of `first` and all after it ends. */
  private match(first: Item, from: number): number {
    const { subject, vm } = this;
    for (let item = first, at = from; ; item = item.next) {
      const { set, next } = item;
      vm.spend(1);
      switch (item.kind) {
        case Kind.One:
          if (!has(set, subject, at++)) return NO_MATCH;
          break;
        case Kind.Optional: {
          const end = has(set, subject, at) ? this.match(next, at + 1) : NO_MATCH;
          if (end !== NO_MATCH) return end;
          break;
        }
        case Kind.Longest: {
          let stop = at;
          while (has(set, subject, stop)) stop++;
          vm.spend((stop - at) >> 3);
          for (; stop > at; stop--) {
            const end = this.attempt(next, stop);
            if (end !== NO_MATCH) return end;
          }
          break;
        }
        case Kind.Shortest:
          for (; has(set, subject, at); at++) {
            if ((at & 63) === 0) vm.spend(8);
            const end = this.attempt(next, at);
            if (end !== NO_MATCH) return end;
          }
          break;
        case Kind.Mark:
          this.pattern.marks[item.index] = at;
          break;
        case Kind.Balanced:
          at = this.balanced(item.text, at);
          if (at === NO_MATCH) return NO_MATCH;
          break;
        case Kind.Frontier:
          // Beyond either end is a zero byte.
          if (set[subject.charCodeAt(at - 1) || 0] === 1 || set[subject.charCodeAt(at) || 0] === 0)
            return NO_MATCH;
          break;
        case Kind.BackReference: {
          const earlier = this.capture(item.index);
          if (typeof earlier !== "string" || !subject.startsWith(earlier, at)) return NO_MATCH;
          at += earlier.length;
          break;
        }
        case Kind.AtEnd:
          return at === subject.length ? at : NO_MATCH;
        case Kind.Fault:
          throw vm.error(item.text);
        case Kind.Done:
          return at;
      }
    }
  }

  private attempt(item: Item, at: number): number {
    return item.opening === undefined || has(item.opening, this.subject, at)
      ? this.match(item, at)
      : NO_MATCH;
  }

  private balanced(pair: string, from: number): number {
    const { subject } = this;
    if (subject[from] !== pair[0]) return NO_MATCH;
    let depth = 1;
    let at = from + 1;
    for (; depth > 0 && at < subject.length; at++) {
      if (subject[at] === pair[1]) depth--;
      else if (subject[at] === pair[0]) depth++;
    }
    this.vm.spend((at - from) >> 3);
    return depth === 0 ? at : NO_MATCH;
  }
}
