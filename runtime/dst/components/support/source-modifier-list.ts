import type { ClassDeclaration } from "../../../declarations/declare.js";
import type { Effect } from "../../../world/effect.js";
import { listen } from "../../../world/listeners.js";
import { Entity } from "../../engine/entity.js";

type Combiner<Value> = (total: Value, modifier: Value) => Value;
type Sources<Value> = Map<unknown, { modifiers: Map<unknown, Value> }>;

const DEFAULT_KEY = "key";

/**
 * A figure that many sources adjust at once, each able to take back its own share.
 * @module util/sourcemodifierlist
 * @construct
 */
export class SourceModifierList<Value = number> {
  declare static readonly api: ClassDeclaration;

  static readonly multiply = (a: number, b: number): number => a * b;
  static readonly additive = (a: number, b: number): number => a + b;
  static readonly boolean = (a = false, b = false): boolean => a || b;

  _base: Value;
  /** What `Get` gives. */
  _modifier: Value;
  _fn: Combiner<Value>;
  /** Made on first use: most lists stay empty, and a creature has several. */
  private sources: Sources<Value> | undefined;
  /** The `onremove` listeners on sources that are entities. */
  private watches: Map<unknown, Effect> | undefined;

  /** @lua (inst?: any, base?: any, combine?: function, onchange?: function) */
  constructor(
    /** @lua any */
    readonly inst?: Entity,
    base?: Value,
    combine?: Combiner<Value>,
    /** Gets the entity and the new figure. */
    public _dirtycb?: (inst: Entity | undefined, value: Value) => void,
  ) {
    this._base = base ?? (1 as Value);
    this._modifier = this._base;
    this._fn = combine ?? (SourceModifierList.multiply as unknown as Combiner<Value>);
  }

  /** By source, each with `modifiers` by key. */
  get _modifiers(): Sources<Value> {
    this.sources ??= new Map();
    return this.sources;
  }

  set _modifiers(sources: Sources<Value>) {
    this.sources = sources;
  }

  Get(): Value {
    return this._modifier;
  }

  IsEmpty(): boolean {
    return !this.sources?.size;
  }

  HasAnyModifiers(): boolean {
    return !this.IsEmpty();
  }

  HasModifier(source?: unknown, key?: unknown): boolean {
    const entry = this.sources?.get(source);
    return entry !== undefined && (key === undefined || entry.modifiers.has(key));
  }

  /** A nil or base value removes it. */
  SetModifier(source?: unknown, value?: Value, key: unknown = DEFAULT_KEY): void {
    if (source === undefined) return;
    if (value === undefined || value === this._base) {
      this.RemoveModifier(source, key);
      return;
    }
    const { modifiers } = this._modifiers.get(source) ?? this.addSource(source);
    if (modifiers.get(key) === value) return;
    modifiers.set(key, value);
    this.RecalculateModifier();
  }

  /** Without a key, all of that source's. */
  RemoveModifier(source?: unknown, key?: unknown): void {
    const entry = this.sources?.get(source);
    if (!entry) return;
    entry.modifiers.delete(key);
    if (key === undefined || entry.modifiers.size === 0) this.dropSource(source);
    this.RecalculateModifier();
  }

  Reset(): void {
    for (const source of [...this._modifiers.keys()]) this.dropSource(source);
    this.RecalculateModifier();
  }

  RecalculateModifier(): void {
    const before = this._modifier;
    this._modifier = this.fold(
      [...this._modifiers.values()].flatMap((entry) => [...entry.modifiers.values()]),
    );
    if (this._modifier !== before) this._dirtycb?.(this.inst, this._modifier);
  }

  CalculateModifierFromSource(source?: unknown, key?: unknown): Value {
    const modifiers = this._modifiers.get(source)?.modifiers;
    if (!modifiers) return this._base;
    return key === undefined ? this.fold([...modifiers.values()]) : (modifiers.get(key) ?? this._base);
  }

  CalculateModifierFromKey(key?: unknown): Value {
    return this.fold([...this._modifiers.values()].map((entry) => entry.modifiers.get(key)));
  }

  private fold(values: (Value | undefined)[]): Value {
    let total = this._base;
    for (const value of values) if (value !== undefined) total = this._fn(total, value);
    return total;
  }

  private addSource(source: unknown) {
    const entry = { modifiers: new Map<unknown, Value>() };
    this._modifiers.set(source, entry);
    if (source instanceof Entity && this.inst instanceof Entity) {
      this.watches ??= new Map();
      this.watches.set(
        source,
        listen(this.inst, "onremove", () => this.RemoveModifier(source), source),
      );
    }
    return entry;
  }

  private dropSource(source: unknown): void {
    this._modifiers.delete(source);
    this.watches?.get(source)?.end();
    this.watches?.delete(source);
  }
}

/** A list of factors on 1, on which hooks apply. */
export function multipliers(inst: Entity): SourceModifierList {
  return inst.world.create(SourceModifierList<number>, inst);
}

/** A list of amounts added to 0, on which hooks apply. */
export function addends(inst: Entity): SourceModifierList {
  return inst.world.create(SourceModifierList<number>, inst, 0, SourceModifierList.additive);
}
