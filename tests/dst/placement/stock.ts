import { fileURLToPath } from "node:url";
import { modFolder } from "moonhook/node";
import { startWith } from "../../helpers.js";
import { markersOf, named, spot } from "./helpers.js";

const SET_UP = `
  ThePlayer.components.builder.freebuildmode = true
  local function stack(prefab, count)
    local item = SpawnPrefab(prefab)
    if count > 1 then item.components.stackable:SetStackSize(count) end
    return item
  end
  function give(...) ThePlayer.components.inventory:GiveItem(stack(...)) end
  function hold(...)
    ThePlayer.components.inventory:GiveActiveItem(stack(...))
    return ThePlayer.components.inventory:GetActiveItem()
  end`;

/** Time enough to walk to a click and act. */
const ERRAND_SECONDS = 4;

function play(mods, options) {
  const game = startWith(mods, options);
  const { world, run } = game;
  run(SET_UP);
  return {
    ...game,
    put: game.spawn,
    named: (prefab) => named(world, prefab),
    spots: (prefab) => named(world, prefab).map(spot),
    markers: () => markersOf(world),
    preview: () => spot(world.player.components.placer.inst),
    count: (prefab) => world.player.components.inventory.Has(prefab)[1],
    startChest: () => run("DoRecipeClick(ThePlayer, AllRecipes.treasurechest)"),
    hover: (x, z) => run(`drive.mouse(${x}, ${z}) drive.tick(3)`),
    click: (x, z) => run(`drive.mouse(${x}, ${z}) drive.click() drive.wait(${ERRAND_SECONDS})`),
    rightClick: () => run(`drive.click(MOUSEBUTTON_RIGHT) drive.wait(${ERRAND_SECONDS})`),
    press: (letter) => run(`drive.key(KEY_${letter}) drive.tick(3)`),
  };
}

const inline = (mods) => Object.entries(mods).map(([id, files]) => ({ id, files }));

/** The stock game in free-build mode, with mods' files by id. Scripts get `give` and `hold`. */
export function startBuilding(mods = {}) {
  return play(inline(mods), {});
}

/** The same with the bundled mod. Its markers are all tested in one frame, unless the options say otherwise. */
export function startBundled(options = {}, mods = {}) {
  const bundled = modFolder(fileURLToPath(new URL("../../../mods/geometric-placement", import.meta.url)));
  const config = { [bundled.id]: { configuration_options: { TIMEBUDGET: false, ...options } } };
  return play([bundled, ...inline(mods)], { config });
}
