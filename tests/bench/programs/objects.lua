-- Three levels of classes, virtual calls, and vectors with operators.

local function class(base)
	local new = setmetatable({}, { __index = base })
	new.__index = new
	function new.new(...)
		local self = setmetatable({}, new)
		self:init(...)
		return self
	end
	return new
end

local Vector = class()
function Vector:init(x, z)
	self.x, self.z = x, z
end
function Vector.__add(a, b)
	return Vector.new(a.x + b.x, a.z + b.z)
end

local Creature = class()
function Creature:init(id)
	self.id, self.health, self.position = id, 100, Vector.new(0, 0)
end
function Creature:damage()
	return 3
end
function Creature:hurt(amount)
	self.health = self.health - amount
	if self.health <= 0 then
		self.health, self.deaths = 100, (self.deaths or 0) + 1
	end
end
function Creature:act(target, step)
	self.position = self.position + step
	target:hurt(self:damage())
end

local Warrior = class(Creature)
function Warrior:init(id)
	Creature.init(self, id)
	self.strength = id % 5
end
function Warrior:damage()
	return Creature.damage(self) + self.strength
end

local Knight = class(Warrior)
function Knight:hurt(amount)
	Warrior.hurt(self, math.max(1, amount - 2))
end

local kinds, creatures = { Creature, Warrior, Knight }, {}
for id = 1, 200 do
	creatures[id] = kinds[id % 3 + 1].new(id)
end
local step = Vector.new(1, 2)
for round = 1, 1500 do
	for id, creature in ipairs(creatures) do
		creature:act(creatures[(id + round) % #creatures + 1], step)
	end
end

local total = 0
for _, creature in ipairs(creatures) do
	total = total + creature.health + creature.deaths + creature.position.z
end
assert(total == 614869, total)
