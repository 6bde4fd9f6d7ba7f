import type { Entity, World } from "moonhook";
import type { Catalogue } from "../art/catalogue.js";
import { ART_UNIT } from "../art/shapes.js";
import type { Pen } from "../dom.js";
import { Camera } from "./camera.js";
import { Captions } from "./captions.js";
import { decalOf, drawDecal } from "./decals.js";
import { type Figure, Figures } from "./figures.js";
import { Ground } from "./ground.js";

/** The height of the tallest art, in units: it shows while its foot is that far off the screen. */
const MARGIN = 4;

const liesFlat = ({ sprite }: Figure) => sprite.shadow === undefined;

/** Draws the world from its entities' `Transform` and `AnimState`. It changes nothing. */
export class Renderer {
  readonly camera: Camera;
  readonly #pen: Pen;
  readonly #ground: Ground;
  readonly #figures: Figures;
  readonly #captions: Captions;
  /** From back to front. */
  #shown: Figure[] = [];

  constructor(
    canvas: HTMLCanvasElement,
    private readonly world: World,
    private readonly catalogue: Catalogue,
  ) {
    this.camera = new Camera(canvas);
    this.#pen = canvas.getContext("2d", { alpha: false }) as Pen;
    this.#ground = new Ground(world);
    this.#figures = new Figures(this.#pen, this.camera, catalogue);
    this.#captions = new Captions(this.#pen, this.camera);
  }

  draw(hovered: Entity | undefined): void {
    const { camera, world } = this;
    camera.fitCanvas();
    if (world.player) camera.follow(world.player.GetPosition());
    const inView = this.#inView().map((inst) => ({ inst, decal: decalOf(inst) }));
    this.#shown = inView.flatMap(({ inst, decal }) => (decal ? [] : this.#figureOf(inst)));
    this.#shown.sort((a, b) => Number(liesFlat(b)) - Number(liesFlat(a)) || a.top - b.top);

    this.#ground.draw(this.#pen, camera);
    for (const figure of this.#shown) this.#figures.drawShadow(figure);
    for (const { inst, decal } of inView) if (decal) drawDecal(this.#pen, camera, inst, decal);
    for (const figure of this.#shown) this.#figures.draw(figure, figure.inst === hovered);
    this.#captions.draw(this.#shown, world.clock.time);
  }

  /** The foremost thing that can be clicked, of those whose art is at that pixel. */
  pick(left: number, top: number): Entity | undefined {
    const zoom = this.camera.scale / ART_UNIT;
    return this.#shown.findLast((figure) => {
      const [side, up, down] = figure.sprite.box;
      const [across, above] = [(left - figure.left) / zoom, (figure.top - top) / zoom];
      const isWithin = Math.abs(across) < side * 0.75 && above < up * 0.9 && above > -down;
      return isWithin && figure.inst !== this.world.player && !figure.inst.HasTag("NOCLICK");
    })?.inst;
  }

  #inView(): Entity[] {
    const { canvas, scale, x, z } = this.camera;
    const radius = Math.hypot(canvas.width, canvas.height) / 2 / scale + MARGIN;
    // Not `FindEntities`, which passes over previews and markers.
    return [...this.world.entities.values()].filter(
      (inst) =>
        inst.AnimState &&
        inst.Transform &&
        inst.Transform.distanceSqTo(x, z) < radius ** 2 &&
        inst.entity.IsVisible(),
    );
  }

  #figureOf(inst: Entity): Figure {
    const [left, top] = this.camera.toScreen(inst.GetPosition());
    return { inst, sprite: this.catalogue.forEntity(inst), left, top };
  }
}
