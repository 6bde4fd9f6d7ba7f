-- state only: Mods' atlases, sound remappings and loading tips are kept in `require("presentation")` for the host.
local presentation = {
	inventoryatlases = {}, scrapbookatlases = {}, skilltreeicons = {}, skilltreebackgrounds = {},
	sounds = {}, hudfocus = {}, tipcontrols = {},
}

-- `stock` answers for an image that no mod has registered.
local function atlases(registry, stock)
	return function(atlas, image)
		if atlas and image then
			registry[image] = resolvefilepath_soft(atlas) or atlas
		end
	end, function(image, no_fallback)
		return registry[image] or not no_fallback and stock or nil
	end
end

local registerinventory, getinventory = atlases(presentation.inventoryatlases, "images/inventoryimages.xml")
local registerscrapbook, getscrapbook = atlases(presentation.scrapbookatlases)
local registericon, geticon = atlases(presentation.skilltreeicons)
local registerbackground, getbackground = atlases(presentation.skilltreebackgrounds)

RegisterInventoryItemAtlas = registerinventory
GetInventoryItemAtlas = getinventory
RegisterScrapbookIconAtlas = registerscrapbook
GetScrapbookIconAtlas = getscrapbook
RegisterSkilltreeIconsAtlas = registericon
GetSkilltreeIconAtlas = geticon
RegisterSkilltreeBGAtlas = registerbackground
GetSkilltreeBG = getbackground

LOADING_SCREEN_TIP_CATEGORIES = { CONTROLS = 1, SURVIVAL = 2, LORE = 3, LOADING_SCREEN = 4, OTHER = 5 }
LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_START = { CONTROLS = 4, SURVIVAL = 4, LORE = 1, LOADING_SCREEN = 1, OTHER = 0 }
LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_END = { CONTROLS = 1, SURVIVAL = 2, LORE = 4, LOADING_SCREEN = 3, OTHER = 0 }
LOADING_SCREEN_TIP_ICONS = {}

return presentation
