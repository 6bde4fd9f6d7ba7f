-- The interface is in English, which the game marks by having no locale.
LOC = require("engine/objects").Answers({
	GetLanguage = LANGUAGE.ENGLISH,
	GetLocaleCode = "en",
	GetTextScale = 1,
	GetShouldTextFit = true,
	IsLocalized = false,
}, "GetLocale")

return LOC
