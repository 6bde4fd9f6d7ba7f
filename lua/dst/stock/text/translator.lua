Translator = Class(function(self)
	self.languages = {}
end)

local ESCAPES = { n = "\n", r = "\r", t = "\t" }

-- Reads a gettext file whose `msgctxt` is a path such as STRINGS.NAMES.AXE, and makes its language the default.
function Translator:LoadPOFile(path, language)
	local file = assert(io.open(resolvefilepath(path)))
	local strings, entry, keyword = {}, {}, nil
	for line in file:read("*a"):gmatch("[^\r\n]+") do
		local word, text = line:match('^%s*(%a*)%s*"(.*)"')
		if text then
			keyword = word ~= "" and word or keyword
			text = text:gsub("\\(.)", function(character) return ESCAPES[character] or character end)
			entry[keyword] = word ~= "" and text or entry[keyword] .. text
			if keyword == "msgstr" and entry.msgctxt and entry.msgstr ~= "" then
				strings[entry.msgctxt] = entry.msgstr
			end
		end
	end
	file:close()
	self.languages[language], self.defaultlang = strings, language
end

function Translator:GetTranslatedString(id, language)
	local strings = self.languages[language or self.defaultlang]
	return strings and strings[id]
end

LanguageTranslator = Translator()

-- `strings` is STRINGS. Only text that it already has is replaced.
function TranslateStringTable(strings)
	for id, text in pairs(LanguageTranslator.languages[LanguageTranslator.defaultlang] or {}) do
		local holder, key = { STRINGS = strings }, nil
		for part in id:gmatch("[^.]+") do
			holder, key = key == nil and holder or type(holder) == "table" and holder[key], tonumber(part) or part
		end
		if type(holder) == "table" and type(holder[key]) == "string" then
			holder[key] = text
		end
	end
end
