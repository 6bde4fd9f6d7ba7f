local function readproperty(self, key)
	local property = rawget(self, "_")[key]
	if property ~= nil then
		return property[1]
	end
	return getmetatable(self)[key]
end

local function writeproperty(self, key, value)
	local property = rawget(self, "_")[key]
	if property == nil then
		rawset(self, key, value)
		return
	end
	local old = property[1]
	property[1] = value
	property[2](self, value, old)
end

local function is_a(self, class)
	local ancestor = getmetatable(self)
	while ancestor ~= nil and ancestor ~= class do
		ancestor = rawget(ancestor, "_base")
	end
	return ancestor ~= nil
end

local function is_class(self)
	return rawget(self, "is_instance") ~= nil
end

local function construct(class, ...)
	local instance = setmetatable({}, class)
	if class._ctor then
		class._ctor(instance, ...)
	end
	return instance
end

local function constructorwith(props)
	return function(class, ...)
		local properties = {}
		for key, setter in pairs(props) do
			properties[key] = { nil, setter }
		end
		local instance = setmetatable({ _ = properties }, class)
		if class._ctor then
			class._ctor(instance, ...)
		end
		return instance
	end
end

-- A subclass is a copy of its base as that is now, but one of a host's class follows that.
-- Setters in `props` run on every assignment.
function Class(base, ctor, props)
	local class, inherits = {}, nil
	if ctor == nil and type(base) == "function" then
		ctor = base
	elseif type(base) == "table" then
		inherits = type(getmetatable(base)) == "table" and rawget(getmetatable(base), "__inherits")
		for key, value in pairs(base) do
			if not inherits or tostring(key):find("^__") then
				class[key] = value
			end
		end
		class._base = base
	end
	class.__index = props and readproperty or class
	if props then
		class.__newindex = writeproperty
	end
	class._ctor = ctor
	class.is_a = is_a
	class.is_class = is_class
	function class.is_instance(value)
		return type(value) == "table" and is_a(value, class)
	end
	local metatable = { __call = props and constructorwith(props) or construct }
	if inherits then
		metatable.__inherits, metatable.__index = true, base
	end
	return setmetatable(class, metatable)
end

-- A native object's `_` moves values in and out of the object by itself.
local function nativeproperties(object)
	return require("modhost").Properties(object)
end

function addsetter(object, key, setter)
	local native = nativeproperties(object)
	local properties = native or rawget(object, "_") or error("the object's class was made without properties", 2)
	if properties[key] ~= nil then
		properties[key][2] = setter
		return
	end
	properties[key] = { object[key], setter }
	if not native then
		rawset(object, key, nil)
	end
end

function removesetter(object, key)
	local properties = rawget(object, "_")
	if properties == nil or properties[key] == nil then
		return
	end
	if not nativeproperties(object) then
		rawset(object, key, properties[key][1])
	end
	properties[key] = nil
end

function makereadonly(object, key)
	addsetter(object, key, function(_, value, old)
		if value ~= old then
			error("cannot change the read-only field '" .. tostring(key) .. "'", 3)
		end
	end)
end
