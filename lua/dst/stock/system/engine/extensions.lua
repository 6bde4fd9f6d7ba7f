-- state only: `TheSim` notes requests about fonts, assets and settings in its `requests`. Web queries always fail.
local objects = require("engine/objects")

TheSim.requests = {}

objects.Records(Sim, [[
	LoadPrefabs UnloadPrefabs UnregisterPrefabs LoadFont UnloadFont SetupFontFallbacks AdjustFontAdvance PreloadFile
	SetVisualAmbientColour SetAmbientColour SetDebugRenderEnabled ProfilerPush ProfilerPop SetSetting SetReverbPreset
	RemapSoundEvent ReskinEntity SubscribeToMod
]])

function Sim:GetDebugRenderEnabled()
	return (self.requests.SetDebugRenderEnabled or {})[1] == true
end

function Sim:HasPlayerSkeletons()
	return true
end

function Sim:QueryServer(_url, callback)
	if callback then
		StartStaticThread(function() callback("", false, 0) end, self)
	end
end

function Sim:AtlasContains(atlas, image)
	local file = io.open(softresolvefilepath(atlas) or atlas)
	if file == nil then
		return false
	end
	local text = file:read("*a")
	file:close()
	return text:find('"' .. image .. '"', 1, true) ~= nil
end

function Entity:AddVFXEffect()
	local inst = Ents[self:GetGUID()]
	inst.VFXEffect = inst.VFXEffect or objects.New(VFXEffect)
	return inst.VFXEffect
end
