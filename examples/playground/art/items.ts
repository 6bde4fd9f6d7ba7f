import { line, oval, patch, rod, type Shape, type Sprite, solid, standing } from "./shapes.js";

const STEEL = "#c3cbdc";
const item = (...shapes: Shape[]): Sprite => standing(16, 32, 9, ...shapes);
const hafted = (haft: string, ...head: Shape[]) => item(...rod(haft, 2.2, "M-9 0l15-24"), ...head);

export const ITEMS: Record<string, Sprite> = {
  axe: hafted("#a5733f", solid(STEEL, "M1-24l12 2q2 8-5 12l-8-9z")),
  pickaxe: hafted("#a5733f", solid(STEEL, "M-8-26q15-5 22 13q-10-10-22-13z")),
  hammer: hafted("#a5733f", solid("#98a1b8", "M-2-29l16 10l-5 7l-16-10z")),
  shovel: hafted("#a5733f", solid(STEEL, "M-1-21q4-10 12-9q3 8-4 14z")),
  farm_hoe: hafted("#a5733f", solid(STEEL, "M4-27l10 7l-4 7l-7-10z")),
  spear: hafted("#a5733f", solid(STEEL, "M1-21l9-9l-2 13z"), line("#e05d6f", 2, "M0-18l5 3")),
  shadow_battleaxe: hafted(
    "#4b3b66",
    solid("#39294f", "M3-21l10-2q3 9-5 14zM2-21l-2-9q-9 2-9 11z"),
    patch("#ff5d73", oval(3, -20, 2)),
  ),
  wathgrithr_shield: item(
    solid("#c9a458", oval(0, -13, 13)),
    solid("#b2473f", oval(0, -13, 9.5)),
    line("#f4efe4", 2, "M-8-13h16M0-21v16"),
    solid(STEEL, oval(0, -13, 3.5)),
  ),
  armor: item(
    solid("#a5733f", "M-12-23l7-3q5 5 10 0l7 3l-3 8v14h-18v-14z"),
    line("#6d4425", 1.2, "M-3-21v19M3-21v19"),
    line("#e8cf95", 2, "M-8-9h16"),
  ),
  waxwelljournal: item(
    solid("#2c2442", "M-10-26h20v25h-20z"),
    patch("#e8dfc8", "M-7-5h16v3h-16z"),
    line("#e05d6f", 1.8, "M-4-11v-9l4 5l4-5v9"),
  ),
  pinecone: item(
    solid("#8c5f36", "M0-20q10 8 7 15q-7 8-14 0q-3-7 7-15z"),
    line("#d2ad78", 1.2, "M-3-13l3 2l3-2M-5-8l5 3l5-3"),
  ),
  log: item(solid("#7a5637", "M-10-7l17-7q7 2 4 8l-17 8z"), solid("#d2ad78", oval(-8, -2.5, 4, 4.8))),
  rocks: item(solid("#8891a8", "M-11 1l2-9l8-2l3 11zM1 2l2-8l7 1l1 7z")),
  meat: item(
    solid("#b0558a", "M-10-5q0-9 11-9q10 1 9 8q-3 8-12 7q-8-1-8-6z"),
    patch("#f4d9e4", oval(2, -7, 3, 2)),
  ),
};
