import { canvasOf } from "../dom.js";
import { ART_UNIT, type Sprite } from "./shapes.js";

/** Paints a sprite on a canvas that just holds it, at so many pixels to a unit. */
export function paintSprite(
  { box: [side, up, down], shapes }: Sprite,
  scale: number,
  tint = "",
): HTMLCanvasElement {
  const zoom = scale / ART_UNIT;
  const pen = canvasOf(2 * side * zoom, (up + down) * zoom);
  pen.setTransform(zoom, 0, 0, zoom, side * zoom, up * zoom);
  pen.lineCap = pen.lineJoin = "round";
  for (const { path, fill, stroke, width = 1 } of shapes) {
    const outline = new Path2D(path);
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
    if (fill) pen.fill(outline);
    if (stroke) pen.stroke(outline);
  }
  if (tint) {
    Object.assign(pen, { globalCompositeOperation: "source-atop", fillStyle: tint });
    pen.fillRect(-side, -up, 2 * side, up + down);
  }
  return pen.canvas;
}

/** A mod may fade a colour through endless shades. */
const MAX_TINTS = 32;

/** Painted sprites at the present zoom. Copying one is far cheaper than tracing its paths. */
export class Stamps {
  readonly #painted = new Map<Sprite, Map<string, HTMLCanvasElement>>();
  #scale = 0;

  get(sprite: Sprite, scale: number, tint: string): HTMLCanvasElement {
    if (scale !== this.#scale) this.#painted.clear();
    this.#scale = scale;
    const byTint = this.#painted.get(sprite) ?? new Map<string, HTMLCanvasElement>();
    if (byTint.size > MAX_TINTS) byTint.clear();
    const stamp = byTint.get(tint) ?? paintSprite(sprite, scale, tint);
    this.#painted.set(sprite, byTint.set(tint, stamp));
    return stamp;
  }
}
