import { type AnyFunction, declareFunction } from "../declarations/declare.js";
import { type NewEntities, type SaveRecord, spawnSaveRecord } from "./records.js";
import type { Task } from "./tasks.js";
import type { Thread } from "./threads.js";
import { Vector3 } from "./vector3.js";
import type { World } from "./world.js";

/** The globals that scripts get from any world. */
export function worldGlobals(world: World): Record<string, unknown> {
  return { ...entityGlobals(world), ...timeGlobals(world), ...threadGlobals(world), Vector3 };
}

function entityGlobals(world: World) {
  return {
    Ents: world.entities,
    CreateEntity: declareFunction("(): EntityScript", () => world.createEntity()),
    SpawnPrefab: declareFunction(
      "(name: string): EntityScript? // Warns, and gives nil, if there is no such prefab.",
      (name: string) => world.spawn(name),
    ),
    SpawnSaveRecord: declareFunction(
      "(record: table, newents?: Map<number, table>): EntityScript?",
      (record: SaveRecord, newents?: NewEntities) => spawnSaveRecord(world, record, newents),
    ),
  };
}

function timeGlobals({ clock }: World) {
  return {
    GetTime: declareFunction("(): number", () => clock.time),
    GetTick: declareFunction("(): number", () => clock.ticks),
    GetTickTime: declareFunction("(): number", () => clock.tickSeconds),
    GetStaticTime: declareFunction("(): number // Runs while paused, too.", () => clock.staticTime),
    GetStaticTick: declareFunction("(): number", () => clock.staticTicks),
    GetTaskRemaining: declareFunction(
      "(task?: Periodic): number // -1 if it is over.",
      (task?: Task) => task?.remaining ?? -1,
    ),
    GetTaskTime: declareFunction(
      "(task?: Periodic): number // -1 if it is over.",
      (task?: Task) => task?.NextTime() ?? -1,
    ),
  };
}

function threadGlobals({ scheduler }: World) {
  const starter = (isStatic: boolean) =>
    declareFunction(
      "(fn: function, id?: any, argument?: any): Task",
      (fn: AnyFunction, id?: unknown, argument?: unknown) =>
        scheduler.startThread(fn, id, argument, isStatic),
    );
  return {
    StartThread: starter(false),
    StartStaticThread: starter(true),
    KillThread: declareFunction("(thread?: Task)", (thread?: Thread) => thread?.end()),
    KillThreadsWithID: declareFunction("(id?: any)", (id?: unknown) => scheduler.killThreads(id)),
    WakeTask: declareFunction("(thread?: Task)", (thread?: Thread) => thread?.wake()),
  };
}
