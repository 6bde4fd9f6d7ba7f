import { expect, test } from "vitest";
import { World } from "../../../../runtime/dst/engine/world.js";
import { STOCK_COMPONENTS } from "../../../../runtime/dst/stock/components.js";

function calendar() {
  const world = new World();
  for (const [name, type] of Object.entries(STOCK_COMPONENTS)) world.componentTypes.set(name, type);
  const root = world.createEntity();
  world.root = root;
  const { data: state } = root.AddComponent("worldstate");
  const clock = root.AddComponent("clock");
  root.AddComponent("seasons");
  return { world, root, state, clock };
}

test("an autumn day has 240 s of light, 180 s of dusk and 60 s of night", () => {
  const { world, root, state, clock } = calendar();
  const phases: unknown[] = [];
  root.WatchWorldState("phase", (_, phase) => phases.push([phase, Math.round(world.clock.time)]));
  expect(clock.GetTimeUntilPhase("night")).toBe(420);
  for (let tick = 0; tick < 481 * 30; tick++) world.tick();
  expect(phases).toEqual([
    ["dusk", 240],
    ["night", 420],
    ["day", 480],
  ]);
  expect(state).toMatchObject({ cycles: 1, isday: true, isnight: false, remainingdaysinseason: 19 });
});

test("winter follows twenty days of autumn, and is cold", () => {
  const { world, state } = calendar();
  world.longUpdate(480 * 19);
  expect(state.season).toBe("autumn");
  world.longUpdate(480 * 8);
  expect(state).toMatchObject({ iswinter: true, isautumn: false, cycles: 27, elapseddaysinseason: 7 });
  expect(state.temperature).toBeLessThan(-20);
});

test("the moon is full on the eleventh night only", () => {
  const { root, state } = calendar();
  const nights: unknown[] = [];
  root.WatchWorldState("startfullmoon", () => nights.push(Number(state.cycles) + 1));
  for (let day = 0; day < 20; day++) root.PushEvent("ms_nextcycle");
  expect(nights).toEqual([11]);
});

test("events set the phase, the season and the rain, which turns to snow in winter", () => {
  const { root, state } = calendar();
  root.PushEvent("ms_setphase", "night");
  root.PushEvent("ms_forceprecipitation", true);
  expect(state).toMatchObject({ isnight: true, time: 14 / 16, israining: true });
  root.PushEvent("ms_setseason", "winter");
  expect(state).toMatchObject({ season: "winter", israining: false, issnowing: true });
});

test("a day without night goes from dusk to the next day", () => {
  const { root, state } = calendar();
  root.WatchWorldState("startnight", () => expect.unreachable());
  root.PushEvent("ms_setclocksegs", { day: 10, dusk: 6, night: 0 });
  root.PushEvent("ms_nextphase");
  root.PushEvent("ms_nextphase");
  expect(state).toMatchObject({ phase: "day", cycles: 1 });
});

test("a loaded calendar goes on from the saved moment, and tells no watcher", () => {
  const before = calendar();
  before.world.longUpdate(480 * 22 + 400);
  const [saved] = before.root.GetPersistData();
  const after = calendar();
  after.root.WatchWorldState("season", () => expect.unreachable());
  after.root.SetPersistData(saved);
  expect(after.root.GetPersistData()[0]).toEqual(saved);
  for (const { world } of [before, after]) world.longUpdate(500);
  expect(after.state).toEqual(before.state);
});
