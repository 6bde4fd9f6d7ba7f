-- Talks now and then while its child runs. `chatlines` is a list, a function, or the name of a list in `STRINGS`.
ChattyNode = Class(BehaviourNode, function(self, inst, chatlines, child, delay, rand_delay)
	BehaviourNode._ctor(self, "ChattyNode", { child })
	self.inst = inst
	self.chatlines = type(chatlines) == "table" and chatlines.name or chatlines
	self.delay, self.rand_delay = delay or 10, rand_delay or 10
	self.nextchattime = 0
end)

local function pickline(self)
	local lines = self.chatlines
	if type(lines) == "string" then
		lines = table.getfield(STRINGS, lines)
	end
	return type(lines) == "table" and GetRandomItem(lines) or FunctionOrValue(lines, self.inst)
end

function ChattyNode:Visit()
	self.children[1]:Visit()
	self.status = self.children[1].status
	if self.status == RUNNING and GetTime() >= self.nextchattime then
		self.nextchattime = GetTime() + self.delay + math.random() * self.rand_delay
		local line = pickline(self)
		if type(line) == "string" then
			self.inst.components.talker:Say(line)
		end
	end
end
