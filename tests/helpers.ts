import { createRuntime } from "moonhook";
import { createRuntime as createBareRuntime } from "moonhook/bare";
import { createRuntime as createPlainRuntime } from "moonhook/embed";

function start(create, mods, { config, save, define, ...options }) {
  const output = [];
  const warnings = [];
  const runtime = create({
    onError: "throw",
    print: (line) => output.push(line),
    onWarning: (warning) => warnings.push(warning.message),
    ...options,
  });
  define?.(runtime);
  runtime.start({ mods, config, save });
  return {
    runtime,
    output,
    warnings,
    world: runtime.world,
    player: runtime.world.player,
    run: (source) => runtime.run(source),
    spawn: (prefab, x?, z?) => runtime.spawn(prefab, x, z),
    tick: (count?) => runtime.tick(count),
  };
}

/** One mod's files, or a list of mods. */
const asMods = (mods) => (Array.isArray(mods) ? mods : [{ id: "test", files: mods }]);

/** The stock game. Errors are thrown, unless `onError` is given. `define` gets the runtime before it starts. */
export function startWith(mods = [], options = {}) {
  return start(createRuntime, asMods(mods), options);
}

export function startBare(mods = [], options = {}) {
  return start(createBareRuntime, asMods(mods), options);
}

/** The engine alone. */
export function startPlain(mods = [], options = {}) {
  return start(createPlainRuntime, asMods(mods), options);
}

/** A mod that is only a main file. Mods load in the order of their ids. */
export function mod(id, main, files = {}) {
  return { id, files: { "modmain.lua": main, ...files } };
}
