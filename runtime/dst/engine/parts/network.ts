import { declareClass } from "../../../declarations/declare.js";
import type { Entity } from "../entity.js";
import { Part } from "./part.js";

/** What an entity would share with clients. */
export class Network extends Part {
  static readonly api = declareClass<Network>({
    name: "Network",
    doc: "What an entity would share with clients.",
    stateOnly: "There are no clients.",
    methods: {
      SetClassifiedTarget: "(target?: EntityScript)",
      GetNetworkID: "(): number",
      IsServerAdmin: "(): boolean // True of the host's own player.",
      GetPlayerAge: "(): number",
      AddUserFlag: "(flag: number)",
      RemoveUserFlag: "(flag: number)",
      GetUserFlags: "(): number",
    },
  });

  classifiedTarget: Entity | undefined;
  userFlags = 0;

  SetClassifiedTarget(target?: Entity): void {
    this.classifiedTarget = target;
  }

  GetNetworkID(): number {
    return this.inst.GUID;
  }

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
