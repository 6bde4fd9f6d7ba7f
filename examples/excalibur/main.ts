import { startGame } from "./game.js";
import { showMenu } from "./menu.js";
import { openToMods } from "./modding.js";

/** Fetched, not bundled, so that a reload gets your edits. */
async function fetchMod(id: string) {
  const files: Record<string, string> = {};
  for (const name of ["modinfo.lua", "modmain.lua"]) {
    const response = await fetch(`mods/${id}/${name}`, { cache: "no-store" });
    if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
    files[name] = await response.text();
  }
  return { id, files };
}

export const game = await startGame(document.querySelector("canvas") as HTMLCanvasElement);
export const runtime = openToMods(game).start({ mods: [await fetchMod("comets")] });
showMenu(runtime.mods, "comets", fetchMod);
