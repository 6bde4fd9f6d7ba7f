import { INK, line, lying, oval, patch, rod, type Sprite, solid, standing, star } from "./shapes.js";

const chestBody = [
  solid("#9a6638", "M-14-11h28v16h-28z"),
  line("#6d4425", 1, "M-13-3h26"),
  patch("#3f4458", "M-11-10h3v14.5h-3zM8-10h3v14.5h-3z"),
];

function machine(body: string, glow: string): Sprite {
  return standing(
    26,
    62,
    23,
    ...rod("#5b4630", 3, "M-12-12l-6 15M12-12l6 15M10-38v-14"),
    solid("#c9a458", "M4-58h12l-3 8h-6z"),
    solid(body, "M-19-32q0-9 9-9h20q9 0 9 9v22h-38z"),
    solid("#c9a458", oval(-2, -26, 10)),
    solid(glow, oval(-2, -26, 6.5)),
    patch("#ffffffaa", oval(-4, -28, 2)),
    line(INK, 1.5, "M12-20h4M12-16h4"),
  );
}

function wall(top: string, face: string, joints: string): Sprite {
  const rubble = lying(16, solid(face, "M-13 4l4-9l9 2l1 9zM2-2l6-7l6 6l-3 8z"));
  const whole = standing(
    18,
    42,
    0,
    solid(face, "M-15-14h30v23h-30z"),
    solid(top, "M-15-36h30v22h-30z"),
    line("#15182366", 1.2, joints),
  );
  return { ...whole, states: { spent: rubble } };
}

const fangs = (spots: number[][], height: number) =>
  solid("#f4efe4", spots.map(([x = 0, y]) => `M${x - 2.5} ${y}l2.5 ${-height}l2.5 ${height}z`).join(""));
const FANG_SPOTS = [
  [0, -6],
  [-9, -2],
  [9, -2],
  [-5, 6],
  [5, 6],
];
const plate = [solid("#7a5637", oval(0, 0, 15, 11)), patch("#4a3323", oval(0, 0, 11, 7.5))];

export const STRUCTURES: Record<string, Sprite> = {
  treasurechest: {
    ...standing(
      17,
      26,
      17,
      ...chestBody,
      solid("#bf8548", "M-15-10v-6q0-7 7-7h16q7 0 7 7v6z"),
      patch("#565c75", "M-11-21.5l3-.8v11.5h-3zM8-22.3l3 .8v10.7h-3z"),
      solid("#f5d37a", "M-3-13h6v7h-6z"),
    ),
    states: {
      open: standing(
        17,
        34,
        17,
        solid("#6d4425", "M-14-17v-13h28v13z"),
        solid("#241812", "M-14-18h28v8h-28z"),
        ...chestBody,
      ),
    },
  },
  researchlab: machine("#9a6638", "#8fd8e8"),
  researchlab2: machine("#6b7490", "#d9a2ff"),
  wall_hay: wall("#dcc678", "#b39b4f", "M-9-12v19M-2-12v19M4-12v19M10-12v19"),
  wall_wood: wall("#c4935a", "#8c5f36", `M-5-36v45M5-36v45`),
  wall_stone: wall("#aab2c6", "#737c94", "M-15-3h30M-4-14v11M5-3v12M-15-25h30M3-36v11M-6-25v11"),
  trap_teeth: {
    ...lying(19, ...plate, fangs(FANG_SPOTS, 5)),
    states: { spent: lying(24, ...plate, fangs(FANG_SPOTS, 16)) },
  },
  trap_starfish: {
    ...lying(26, solid("#e8809a", star(5, 24, 10, 0.8)), solid("#8d2f55", oval(0, 0, 5, 4))),
    states: { spent: lying(18, solid("#c75f80", star(5, 15, 10, 0.9)), patch("#f4efe4", star(5, 7, 2))) },
  },
  trap_vines: lying(
    32,
    ...rod("#7fd6b0", 2, "M0 0q-14-16-26-4M0 0q16-16 27-2M0 0q-8 16-22 14M0 0q10 18 22 12M0 0q4-14-4-22"),
    solid("#d5fff0", star(5, 6, 3)),
  ),
  shadow_trap: lying(30, patch("#1a1030bb", star(9, 28, 17, 0.8)), line("#b48cff", 1.5, oval(0, 0, 12, 9.5))),
  shadow_pillar: standing(
    13,
    72,
    11,
    solid("#241d38", "M-9 2l3-58l6-13l6 13l3 58z"),
    line("#b48cff", 1.2, "M0-52v42"),
  ),
};
