// Translates what begins each round of a `for` loop.

import { invocation, spread } from "./calls.js";
import { range } from "./registers.js";
import type { Writer } from "./writer.js";

export function forPrepare(w: Writer): string {
  const { a } = w.step;
  return w.expectNumbers(range(a, 3)) + w.write(a, `${w.read(a)}-${w.read(a + 2)}`, true);
}

/** Code to run first, the condition that the loop goes on, and the code for when it does. */
export function forLoop(w: Writer): [string, string, () => string] {
  const { a } = w.step;
  const [counter, limit, stride] = range(a, 3).map((register) => w.read(register));
  return [
    w.spend() + w.write(a, `${counter}+${stride}`, true),
    `${stride}>0?${counter}<=${limit}:${counter}>=${limit}`,
    () => w.write(a + 3, counter as string, true),
  ];
}

/** Like `forLoop`. The library's iterators are not called where the table is plain: `o` is the key, `t` the value. */
export function iteratorLoop(w: Writer): [string, string, () => string] {
  const { a, c } = w.step;
  const [iterator, table, key] = range(a, 3).map((register) => w.read(register)) as [string, string, string];
  const cursor = `i${a}`;
  const ways: [string, string, string][] = [
    ["ipairs", `(t=itemAfter(${table},${key}))!==null`, `o=t===undefined?t:${key}+1`],
    [
      "next",
      `(${cursor}=seek(${table},${key},${cursor}))>=0`,
      `o=${table}.keyAt(${cursor});t=${table}.valueAt(${cursor})`,
    ],
  ];
  const poll = w.spend();
  const slow = w.aside(`vm.nest();t=${invocation(iterator, [table, key])};vm.nativeDepth--`);
  const deliver = (values: string[]) =>
    range(0, c)
      .map((at) => w.write(a + 3 + at, values[at] ?? "undefined"))
      .join("");
  const quick = ways
    .filter(([name]) => !w.mayGuess || (w.hint ?? name) === name)
    .map(([name, applies, advance]) => {
      const condition = `${iterator}?.intrinsic===${w.bind(name)}&&${applies}`;
      return `if(${condition}){${advance};${deliver(["o", "t"])}}else `;
    });
  const text = `${poll}${quick.join("")}{${slow}o=isList(t)?t[0]:t;${spread(w, a + 3, c)}}`;
  return [text, "o!==undefined", () => w.write(a + 2, "o")];
}
