import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

test("the front end and the camera come after the main files", () => {
  const game = startWith({
    "modmain.lua": `print(GLOBAL.TheFrontEnd, GLOBAL.TheCamera, TheFrontEnd, TheGlobalInstance, TheSim)
      AddGamePostInit(function()
        print(TheFrontEnd == GLOBAL.TheFrontEnd, type(TheFrontEnd), type(GLOBAL.TheCamera), type(TheGlobalInstance))
      end)`,
  });
  expect(game.output).toEqual(["nil\tnil\tnil\tnil\tnil", "true\ttable\ttable\ttable"]);
});

test("a mod that lists the globals finds those that nothing has used", () => {
  const game = startWith({
    "modmain.lua": `for name, value in pairs(GLOBAL) do env[name] = env[name] or value end
      print(KEY_A, type(MakePlacer), CurrentRelease.GreaterOrEqualTo(ReleaseID.R01_ANR_PART1))`,
  });
  expect(game.output).toEqual(["97\tfunction\ttrue"]);
});
