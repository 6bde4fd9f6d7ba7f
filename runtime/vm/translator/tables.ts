// Translates the instructions that read and write tables. `u` and `v` are the read and the write fence,
// which whoever moves them puts back before returning.

import { canIntern } from "../intern.js";
import { argAx, ITEMS_PER_SET_LIST, Op } from "../opcodes.js";
import { MIXED, siteAt } from "../prototype.js";
import type { Site } from "../shape.js";
import { valueList } from "./calls.js";
import type { Writer } from "./writer.js";

/** The key of a bound site is a constant to V8, and so must be interned. */
function siteFor(w: Writer, key: number): Site | undefined {
  const name = w.known(key);
  return typeof name === "string" && canIntern(name) ? siteAt(w.prototype, w.step.pc, name) : undefined;
}

/** The conditions under which `t` is the array part, and holds the key. */
function inArray(w: Writer, object: string, key: number): string[] {
  return [...w.areNumbers(key), `${w.read(key)}>0`, `${w.read(key)}<=(t=${object}.array).length`];
}

/** The conditions under which `t` is the slots, and holds the site's key. */
function inSlots(object: string, site: string): string[] {
  return [`${object}.shape===${site}.shape`, `(t=${object}.slots)[${site}.slot]!==undefined`];
}

function lookUp(w: Writer, object: string, key: number): string {
  const site = siteFor(w, key);
  if (site) {
    const name = w.bind(site);
    const slow = `getField(vm,${object},${name})`;
    if (site.hasOnlyMissed) return w.always(`t=${slow}`);
    const found = `(t=${object}.slots[${name}.slot])!==undefined`;
    return w.either([`${object}?.shape===${name}.shape`, `${object}.stamp>=u`, found], "", slow);
  }
  const slow = `index(vm,${object},${w.read(key)})`;
  if (w.hint === MIXED) return w.always(`t=${slow}`);
  const found = `(t=t[${w.read(key)}-1])!==undefined`;
  return w.either([`${object}?.stamp>=u`, ...inArray(w, object, key), found], "", slow);
}

export function getTable(w: Writer): string {
  const { op, a, b, c } = w.step;
  if (op === Op.GetGlobal) return `o=c.environment;${lookUp(w, "o", c)}${w.write(a, "t")}`;
  const object = w.read(b);
  return lookUp(w, object, c) + (op === Op.Self ? w.write(a + 1, object) : "") + w.write(a, "t");
}

function store(w: Writer, object: string, key: number, value: string): string {
  const site = siteFor(w, key);
  const isPlain = [`${object}?.stamp>=v`, `${object}.backing===undefined`];
  if (site) {
    const name = w.bind(site);
    const slow = `setField(vm,${object},${name},${value})`;
    if (site.hasOnlyMissed) return w.always(`t=${slow}`);
    return w.either([...isPlain, ...inSlots(object, name)], `t[${name}.slot]=${value}`, slow);
  }
  const slow = `assign(vm,${object},${w.read(key)},${value})`;
  if (w.hint === MIXED) return w.always(`t=${slow}`);
  const item = `t[${w.read(key)}-1]`;
  const replaces = [`${item}!==undefined`, `${value}!==undefined`];
  return w.either([...isPlain, ...inArray(w, object, key), ...replaces], `${item}=${value}`, slow);
}

export function setTable(w: Writer): string {
  const { op, a, b, c } = w.step;
  const value = w.read(c);
  if (op === Op.SetTable) return store(w, w.read(a), b, value);
  const site = siteFor(w, b);
  if (!site) return `o=c.environment;${store(w, "o", b, value)}`;
  const name = w.bind(site);
  const isUnseen = [`${name}.unseenIn===heap.epoch`, "(v===0||o.stamp>=v)", `${value}!==undefined`];
  const conditions = [...isUnseen, ...inSlots("o", name)];
  return `o=c.environment;${w.either(conditions, `t[${name}.slot]=${value}`, `setGlobal(vm,o,${name},${value})`)}`;
}

export function length(w: Writer): string {
  const { a, b } = w.step;
  const object = w.read(b);
  const isCounted = `(t=plainLength(${object}))>=0`;
  return w.either([isCounted], "", `length(vm,${object})`) + w.write(a, "t");
}

export function setList(w: Writer): string {
  const { a, b, c, pc } = w.step;
  const batch = c === 0 ? argAx(w.prototype.code[pc + 1] as number) : c;
  const offset = (batch - 1) * ITEMS_PER_SET_LIST;
  return `t=${valueList(w, a + 1, b === 0)};${w.read(a)}.setList(${offset},t);vm.fuel-=t.length>>4;`;
}
