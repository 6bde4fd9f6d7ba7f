import { Burnable } from "./burnable.js";
import { Drownable } from "./drownable.js";
import { Freezable } from "./freezable.js";
import { Heater } from "./heater.js";
import { Insulator } from "./insulator.js";
import { Moisture } from "./moisture.js";
import { Propagator } from "./propagator.js";
import { Temperature } from "./temperature.js";
import { Waterproofer } from "./waterproofer.js";
import { WateryProtection } from "./wateryprotection.js";

export const ELEMENT_COMPONENTS = {
  burnable: Burnable,
  drownable: Drownable,
  freezable: Freezable,
  heater: Heater,
  insulator: Insulator,
  moisture: Moisture,
  propagator: Propagator,
  temperature: Temperature,
  waterproofer: Waterproofer,
  wateryprotection: WateryProtection,
};
