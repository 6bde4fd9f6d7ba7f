-- Short-lived trees beside a long-lived one, and recursion over them.

local function build(depth)
	if depth == 0 then
		return {}
	end
	return { left = build(depth - 1), right = build(depth - 1) }
end

local function size(node)
	return node.left and 1 + size(node.left) + size(node.right) or 1
end

local function insert(node, key)
	if not node then
		return { key, false, false }
	end
	local side = key < node[1] and 2 or 3
	node[side] = insert(node[side], key)
	return node
end

local function height(node)
	return node and 1 + math.max(height(node[2]), height(node[3])) or 0
end

local total, kept = 0, false
for key = 1, 20000 do
	kept = insert(kept, key * 7919 % 20011)
end
for _ = 1, 100 do
	total = total + size(build(11))
end
total = total + height(kept)
assert(total == 409537, total)
