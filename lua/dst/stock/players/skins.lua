-- state only: Mods' skins are registered and can be looked up. The game's own are absent, and the player owns none.
local objects = require("engine/objects")

PREFAB_SKINS = {}
PREFAB_SKINS_IDS = {}
PREFAB_SKINS_SHOULD_NOT_SELECT = {}
CLOTHING = {}
CLOTHING_SYMBOLS = {}
MISC_ITEMS = {}
EMOTE_ITEMS = {}
EMOJI_ITEMS = {}
SKIN_FX_PREFAB = {}
SKIN_SOUND_FX = {}
BASE_TORSO_TUCK = {}
BASE_ALTERNATE_FOR_BODY = {}
BASE_ALTERNATE_FOR_SKIRT = {}
BASE_LEGS_SIZE = {}
BASE_FEET_SIZE = {}
ONE_PIECE_SKIRT = {}
RARITY_ORDER = {}
SKIN_RARITY_COLORS = {}

for order, rarity in ipairs({
	"ProofOfPurchase", "Timeless", "Loyal", "Reward", "Event", "Character", "HeirloomElegant", "HeirloomDistinguished",
	"HeirloomSpiffy", "HeirloomClassy", "Elegant", "Distinguished", "Spiffy", "Classy", "Common", "Complimentary",
}) do
	RARITY_ORDER[rarity], SKIN_RARITY_COLORS[rarity] = order, RGB(183, 210, 217)
end

InventoryProxy = objects.Answers({
	CheckOwnership = false, CheckOwnershipGetLatest = false, CheckClientOwnership = false, GetOwnedItemCount = 0,
	HasSupportForOfflineSkins = false, HasDownloadedInventory = true,
})
TheInventory = objects.New(InventoryProxy)

function CreatePrefabSkin(name, info)
	local skin = Prefab(name, nil, info.assets, info.prefabs)
	for key, value in pairs(info) do
		skin[key] = skin[key] or value
	end
	skin.is_skin = true
	SKIN_FX_PREFAB[name], SKIN_SOUND_FX[name] = info.fx_prefab, info.skin_sound
	return skin
end

function GetSkinData(name)
	return CLOTHING[name] or MISC_ITEMS[name] or Prefabs[name] or {}
end

function GetSkinName(name)
	return STRINGS.SKIN_NAMES[name] or name
end

function GetSkinDescription(name)
	return STRINGS.SKIN_DESCRIPTIONS[name] or ""
end

function GetBuildForItem(name)
	return GetSkinData(name).build_name_override or name
end

function GetSkinInvIconName(name)
	return (GetBuildForItem(name):gsub("_none$", ""))
end

function GetRarityForItem(name)
	return GetSkinData(name).rarity or "Common"
end

function CompareRarities(a, b)
	return RARITY_ORDER[GetRarityForItem(a)] < RARITY_ORDER[GetRarityForItem(b)]
end

function GetColorForItem(name)
	return SKIN_RARITY_COLORS[GetRarityForItem(name)] or SKIN_RARITY_COLORS.Common
end

function GetFrameSymbolForRarity(rarity)
	return rarity:lower()
end

function DoesItemHaveTag(name, tag)
	return table.contains(GetSkinData(name).skin_tags, tag)
end

function IsDefaultSkin(name)
	return name:find("_none$") ~= nil
end

function SetSkinsOnAnim(animstate, prefab, skin)
	animstate:SetSkin(skin, prefab)
end

function basic_init_fn(inst, build, default)
	inst.AnimState:SetSkin(build, default)
end

function basic_clear_fn(inst, default)
	inst.AnimState:SetBuild(default)
end

function IsValidClothing(name)
	return CLOTHING[name] ~= nil
end

IsClothingItem = IsValidClothing

function IsItemId(name)
	return next(GetSkinData(name)) ~= nil
end

function GetTypeForItem(name)
	return GetSkinData(name).type or "unknown"
end

IsDefaultCharacterSkin = IsDefaultSkin
IsDefaultSkinOwned = IsDefaultSkin

function GetPortraitNameForItem(name)
	return IsDefaultSkin(name) and name or GetBuildForItem(name)
end

function GetLockedSkinFilter()
	return function(name) return IsDefaultSkin(name) or TheInventory:CheckOwnership(name) end
end

-- Takes out of `skins`, which has a name for each part of the body, those that the player does not own.
function ValidateItemsLocal(_character, skins)
	for part, name in pairs(skins) do
		skins[part] = GetLockedSkinFilter()(name) and name or nil
	end
end
