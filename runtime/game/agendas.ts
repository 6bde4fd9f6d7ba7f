import { Agenda } from "../world/agenda.js";
import type { World } from "../world/world.js";

/** The globals through which state graphs and brains ask for their turns. */
export function agendaGlobals(world: World): Record<string, Agenda> {
  return { SGManager: world.create(Agenda, world, "sg"), BrainManager: world.create(Agenda, world, "brain") };
}
