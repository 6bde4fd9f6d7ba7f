import { INK, line, oval, patch, rod, type Sprite, solid, standing } from "./shapes.js";

function hooded(cloak: string, shade: string, face: string, eyes: string): Sprite {
  return standing(
    16,
    52,
    12,
    ...rod("#3b3346", 4, "M-4-6v6M5-6v6"),
    solid(cloak, "M-7-28q-6 12-6 23q13 5 26 0q0-11-6-23z"),
    patch(shade, "M-7-27q-5 11-5 21.5l7 1.8q-2-12 1-23z"),
    line(shade, 1.5, "M3-24v20"),
    solid(cloak, "M-12-33q-1-9-3-16q8 1 15 2q12 2 12 14q0 9-12 9t-12-9z"),
    solid(face, oval(2.5, -34, 7.5, 7)),
    patch(eyes, oval(1, -34, 1.2, 1.8) + oval(6.5, -34, 1.2, 1.8)),
  );
}

const ghost = standing(
  16,
  48,
  8,
  solid("#dfe9ffcc", "M-12-30a12 13 0 0 1 24 0v22l-6-5l-6 6l-6-6l-6 5z"),
  patch(INK, oval(-2, -30, 1.8, 3) + oval(6, -30, 1.8, 3)),
);

export const CREATURES: Record<string, Sprite> = {
  wilson: { ...hooded("#f0a04b", "#c9772c", "#ffe7c7", INK), states: { ghost } },
  shadowworker: hooded("#5b4880", "#43345f", "#0d0a16", "#ffe08a"),
  shadowprotector: hooded("#7a3f66", "#582c4a", "#0d0a16", "#ff8f98"),
  spider: standing(
    27,
    34,
    17,
    ...rod("#4b3b66", 1.5, "M-8-14l-11-9l-5 17M-8-10l-9-3l-3 14M-5-7l-6 1l-1 9"),
    ...rod("#4b3b66", 1.5, "M8-14l11-9l5 17M8-10l9-3l3 14M5-7l6 1l1 9"),
    solid("#3d2f57", oval(-3, -20, 13, 11)),
    patch("#e05d6f", "M-8-27l4 3l4-3l-2 5h-4z"),
    solid("#5b4880", oval(2, -11, 10, 8.5)),
    patch("#ffe08a", oval(-1, -12, 2.2) + oval(6, -12, 2.2) + oval(1, -16.5, 1) + oval(4.5, -16.5, 1)),
    patch("#f4efe4", "M-1-6l1.5 5l1.5-5zM4-6l1.5 5l1.5-5z"),
  ),
  dummy: standing(
    20,
    52,
    11,
    ...rod("#8a6240", 3.5, "M0 1v-20M-16-28h32"),
    solid("#d8b872", "M-9-32h18l2 20q-11 5-22 0z"),
    solid("#e8cf95", oval(0, -40, 8)),
    line(INK, 1.2, "M-5-42l3 3m0-3l-3 3M2-42l3 3m0-3l-3 3"),
    line("#c9484f", 2, oval(0, -21, 5) + oval(0, -21, 0.8)),
  ),
};
