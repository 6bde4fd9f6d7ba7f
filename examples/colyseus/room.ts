import { type Client, Room } from "@colyseus/core";
import { type SchemaType, schema } from "@colyseus/schema";
import { createRuntime, type Entity, type ModSource } from "moonhook";

export const ArenaState = schema({ players: "number", health: "number" });
export type ArenaState = SchemaType<typeof ArenaState>;

/** One world on its own mods, in which every client is a player who can strike the same dummy. */
export class Arena extends Room<ArenaState> {
  override state = new ArenaState();
  private readonly runtime = createRuntime({ playerPrefab: false });
  private readonly players = new Map<string, Entity>();

  /** `define` gives the mods. Its options win over a client's, so that no client can bring code. */
  override onCreate({ mods }: { mods: ModSource[] }): void {
    const dummy = this.runtime.start({ mods }).spawn("dummy", 1, 0);
    this.onMessage("strike", ({ sessionId }) =>
      this.players.get(sessionId)?.components.combat?.DoAttack(dummy),
    );
    this.setSimulationInterval((ms) => {
      this.runtime.advance(ms / 1000);
      this.state.players = this.runtime.world.players.length;
      this.state.health = dummy.components.health?.currenthealth ?? 0;
    });
  }

  override onJoin({ sessionId }: Client): void {
    const player = this.runtime.spawn("wilson");
    this.players.set(sessionId, player);
    this.runtime.world.root?.PushEvent("ms_playerjoined", player);
  }

  override onLeave({ sessionId }: Client): void {
    const player = this.players.get(sessionId);
    this.players.delete(sessionId);
    this.runtime.world.root?.PushEvent("ms_playerleft", player);
    player?.Remove();
  }
}
