-- state only: What is asked of the mixer, the screen's effects and the cursor is noted in each one's `requests`.
local objects = require("engine/objects")

local function device(requests, answers)
	return objects.New(objects.Records(objects.Answers(answers or {}), requests))
end

TheMixer = device([[
	AddNewMix PushMix PopMix DeleteMix SetLevel SetLowPassFilter ClearLowPassFilter SetHighPassFilter ClearHighPassFilter
]], { GetLevel = 1 })
PostProcessor = device([[
	SetColourCubeData SetColourCubeLerp SetColourModifier SetBloomEnabled SetDistortionEnabled SetDistortionFactor
	SetUniformVariable EnablePostProcessEffect AddUniformVariable AddTextureSampler AddSampler AddSamplerEffect
	AddPostProcessEffect SetEffectUniformVariables SetPostProcessEffectBefore SetPostProcessEffectAfter
]])
PostProcessorEffects = {}
SamplerEffects = {}
TexSamplers = {}
UniformVariables = {}
TheInputProxy = device("SetCursorVisible SetOSCursorPos AddVibration RemoveVibration", { GetInputDeviceCount = 1 })

-- Gives the device and the number of keys bound to a control. The host sends controls directly, so none has a key.
function TheInputProxy:GetLocalizedControl()
	return 1, 0
end
