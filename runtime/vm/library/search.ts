// The string functions that take a pattern.

import { type Invoke, LuaFunction, native } from "../functions.js";
import { SIZES } from "../heap.js";
import { formatNumber } from "../numbers.js";
import { index } from "../operations.js";
import { Table } from "../table.js";
import { all, first, isTruthy, NOTHING, type Results, typeName, type Value } from "../values.js";
import type { Vm } from "../vm.js";
import { badArgument, checkInteger, checkOffset, checkString } from "./arguments.js";
import { StringBuilder } from "./builder.js";
import { Matcher } from "./matcher.js";
import { Patterns } from "./pattern.js";

const SPECIAL = /^[^\0]*?[$%(*+\-.?[^]/;
/** `indexOf` can take the product of the two lengths, and cannot be stopped. */
const SAFE_NEEDLE = 32;

function findPlain(vm: Vm, subject: string, needle: string, from: number): number {
  const head = needle.length > SAFE_NEEDLE ? needle.slice(0, SAFE_NEEDLE) : needle;
  for (let at = from; ; ) {
    const found = subject.indexOf(head, at);
    vm.spend(1 + (((found < 0 ? subject.length : found) - at + needle.length) >> 5));
    if (found < 0 || needle.length <= SAFE_NEEDLE || subject.startsWith(needle, found)) return found;
    at = found + 1;
  }
}

function asText(value: string | number): string {
  return typeof value === "string" ? value : formatNumber(value);
}

/** Adds a replacement string, with its `%1` and the like filled in. */
function expand(vm: Vm, output: StringBuilder, template: string, matcher: Matcher, subject: string): void {
  let done = 0;
  for (let at = template.indexOf("%"); at >= 0; at = template.indexOf("%", done)) {
    vm.spend(1);
    output.add(template.slice(done, at));
    // After a last "%", 5.1 reads the string's terminator.
    const escaped = template[at + 1] ?? "\0";
    if (escaped === "0") output.add(subject.slice(matcher.start, matcher.end));
    else output.add(escaped > "0" && escaped <= "9" ? asText(matcher.capture(Number(escaped) - 1)) : escaped);
    done = at + 2;
  }
  output.add(template.slice(done));
}

export function searchFunctions(vm: Vm): Record<string, Invoke> {
  const patterns = new Patterns(vm);
  const startOf = (args: Value[], { length }: string) =>
    Math.min(Math.max(checkOffset(vm, args, 3, length, 1) - 1, 0), length);

  const gmatch = (...args: Value[]): Results => {
    const subject = checkString(vm, args, 1);
    const given = checkString(vm, args, 2);
    // Here a leading ^ is no anchor.
    const source = given[0] === "^" ? `%${given}` : given;
    let from = 0;
    const step = () => {
      const matcher = new Matcher(vm, patterns.get(source), subject);
      if (!matcher.search(from)) return NOTHING;
      from = Math.max(matcher.end, matcher.start + 1);
      return matcher.results();
    };
    vm.allocate(SIZES.closure + 2 * SIZES.upvalue);
    return native(step, subject, source);
  };

  return {
    gmatch,
    find(...args) {
      const subject = checkString(vm, args, 1);
      const source = checkString(vm, args, 2);
      const from = startOf(args, subject);
      if (isTruthy(args[3]) || !SPECIAL.test(source)) {
        const found = findPlain(vm, subject, source, from);
        return found < 0 ? undefined : [found + 1, found + source.length];
      }
      const matcher = new Matcher(vm, patterns.get(source), subject);
      return matcher.search(from) ? matcher.addCaptures([matcher.start + 1, matcher.end]) : undefined;
    },
    match(...args) {
      const subject = checkString(vm, args, 1);
      const source = checkString(vm, args, 2);
      const matcher = new Matcher(vm, patterns.get(source), subject);
      return matcher.search(startOf(args, subject)) ? matcher.results() : undefined;
    },
    gsub(...args) {
      const subject = checkString(vm, args, 1);
      const pattern = patterns.get(checkString(vm, args, 2));
      const most = checkInteger(vm, args, 4, subject.length + 1);
      const replacement = typeof args[2] === "number" ? formatNumber(args[2]) : args[2];
      if (
        !(
          typeof replacement === "string" ||
          replacement instanceof Table ||
          replacement instanceof LuaFunction
        )
      ) {
        throw badArgument(vm, 3, "string/function/table expected");
      }
      const matcher = new Matcher(vm, pattern, subject);
      const output = new StringBuilder(vm);
      let count = 0;
      let done = 0;
      for (let from = 0; count < most && matcher.search(from); from = Math.max(done, matcher.start + 1)) {
        count++;
        output.add(subject.slice(done, matcher.start));
        done = matcher.end;
        if (typeof replacement === "string") {
          expand(vm, output, replacement, matcher, subject);
        } else {
          const value =
            replacement instanceof Table
              ? index(vm, replacement, matcher.capture(0))
              : first(vm.call(replacement, all(matcher.results())));
          if (typeof value === "string" || typeof value === "number") output.add(asText(value));
          else if (isTruthy(value)) throw vm.error(`invalid replacement value (a ${typeName(value)})`);
          else output.add(subject.slice(matcher.start, done));
        }
        if (pattern.isAnchored) break;
      }
      if (count === 0) return [subject, 0];
      output.add(subject.slice(done));
      return [output.finish(), count];
    },
  };
}
