function FunctionOrValue(value, ...)
	if type(value) == "function" then
		return value(...)
	end
	return value
end

function shallowcopy(source, target)
	if type(source) ~= "table" then
		return source
	end
	target = target or {}
	for key, value in pairs(source) do
		target[key] = value
	end
	return target
end

local function copy(source, copies, withmetatables)
	if type(source) ~= "table" then
		return source
	end
	if copies[source] == nil then
		local target = {}
		copies[source] = target
		for key, value in pairs(source) do
			target[copy(key, copies, withmetatables)] = copy(value, copies, withmetatables)
		end
		setmetatable(target, withmetatables and getmetatable(source) or nil)
	end
	return copies[source]
end

function deepcopy(source)
	return copy(source, {}, true)
end

function deepcopynometa(source)
	return copy(source, {}, false)
end

function GetTableSize(t)
	return t and table.count(t) or 0
end

function IsTableEmpty(t)
	return next(t) == nil
end

function RemoveByValue(list, value)
	for i = list and #list or 0, 1, -1 do
		if list[i] == value then
			table.remove(list, i)
		end
	end
end

function ConcatArrays(target, ...)
	for _, list in ipairs({ ... }) do
		for _, value in ipairs(list) do
			target[#target + 1] = value
		end
	end
	return target
end

function JoinArrays(...)
	return ConcatArrays({}, ...)
end

local function filter(list, keep)
	local kept = {}
	for _, value in ipairs(list) do
		if keep(value) then
			kept[#kept + 1] = value
		end
	end
	return kept
end

function ArrayUnion(...)
	local seen = {}
	return filter(JoinArrays(...), function(value)
		local isnew = not seen[value]
		seen[value] = true
		return isnew
	end)
end

function ExceptionArrays(list, excluded)
	return filter(list, function(value)
		return not table.contains(excluded, value)
	end)
end

function ArrayIntersection(list, ...)
	for _, other in ipairs({ ... }) do
		list = filter(list, function(value)
			return table.contains(other, value)
		end)
	end
	return list
end

function ExtendedArray(list, addition, times)
	local extended = JoinArrays(list)
	for _ = 1, times or 1 do
		ConcatArrays(extended, addition)
	end
	return extended
end

function MergeMaps(...)
	local merged = {}
	for _, map in ipairs({ ... }) do
		shallowcopy(map, merged)
	end
	return merged
end

function MergeMapsDeep(...)
	local merged = {}
	for _, map in ipairs({ ... }) do
		for key, value in pairs(map) do
			merged[key] = type(value) == "table" and MergeMapsDeep(merged[key] or {}, value) or value
		end
	end
	return merged
end

local function collectleaves(tree, leaves)
	for _, value in pairs(tree) do
		if type(value) == "table" then
			collectleaves(value, leaves)
		else
			leaves[#leaves + 1] = value
		end
	end
	return leaves
end

function FlattenTree(tree, unique)
	local leaves = collectleaves(tree, {})
	return unique and ArrayUnion(leaves) or leaves
end

function sorted_pairs(t, before)
	local keys, i = table.getkeys(t), 0
	table.sort(keys, before)
	return function()
		i = i + 1
		if keys[i] ~= nil then
			return keys[i], t[keys[i]]
		end
	end
end

function orderedPairs(t)
	return sorted_pairs(t)
end

function ipairs_reverse(list)
	return function(_, i)
		if i > 1 then
			return i - 1, list[i - 1]
		end
	end, list, #list + 1
end
