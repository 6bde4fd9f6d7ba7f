export interface Spot {
  readonly x: number;
  readonly z: number;
}

/** Units that fit across the shorter side, before zooming. */
const SPAN = 19;
const LEAST_SCALE = 28;
const EASING = 0.15;

/** Looks straight down, with +x to the right and +z up. Its pixels are the canvas's own. */
export class Camera {
  x = 0;
  z = 0;
  #zoom = 1;

  constructor(readonly canvas: HTMLCanvasElement) {}

  /** Pixels to a unit. It is whole, so that tiles meet without seams. */
  get scale(): number {
    const { width, height } = this.canvas;
    return Math.round(Math.max(Math.min(width, height) / SPAN, LEAST_SCALE * devicePixelRatio) * this.#zoom);
  }

  zoomBy(factor: number): void {
    this.#zoom = Math.min(2.5, Math.max(0.4, this.#zoom * factor));
  }

  follow({ x, z }: Spot): void {
    if (!Number.isFinite(x + z)) return;
    this.x += (x - this.x) * EASING;
    this.z += (z - this.z) * EASING;
  }

  fitCanvas(): void {
    const { canvas } = this;
    const width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    const height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  }

  toScreen({ x, z }: Spot): [number, number] {
    const { canvas, scale } = this;
    return [
      Math.round(canvas.width / 2 - this.x * scale) + Math.round(x * scale),
      Math.round(canvas.height / 2 + this.z * scale) - Math.round(z * scale),
    ];
  }

  toWorld(left: number, top: number): Spot {
    const { canvas, scale } = this;
    return { x: this.x + (left - canvas.width / 2) / scale, z: this.z - (top - canvas.height / 2) / scale };
  }
}
