import { createRuntime, type Runtime } from "moonhook/embed";
import type { Entity, Game } from "./game.js";

/** Entities are plain data, which Lua reads and writes as it is. Only the system needs a declaration. */
export function openToMods({ world, physics }: Game): Runtime {
  const runtime = createRuntime();
  runtime.declare(physics, {
    name: "Physics",
    fields: { gravity: "number" },
    methods: { move: "(entity: table, seconds: number)" },
  });
  runtime.expose({
    Physics: physics,
    Query: (...components: (keyof Entity)[]) => [...world.with(...components)],
    Spawn(components: Entity) {
      const entity = world.add(runtime.copy(components));
      runtime.onUnload(() => world.remove(entity));
      return entity;
    },
  });
  return runtime;
}
