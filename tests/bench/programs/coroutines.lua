-- Generators in a pipeline, and a scheduler of short-lived tasks.

local function numbers(last)
	return coroutine.wrap(function()
		for number = 1, last do
			coroutine.yield(number)
		end
	end)
end

local function filter(source, divisor)
	return coroutine.wrap(function()
		for number in source do
			if number % divisor ~= 0 then
				coroutine.yield(number)
			end
		end
	end)
end

local total = 0
for number in filter(filter(numbers(200000), 3), 5) do
	total = (total + number) % 1000003
end

local function sleep(ticks)
	return coroutine.yield(ticks) + 1
end

local function task(id)
	for step = 1, 20 do
		total = total + sleep((id + step) % 4)
	end
	return 0
end

for _ = 1, 100 do
	local tasks = {}
	for id = 1, 100 do
		tasks[id] = coroutine.create(task)
	end
	while coroutine.status(tasks[1]) ~= "dead" do
		for id, thread in ipairs(tasks) do
			local ok, ticks = coroutine.resume(thread, id)
			assert(ok)
			total = total % 1000003 + ticks
		end
	end
end
assert(total == 918234, total)
