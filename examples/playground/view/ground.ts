import type { World } from "moonhook";
import { canvasOf, type Pen } from "../dom.js";
import type { Camera } from "./camera.js";

const TILE = 4;
const VARIANTS = 7;
const TURFS = {
  grass: { base: "#40604b", light: "#4b6f55", dark: "#385543" },
  earth: { base: "#63503b", light: "#735e46", dark: "#554331" },
  water: { base: "#23405e", light: "#32587c", dark: "#1d3752" },
};
const FLOWERS = ["#e9e3c4", "#b9c8f2", "#e9b7c6"];

type Turf = keyof typeof TURFS;

/** The same numbers for the same seed, so that the ground holds still. */
function scatter(seed: number): () => number {
  let state = seed * 7919 + 104_729;
  return () => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** Confines what is painted next to a bed with a grass verge. */
function cutBed(pen: Pen): void {
  Object.assign(pen, { fillStyle: TURFS.grass.base, strokeStyle: "#33291f", lineWidth: 0.12 });
  pen.fillRect(0, 0, TILE, TILE);
  pen.roundRect(0.08, 0.08, TILE - 0.16, TILE - 0.16, 0.4);
  pen.stroke();
  pen.clip();
}

function paintTile(turf: Turf, variant: number, scale: number): HTMLCanvasElement {
  const { base, light, dark } = TURFS[turf];
  const pen = canvasOf(TILE * scale, TILE * scale);
  const random = scatter(variant);
  const within = (margin: number) => margin + random() * (TILE - 2 * margin);
  const blot = (colour: string, radius: number, squash: number) => {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.ellipse(within(radius), within(radius), radius, radius * squash, 0, 0, 2 * Math.PI);
    pen.fill();
  };
  pen.scale(scale, scale);
  if (turf === "earth") cutBed(pen);
  pen.fillStyle = base;
  pen.fillRect(0, 0, TILE, TILE);
  for (let count = 0; count < 7; count++) blot(`${count % 2 ? light : dark}40`, 0.4 + random() * 0.8, 0.6);
  Object.assign(pen, { lineWidth: 0.04, lineCap: "round" });
  for (let count = 0; count < 12; count++) {
    const blades = turf === "grass" ? "l-.07-.13m.14 .13l.01-.19m.06 .19l.08-.12" : "h.18";
    pen.strokeStyle = count % 3 ? light : dark;
    pen.stroke(new Path2D(`M${within(0.3)} ${within(0.3)}${blades}`));
  }
  if (turf === "earth") {
    Object.assign(pen, { lineWidth: 0.16, strokeStyle: dark });
    for (let down = 0.6; down < TILE; down += 0.7) pen.stroke(new Path2D(`M.5 ${down}q.7-.07 1.5 0t1.5 0`));
  }
  if (turf === "grass" && FLOWERS[variant]) blot(`${FLOWERS[variant]}99`, 0.045, 1);
  return pen.canvas;
}

export class Ground {
  readonly #tiles = new Map<string, HTMLCanvasElement>();
  /** The tile that the world starts with. */
  readonly #meadow: number;
  #scale = 0;

  constructor(private readonly world: World) {
    this.#meadow = world.map.GetTileAtPoint(0, 0, 0);
  }

  draw(pen: Pen, camera: Camera): void {
    const { scale, canvas } = camera;
    if (scale !== this.#scale) this.#tiles.clear();
    this.#scale = scale;
    const [first, last] = [camera.toWorld(0, 0), camera.toWorld(canvas.width, canvas.height)];
    for (let column = Math.floor(first.x / TILE); column * TILE <= last.x; column++) {
      for (let row = Math.ceil(first.z / TILE); row * TILE >= last.z; row--) {
        const corner = { x: column * TILE, z: row * TILE };
        const turf = this.#turfAt(corner.x + TILE / 2, corner.z - TILE / 2);
        const variant = Math.abs((column * 73_856_093) ^ (row * 19_349_663)) % VARIANTS;
        const tile = this.#tiles.get(turf + variant) ?? paintTile(turf, variant, scale);
        this.#tiles.set(turf + variant, tile);
        pen.drawImage(tile, ...camera.toScreen(corner));
      }
    }
  }

  #turfAt(x: number, z: number): Turf {
    const { map } = this.world;
    if (!map.IsLandTileAtPoint(x, 0, z)) return "water";
    return map.GetTileAtPoint(x, 0, z) === this.#meadow ? "grass" : "earth";
  }
}
