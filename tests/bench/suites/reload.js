// A restart here is only a new runtime in a warm process, which is the harder one to beat.

import assert from "node:assert/strict";
import { interleave, median, perRepetition, ratio } from "../measure.js";
import { duration } from "../report.js";
import { startCrowd } from "./crowd.js";

/** A hook, a figure, a listener on the world, and a post-init for an item that lies in the world. */
const version = (number) => ({
  id: "small",
  files: {
    "modinfo.lua": `name = "Small" description = "" author = "" version = "${number}" api_version = 10 dst_compatible = true`,
    "modmain.lua": `
      TUNING.SMALL_BONUS = ${number}
      local Weapon = require("components/weapon")
      local GetDamage = Weapon.GetDamage
      function Weapon:GetDamage(...) return GetDamage(self, ...) + TUNING.SMALL_BONUS end
      AddPrefabPostInit("spear", function(inst) inst.version = ${number} end)
      AddSimPostInit(function() GLOBAL.TheWorld:ListenForEvent("small", function() end) end)`,
  },
});

function start(bystanders) {
  const runtime = startCrowd(bystanders, [version(0)]);
  runtime.run(`spear = SpawnPrefab("spear")`);
  return runtime;
}

function reloading(runtime) {
  let edits = 0;
  return perRepetition((count) => {
    for (let done = 0; done < count; done++) runtime.mods.load(version(++edits));
    assert.equal(runtime.run("return spear.version"), edits);
  });
}

export default async function* () {
  const contenders = {
    restart: perRepetition((count) => {
      for (let done = 0; done < count; done++) start(0);
    }),
    alone: reloading(start(0)),
    crowded: reloading(start(10_000)),
  };
  const { restart, alone, crowded } = await interleave(contenders, { rounds: 9, warmUp: 2 });
  const row = (work, above, below, atMost) => {
    const detail = `${duration(median(above))} against ${duration(median(below))}`;
    return { work, result: ratio(above, below), atMost, detail };
  };
  yield row("Reloading a small mod, against a restart", alone, restart, 0.1);
  yield row("The same among 10,000 entities that it never touched, against none", crowded, alone, 2);
}
