// The files of a new mod.

export const TYPES_FOLDER = ".types";

const quoted = (text: string) => `"${text.replace(/["\\]/g, "\\$&").replace(/[^ -~\x80-\uffff]/g, " ")}"`;

const manifest = (name: string) => `name = ${quoted(name)}
description = "Players take less damage."
author = "you"
version = "0.1.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = false

configuration_options = {
	{
		name = "damage_taken",
		label = "Damage taken",
		options = {
			{ description = "None", data = 0 },
			{ description = "Half", data = 0.5 },
			{ description = "All", data = 1 },
		},
		default = 0.5,
	},
}
`;

const MAIN = `-- This file runs in an environment of its own. The game's globals are in GLOBAL.
local Health = require("components/health")

local share = GetModConfigData("damage_taken")

-- Every change of health comes through here. \`next\` is the method as it was, with other mods' hooks.
AddHook(Health, "DoDelta", function(next, self, amount, ...)
	if amount < 0 and self.inst:HasTag("player") then
		amount = amount * share
	end
	return next(self, amount, ...)
end)
`;

const SPEC = `-- Each test gets a fresh world with the mod in it. \`drive.wait(seconds)\` lets time pass.
local function harm(inst, amount)
	local health = inst.components.health
	local before = health.currenthealth
	health:DoDelta(-amount)
	return before - health.currenthealth
end

describe("damage", function()
	it("is halved for the player", function()
		assert.are.equal(10, harm(ThePlayer, 20))
	end)

	it("can be switched off", { options = { damage_taken = 0 } }, function()
		assert.are.equal(0, harm(ThePlayer, 20))
	end)

	it("stays as it is for monsters", function()
		assert.are.equal(20, harm(SpawnPrefab("spider"), 20))
	end)
end)
`;

const LANGUAGE_SERVER = {
  "runtime.version": "Lua 5.1",
  "runtime.path": ["?.lua", "scripts/?.lua"],
  "workspace.library": [TYPES_FOLDER],
  // Mods set globals, add fields and replace methods as a matter of course.
  "diagnostics.disable": ["duplicate-set-field", "inject-field", "lowercase-global", "need-check-nil"],
};

const json = (value: object) => `${JSON.stringify(value, undefined, 2)}\n`;

export function starterFiles(name: string): Record<string, string> {
  return {
    "modinfo.lua": manifest(name),
    "modmain.lua": MAIN,
    "tests/damage_spec.lua": SPEC,
    ".luarc.json": json(LANGUAGE_SERVER),
    ".vscode/extensions.json": json({ recommendations: ["sumneko.lua"] }),
  };
}
