import type { Entity } from "moonhook";
import type { Catalogue } from "../art/catalogue.js";
import { ART_UNIT, type Sprite } from "../art/shapes.js";
import { Stamps } from "../art/stamps.js";
import type { Pen } from "../dom.js";
import type { Camera } from "./camera.js";
import { cssColour } from "./decals.js";

/** An entity on the screen. */
export interface Figure {
  readonly inst: Entity;
  readonly sprite: Sprite;
  readonly left: number;
  readonly top: number;
}

function tintOf({ AnimState: art }: Entity): string {
  if (!art) return "";
  const [red, green, blue] = art.multColourOverride ?? art.multColour;
  if (red + green + blue < 3) return cssColour([red, green, blue], 0.55);
  return art.addColour.slice(0, 3).some((part) => part > 0) ? cssColour(art.addColour, 0.35) : "";
}

/** There are no frames of animation, so a figure hops, leans or keels over by the name of what it plays. */
function poseOf({ AnimState: art }: Entity, time: number): { hop: number; lean: number; fade: number } {
  const name = art?.animation ?? "";
  const played = art?.GetCurrentAnimationTime() ?? 0;
  const pose = { hop: 0, lean: 0, fade: 0 };
  if (/^(?:run|walk)/.test(name)) return { ...pose, hop: Math.abs(Math.sin(time * 12)) * 3, lean: 0.06 };
  if (name === "death") return { ...pose, lean: -Math.min(played * 5, 1.5), fade: Math.min(played, 0.6) };
  if (name === "hit") return { ...pose, lean: -0.3 * Math.max(0, 1 - played * 4) };
  if (name === "chop_normal")
    return { ...pose, lean: 0.05 * Math.sin(played * 30) * Math.max(0, 1 - played * 3) };
  if (/atk|chop|mine|hammer|dig|build|pick/.test(name))
    return { ...pose, lean: 0.3 * Math.abs(Math.sin(played * 7)) };
  return pose;
}

export class Figures {
  readonly #stamps = new Stamps();

  constructor(
    private readonly pen: Pen,
    private readonly camera: Camera,
    private readonly catalogue: Catalogue,
  ) {}

  drawShadow({ inst, sprite: { shadow }, left, top }: Figure): void {
    if (!shadow || inst.HasTag("placer")) return;
    const { pen } = this;
    const radius = (shadow * this.camera.scale) / ART_UNIT;
    pen.fillStyle = "#0b121e50";
    pen.beginPath();
    pen.ellipse(left, top + radius * 0.1, radius, radius * 0.42, 0, 0, 2 * Math.PI);
    pen.fill();
  }

  draw({ inst, sprite, left, top }: Figure, isHovered: boolean): void {
    const { pen } = this;
    const zoom = this.camera.scale / ART_UNIT;
    const { hop, lean, fade } = poseOf(inst, inst.world.clock.time);
    const { rotation = 0, worldY = 0, scale: [size] = [1] } = inst.Transform ?? {};
    const facesLeft = inst.components.locomotor && Math.cos((rotation * Math.PI) / 180) < -0.01;
    const held = inst.components.inventory?.equipslots?.hands;
    pen.save();
    pen.globalAlpha = inst.HasTag("placer") ? 0.85 : 1 - fade;
    pen.translate(left, top - Math.round((hop + worldY * ART_UNIT) * zoom));
    pen.scale(facesLeft ? -size : size, size);
    pen.rotate(lean);
    this.#stamp(sprite, isHovered ? "#fff6d83a" : tintOf(inst));
    if (held) {
      pen.translate(16 * zoom, -8 * zoom);
      pen.rotate(lean * 2);
      this.#stamp(this.catalogue.forEntity(held), "");
    }
    pen.restore();
  }

  #stamp(sprite: Sprite, tint: string): void {
    const { scale } = this.camera;
    const [side, up] = sprite.box;
    const offset = (pixels: number) => -Math.round((pixels * scale) / ART_UNIT);
    this.pen.drawImage(this.#stamps.get(sprite, scale, tint), offset(side), offset(up));
  }
}
