import { type AnyFunction, declareFunction } from "../../declarations/declare.js";
import { Task } from "../../world/tasks.js";
import { Thread } from "../../world/threads.js";
import { Vector3 } from "../../world/vector3.js";
import { EntityHandle } from "./entity/handle.js";
import { Entity } from "./entity.js";
import { FRAMES } from "./frames.js";
import { processorType } from "./input/handlers.js";
import { hash, NET_TYPES, NetEvent, NetVar } from "./netvars.js";
import { AnimState } from "./parts/anim-state.js";
import { DynamicShadow, Label, MiniMapEntity } from "./parts/decorations.js";
import { Follower } from "./parts/follower.js";
import { Light, LightWatcher } from "./parts/light.js";
import { Network } from "./parts/network.js";
import { Physics } from "./parts/physics.js";
import { SoundEmitter } from "./parts/sound-emitter.js";
import { Transform } from "./parts/transform.js";
import type { World } from "./world.js";

/** The globals that the game's engine gives its scripts. This makes `world.sim` and `world.input`. */
export function gameGlobals(world: World): Record<string, unknown> {
  return {
    AllPlayers: world.players,
    FRAMES,
    LongUpdate: declareFunction("(dt: number)", (dt: number) => world.longUpdate(dt)),
    ...netGlobals(world),
    ...vectorGlobals(),
    TheSim: world.sim,
    TheInput: world.input,
    // Scripts patch the method tables of these.
    EntityScript: Entity,
    Entity: EntityHandle,
    Transform,
    AnimState,
    SoundEmitter,
    Physics,
    Light,
    LightWatcher,
    DynamicShadow,
    MiniMapEntity,
    Network,
    Follower,
    Label,
    Map: world.mapType,
    Sim: world.simType,
    Input: world.inputType,
    EventProcessor: processorType(world),
    Periodic: Task,
    Task: Thread,
  };
}

function netGlobals(world: World) {
  const entityOf = (guid: number): Entity => {
    const inst = world.entities.get(guid);
    if (!inst) throw new Error(`no entity has the GUID ${guid}`);
    return inst;
  };
  const constructors = Object.entries(NET_TYPES).map(([type, convert]): [string, AnyFunction] => [
    type,
    declareFunction(
      "(guid: number, name?: string, dirtyEvent?: string): NetVar",
      (guid: number, _name?: string, event?: string) =>
        world.create(NetVar<unknown>, entityOf(guid), convert, event),
    ),
  ]);
  return {
    ...Object.fromEntries(constructors),
    net_event: declareFunction("(guid: number, event: string): NetEvent", (guid: number, event: string) =>
      world.create(NetEvent, entityOf(guid), event),
    ),
    hash: declareFunction("(text: string): number", (text: string) => hash(text)),
  };
}

function vectorGlobals() {
  return {
    Point: Vector3,
    ToVector3: declareFunction(
      "(x?: number | table, y?: number, z?: number): Vector3? // From a vector, a list of three, or three numbers.",
      (x?: number | object, y?: number, z?: number) => {
        if (x === undefined || x instanceof Vector3) return x;
        return typeof x === "number" ? new Vector3(x, y, z) : vectorFrom(x);
      },
    ),
    Vector3FromTheta: declareFunction(
      "(radians: number, radius?: number): Vector3",
      (radians: number, radius = 1) =>
        new Vector3(radius * Math.cos(radians), 0, -radius * Math.sin(radians)),
    ),
  };
}

function vectorFrom(table: Partial<Vector3>): Vector3 {
  if (table.x !== undefined) return new Vector3(table.x, table.y, table.z);
  return new Vector3(...Object.values(table).slice(0, 3).map(Number));
}
