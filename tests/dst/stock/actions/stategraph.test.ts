import { expect, test } from "vitest";
import { stage } from "../stage.js";

/** Starts an entity, `inst`, on a graph of these states. `Note(word)` makes a callback that prints with the tick. */
function running(states: string, events = "") {
  const game = stage({
    "modmain.lua": "",
    "scripts/stategraphs/SGtest.lua": `
      local function Note(word) return function() print(word .. " " .. GetTick()) end end
      return StateGraph("test", { ${states} }, { ${events} }, "first")`,
  });
  game.run(`inst = At("dummy", 5) inst:SetStateGraph("SGtest")`);
  return game;
}

test("a timeline fires in order of time, and a timeout after it", () => {
  const game = running(`State{ name = "first", onenter = function(inst) inst.sg:SetTimeout(0.5) end,
    timeline = { FrameEvent(10, Note("b")), FrameEvent(3, Note("a")), TimeEvent(0.5, Note("c")) },
    ontimeout = Note("timeout") }`);
  game.tick(60);
  expect(game.output).toEqual(["a 3", "b 10", "c 15", "timeout 15"]);
});

test("leaving a state drops the rest of its timeline, and swaps the tags", () => {
  const game = running(`State{ name = "first", tags = { "busy" }, onexit = Note("exit"), timeline = {
      FrameEvent(2, function(inst) inst.sg:GoToState("second") end), FrameEvent(2, Note("never")) } },
    State{ name = "second", tags = { "idle", "private" }, onenter = Note("enter") }`);
  game.tick(10);
  expect(game.output).toEqual(["exit 2", "enter 2"]);
  expect(
    game.run(
      `return Show(inst:HasTag("busy"), inst:HasTag("idle"), inst:HasTag("private"), inst.sg:HasStateTag("private"))`,
    ),
  ).toBe("false true false true");
});

test("events wait for the graph's turn, unless pushed as immediate", () => {
  const game = running(`State{ name = "first" }`, `EventHandler("poke", Note("poke"))`);
  game.run(`inst:PushEvent("poke") inst:PushEventImmediate("poke")`);
  game.tick(3);
  expect(game.output).toEqual(["poke 0", "poke 1"]);
});

test("a state hides an event from the graph by returning true", () => {
  const game = running(
    `State{ name = "first", events = { EventHandler("poke", function(_, data) return data.hide end) } }`,
    `EventHandler("poke", Note("graph"))`,
  );
  game.run(`inst:PushEvent("poke", { hide = true }) drive.tick(1) inst:PushEvent("poke") drive.tick(1)`);
  expect(game.output).toEqual(["graph 2"]);
});

test("animover reaches the state once its animation's second has passed", () => {
  const game =
    running(`State{ name = "first", onenter = function(inst) inst.AnimState:PlayAnimation("wave") end,
    events = { EventHandler("animover", Note("over")) } }`);
  game.tick(90);
  expect(game.output).toEqual(["over 31"]);
});

test("a state stands still in limbo and far from the player, and goes on afterwards", () => {
  const game = running(
    `State{ name = "first", onupdate = function(inst) inst.updates = (inst.updates or 0) + 1 end }`,
  );
  const updatesAfter = (change: string) =>
    game.run(`${change} drive.tick(2) inst.updates = 0 drive.tick(5) return inst.updates`);
  expect(updatesAfter("inst:RemoveFromScene()")).toBe(0);
  expect(updatesAfter("inst:ReturnToScene()")).toBe(5);
  expect(updatesAfter("inst.Transform:SetPosition(100, 0, 0)")).toBe(0);
  expect(updatesAfter("player.Transform:SetPosition(90, 0, 0)")).toBe(5);
});

test("the common states put a creature to sleep, wake it and freeze it", () => {
  const game = stage();
  game.run(`spider = At("spider", 30) spider:SetBrain(nil)`);
  const stateAfter = (change: string, seconds: number) =>
    game.run(`spider.components.${change} drive.wait(${seconds}) return spider.sg.currentstate.name`);
  expect(stateAfter("sleeper:GoToSleep(10)", 1.5)).toBe("sleeping");
  expect(stateAfter("sleeper:WakeUp()", 1.5)).toBe("idle");
  expect(stateAfter("freezable:Freeze(10)", 1.5)).toBe("frozen");
  expect(stateAfter("freezable:Unfreeze()", 0.1)).toBe("hit");
});

test("the player's graph loads only when it is needed, and then hears every event that it handles", () => {
  const isLoaded = `return package.loaded["stategraphs/SGwilson"] ~= nil`;
  const game = stage();
  game.tick(60);
  expect(game.run(isLoaded)).toBe(false);
  const events = String(game.run(`return table.concat(table.getkeys(player.sg.sg.events), " ")`)).split(" ");
  const probe = stage();
  for (const event of events) {
    probe.run(`package.loaded["stategraphs/SGwilson"], package.loaded.stategraphinstance = nil, nil
      other = SpawnPrefab("wilson") assert(not package.loaded["stategraphs/SGwilson"]) other:PushEvent("${event}", {})`);
    expect(probe.run(isLoaded), event).toBe(true);
  }
});
