import { line, lying, oval, patch, rod, type Sprite, solid, standing } from "./shapes.js";

function boughs(top: number, side: number, height: number, colour: string) {
  const foot = top + height;
  const hem = `q${-side / 4} 5 ${-side / 2} 2q${-side / 2} 8 ${-side} 0q${-side / 4} 3 ${-side / 2} -2`;
  return [
    solid(
      colour,
      `M0 ${top}Q${side * 0.4} ${foot - height * 0.35} ${side} ${foot}${hem}Q${-side * 0.4} ${foot - height * 0.35} 0 ${top}z`,
    ),
    patch(
      "#d8ffe81c",
      `M0 ${top + 2}Q${side * 0.4} ${foot - height * 0.33} ${side - 2} ${foot}L${side * 0.3} ${foot + 2}z`,
    ),
  ];
}

const stump = standing(
  14,
  16,
  12,
  solid("#6d4b32", "M-8-9l-3 10q11 5 22 0l-3-10z"),
  solid("#d2ad78", oval(0, -9, 8, 3.5)),
);

const bush = [
  solid("#37795a", "M-15 0q-9-9 0-15q0-12 11-10q8-7 14 2q11 2 7 11q6 9-3 12q-14 4-29 0z"),
  line("#58a077", 1.5, "M-9-17q2-4 6-3M5-19q4-1 6 3"),
];
const berries = solid(
  "#ef5d6c",
  oval(-9, -8, 2.6) + oval(1, -14, 2.6) + oval(9, -6, 2.6) + oval(-1, -4, 2.6),
);

export const NATURE: Record<string, Sprite> = {
  evergreen: {
    ...standing(
      38,
      108,
      28,
      solid("#6d4b32", "M-5-22l-2 23q7 3 14 0l-2-23z"),
      ...boughs(-66, 35, 46, "#1f5446"),
      ...boughs(-85, 28, 40, "#276450"),
      ...boughs(-104, 19, 36, "#31765b"),
    ),
    states: { spent: stump },
  },
  pinecone_sapling: standing(13, 30, 8, ...rod("#6d4b32", 2, "M0 0v-8"), ...boughs(-27, 10, 18, "#3f8d68")),
  rock1: standing(
    36,
    46,
    33,
    solid("#79829a", "M-32 2l3-20l15-21l22-3l19 18l5 25l-28 7z"),
    patch("#a3acc2", "M-13.5-38l21-3l18 17l-17 6l-20-5z"),
    patch("#5d657c", "M-28-18l14-19l2.5 14l4 29l-23.5-4.5z"),
    line("#4a5166", 1.2, "M9-18l3 12l-4 7"),
  ),
  berrybush: { ...standing(22, 32, 18, ...bush, berries), states: { spent: standing(22, 32, 18, ...bush) } },
  grass: {
    ...standing(
      17,
      32,
      9,
      ...rod("#c8c172", 1.5, "M-3 0q-2-14-10-20M-1 0q0-16-4-27M1 0q1-16 5-25M3 0q3-11 10-16"),
    ),
    states: { spent: standing(9, 10, 7, ...rod("#c8c172", 1.5, "M-4 0l-1-5M0 0v-6M4 0l1-5")) },
  },
  farm_soil: lying(18, solid("#4a3323", oval(0, 0, 15, 11)), patch("#2f2016", oval(0, 0, 7, 4.5))),
};
