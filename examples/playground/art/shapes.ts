// The art is SVG paths, at 32 pixels to a unit of the world, with the origin where the thing stands.

export const ART_UNIT = 32;
export const INK = "#151823";

export interface Shape {
  readonly path: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
}

export interface Sprite {
  /** The box around it: half its width, and how far it reaches up and down. */
  readonly box: readonly [side: number, up: number, down: number];
  readonly shapes: readonly Shape[];
  /** The radius of its shadow. What has none lies flat, under everything that stands. */
  readonly shadow?: number;
  /** How it looks in each state that shows. */
  readonly states?: Readonly<Partial<Record<State, Sprite>>>;
}

/** "spent" is felled, picked, sprung or broken. */
export type State = "spent" | "open" | "ghost";

export const solid = (fill: string, path: string): Shape => ({ path, fill, stroke: INK, width: 1.5 });
export const patch = (fill: string, path: string): Shape => ({ path, fill });
export const line = (stroke: string, width: number, path: string): Shape => ({ path, stroke, width });

/** A line with an outline. */
export const rod = (colour: string, width: number, path: string): Shape[] => [
  line(INK, width + 2.5, path),
  line(colour, width, path),
];

export const oval = (x: number, y: number, rx: number, ry = rx): string =>
  `M${x - rx} ${y}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0z`;

export function star(points: number, outer: number, inner: number, squash = 1): string {
  const corners = Array.from({ length: points * 2 }, (_, at) => {
    const [radius, angle] = [at % 2 ? inner : outer, (at * Math.PI) / points];
    return `${radius * Math.sin(angle)} ${-radius * Math.cos(angle) * squash}`;
  });
  return `M${corners.join("L")}z`;
}

export function standing(side: number, up: number, shadow: number, ...shapes: Shape[]): Sprite {
  return { box: [side, up, 10], shadow, shapes };
}

export function lying(radius: number, ...shapes: Shape[]): Sprite {
  return { box: [radius, radius, radius], shapes };
}
