local methods = require("widgets/support/methods")
local TextWidget = require("widgets/support/textwidget")
local Widget = require("widgets/widget")

local Text = Class(Widget, function(self, font, size, text, colour)
	Widget._ctor(self, "Text")
	self.inst.TextWidget = TextWidget(self.inst)
	self:SetFont(font)
	self:SetSize(size)
	self:SetColour(colour or { 1, 1, 1, 1 })
	if text ~= nil then
		self:SetString(text)
	end
end)

methods.forward(Text, "TextWidget", [[
	GetString SetRegionSize GetRegionSize ResetRegionSize SetHorizontalSqueeze EnableWordWrap EnableWhitespaceWrap]])
methods.getters(Text, { GetSize = "size" })

function Text:SetString(text)
	self.string = text
	self.inst.TextWidget:SetString(tostring(text or ""))
end

function Text:SetFont(font)
	self.font = font
	self.inst.TextWidget:SetFont(font)
end

function Text:SetSize(size)
	self.size = size
	self.inst.TextWidget:SetSize(size)
end

function Text:SetColour(r, g, b, a)
	self.colour = type(r) == "table" and r or { r, g, b, a }
	self.inst.TextWidget:SetColour(self.colour)
end

function Text:GetColour()
	return { unpack(self.colour) }
end

function Text:SetAlpha(alpha)
	self:SetColour(1, 1, 1, alpha)
end

function Text:UpdateAlpha(alpha)
	self:SetColour(self.colour[1], self.colour[2], self.colour[3], alpha)
end

function Text:SetHAlign(anchor)
	self.inst.TextWidget:SetHAnchor(anchor)
end

function Text:SetVAlign(anchor)
	self.inst.TextWidget:SetVAnchor(anchor)
end

local function characters(text)
	local list = {}
	for character in text:gmatch(TextWidget.CHARACTER) do
		list[#list + 1] = character
	end
	return list
end

-- How many characters fit on a line. Either limit may be absent, or a list with one for each line.
local function capacity(self, width, count, line)
	width = type(width) == "table" and width[math.min(line, #width)] or width
	count = type(count) == "table" and count[math.min(line, #count)] or count
	local fitting = width and math.floor(width / self.inst.TextWidget:GetCharacterWidth()) or math.huge
	return math.max(1, math.min(fitting, count or math.huge))
end

local function shorten(text, room, ellipsis)
	local list = characters(text)
	if #list <= room then
		return text
	end
	ellipsis = type(ellipsis) == "string" and ellipsis or ellipsis and "..." or ""
	return table.concat(list, "", 1, math.max(0, room - #characters(ellipsis))) .. ellipsis
end

-- Returns whether all of it fits.
function Text:SetTruncatedString(text, width, count, ellipsis)
	text = tostring(text or ""):match("[^\n]*")
	local shown = shorten(text, capacity(self, width, count, 1), ellipsis)
	self:SetString(shown)
	return shown == text
end

-- Breaks at a space where it can, and returns the number of lines.
function Text:SetMultilineTruncatedString(text, maxlines, width, count, ellipsis)
	local lines, rest = {}, tostring(text or "")
	while rest ~= "" do
		local room = capacity(self, width, count, #lines + 1)
		local paragraph = rest:match("[^\n]*")
		if #lines + 1 >= (maxlines or math.huge) then
			lines[#lines + 1] = shorten(paragraph, room, ellipsis)
			break
		end
		local line = shorten(paragraph, room)
		if line ~= paragraph then
			line = shorten(paragraph, room + 1):match("^(.+) ") or line
		end
		lines[#lines + 1] = line
		rest = rest:sub(#line + 1):gsub("^[ \n]", "")
	end
	self:SetString(table.concat(lines, "\n"))
	return #lines
end

function Text:SetAutoSizingString(text, maxwidth, maygrow)
	self.original_size = self.original_size or self.size
	self:SetSize(self.original_size)
	self:SetString(text)
	local width = self:GetRegionSize()
	if width > 0 and (maygrow or width > maxwidth) then
		self:SetSize(self.size * maxwidth / width)
	end
end

return Text
