import { Draft } from "./draft.js";
import type { Workbench } from "./workbench.js";

const MANIFEST = `name = "Wide Grid"
description = "A mod to scribble in. It lives in this page."
author = "you"
version = "0.1.0"
api_version = 10
dst_compatible = true

configuration_options = {
	{
		name = "factor",
		label = "Grid spacing",
		default = 2,
		options = {
			{ description = "Usual", data = 1 },
			{ description = "Double", data = 2 },
			{ description = "Triple", data = 3 },
		},
	},
}
`;

const MAIN = `-- Change anything, and press Ctrl-S. The world stays.
local Placer = require("components/placer")
local factor = GetModConfigData("factor")

-- Placer is TypeScript. Pick the chest to see this work.
AddHook(Placer, "GetPreciseGridPoint",
	function(next, self, shape, spacing, ...)
		return next(self, shape, spacing * factor, ...)
	end)

-- Spiders that are already there change too.
AddPrefabPostInit("spider", function(inst)
	inst.Transform:SetScale(1.3, 1.3, 1.3)
	inst:ListenForEvent("attacked", function(_, data)
		print(data.attacker.prefab, "hit for", data.damage)
	end)
end)
`;

/** Adds a small mod that exists only in the page, and opens it. */
export function addScratchMod(bench: Workbench): void {
  let id = "wide-grid";
  for (let count = 2; bench.drafts.has(id); count++) id = `wide-grid-${count}`;
  const draft = new Draft(id);
  draft.edits.set("modinfo.lua", MANIFEST).set("modmain.lua", MAIN);
  bench.load(draft);
  bench.revealed.send({ mod: id, file: "modmain.lua" });
}
