import { expect, test } from "vitest";
import { stage } from "../stage.js";

test("a mod's action is offered, walked to, and done in the mod's own state", () => {
  const game = stage({
    "modmain.lua": `
      local G = GLOBAL
      local pat = AddAction("PAT", "Pat", function(act) act.target:AddTag("patted") return true end)
      pat.priority = 5
      AddComponentAction("SCENE", "combat", function(inst, doer, actions, right)
        if right then table.insert(actions, pat) end
      end)
      AddStategraphState("wilson", G.State({
        name = "pat",
        tags = { "doing", "busy" },
        onenter = function(inst) inst.AnimState:PlayAnimation("pat") end,
        timeline = { G.FrameEvent(9, function(inst) inst:PerformBufferedAction() end) },
        events = { G.EventHandler("animover", function(inst) inst.sg:GoToState("idle") end) },
      }))
      AddStategraphActionHandler("wilson", G.ActionHandler(pat, "pat"))
      AddStategraphActionHandler("wilson_client", G.ActionHandler(pat, "pat"))`,
  });
  const offered = game.run(`dummy = At("dummy", 5)
    local act = player.components.playeractionpicker:GetSceneActions(dummy, true)[1]
    return Show(act.action.id, act.action.code, act:GetActionString())`);
  expect(offered).toBe("PAT 1 Pat");
  expect(game.run(`return Show(Do("PAT", dummy), dummy:HasTag("patted"), player.sg.currentstate.name)`)).toBe(
    "done true pat",
  );
  expect(game.run("drive.wait(1) return player.sg.currentstate.name")).toBe("idle");
});

test("a mod wraps a stock action, and the player says why it failed", () => {
  const game = stage({
    "modmain.lua": `
      local pickup = GLOBAL.ACTIONS.PICKUP.fn
      GLOBAL.STRINGS.CHARACTERS.GENERIC.ACTIONFAIL.PICKUP.HEAVY = "Too heavy."
      GLOBAL.ACTIONS.PICKUP.fn = function(act)
        if act.target.prefab == "rocks" then return false, "HEAVY" end
        return pickup(act)
      end`,
  });
  const shown = game.run(`local said
    player.components.talker.Say = function(_, text) said = text end
    return Show(Do("PICKUP", At("log", 1)), Do("PICKUP", At("rocks", 1)), said)`);
  expect(shown).toBe("done failed Too heavy.");
});

test("a graph's post-init sees the parts that mods added, and can reroute an action", () => {
  const game = stage({
    "modmain.lua": `
      AddStategraphPostInit("wilson", function(sg)
        print(sg.events.sneeze.name)
        sg.actionhandlers[GLOBAL.ACTIONS.RESETMINE].deststate = function() return "doshortaction" end
      end)
      AddStategraphEvent("wilson", GLOBAL.EventHandler("sneeze", function(inst) inst.sg:GoToState("hit") end))`,
  });
  expect(game.output).toEqual(["sneeze"]);
  expect(
    game.run(`local start = GetTick() Do("RESETMINE", At("trap_teeth", 0)) return GetTick() - start`),
  ).toBe(6);
  expect(game.run(`player:PushEvent("sneeze") drive.tick(1) return player.sg.currentstate.name`)).toBe("hit");
});

test("AddAction refuses a call without a function", () => {
  expect(() => stage({ "modmain.lua": `AddAction("PAT", "Pat")` })).toThrow(/AddAction needs/);
});

test("a mod's character runs both of its parts, starts with its items, and keeps its own save data", () => {
  const game = stage({
    "modmain.lua": `PrefabFiles = { "wren" }`,
    "scripts/prefabs/wren.lua": `
      return require("prefabs/player_common")("wren", {}, {}, function(inst) inst:AddTag("small") end, function(inst)
        inst.components.health:SetMaxHealth(90)
        inst.OnSave = function(_, data) data.mood = inst.mood end
        inst.OnLoad = function(_, data) inst.mood = data.mood end
      end, { "axe", "log" })`,
  });
  const shown = game.run(`local wren = SpawnPrefab("wren")
    TheWorld:PushEvent("ms_playerjoined", wren)
    wren.mood = "sunny"
    local copy = SpawnSaveRecord((wren:GetSaveRecord()))
    TheWorld:PushEvent("ms_playerjoined", copy)
    return Show(copy:HasTags("player", "small"), copy.components.health.maxhealth, copy.mood,
      copy.components.inventory:NumStackedItems(), copy.userid ~= player.userid)`);
  expect(shown).toBe("true 90 sunny 2 true");
});

test("hooks on the world's and the player's unsaved companions run", () => {
  const game = stage({
    "modmain.lua": `
      AddPrefabPostInit("forest_network", function(inst) print(inst.components.clock:GetTimeUntilPhase("dusk")) end)
      AddPrefabPostInit("player_classified", function(inst)
        inst:DoTaskInTime(0, function() print(inst._parent.prefab, inst.maxhealth:value()) end)
      end)`,
  });
  game.tick(1);
  expect(game.output).toEqual(["240", "wilson\t150"]);
});
