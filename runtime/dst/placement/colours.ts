import type { Triple } from "../../world/vector3.js";
import type { Entity } from "../engine/entity.js";

const TINTS = {
  green: [0.125, 1, 0.125],
  blue: [0.125, 0.125, 1],
  red: [1, 0.125, 0.125],
  white: [1, 1, 1],
  black: [0, 0, 0],
} satisfies Record<string, Triple>;

/** Outlines are animations of a marker's art, and so not for previews. */
const OUTLINES = { whiteoutline: "on", blackoutline: "off" };

export type PreviewColour = keyof typeof TINTS | "hidden";
export type MarkerColour = PreviewColour | keyof typeof OUTLINES;

export const PREVIEW_COLOURS: readonly string[] = [...Object.keys(TINTS), "hidden"];
export const MARKER_COLOURS: readonly string[] = [...PREVIEW_COLOURS, ...Object.keys(OUTLINES)];

const isOutline = (colour: MarkerColour): colour is keyof typeof OUTLINES => colour in OUTLINES;

function setShown(inst: Entity, isShown: boolean): void {
  if (isShown === !inst.hidden) return;
  if (isShown) inst.Show();
  else inst.Hide();
}

export function paintMarker(inst: Entity, colour: MarkerColour): void {
  setShown(inst, colour !== "hidden");
  if (colour === "hidden") return;
  const animation = isOutline(colour) ? OUTLINES[colour] : "anim";
  if (inst.AnimState?.animation !== animation) inst.AnimState?.PlayAnimation(animation);
  if (isOutline(colour)) inst.AnimState?.SetAddColour(0, 0, 0, 0);
  else inst.AnimState?.SetAddColour(...TINTS[colour], 1);
}

/** With no colour, as the game does it: green where it can be built, and red elsewhere. */
export function paintPreview(inst: Entity, canBuild: boolean, colour?: PreviewColour): void {
  setShown(inst, colour !== "hidden");
  if (colour === "hidden" || !inst.AnimState) return;
  const art = inst.AnimState;
  // Adding black would change nothing, so the art is dimmed instead.
  if (colour === "black") art.OverrideMultColour(0.1, 0.1, 0.1, 1);
  else if (art.multColourOverride) art.OverrideMultColour();
  if (colour) art.SetAddColour(...TINTS[colour], 1);
  else art.SetAddColour(canBuild ? 0.25 : 0.75, canBuild ? 0.75 : 0.25, 0.25, 0);
}
