import { type Point, Vector3 } from "../../world/vector3.js";
import { MARKER_COLOURS, type MarkerColour, PREVIEW_COLOURS, type PreviewColour } from "./colours.js";
import type { Geometry } from "./geometry.js";
import { checkPoint, Lattice } from "./lattice.js";

/** What `placement.SetGrid` takes. Every key is optional there. */
export interface GridSettings {
  geometry: Geometry;
  spacing: number;
  /** A point of the default grid, in place of `ORIGIN_OFFSETS.default`. */
  origin: Point | undefined;
  /** Takes the spacing from the recipe or item instead. */
  smart_spacing: boolean;
  /** The share of a frame that testing markers may take; false for no limit. */
  time_budget: number | false;
  show_markers: boolean;
  /** Rings of markers, at spacings below 1, below 4, and from 4. */
  small_size: number;
  medium_size: number;
  big_size: number;
  good_colour: MarkerColour;
  bad_colour: MarkerColour;
  good_tile_colour: MarkerColour;
  bad_tile_colour: MarkerColour;
  near_tile_colour: MarkerColour;
  good_preview_colour: PreviewColour;
  bad_preview_colour: PreviewColour;
  /** With a controller, whether the preview is ahead of the player or at their feet. */
  controller_offset: boolean;
}

const MAX_SIZE = 50;

type Rule = [accepts: (value: unknown) => boolean, expected: string];

const isTable = (value: unknown) => typeof value === "object";
const isPositive = (value: unknown) => typeof value === "number" && value > 0 && Number.isFinite(value);
const oneOf = (names: readonly unknown[]): Rule => [
  (name) => names.includes(name),
  `one of ${names.join(", ")}`,
];
const FLAG: Rule = [(value) => typeof value === "boolean", "true or false"];
const SIZE: Rule = [
  (value) => typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MAX_SIZE,
  `a whole number from 0 to ${MAX_SIZE}`,
];

const KEYS: { [Key in keyof GridSettings]: [fallback: GridSettings[Key] | undefined, ...Rule] } = {
  geometry: [undefined, isTable, "a table such as placement.GEOMETRIES.SQUARE"],
  spacing: [0.5, isPositive, "a positive number"],
  origin: [undefined, isTable, "a Vector3"],
  smart_spacing: [false, ...FLAG],
  time_budget: [
    0.1,
    (value) => value === false || isPositive(value),
    "a positive share of a frame, or false",
  ],
  show_markers: [true, ...FLAG],
  small_size: [10, ...SIZE],
  medium_size: [6, ...SIZE],
  big_size: [2, ...SIZE],
  good_colour: ["whiteoutline", ...oneOf(MARKER_COLOURS)],
  bad_colour: ["blackoutline", ...oneOf(MARKER_COLOURS)],
  good_tile_colour: ["whiteoutline", ...oneOf(MARKER_COLOURS)],
  bad_tile_colour: ["blackoutline", ...oneOf(MARKER_COLOURS)],
  near_tile_colour: ["hidden", ...oneOf(MARKER_COLOURS)],
  good_preview_colour: ["white", ...oneOf(PREVIEW_COLOURS)],
  bad_preview_colour: ["black", ...oneOf(PREVIEW_COLOURS)],
  controller_offset: [true, ...FLAG],
};

/** A complete copy, with defaults. Throws if a key or value makes no sense. */
export function completeSettings(given: Partial<GridSettings>, square: Geometry): GridSettings {
  const stray = Object.keys(given).find((key) => !Object.hasOwn(KEYS, key));
  if (stray !== undefined) {
    throw new TypeError(`a grid has no setting "${stray}"; it has ${Object.keys(KEYS).join(", ")}`);
  }
  const entries = Object.entries(KEYS).map(([key, [fallback, accepts, expected]]) => {
    const value = given[key as keyof GridSettings];
    if (value === undefined || accepts(value)) return [key, value ?? fallback];
    const found = typeof value === "object" ? "a table" : JSON.stringify(value);
    throw new TypeError(`a grid's ${key} must be ${expected}, not ${found}`);
  });
  const settings = Object.fromEntries(entries) as GridSettings;
  settings.geometry ??= square;
  settings.origin &&= checkPoint(settings.origin, "a grid's origin");
  // A geometry that spans no lattice is refused now, where the error can name the mod.
  Lattice.of(settings.geometry, settings.spacing, new Vector3());
  return settings;
}
