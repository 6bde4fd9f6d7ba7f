import { type SaveRecord, spawnSaveRecord } from "../../../world/records.js";
import { Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    debuffable?: Debuffable;
  }
}

/** Holds named effects. Adding one that it has extends it. */
export class Debuffable extends TaggedComponent {
  declare enable: boolean;
  followsymbol = "";
  followoffset: Vector3 = new Vector3(0, 0, 0);
  debuffs = new Map<string, { inst: Entity }>();
  ondebuffadded?: Callback<[name: string, debuff: Entity, data?: unknown]>;
  ondebuffremoved?: Callback<[name: string, debuff: Entity]>;

  static {
    TaggedComponent.watch(Debuffable, "enable");
  }

  constructor(inst: Entity) {
    super(inst);
    this.enable = true;
  }

  IsEnabled(): boolean {
    return this.enable;
  }

  Enable(enable = false): void {
    this.enable = enable;
    if (!enable) for (const name of [...this.debuffs.keys()]) this.RemoveDebuff(name);
  }

  SetFollowSymbol(symbol: string, x = 0, y = 0, z = 0): void {
    this.followsymbol = symbol;
    this.followoffset = new Vector3(x, y, z);
    for (const { inst } of this.debuffs.values())
      inst.components.debuff?.onchangefollowsymbolfn?.(inst, this.inst, symbol, this.followoffset);
  }

  HasDebuff(name?: string): boolean {
    return this.GetDebuff(name) !== undefined;
  }

  GetDebuff(name = ""): Entity | undefined {
    return this.debuffs.get(name)?.inst;
  }

  AddDebuff(name: string, prefab: string, data?: unknown, buffer?: Entity): Entity | undefined {
    if (!this.enable) return undefined;
    const existing = this.GetDebuff(name);
    existing?.components.debuff?.Extend(this.followsymbol, this.followoffset, data, buffer);
    return existing ?? this.attach(name, this.world.spawn(prefab), data, buffer);
  }

  RemoveDebuff(name = ""): void {
    const effect = this.forget(name);
    if (effect?.components.debuff) effect.components.debuff.OnDetach();
    else effect?.Remove();
  }

  RemoveOnDespawn(): void {
    for (const [name, { inst }] of [...this.debuffs])
      if (!inst.components.debuff?.keepondespawn) this.RemoveDebuff(name);
  }

  override OnSave(): object | undefined {
    if (this.debuffs.size === 0) return undefined;
    const records = [...this.debuffs].map(([name, { inst }]) => [name, inst.GetSaveRecord()[0]]);
    return { debuffs: Object.fromEntries(records), add_component_if_missing: true };
  }

  override OnLoad({ debuffs = {} }: { debuffs?: Record<string, SaveRecord> }): void {
    for (const [name, record] of Object.entries(debuffs)) {
      if (this.enable && !this.HasDebuff(name)) this.attach(name, spawnSaveRecord(this.world, record));
    }
  }

  protected tags() {
    return [this.enable && "debuffable"];
  }

  private attach(name: string, effect?: Entity, data?: unknown, buffer?: Entity): Entity | undefined {
    const debuff = effect?.components.debuff;
    if (!effect || !debuff) {
      effect?.Remove();
      return undefined;
    }
    this.debuffs.set(name, { inst: effect });
    this.listen("onremove", () => this.GetDebuff(name) === effect && this.forget(name), effect);
    effect.persists = false;
    // An effect that a reload left alone is attached still.
    if (debuff.target !== this.inst)
      debuff.AttachTo(name, this.inst, this.followsymbol, this.followoffset, data, buffer);
    this.ondebuffadded?.(this.inst, name, effect, data);
    return effect;
  }

  private forget(name: string): Entity | undefined {
    const effect = this.GetDebuff(name);
    this.debuffs.delete(name);
    if (effect) this.ondebuffremoved?.(this.inst, name, effect);
    return effect;
  }
}
