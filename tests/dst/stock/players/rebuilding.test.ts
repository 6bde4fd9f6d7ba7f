import { expect, test } from "vitest";
import { stage } from "../stage.js";

/** A game whose one mod is this main file. `reload` swaps the file, and gives the error if that is refused. */
function editing(main: string) {
  const game = stage({ "modmain.lua": main });
  const reload = (next: string) =>
    game.runtime.mods.load({ id: "test", files: { "modmain.lua": next } }).error;
  return { game, reload };
}

test("a rebuilt player keeps its state, has one companion, and still acts", () => {
  const mod = (speed: number) =>
    `AddPlayerPostInit(function(inst) inst.components.locomotor.runspeed = ${speed} end)`;
  const { game, reload } = editing(mod(7));
  game.run(`axe = Wield("axe") player.components.health:DoDelta(-30) drive.tick(5)`);
  expect(reload(mod(9))).toBeUndefined();
  const shown = game.run(`local c = player.components
    return Show(player == ThePlayer, player.userid, c.locomotor.runspeed, c.health.currenthealth,
      Count("player_classified"), player.player_classified:IsValid(), Do("CHOP", At("evergreen", 5), axe))`);
  expect(shown).toBe("true KU_host 9 120 1 true done");
});

test("a rebuilt world keeps its time, its watchers and what mods saved on its network entity", () => {
  const mod = (version: number) => `
    AddPrefabPostInit("forest_network", function(inst)
      inst.version = ${version}
      inst:AddComponent("timer")
    end)`;
  const { game, reload } = editing(mod(1));
  game.run(`TheWorld:PushEvent("ms_setphase", "dusk") TheWorld.net.components.timer:StartTimer("feast", 900)
    At("dummy", 3):WatchWorldState("phase", function(_, phase) print(phase) end)`);
  expect(reload(mod(2))).toBeUndefined();
  const shown = game.run(`local net = TheWorld.net
    return Show(net.version, Count("forest_network"), TheWorld.state.phase, net.components.timer:GetTimeLeft("feast"))`);
  expect(shown).toBe("2 1 dusk 900");
  game.run("drive.wait(181)");
  expect(game.output).toEqual(["night"]);
});

test("a refused reload leaves the world and the player working", () => {
  const { game, reload } = editing(
    `AddPrefabPostInit("world", function() end) AddPlayerPostInit(function() end)`,
  );
  expect(() => reload(`AddPlayerPostInit(function(inst) inst:Nope() end)`)).toThrow(/Nope/);
  const shown =
    game.run(`return Show(Do("PICKUP", At("log", 4)), TheWorld.net:IsValid(), TheWorld.state.time > 0,
    player.player_classified:IsValid(), Count("player_classified"))`);
  expect(shown).toBe("done true true true 1");
});

test("a reload swaps a mod's action and state, and unloading takes them away", () => {
  const mod = (word: string) => `
    local wave = AddAction("WAVE", "Wave", function() print("${word}") return true end)
    AddComponentAction("SCENE", "combat", function(_, _, actions) table.insert(actions, wave) end)
    AddStategraphActionHandler("wilson", GLOBAL.ActionHandler(wave, "give"))
    AddStategraphPostInit("wilson", function(sg)
      local onenter = sg.states.give.onenter
      sg.states.give.onenter = function(...) print("enter") return onenter(...) end
    end)`;
  const { game, reload } = editing(mod("hello"));
  game.run(`dummy = At("dummy", 2) Do("WAVE", dummy)`);
  expect(reload(mod("goodbye"))).toBeUndefined();
  game.run(`Do("WAVE", dummy)`);
  expect(game.output).toEqual(["enter", "hello", "enter", "goodbye"]);
  expect(game.run("return ACTIONS.WAVE.code")).toBe(1);
  game.runtime.mods.unload("test");
  const shown = game.run(`player.sg:GoToState("give")
    return Show(ACTIONS.WAVE, #player.components.playeractionpicker:GetSceneActions(dummy, true))`);
  expect(shown).toBe("nil 1");
  expect(game.output).toHaveLength(4);
});

test("a brain hook that arrives in a reload reaches the creatures that are already there", () => {
  const { game, reload } = editing("");
  game.run(`At("spider", 30) drive.tick(5)`);
  expect(reload(`AddBrainPostInit("spiderbrain", function() print("hooked") end)`)).toBeUndefined();
  game.tick(5);
  expect(game.output).toEqual(["hooked"]);
});

test("a ghost and a stump come back from their records as they were", () => {
  const shown = stage().run(`player.components.health:Kill() drive.wait(1.2)
    local tree = At("evergreen", 9)
    tree.components.workable:WorkedBy(player, 10)
    local ghost, stump = SpawnSaveRecord((player:GetSaveRecord())), SpawnSaveRecord((tree:GetSaveRecord()))
    drive.tick(5)
    return Show(ghost:HasTag("playerghost"), ghost.sg.sg.name, stump:HasTag("DIG_workable"), Count("log"))`);
  expect(shown).toBe("true wilsonghost true 2");
});

test("hooks on a brain or a graph that the game lacks are dormant", () => {
  const { game } = editing(`
    for _, name in ipairs({ "spiderbrain", "pigbrain" }) do AddBrainPostInit(name, print) end
    for _, name in ipairs({ "wilson_client", "spider", "pig" }) do AddStategraphPostInit(name, print) end`);
  expect(game.runtime.mods.dormant("test").map(({ target }) => target)).toEqual(["pigbrain", "pig"]);
});

test.each(["", `Do("PICKUP", At("log", 2))`])(
  "a first hook on the player's graph takes effect after '%s'",
  (play) => {
    const { game, reload } = editing("");
    game.run(play);
    reload(`AddStategraphEvent("wilson", GLOBAL.EventHandler("sneeze", function() print("achoo") end))`);
    game.run(`player:PushEvent("sneeze") drive.tick(1)`);
    expect(game.output).toEqual(["achoo"]);
  },
);
