import { callForResults, truthy } from "../../../declarations/callbacks.js";
import type { Vector3 } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import { Entity } from "../../engine/entity.js";
import { type Action, type BufferedAction, bufferAction, findAction } from "../support/actions.js";
import { CONTROLS } from "./controls.js";

declare module "../../../world/entity.js" {
  interface Components {
    playeractionpicker?: PlayerActionPicker;
  }
}

type Offers = BufferedAction[];
type Filter = (inst: Entity, action: Action) => unknown;
type Override = (inst: Entity, target: Entity | undefined, pos: Vector3) => [Offers | undefined, unknown];

/** Works out what a click would do. Each list holds buffered actions, the best first. */
export class PlayerActionPicker extends Component {
  /** Gets the player, target and point; gives a list, and whether to go on if it is empty. */
  leftclickoverride?: Override;
  rightclickoverride?: Override;
  /** Gets the player, point, item and `right`; gives a list of `ACTIONS`. */
  pointspecialactionsfn?: (inst: Entity, pos: Vector3, item: Entity | undefined, right: boolean) => Action[];
  /** Gets the player and one of `ACTIONS`. */
  actionfilter?: Filter;
  private readonly filters: { filter: Filter; priority: number }[] = [];

  /** Only the highest applies. */
  PushActionFilter(filter: Filter, priority = 0): void {
    this.filters.push({ filter, priority });
    this.chooseFilter();
  }

  PopActionFilter(filter?: Filter): void {
    const index = filter
      ? this.filters.map((entry) => entry.filter).lastIndexOf(filter)
      : this.filters.length - 1;
    if (index >= 0) this.filters.splice(index, 1);
    this.chooseFilter();
  }

  /**
   * At an entity or a point.
   * @lua (actions: table[], target?: table, item?: EntityScript): table[]
   */
  SortActionList(actions: Action[], target?: Entity | Vector3, invobject?: Entity): Offers {
    const { inst, actionfilter } = this;
    const details = target instanceof Entity ? { target, invobject } : { pos: target, invobject };
    return Array.from(actions)
      .filter((action) => !actionfilter || truthy(actionfilter(inst, action)))
      .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0))
      .flatMap((action) => bufferAction(inst, action, details) ?? []);
  }

  GetSceneActions(target: Entity, right = false): Offers {
    const actions: Action[] = [];
    target.CollectActions?.("SCENE", this.inst, actions, right);
    return this.SortActionList(actions, target);
  }

  GetUseItemActions(target: Entity, item: Entity, right = false): Offers {
    const actions: Action[] = [];
    item.CollectActions?.("USEITEM", this.inst, target, actions, right);
    return this.SortActionList(actions, target, item);
  }

  GetEquippedItemActions(target: Entity, item: Entity, right = false): Offers {
    const actions: Action[] = [];
    item.CollectActions?.("EQUIPPED", this.inst, target, actions, right);
    return this.SortActionList(actions, target, item);
  }

  /** @lua (pos: table, item: EntityScript, right?: boolean, target?: EntityScript): table[] */
  GetPointActions(pos: Vector3, item: Entity, right = false, target?: Entity): Offers {
    const actions: Action[] = [];
    item.CollectActions?.("POINT", this.inst, pos, actions, right, target);
    const offers = this.SortActionList(actions, pos, item);
    if (this.isPressed(CONTROLS.FORCE_STACK)) return offers;
    for (const act of offers)
      if (act.action.id === "DROP") Object.assign(act.options ?? {}, { wholestack: true });
    return offers;
  }

  /** @lua (pos: table, item?: EntityScript, right?: boolean): table[] */
  GetPointSpecialActions(pos: Vector3, item?: Entity, right = false): Offers {
    const special = this.pointspecialactionsfn;
    return this.SortActionList(special?.(this.inst, pos, item, right) || [], pos, item);
  }

  GetInventoryActions(item: Entity, right = false): Offers {
    const actions: Action[] = [];
    item.CollectActions?.("INVENTORY", this.inst, actions, right);
    return this.SortActionList(actions, undefined, item);
  }

  /** @lua (pos: table, target?: EntityScript): table[] */
  GetLeftClickActions(pos: Vector3, target?: Entity): Offers {
    return this.overridden(this.leftclickoverride, pos, target) ?? this.offers(pos, target, false);
  }

  /** @lua (pos: table, target?: EntityScript): table[] */
  GetRightClickActions(pos: Vector3, target?: Entity): Offers {
    return this.overridden(this.rightclickoverride, pos, target) ?? this.offers(pos, target, true);
  }

  /**
   * The best for each button.
   * @lua (pos?: table, target?: EntityScript): table?, table?
   */
  DoGetMouseActions(at?: Vector3, given?: Entity): [BufferedAction?, BufferedAction?] {
    const { input } = this.world;
    if (!at && input.GetHUDEntityUnderMouse()) return [];
    const pos = at ?? input.GetWorldPosition();
    const target = given ?? (at ? undefined : input.GetWorldEntityUnderMouse());
    const left = this.GetLeftClickActions(pos, target)?.[0];
    const right = this.GetRightClickActions(pos, target)?.[0];
    return [left, right?.action === left?.action ? undefined : right];
  }

  private overridden(override: Override | undefined, pos: Vector3, target?: Entity): Offers | undefined {
    if (!override) return undefined;
    const [given, mayGoOn] = callForResults(override, this.inst, target, pos);
    const offers = Array.from(given || []);
    return offers.length === 0 && truthy(mayGoOn) ? undefined : offers;
  }

  /** The first source that offers anything: the cursor's item, else the tool in hand, the target, the ground. */
  private offers(pos: Vector3, target: Entity | undefined, right: boolean): Offers {
    const { inst } = this;
    const held = inst.components.inventory?.GetActiveItem();
    const item = held ?? inst.components.inventory?.GetEquippedItem("hands");
    const other = target === inst ? undefined : target;
    const sources = [
      () => held && target === inst && this.GetInventoryActions(held, right),
      () => held && other && this.GetUseItemActions(other, held, right),
      () => !held && other && !right && this.forcedOn(other),
      () => !held && other && item && this.GetEquippedItemActions(other, item, right),
      () => !held && target && this.GetSceneActions(target, right),
      () => item && (right || !other) && this.GetPointActions(pos, item, right, other),
      () => !held && !other && this.GetPointSpecialActions(pos, undefined, right),
    ];
    for (const source of sources) {
      const found = source();
      if (found && found.length > 0) return found;
    }
    return [];
  }

  /** What the keys that force an attack or a look make of a click on `target`. */
  private forcedOn(target: Entity): Offers | undefined {
    const only = (id: string) => this.SortActionList([findAction(this.world, id) ?? []].flat(), target);
    if (this.isPressed(CONTROLS.FORCE_INSPECT) && target.HasTag("inspectable")) return only("LOOKAT");
    const isAttacking =
      this.isPressed(CONTROLS.FORCE_ATTACK) && this.inst.components.combat?.CanTarget(target);
    return isAttacking ? only("ATTACK") : undefined;
  }

  private isPressed(control: number): boolean {
    return this.inst.components.playercontroller?.IsControlPressed(control) ?? false;
  }

  private chooseFilter(): void {
    this.actionfilter = [...this.filters].sort((a, b) => a.priority - b.priority).at(-1)?.filter;
  }
}
