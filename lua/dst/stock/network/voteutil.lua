local VoteUtil = {}

-- Each of these gives the winning option and its count, or nothing.
function VoteUtil.DefaultMajorityVote(_params, results)
	local winner, most = nil, 0
	for option, count in ipairs(results.options) do
		if count >= most then
			winner, most = count > most and option or nil, count
		end
	end
	return winner, winner and most
end

function VoteUtil.DefaultUnanimousVote(params, results)
	local winner, count = VoteUtil.DefaultMajorityVote(params, results)
	if count == results.total then
		return winner, count
	end
end

for _, rule in ipairs({ "MajorityVote", "UnanimousVote" }) do
	VoteUtil["YesNo" .. rule] = function(...)
		local winner, count = VoteUtil["Default" .. rule](...)
		if winner == 1 then
			return winner, count
		end
	end
end

function VoteUtil.DefaultCanStartVote()
	return true
end

return VoteUtil
