-- mod environment: ReleaseID CurrentRelease CHARACTERLIST
ReleaseID = { Current = "R37_LUNAR_CAGE", IDs = {} }
CurrentRelease = {}
CHARACTERLIST = JoinArrays(DST_CHARACTERLIST)

local function numberof(id)
	return tonumber(tostring(id):match("^R(%d+)_"))
end

function CurrentRelease.GreaterOrEqualTo(id)
	return (numberof(id) or math.huge) <= numberof(ReleaseID.Current)
end

-- An id stands for itself, and a release is known by the number in it.
setmetatable(ReleaseID.IDs, { __index = function(_, id) return CurrentRelease.GreaterOrEqualTo(id) and id or nil end })
-- In a mod's environment the ids are at the top.
setmetatable(ReleaseID, { __index = ReleaseID.IDs })
