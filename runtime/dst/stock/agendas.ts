import type { World } from "../engine/world.js";
import { Agenda } from "./agenda.js";

/** The globals through which state graphs and brains ask for their turns. */
export function agendaGlobals(world: World): Record<string, Agenda> {
  return { SGManager: world.create(Agenda, world, "sg"), BrainManager: world.create(Agenda, world, "brain") };
}
