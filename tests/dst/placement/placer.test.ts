import { expect, test } from "vitest";
import { MOUSEBUTTON_LEFT, MOUSEBUTTON_RIGHT } from "../../../runtime/dst/engine/input/input.js";
import { place, run } from "../../world/helpers.js";
import { buildingWorld, CHEST, markersOf, named, spot } from "./helpers.js";

test.each([
  [{}, [2.7, -0.8]],
  [{ snap_to_tile: true, snap_to_meters: true }, [2, -2]],
  [{ snap_to_meters: true, snaptogrid: true }, [2.5, -0.5]],
  [{ snaptogrid: true }, [3, -1]],
  [{ selected_pos: { x: 8, y: 0, z: 9 } }, [8, 9]],
])("with the grid off, a preview with %j stands at %j", (fields, expected) => {
  const { world, startPlacing, hover } = buildingWorld();
  const placer = startPlacing(fields);
  hover(2.7, -0.8);
  expect(spot(placer.inst)).toEqual(expected);
  expect(markersOf(world)).toEqual([]);
});

test("with a controller the preview is ahead of the player", () => {
  const { world, player, startPlacing, hover } = buildingWorld();
  world.input.hasController = true;
  player.Transform.SetRotation(90);
  const placer = startPlacing({ offset: 2 });
  hover(50, 50);
  expect(spot(placer.inst)).toEqual([0, -2]);
});

test("a preview and what is linked to it are green where it can be built, and red elsewhere", () => {
  const { world, startPlacing, hover } = buildingWorld();
  place(world, 5, 0);
  const placer = startPlacing();
  const ring = world.spawn("tile_outline");
  placer.LinkEntity(ring);
  hover(4, 0);
  expect([placer.can_build, ring.AnimState.addColour]).toEqual([true, [0.25, 0.75, 0.25, 0]]);
  hover(4.01, 0);
  expect([placer.can_build, placer.inst.AnimState.addColour]).toEqual([false, [0.75, 0.25, 0.25, 0]]);
});

test("a preview hides while the mouse is blocked, unless a callback takes over", () => {
  const { startPlacing, hover } = buildingWorld();
  const placer = startPlacing({ testfn: () => [false, true] });
  hover(0, 0);
  expect(placer.inst.entity.IsVisible()).toBe(false);

  const heard = [];
  const other = startPlacing({
    override_testfn: () => [false, true],
    oncannotbuild: (_, blocked) => heard.push(blocked),
  });
  hover(0, 0);
  expect([other.inst.entity.IsVisible(), heard[0]]).toEqual([true, true]);
});

test.each([
  [{ spacing: 2 }, "SQUARE", 0.5],
  [{ spacing: 4 / 3 }, "SQUARE", 2 / 3],
  [{ spacing: 3.2 }, "SQUARE", 3.2 / 6],
  [{ spacing: 0.75 }, "DIAMOND", 0.75 * 1.00015],
  [{ spacing: 0.75, smart_spacing: true }, "X_HEXAGON", 0.5 * 1.00015],
])("the grid %j on %s snaps at a spacing of %d", (settings, shape, expected) => {
  const { setGrid, startPlacing } = buildingWorld();
  setGrid(settings, shape);
  let asked: number;
  const GetPreciseGridPoint = (_geometry, spacing, _type, pt) => {
    asked = spacing;
    return pt;
  };
  startPlacing({ GetPreciseGridPoint }).GetPlacementPosition();
  expect(asked).toBeCloseTo(expected, 12);
});

test("a click builds where the preview stands, and tells builder and product in order", () => {
  const { world, player, controller, setGrid, startPlacing } = buildingWorld();
  const events = [];
  for (const name of ["makerecipe", "refreshcrafting", "buildstructure", "onbuildstructure"]) {
    player.ListenForEvent(name, () => events.push(name));
  }
  world.events.on("entitySpawned", (inst) => {
    inst.ListenForEvent("onbuilt", () => events.push("onbuilt"));
    inst.OnBuilt = () => events.push("OnBuilt");
  });
  setGrid();
  startPlacing();
  world.input.moveMouse(3.3, -1.1);
  world.input.pressMouse(MOUSEBUTTON_LEFT, true);
  expect(named(world, "chest").map(spot)).toEqual([[3.5, -1]]);
  expect(events).toEqual([
    "makerecipe",
    "refreshcrafting",
    "buildstructure",
    "onbuildstructure",
    "onbuilt",
    "OnBuilt",
  ]);
  expect([controller.placer, player.components.builder.IsBuildBuffered("chest")]).toEqual([undefined, false]);
});

test("a click on a blocked point fails, and the right button gives up but keeps what was paid", () => {
  const { world, player, controller, startPlacing } = buildingWorld();
  place(world, 0, 0.5);
  const failures = [];
  const placer = startPlacing({ onfailedplacement: (...args) => failures.push(args) });
  world.input.pressMouse(MOUSEBUTTON_LEFT, true);
  expect(failures.flat().map((inst) => inst.GUID)).toEqual([player.GUID, placer.inst.GUID]);
  world.input.pressMouse(MOUSEBUTTON_RIGHT, true);
  expect([controller.placer, named(world, "chest")]).toEqual([undefined, []]);
  expect(player.components.builder.IsBuildBuffered("chest")).toBe(true);
});

test("the player's `placer` is a look-up of the preview's", () => {
  const { player, controller, startPlacing } = buildingWorld();
  const placer = startPlacing();
  player.RemoveComponent("placer");
  expect(player.components.placer).toBe(placer);
  expect(Object.keys(player.components)).not.toContain("placer");
  controller.CancelPlacement();
  expect(player.components.placer).toBeUndefined();
});

test("a reload that removed the preview starts it again, and one that did not leaves it alone", () => {
  const { world, controller, startPlacing } = buildingWorld();
  const { inst } = startPlacing();
  world.events.emit("reloaded");
  expect(controller.placer).toBe(inst);
  inst.Remove();
  world.events.emit("reloaded");
  expect([controller.placer.IsValid(), controller.placer_recipe]).toEqual([true, CHEST]);
});

test("a rebuilt player goes on placing, with one preview", () => {
  const { world, player, setGrid, startPlacing, hover } = buildingWorld();
  setGrid();
  startPlacing();
  hover(1, 1);
  player.strip();
  player.AddComponent("builder");
  const heir = player.AddComponent("playercontroller");
  world.events.emit("reloaded");
  world.events.emit("reloaded");
  run(world, 2);
  expect(named(world, "chest_placer").map((inst) => inst === heir.placer)).toEqual([true]);
  expect(markersOf(world)).toHaveLength(441);
});
