// What is drawn flat on the ground: the grid's markers, tile outlines, reticules and passing effects.

import type { Entity } from "moonhook";
import { INK } from "../art/shapes.js";
import type { Pen } from "../dom.js";
import type { Camera } from "./camera.js";

export function cssColour([red = 0, green = 0, blue = 0]: readonly number[], alpha: number): string {
  return `rgb(${[red, green, blue].map((part) => Math.round(part * 255)).join(" ")} / ${alpha})`;
}

/** A marker plays "on" where there is room and "off" where there is none, unless it is given a colour. */
function markerColour({ AnimState: art }: Entity): string {
  if (art?.animation === "on") return "#eafff0d0";
  if (art?.animation === "off") return "#ff6673";
  return cssColour(art?.addColour ?? [], 0.85);
}

function circle(pen: Pen, radius: number): void {
  pen.beginPath();
  pen.arc(0, 0, radius, 0, 2 * Math.PI);
}

function drawMarker(pen: Pen, inst: Entity): void {
  pen.fillStyle = pen.strokeStyle = markerColour(inst);
  if (inst.AnimState?.animation === "off") {
    pen.lineWidth = 0.055;
    pen.stroke(new Path2D("M-.08-.08l.16 .16m0-.16l-.16 .16"));
  } else {
    circle(pen, inst.AnimState?.animation === "on" ? 0.06 : 0.09);
    pen.fill();
  }
}

function drawTileOutline(pen: Pen, inst: Entity): void {
  Object.assign(pen, { strokeStyle: markerColour(inst), lineWidth: 0.04, globalAlpha: 0.4 });
  pen.strokeRect(-1.97, -1.97, 3.94, 3.94);
}

function drawReticule(pen: Pen): void {
  Object.assign(pen, { strokeStyle: "#d9c2ff", fillStyle: `${INK}44`, lineWidth: 0.06 });
  pen.setLineDash([0.25, 0.2]);
  circle(pen, 1.2);
  pen.fill();
  pen.stroke();
}

/** An effect has no art here, so it is a ripple as it appears. */
function drawRipple(pen: Pen, inst: Entity): void {
  const progress = inst.GetTimeAlive() / 0.5;
  if (progress >= 1) return;
  Object.assign(pen, { strokeStyle: "#f4efe4", lineWidth: 0.08, globalAlpha: 1 - progress });
  circle(pen, 0.3 + Math.max(0, progress));
  pen.stroke();
}

type Decal = (pen: Pen, inst: Entity) => void;

export function decalOf(inst: Entity): Decal | undefined {
  const bank = inst.AnimState?.bank ?? "";
  if (bank === "buildgridplacer") return drawMarker;
  if (bank.endsWith("gridplacer")) return drawTileOutline;
  if (bank.startsWith("reticule")) return drawReticule;
  return inst.HasTag("FX") ? drawRipple : undefined;
}

export function drawDecal(pen: Pen, camera: Camera, inst: Entity, decal: Decal): void {
  pen.save();
  pen.setTransform(camera.scale, 0, 0, camera.scale, ...camera.toScreen(inst.GetPosition()));
  pen.lineCap = "round";
  decal(pen, inst);
  pen.restore();
}
