import { AOESpell } from "./aoespell.js";
import { AOETargeting } from "./aoetargeting.js";
import { BlinkStaff } from "./blinkstaff.js";
import { Book } from "./book.js";
import { Debuff } from "./debuff.js";
import { Debuffable } from "./debuffable.js";
import { Hauntable } from "./hauntable.js";
import { Reader } from "./reader.js";
import { Reticule } from "./reticule.js";
import { ShadowLevel } from "./shadowlevel.js";
import { SpellBook } from "./spellbook.js";
import { SpellCaster } from "./spellcaster.js";
import { Teleporter } from "./teleporter.js";

export const MAGIC_COMPONENTS = {
  aoespell: AOESpell,
  aoetargeting: AOETargeting,
  blinkstaff: BlinkStaff,
  book: Book,
  debuff: Debuff,
  debuffable: Debuffable,
  hauntable: Hauntable,
  reader: Reader,
  reticule: Reticule,
  shadowlevel: ShadowLevel,
  spellbook: SpellBook,
  spellcaster: SpellCaster,
  teleporter: Teleporter,
};
