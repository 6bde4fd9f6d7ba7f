import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    tool?: Tool;
  }
}

/** An action, or just its id. */
type ActionLike = { id?: string } | string;

const STOCK_TOOL_ACTIONS = ["CHOP", "DIG", "HAMMER", "MINE", "NET", "PLAY", "UNSADDLE", "SCYTHE"];

const spelling = (action: ActionLike): string => (typeof action === "string" ? action : (action.id ?? ""));
const idOf = (action: ActionLike): string => spelling(action).toUpperCase();

/** An item that does work, such as chopping. Actions are matched by id, ignoring case. */
export class Tool extends Component {
  /** Its effectiveness at each action. */
  actions = new Map<ActionLike, number>();
  tough?: boolean;

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("tool");
    this.listen("percentusedchange", (_, data?: { percent?: number }) => {
      const { rechargeable, inventoryitem } = inst.components;
      if (data?.percent === undefined || data.percent > 0 || rechargeable) return;
      inventoryitem?.owner?.PushEvent("toolbroke", { tool: inst });
    });
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("tool");
    for (const action of this.actions.keys()) this.inst.RemoveTag(`${idOf(action)}_tool`);
  }

  /** The id must be in `TOOLACTIONS`. */
  SetAction(action: ActionLike, effectiveness = 1): void {
    const id = idOf(action);
    const listed = this.world.globals.TOOLACTIONS as Record<string, unknown> | undefined;
    const isValid = listed ? truthy(listed[id] ?? listed[spelling(action)]) : STOCK_TOOL_ACTIONS.includes(id);
    if (!isValid) throw new Error(`invalid tool action "${spelling(action)}": it is not in TOOLACTIONS`);
    this.actions.set(this.keyFor(action) ?? action, effectiveness);
    this.inst.AddTag(`${id}_tool`);
  }

  GetEffectiveness(action?: ActionLike): number {
    const key = this.keyFor(action);
    return key === undefined ? 0 : (this.actions.get(key) ?? 0);
  }

  CanDoAction(action?: ActionLike): boolean {
    return this.keyFor(action) !== undefined;
  }

  /** True unless passed false. */
  EnableToughWork(tough = true): void {
    this.tough = tough;
  }

  CanDoToughWork(): boolean {
    return this.tough === true;
  }

  private keyFor(action: ActionLike | undefined): ActionLike | undefined {
    if (action === undefined || this.actions.has(action)) return action;
    const id = idOf(action);
    return [...this.actions.keys()].find((key) => idOf(key) === id);
  }
}
