import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

const SHAPES = {
  "modinfo.lua": `
    name, version, author, description = "Shapes", "1", "Nobody", "Picks a shape."
    api_version, dst_compatible, client_only_mod = 10, true, true
    configuration_options = { { name = "SHAPE", default = "square", options = {
      { description = "Square", data = "square" }, { description = "Hexagon", data = "hexagon" },
    } } }`,
  "scripts/screens/shapescreen.lua": `
    local Screen, TEMPLATES = require("widgets/screen"), require("widgets/redux/templates")
    return Class(Screen, function(self, shape, save)
      Screen._ctor(self, "ShapeScreen")
      local function close()
        save(shape)
        TheFrontEnd:PopScreen()
      end
      local window = self:AddChild(TEMPLATES.RectangleWindow(400, 300, "Shapes", { { text = "Close", cb = close } }))
      for _, name in ipairs({ "square", "hexagon" }) do
        window:AddChild(TEMPLATES.StandardButton(function() shape = name end, name))
      end
    end)`,
  "modmain.lua": `
    local function save(shape)
      local settings = { { name = "SHAPE", saved = shape } }
      GLOBAL.KnownModIndex:SaveConfigurationOptions(function() end, modname, settings, true)
    end
    GLOBAL.TheInput:AddKeyUpHandler(GLOBAL.KEY_B, function()
      if GLOBAL.TheFrontEnd:GetActiveScreen().name == "HUD" then
        GLOBAL.TheFrontEnd:PushScreen(require("screens/shapescreen")(GetModConfigData("SHAPE"), save))
      end
    end)
    function GLOBAL.SavedShape()
      return GLOBAL.KnownModIndex:LoadModConfigurationOptions(modname, true)[1].saved
    end`,
};

test("a mod's options menu opens on a key, changes a setting and saves it", () => {
  const game = startWith(SHAPES);
  game.run("drive.key(KEY_B) drive.key(KEY_B)");
  expect(game.run("return #TheFrontEnd.screenstack")).toBe(2);
  game.run(`
    for _, label in ipairs({ "hexagon", "Close" }) do
      TheFrontEnd:Hover(TheFrontEnd:FindWidget(label))
      drive.click()
    end
  `);
  expect(game.run("return SavedShape()")).toBe("hexagon");
  expect(game.run("return TheFrontEnd:GetActiveScreen().name")).toBe("HUD");
});
