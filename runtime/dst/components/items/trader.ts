import { callForResults, truthy } from "../../../declarations/callbacks.js";
import type { Entity } from "../../engine/entity.js";
import { hasStateTag, isDead } from "../support/helpers.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    trader?: Trader;
  }
}

/** Takes or refuses what it is given. */
export class Trader extends TaggedComponent {
  declare enabled: boolean;
  declare acceptnontradable?: boolean;
  deleteitemonaccept = true;
  acceptstacks?: boolean;
  test?: Callback<[item: Entity, giver?: Entity, count?: number]>;
  abletoaccepttest?: Callback<[item: Entity, giver?: Entity, count?: number], [unknown, string?]>;
  onaccept?: Callback<[giver: Entity | undefined, item: Entity, count: number]>;
  onrefuse?: Callback<[giver: Entity | undefined, item: Entity]>;

  static {
    TaggedComponent.watch(Trader, "enabled", "acceptnontradable");
  }

  constructor(inst: Entity) {
    super(inst);
    this.enabled = true;
  }

  SetAcceptTest(fn?: Trader["test"]): void {
    this.test = fn;
  }

  SetAbleToAcceptTest(fn?: Trader["abletoaccepttest"]): void {
    this.abletoaccepttest = fn;
  }

  SetOnAccept(fn?: Trader["onaccept"]): void {
    this.onaccept = fn;
  }

  SetOnRefuse(fn?: Trader["onrefuse"]): void {
    this.onrefuse = fn;
  }

  Enable(): void {
    this.enabled = true;
  }

  Disable(): void {
    this.enabled = false;
  }

  SetAcceptStacks(): void {
    this.acceptstacks = true;
  }

  IsAcceptingStacks(): boolean {
    return Boolean(this.acceptstacks);
  }

  IsTryingToTradeWithMe(other: Entity): boolean {
    const act = other.GetBufferedAction();
    return act?.target === this.inst && act.action.id.startsWith("GIVE");
  }

  AbleToAccept(item?: Entity, giver?: Entity, count?: number): [boolean, string | undefined] {
    const { inst } = this;
    if (!this.enabled || !item) return [false, undefined];
    if (this.abletoaccepttest) {
      const [able, reason] = callForResults<[Entity, Entity, Entity?, number?], [unknown, string?]>(
        this.abletoaccepttest,
        inst,
        item,
        giver,
        count,
      );
      return [truthy(able), reason];
    }
    if (isDead(inst)) return [false, "DEAD"];
    if (inst.components.sleeper?.IsAsleep()) return [false, "SLEEPING"];
    return hasStateTag(inst, "busy") ? [false, "BUSY"] : [true, undefined];
  }

  WantsToAccept(item: Entity, giver?: Entity, count?: number): boolean {
    return this.enabled && (!this.test || truthy(this.test(this.inst, item, giver, count)));
  }

  AcceptGift(giver: Entity | undefined, item: Entity, count = 1): boolean {
    const { inst } = this;
    if (!this.AbleToAccept(item, giver, count)[0]) return false;
    if (!this.WantsToAccept(item, giver, count)) {
      this.onrefuse?.(inst, giver, item);
      return false;
    }
    const gift = item.components.stackable?.Get(count) ?? item;
    gift.components.inventoryitem?.RemoveFromOwner(true);
    gift.prevslot = gift.prevcontainer = undefined;
    if (this.deleteitemonaccept) gift.Remove();
    else inst.components.inventory?.GiveItem(gift, undefined, giver?.GetPosition());
    this.onaccept?.(inst, giver, gift, count);
    inst.PushEvent("trade", { giver, item: gift });
    return true;
  }

  protected tags() {
    return this.enabled ? ["trader", this.acceptnontradable && "alltrader"] : [];
  }
}
