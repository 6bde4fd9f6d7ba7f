// Let a Lua table keep its entries in an array, typed array, Map or Set of the host.

import { SIZES } from "../vm/heap.js";
import type { Table } from "../vm/table.js";
import { isTruthy, type Key, type Value } from "../vm/values.js";
import { HostBacking } from "./backings.js";
import type { Bridge } from "./bridge.js";
import { toBigInt } from "./handles.js";
import { ListEdit } from "./list-edits.js";
import { ObjectBacking } from "./object-backing.js";

const isIndex = (key: Key, last: number): key is number =>
  typeof key === "number" && Number.isInteger(key) && key >= 1 && key <= last;

abstract class IndexedBacking<Target extends ArrayLike<unknown>> extends HostBacking<Target> {
  get(key: Key): Value {
    return typeof key === "number" && key >= 1 ? this.toLua(this.target[key - 1]) : undefined;
  }

  override keyAfter(key: Key | undefined): Key | undefined | null {
    if (key !== undefined && (typeof key !== "number" || this.table.shape.find(key) >= 0)) return null;
    for (let at = key ?? 0; at < this.target.length; at++) if (this.target[at] != null) return at + 1;
    return undefined;
  }

  override length(): number {
    return this.target.length;
  }

  protected keys(): Key[] {
    return Array.from(this.target, (_, at) => at + 1);
  }
}

export class ArrayBacking extends IndexedBacking<unknown[]> {
  set(key: Key, value: Value): boolean {
    const { target } = this;
    if (Object.isFrozen(target)) return this.refuse("the host's array is frozen", true);
    // A far index would make the array endless for native loops.
    if (!isIndex(key, target.length + 64))
      return (
        value !== undefined &&
        this.refuse(`the host's array has ${target.length} elements, and takes no such key`)
      );
    if (value !== undefined || key <= target.length) target[key - 1] = this.toHost(value, target[key - 1]);
    while (target.length > 0 && target[target.length - 1] === undefined) target.pop();
    return true;
  }

  /** What assigning would do, as an edit that can be undone. Nothing for a write that is no plain edit. */
  editFor(key: Key, value: Value): ListEdit | undefined {
    const { target } = this;
    if (!this.isEditable || !isIndex(key, target.length + (value === undefined ? 0 : 1))) return undefined;
    let at = key - 1;
    if (value !== undefined || key < target.length)
      return new ListEdit(target, at, target.slice(at, key), [this.toHost(value, target[at])]);
    // The holes before the last element go with it.
    while (at > 0 && target[at - 1] === undefined) at--;
    return new ListEdit(target, at, target.slice(at), []);
  }

  insert(position: number | undefined, value: Value): boolean {
    if (position === undefined || value === undefined || !isIndex(position, this.target.length + 1))
      return false;
    return (
      this.isEditable && this.edit(new ListEdit(this.target, position - 1, [], [this.toHost(value)]), value)
    );
  }

  remove(position: number): boolean {
    return (
      this.isEditable &&
      this.edit(new ListEdit(this.target, position - 1, [this.target[position - 1]], []), undefined)
    );
  }

  private get isEditable(): boolean {
    return !this.isOurs && Object.isExtensible(this.target);
  }

  private edit(edit: ListEdit, value: Value): true {
    this.bridge.vm.spend(this.target.length >> 4);
    this.bridge.observer.editing(this.table, edit, value);
    return true;
  }
}

class TypedArrayBacking extends IndexedBacking<Float64Array | BigInt64Array> {
  set(key: Key, value: Value): boolean {
    const { target, bridge } = this;
    const { name } = target.constructor;
    if (!isIndex(key, target.length))
      throw bridge.vm.error(`the indices of this ${name} are 1 to ${target.length}`);
    const element =
      typeof target[0] === "bigint" ? toBigInt(value) : typeof value === "number" ? value : undefined;
    if (element === undefined)
      throw bridge.vm.error(`a ${name} holds only ${typeof target[0] === "bigint" ? "whole " : ""}numbers`);
    return Reflect.set(target, key - 1, element);
  }

  remove(): never {
    throw this.bridge.vm.error(`a ${this.target.constructor.name} cannot change its length`);
  }
}

class MapBacking extends HostBacking<Map<unknown, unknown>> {
  get(key: Key): Value {
    return this.toLua(this.target.get(this.bridge.toHost(key)));
  }

  set(key: Key, value: Value): boolean {
    const hostKey = this.bridge.toHost(key);
    if (value === undefined) this.target.delete(hostKey);
    else this.target.set(hostKey, this.toHost(value, this.target.get(hostKey)));
    return true;
  }

  protected override moveToEnd(key: Key): void {
    const hostKey = this.bridge.toHost(key);
    const value = this.target.get(hostKey);
    if (this.target.delete(hostKey)) this.target.set(hostKey, value);
  }

  protected keys(): Key[] {
    return Array.from(this.target.keys(), (key) => this.toLua(key)).filter((key) => key !== undefined);
  }
}

/** As Lua keeps a set: each member is a key, whose value is true. */
class SetBacking extends HostBacking<Set<unknown>> {
  get(key: Key): Value {
    return this.target.has(this.bridge.toHost(key)) || undefined;
  }

  set(key: Key, value: Value): boolean {
    if (isTruthy(value) && value !== true) this.refuse("a member is added to a Set by set[member] = true");
    this.bridge.vm.heap.allowance -= SIZES.ownKey;
    if (isTruthy(value)) this.target.add(this.bridge.toHost(key));
    else this.target.delete(this.bridge.toHost(key));
    return true;
  }

  override length(): number | undefined {
    return this.bridge.guardsHost ? this.target.size : super.length();
  }

  insert(_position: number | undefined, member: Value): true {
    if (member !== undefined) this.table.set(member, true);
    return true;
  }

  remove(): never {
    throw this.bridge.vm.error("a member is removed from a Set by set[member] = nil");
  }

  protected override moveToEnd(key: Key): void {
    const member = this.bridge.toHost(key);
    if (this.target.delete(member)) this.target.add(member);
  }

  protected keys(): Key[] {
    return Array.from(this.target, (key) => this.toLua(key)).filter((key) => key !== undefined);
  }
}

export function backingFor(
  bridge: Bridge,
  table: Table,
  object: object,
  isOurs: boolean,
): HostBacking<object> | undefined {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === null || prototype === Object.prototype)
    return new ObjectBacking(bridge, table, object as Record<string, unknown>, isOurs);
  if (Array.isArray(object)) return new ArrayBacking(bridge, table, object, isOurs);
  if (object instanceof Map) return new MapBacking(bridge, table, object, isOurs);
  if (object instanceof Set) return new SetBacking(bridge, table, object, isOurs);
  const isTypedArray = ArrayBuffer.isView(object) && !(object instanceof DataView);
  return isTypedArray ? new TypedArrayBacking(bridge, table, object as Float64Array, isOurs) : undefined;
}
