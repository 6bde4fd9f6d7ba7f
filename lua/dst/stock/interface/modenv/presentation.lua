local postinits = require("postinits")

local ModEnv = {}

-- Nothing is drawn, so shader hooks never run.
postinits.DefineKind("shaders", function() return false end)

function ModEnv.AddModShadersInit(env, fn)
	postinits.Add(env, "shaders", "init", fn)
end

function ModEnv.AddModShadersSortAndEnable(env, fn)
	postinits.Add(env, "shaders", "sort", fn)
end

function ModEnv.AddMinimapAtlas(env, atlas)
	env.postinitdata.MinimapAtlases = env.postinitdata.MinimapAtlases or {}
	table.insert(env.postinitdata.MinimapAtlases, atlas)
end

function ModEnv.RegisterInventoryItemAtlas(_env, atlas, image)
	RegisterInventoryItemAtlas(atlas, image)
end

function ModEnv.RegisterScrapbookIconAtlas(_env, atlas, image)
	RegisterScrapbookIconAtlas(atlas, image)
end

function ModEnv.RegisterSkilltreeIconsAtlas(_env, atlas, image)
	RegisterSkilltreeIconsAtlas(atlas, image)
end

function ModEnv.RegisterSkilltreeBGForCharacter(_env, atlas, character)
	RegisterSkilltreeBGAtlas(atlas, character .. "_background.tex")
end

function ModEnv.RemapSoundEvent(_env, from, to)
	require("presentation").sounds[from] = to
end

function ModEnv.RemoveRemapSoundEvent(_env, name)
	require("presentation").sounds[name] = nil
end

function ModEnv.SetModHUDFocus(env, id, on)
	require("presentation").hudfocus[env.modname .. "/" .. tostring(id)] = on or nil
end

function ModEnv.LoadPOFile(_env, path, language)
	LanguageTranslator:LoadPOFile(path, language)
end

function ModEnv.ReloadPreloadAssets(env)
	require("presentation").preloaded = env.PreloadAssets
end

function ModEnv.ReloadFrontEndAssets(env)
	require("presentation").frontend = env.FrontEndAssets
end

function ModEnv.AddLoadingTip(_env, tips, id, text, controls)
	if tips and id and text then
		tips[id] = text
		require("presentation").tipcontrols[id] = controls
	end
end

function ModEnv.RemoveLoadingTip(_env, tips, id)
	if tips and id then
		tips[id] = nil
		require("presentation").tipcontrols[id] = nil
	end
end

function ModEnv.SetLoadingTipCategoryWeights(_env, categories, weights)
	shallowcopy(weights, categories)
end

function ModEnv.SetLoadingTipCategoryIcon(_env, category, atlas, icon)
	LOADING_SCREEN_TIP_ICONS[category] = { atlas = atlas, icon = icon }
end

return ModEnv
