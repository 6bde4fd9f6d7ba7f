import { declareFunction } from "../../declarations/declare.js";
import type { Entity } from "../engine/entity.js";
import type { World } from "../engine/world.js";

declare module "../engine/world.js" {
  interface HostEvents {
    screenPushed: [name: string];
    screenPopped: [name: string];
    /** A text widget shows something new. */
    widgetText: [inst: Entity, text: string];
  }
}

/** The module `uihost`: what the widgets, which are Lua, need of the world's input, loop and events. */
export function interfaceHost(world: World) {
  const { events } = world;
  return {
    Intercept: declareFunction(
      "(fn: function) // `fn` sees each control first, and takes it by returning true.",
      (fn: (control: number, down: boolean) => boolean) => {
        world.input.intercept = fn;
      },
    ),
    SetHovered: declareFunction("(inst?: EntityScript)", (inst?: Entity) => {
      world.input.hudEntity = inst;
    }),
    EachFrame: declareFunction("(fn: function) // Also while paused.", (fn: (dt: number) => void) => {
      world.onPhase("frame", fn);
    }),
    Guard: declareFunction(
      "(during: string, fn: function) // Reports an error, and goes on.",
      (during: string, fn: () => void) => world.guard(during, fn),
    ),
    ScreenPushed: declareFunction("(name: string)", (name: string) => events.emit("screenPushed", name)),
    ScreenPopped: declareFunction("(name: string)", (name: string) => events.emit("screenPopped", name)),
    TextChanged: declareFunction("(inst: EntityScript, text: string)", (inst: Entity, text: string) =>
      events.emit("widgetText", inst, text),
    ),
  };
}
