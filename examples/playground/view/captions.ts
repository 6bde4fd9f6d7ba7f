// What floats above a figure: its health, what it has just lost or gained, and what it says.

import type { Entity } from "moonhook";
import { ART_UNIT, INK } from "../art/shapes.js";
import type { Pen } from "../dom.js";
import type { Camera, Spot } from "./camera.js";
import type { Figure } from "./figures.js";

const FLOAT_SECONDS = 1.1;
const MAX_SPEECH = 90;

interface Change extends Spot {
  readonly inst: Entity;
  readonly amount: number;
  readonly time: number;
}

export class Captions {
  readonly #lastHealth = new WeakMap<Entity, number>();
  #changes: Change[] = [];

  constructor(
    private readonly pen: Pen,
    private readonly camera: Camera,
  ) {}

  draw(figures: readonly Figure[], time: number): void {
    const { scale } = this.camera;
    for (const { inst, sprite, left, top } of figures) {
      const height = (sprite.box[1] / ART_UNIT) * (inst.Transform?.scale[0] ?? 1);
      const speech = inst.components.talker?.message;
      this.#drawHealth(inst, left, top - height * scale);
      this.#noteChange(inst, height, time);
      if (speech)
        this.#write(String(speech).slice(0, MAX_SPEECH), "#f4efe4", left, top - (height + 0.45) * scale);
    }
    this.#changes = this.#changes.filter(
      (change) => time >= change.time && time - change.time < FLOAT_SECONDS,
    );
    for (const { amount, x, z, time: began } of this.#changes) {
      const progress = (time - began) / FLOAT_SECONDS;
      const [text, colour] = amount < 0 ? [`−${-amount}`, "#ff8f98"] : [`+${amount}`, "#8fe3a8"];
      this.pen.globalAlpha = Math.min(1, 3 * (1 - progress));
      this.#write(text, colour, ...this.camera.toScreen({ x, z: z + 0.3 + progress }));
    }
    this.pen.globalAlpha = 1;
  }

  #drawHealth(inst: Entity, centre: number, top: number): void {
    const { health, locomotor } = inst.components;
    if (!health || !(health.currenthealth > 0)) return;
    const share = Math.min(1, health.currenthealth / health.maxhealth);
    // Walls are built at half their health, and a row of bars would hide them: theirs show only after a change.
    if (!locomotor && !this.#changes.some((change) => change.inst === inst)) return;
    const { pen } = this;
    const [width, height] = [this.camera.scale, 3 * devicePixelRatio];
    const bar = (colour: string, length: number, margin: number) => {
      pen.fillStyle = colour;
      pen.beginPath();
      pen.roundRect(
        centre - width / 2 - margin,
        top - height - margin,
        length + 2 * margin,
        height + 2 * margin,
        height,
      );
      pen.fill();
    };
    bar(`${INK}cc`, width, height / 2);
    bar(inst.HasTag("monster") ? "#ff6673" : "#8fe3a8", width * share, 0);
  }

  #noteChange(inst: Entity, height: number, time: number): void {
    const now = inst.components.health?.currenthealth;
    if (now === undefined) return;
    const amount = Math.round(now - (this.#lastHealth.get(inst) ?? now));
    this.#lastHealth.set(inst, now);
    const { x, z } = inst.GetPosition();
    if (amount) this.#changes.push({ inst, amount, time, x, z: z + height });
  }

  #write(text: string, colour: string, left: number, top: number): void {
    Object.assign(this.pen, {
      font: `600 ${14 * devicePixelRatio}px system-ui, sans-serif`,
      textAlign: "center",
      lineJoin: "round",
      lineWidth: 3.5 * devicePixelRatio,
      strokeStyle: INK,
      fillStyle: colour,
    });
    this.pen.strokeText(text, left, top);
    this.pen.fillText(text, left, top);
  }
}
