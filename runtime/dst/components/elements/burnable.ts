import type { Point } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { componentOf } from "../support/helpers.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    burnable?: Burnable;
  }
}

interface Flame {
  prefab: string;
  x: number;
  y: number;
  z: number;
  follow?: string;
}

interface FireFx {
  SetLevel(level: number, immediate?: boolean): void;
  SetPercentInLevel(percent: number): void;
}

const SMOULDER_TIME = 10;
const SMOTHER_DAMAGE = 10;

/** Smoulders, catches fire, and burns out unless it has fuel. */
export class Burnable extends TaggedComponent {
  declare burning: boolean;
  declare smoldering: boolean;
  declare canlight: boolean;
  declare ignorefuel?: boolean;
  burntime?: number;
  flammability = 1;
  extinguishimmediately = true;
  nocharring?: boolean;
  fxlevel = 1;
  fxdata: Flame[] = [];
  fxchildren: Entity[] = [];
  onignite?: Callback<[source?: Entity, doer?: Entity]>;
  onextinguish?: Callback;
  onburnt?: Callback;
  onsmoldering?: Callback;
  onstopsmoldering?: Callback;
  private readonly burnTimer = new Countdown(this, () => this.burnOut());
  private readonly smolderTimer = new Countdown(this, () => this.Ignite());

  static {
    TaggedComponent.watch(Burnable, "burning", "smoldering", "canlight", "ignorefuel");
  }

  constructor(inst: Entity) {
    super(inst);
    this.burning = this.smoldering = false;
    this.canlight = true;
    this.listen("death", () => this.burning && this.extinguishimmediately && this.Extinguish());
  }

  SetBurnTime(value?: number): void {
    this.burntime = value;
  }

  SetOnIgniteFn(fn?: Burnable["onignite"]): void {
    this.onignite = fn;
  }

  SetOnExtinguishFn(fn?: Burnable["onextinguish"]): void {
    this.onextinguish = fn;
  }

  SetOnBurntFn(fn?: Burnable["onburnt"]): void {
    this.onburnt = fn;
  }

  SetOnSmolderingFn(fn?: Burnable["onsmoldering"]): void {
    this.onsmoldering = fn;
  }

  SetOnStopSmolderingFn(fn?: Burnable["onstopsmoldering"]): void {
    this.onstopsmoldering = fn;
  }

  IsBurning(): boolean {
    return this.burning;
  }

  IsSmoldering(): boolean {
    return this.smoldering;
  }

  AddBurnFX(prefab: string, offset?: Point, follow?: string): void {
    this.fxdata.push({ prefab, x: offset?.x ?? 0, y: offset?.y ?? 0, z: offset?.z ?? 0, follow });
  }

  SetFXLevel(level = 1, percent = 1): void {
    this.fxlevel = level;
    for (const flame of this.fxchildren) {
      const fx = componentOf<FireFx>(flame, "firefx");
      fx?.SetLevel(level);
      fx?.SetPercentInLevel(percent);
    }
  }

  GetLargestLightRadius(): number | undefined {
    const radii = this.fxchildren.flatMap((flame) => flame.Light?.GetRadius() ?? []);
    return radii.length > 0 ? Math.max(...radii) : undefined;
  }

  /** The stock game has no flames, so those whose prefab is absent are left out. */
  SpawnFX(immediate?: boolean): void {
    this.KillFX();
    for (const { prefab, x, y, z } of this.fxdata) {
      const flame = this.world.delegate.findPrefab(prefab) && this.inst.SpawnChild(prefab);
      if (!flame) continue;
      flame.persists = false;
      flame.Transform?.SetPosition(x, y, z);
      componentOf<FireFx>(flame, "firefx")?.SetLevel(this.fxlevel, immediate);
      this.fxchildren.push(flame);
    }
  }

  FixFX(): void {
    if (this.burning) this.SpawnFX(true);
  }

  KillFX(): void {
    for (const flame of this.fxchildren.splice(0)) flame.Remove();
  }

  StartWildfire(): void {
    if (this.burning || this.smoldering || this.inst.HasTag("fireimmune")) return;
    this.smoldering = true;
    this.smolderTimer.start(SMOULDER_TIME);
    this.onsmoldering?.(this.inst);
  }

  StopSmoldering(): void {
    if (!this.smoldering) return;
    this.smoldering = false;
    this.smolderTimer.stop();
    this.onstopsmoldering?.(this.inst);
  }

  SmotherSmolder(smotherer?: Entity): void {
    const { finiteuses, stackable, health } = smotherer?.components ?? {};
    if (finiteuses) finiteuses.Use();
    else if (stackable) stackable.Get().Remove();
    else health?.DoFireDamage(SMOTHER_DAMAGE, undefined, true);
    this.StopSmoldering();
    this.inst.components.propagator?.StopSpreading(true);
  }

  Ignite(immediate?: boolean, source?: Entity, doer?: Entity): void {
    const { inst } = this;
    if (this.burning || inst.HasTag("fireimmune")) return;
    this.StopSmoldering();
    this.burning = true;
    this.SpawnFX(immediate);
    this.ExtendBurning();
    inst.PushEvent("onignite", { source, doer });
    this.onignite?.(inst, source, doer);
    this.fuel?.StartConsuming();
    inst.components.propagator?.StartSpreading(source);
  }

  ExtendBurning(): void {
    if (this.burning && typeof this.burntime === "number") this.burnTimer.start(this.burntime);
  }

  Extinguish(resetPropagator?: boolean, heatPercent?: number, smotherer?: Entity): void {
    const { inst } = this;
    if (smotherer) this.SmotherSmolder(smotherer);
    this.StopSmoldering();
    if (!this.burning) return;
    this.burning = false;
    this.burnTimer.stop();
    inst.components.propagator?.StopSpreading(resetPropagator, heatPercent);
    this.KillFX();
    this.fuel?.StopConsuming();
    this.onextinguish?.(inst);
    inst.PushEvent("onextinguish");
  }

  override LongUpdate(dt: number): void {
    this.burnTimer.skip(dt);
  }

  override OnRemoveFromEntity(): void {
    this.Extinguish();
    super.OnRemoveFromEntity();
  }

  protected tags() {
    return [
      this.burning && "fire",
      this.smoldering && "smolder",
      this.canlight ? "canlight" : "nolight",
      this.ignorefuel && "burnableignorefuel",
    ];
  }

  private get fuel() {
    return this.ignorefuel ? undefined : this.inst.components.fueled;
  }

  private burnOut(): void {
    const { inst } = this;
    inst.PushEvent("onburnt");
    this.onburnt?.(inst);
    inst.components.explosive?.OnBurnt();
    if (this.extinguishimmediately) this.Extinguish();
  }
}
