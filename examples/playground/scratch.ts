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
		default = 1.5,
		options = {
			{ description = "Usual", data = 1 },
			{ description = "Wider", data = 1.5 },
			{ description = "Double", data = 2 },
		},
	},
}
`;

const MAIN = `-- Edit, and press Ctrl-S. The world stays.
local Placer = require("components/placer")
local factor = GetModConfigData("factor")

-- A hook on TypeScript. Pick a chest to see it.
local function widen(next, self, grid, gap, ...)
	return next(self, grid, gap * factor, ...)
end
AddHook(Placer, "GetPreciseGridPoint", widen)

-- Spiders that are there already change too.
AddPrefabPostInit("spider", function(inst)
	inst.Transform:SetScale(1.3, 1.3, 1.3)
	inst:ListenForEvent("attacked", function(_, e)
		print("A spider took " .. e.damage)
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
