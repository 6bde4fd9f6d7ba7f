import type { Runtime } from "moonhook";

/** Pairs of x and z. */
const CLEARING: Record<string, number[]> = {
  evergreen: [-8.2, 5.4, -6, 7.6, -9.6, 1.2, -2.6, 8.6, 8.4, 6.6, 5.6, 8.4, -8.8, -5.2, 10.4, 1.6],
  rock1: [-6.2, -3.2],
  berrybush: [-5.4, 4.8, 8.2, -6.8],
  grass: [-3.6, 5.4, -2.4, 4.9, -3.4, -5.4, 1.8, 6.6],
  pinecone_sapling: [-7, 2.7, -5, 2.7],
  researchlab: [-2.8, 1.6],
  dummy: [-1.2, -3.8],
  wall_stone: [1.5, -4.5, 2.5, -4.5],
  trap_teeth: [4.2, -3.6, 5.6, -2.8, 5.4, -4.6],
  trap_starfish: [7.8, -1.4],
  spider: [9.5, -4.5, 12, -8, -13, 9, -7.4, -0.8],
};

const WOODS = [
  "evergreen",
  "evergreen",
  "evergreen",
  "grass",
  "evergreen",
  "berrybush",
  "evergreen",
  "rock1",
  "grass",
];
const WOODS_COUNT = 90;
/** Things set this far round from each other spread evenly, and show no rows. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A tile for the hoe to till. */
export function layGarden({ world: { map }, globals }: Runtime): void {
  const { FARMING_SOIL } = globals.WORLD_TILES as { FARMING_SOIL: number };
  map.SetTile(...map.GetTileCoordsAtPoint(-6, 0, 2), FARMING_SOIL);
}

/** Each prefab with its place: a clearing with something of everything, and woods around it. */
export function* scenery(): Generator<Parameters<Runtime["spawn"]>> {
  for (const [prefab, spots] of Object.entries(CLEARING)) {
    for (let at = 0; at < spots.length; at += 2) yield [prefab, spots[at], spots[at + 1]];
  }
  for (let at = 0; at < WOODS_COUNT; at++) {
    const [radius, angle] = [Math.sqrt(14 ** 2 + at * 10), at * GOLDEN_ANGLE];
    yield [WOODS[at % WOODS.length] as string, radius * Math.cos(angle), radius * Math.sin(angle)];
  }
}
