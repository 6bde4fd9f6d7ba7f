import { Activatable } from "./activatable.js";
import { Bloomer } from "./bloomer.js";
import { ColourAdder } from "./colouradder.js";
import { EntityTracker } from "./entitytracker.js";
import { Inspectable } from "./inspectable.js";
import { Machine } from "./machine.js";
import { Named } from "./named.js";
import { Talker } from "./talker.js";
import { Timer } from "./timer.js";
import { Writeable } from "./writeable.js";

export const OBJECT_COMPONENTS = {
  activatable: Activatable,
  bloomer: Bloomer,
  colouradder: ColourAdder,
  entitytracker: EntityTracker,
  inspectable: Inspectable,
  machine: Machine,
  named: Named,
  talker: Talker,
  timer: Timer,
  writeable: Writeable,
};
