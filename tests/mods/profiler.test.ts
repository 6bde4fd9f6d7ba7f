import { afterEach, expect, test, vi } from "vitest";
import { mod, startPlain } from "../helpers.js";
import { defineLamp } from "../lamp.js";

afterEach(() => vi.restoreAllMocks());

/** Profiles from before the start, on a clock that only `Work(ms)` moves. */
function startProfiled(mods, options = {}) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const define = (runtime) => {
    defineLamp(runtime);
    runtime.expose({ Work: (ms) => (now += ms) });
    runtime.profile();
  };
  const game = startPlain(mods, { define, ...options });
  const profiling = game.runtime.profile();
  const entry = (what, id?) =>
    profiling.read().entries.find((found) => found.what === what && (!id || found.mod === id));
  return { ...game, profiling, entry };
}

test("each listener, task, thread and post-init has its calls, its time and its line", () => {
  const game = startProfiled({
    "modmain.lua": `local Work = _G.Work
      AddPrefabPostInit("lamp", function(inst)
        Work(1)
        inst:ListenForEvent("flicker", function() Work(2) end)
        inst:DoPeriodicTask(0, function() Work(3) end)
        inst:StartThread(function() Work(4) Yield() Work(4) end)
      end)
      Work(10)`,
  });
  for (const lamp of [game.spawn("lamp"), game.spawn("lamp")]) lamp.PushEvent("flicker");
  game.tick(3);

  const { mods, entries, ms } = game.profiling.read();
  const own = entries.filter((entry) => entry.mod === "test");
  expect(own.map(({ what, line, calls, ms }) => [what, line, calls, ms])).toEqual([
    ["a task", 5, 6, 18],
    ["a thread", 6, 4, 16],
    ["loading", undefined, expect.any(Number), 10],
    ['a listener for "flicker"', 4, 2, 4],
    ['a post-init of prefab "lamp"', 2, 2, 2],
  ]);
  expect(mods).toMatchObject([{ mod: "test", ms: 50 }]);
  expect(ms).toBe(50);
});

test("a mod does not pay for another's listener that runs inside its hook", () => {
  const game = startProfiled([
    mod(
      "hooking",
      `AddHook(require("components/lamp"), "Burn", function(next, self)
        Work(1) self.inst:PushEvent("burn") return next(self)
      end)`,
    ),
    mod(
      "listening",
      `AddPrefabPostInit("lamp", function(inst) inst:ListenForEvent("burn", function() Work(5) end) end)`,
    ),
  ]);
  game.spawn("lamp").components.lamp.Burn();
  expect(game.entry("a hook on Burn")).toMatchObject({ mod: "hooking", calls: 1, ms: 1, totalMs: 6 });
  expect(game.profiling.read().mods.map(({ mod, ms }) => [mod, ms])).toEqual([
    ["listening", 5],
    ["hooking", 1],
  ]);
});

test("a listener that sets itself off, and then fails, has its time counted once", () => {
  const game = startProfiled(
    {
      "modmain.lua": `AddPrefabPostInit("lamp", function(inst)
        inst:ListenForEvent("echo", function(_, left)
          Work(1)
          if left == 0 then error("faded") end
          inst:PushEvent("echo", left - 1)
        end)
      end)`,
    },
    { onError: () => {} },
  );
  game.spawn("lamp").PushEvent("echo", 2);
  expect(game.entry('a listener for "echo"')).toMatchObject({ calls: 3, ms: 3, totalMs: 3 });
});

test("a function keeps its entry through a reload, a reset starts afresh, and a stop ends the count", () => {
  const game = startProfiled({
    "modmain.lua": `require("components/lamp").Cost = function() Work(1) return 0 end`,
  });
  const burn = () => game.spawn("lamp").components.lamp.Burn();
  burn();
  game.runtime.mods.reload("test");
  burn();
  expect(game.entry("a hook on Lamp:Cost")).toMatchObject({ calls: 2, ms: 2 });

  game.profiling.reset();
  burn();
  const last = game.profiling.stop();
  burn();
  expect(last).toMatchObject({ ms: 1, mods: [{ mod: "test", calls: 1, ms: 1 }] });
  expect(game.profiling.read()).toEqual(last);
  expect(game.runtime.profile().read().entries).toEqual([]);
});

const wrapping = (id, ms) =>
  mod(
    id,
    `local Lamp = require("components/lamp")
    local Cost = Lamp.Cost
    function Lamp:Cost(amount) Work(${ms}) return Cost(self, amount) end`,
  );

test("each hook by assignment counts for its own mod, whether Lua or the host calls it, hot or not", () => {
  const game = startProfiled([wrapping("inner", 1), wrapping("outer", 2)]);
  game.run(`local lamp = SpawnPrefab("lamp").components.lamp
    for _ = 1, 300 do assert(lamp:Cost(7) == 7) lamp:Burn(0) end
    assert(lamp:Cost("7") == 7)`);
  expect(game.entry("a hook on Lamp:Cost", "inner")).toMatchObject({ calls: 601, ms: 601 });
  expect(game.entry("a hook on Lamp:Cost", "outer")).toMatchObject({ calls: 601, ms: 1202 });
});

test("a profile that starts late finds the hooks that are there, and Lua sees no difference", () => {
  const main = `local max = math.max
    function math.max(...) _G.caller = debug.getinfo(2, "S").short_src return (max(...)) end`;
  const { runtime, run } = startPlain({ "modmain.lua": main });
  run("before = math.max");
  const profiling = runtime.profile();
  expect(run("local most = math.max(1, 2) return most == 2 and math.max == before and caller")).toBe(
    "script",
  );
  expect(profiling.stop().entries).toMatchObject([{ what: "a hook on max", mod: "test", calls: 1 }]);
  expect(run("return math.max(3, 4)")).toBe(4);
  expect(profiling.read().entries[0].calls).toBe(1);
});

test("a hook that a post-init puts on each component is one entry", () => {
  const game = startProfiled({
    "modmain.lua": `AddComponentPostInit("lamp", function(lamp)
      local Cost = lamp.Cost
      function lamp:Cost(amount) return Cost(self, amount) end
    end)`,
  });
  game.run(`for _ = 1, 3 do SpawnPrefab("lamp").components.lamp:Cost(1) end`);
  expect(game.entry("a hook on Lamp:Cost")).toMatchObject({ line: 3, calls: 3 });
});
