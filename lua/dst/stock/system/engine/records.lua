-- state only: The cookbook, plant registry, save slots and map layers start empty, and only note their `requests`.
local objects = require("engine/objects")

local function record(answers, requests, fields)
	return shallowcopy(fields, objects.New(objects.Records(objects.Answers(answers), requests)))
end

TheCookbook = record({ IsUnlocked = false, IsNewFood = false }, "Save Load AddRecipe LearnFoodStats", {
	preparedfoods = {},
})
ThePlantRegistry = record({
	KnowsPlantStage = false, KnowsSeed = false, KnowsPlantName = false, KnowsFertilizer = false,
}, "Save Load LearnPlantStage LearnFertilizer", { plants = {}, fertilizers = {} })
ShardGameIndex = record({ GetSlot = 1, GetGameMode = "survival", IsValid = true }, "Save SaveCurrent", {})
ShardSaveGameIndex = record({ GetLastUsedSlot = 1 }, "Save", { slot_cache = {} })
MapLayerManager = record({}, "CreateRenderLayer SetSampleStyle SetMinimapColor SetPrimaryColor SetSecondaryColor", {})
RoadManager = record({ IsOnRoad = false }, "", {})
ShadowManager = record({}, "SetTexture", {})
