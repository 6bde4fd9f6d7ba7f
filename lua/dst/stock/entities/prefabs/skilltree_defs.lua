-- state only: Mods' skill trees are kept and can be counted. The game's own are absent.
local defs = { SKILLTREE_DEFS = {}, SKILLTREE_METAINFO = {}, SKILLTREE_ORDERS = {}, CUSTOM_FUNCTIONS = {}, FN = {} }
local FN = defs.FN

function defs.CreateSkillTreeFor(character, skills)
	local lookup, count = {}, 0
	for name, skill in sorted_pairs(skills) do
		if skill.lock_open == nil then
			skill.rpc_id, lookup[count], count = count, name, count + 1
		end
	end
	defs.SKILLTREE_DEFS[character] = skills
	defs.SKILLTREE_METAINFO[character] = { RPC_LOOKUP = lookup, TOTAL_SKILLS_COUNT = count }
end

function FN.SkillHasTags(skill, tag, character)
	return table.contains((table.getfield(defs.SKILLTREE_DEFS, character .. "." .. skill) or {}).tags, tag)
end

function FN.CountSkills(_character, activated)
	return GetTableSize(activated)
end

function FN.CountTags(character, tag, activated)
	local count = 0
	for skill in pairs(activated or {}) do
		count = count + (FN.SkillHasTags(skill, tag, character) and 1 or 0)
	end
	return count
end

function FN.HasTag(...)
	return FN.CountTags(...) > 0
end

return defs
