import type { ClassDeclaration } from "../../../declarations/declare.js";
import type { Entity } from "../entity.js";
import { Part } from "./part.js";

/**
 * What an entity would share with clients.
 * @stateOnly There are no clients.
 */
export class Network extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  classifiedTarget: Entity | undefined;
  /** @hidden */
  userFlags = 0;

  SetClassifiedTarget(target?: Entity): void {
    this.classifiedTarget = target;
  }

  GetNetworkID(): number {
    return this.inst.GUID;
  }

  /** True of the host's own player. */
  IsServerAdmin(): boolean {
    return this.inst === this.inst.world.player;
  }

  GetPlayerAge(): number {
    return this.inst.GetTimeAlive();
  }

  AddUserFlag(flag: number): void {
    this.userFlags |= flag;
  }

  RemoveUserFlag(flag: number): void {
    this.userFlags &= ~flag;
  }

  GetUserFlags(): number {
    return this.userFlags;
  }
}
