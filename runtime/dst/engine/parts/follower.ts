import type { ClassDeclaration } from "../../../declarations/declare.js";
import type { Triple } from "../../../world/vector3.js";
import type { Entity } from "../entity.js";
import { Part } from "./part.js";

/**
 * Keeps an entity with a symbol of another's animation.
 * @stateOnly Symbols have no place of their own, so it follows the other entity's position.
 */
export class Follower extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  leader: Entity | undefined;
  /** @hidden */
  symbol: string | undefined;
  /** In the art's own pixels. @hidden */
  offset: Triple = [0, 0, 0];

  FollowSymbol(guid: number, symbol?: string, x = 0, y = 0, z = 0): void {
    this.leader = this.inst.world.entities.get(guid);
    this.symbol = symbol;
    this.SetOffset(x, y, z);
    this.refresh();
  }

  SetOffset(x: number, y: number, z: number): void {
    this.show("offset", [x, y, z]);
  }

  StopFollowing(): void {
    this.show("leader", undefined);
    this.refresh();
  }

  /** @internal */
  refresh(): void {
    const { inst } = this;
    inst.world.motion.track(this, this.leader !== undefined && inst.Follower === this && !inst.retired);
  }

  /** @internal */
  step(): void {
    const { inst, leader } = this;
    if (leader?.retired) this.StopFollowing();
    else if (leader && !inst.attachedTo) inst.Transform?.SetPosition(...leader.GetPosition().Get());
  }
}
