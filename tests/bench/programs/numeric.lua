-- Arithmetic in loops: springs between particles, a product of matrices, and a sieve.

local particles = {}
for at = 1, 30 do
	particles[at] = { x = math.cos(at) * at, z = math.sin(at) * at, vx = 0, vz = 0 }
end
for _ = 1, 600 do
	for i = 1, #particles do
		local a = particles[i]
		for j = i + 1, #particles do
			local b = particles[j]
			local dx, dz = b.x - a.x, b.z - a.z
			local distance = math.sqrt(dx * dx + dz * dz)
			local pull = (distance - 10) / distance * 0.001
			a.vx, a.vz = a.vx + dx * pull, a.vz + dz * pull
			b.vx, b.vz = b.vx - dx * pull, b.vz - dz * pull
		end
		a.vx, a.vz = a.vx * 0.9, a.vz * 0.9
		a.x, a.z = a.x + a.vx, a.z + a.vz
	end
end

local function matrix(size, entry)
	local rows = {}
	for i = 1, size do
		rows[i] = {}
		for j = 1, size do
			rows[i][j] = entry(i, j)
		end
	end
	return rows
end

local size = 140
local factor = matrix(size, function(i, j)
	return (i - j) / 4
end)
local product = matrix(size, function(i, j)
	local row, sum = factor[i], 0
	for k = 1, size do
		sum = sum + row[k] * factor[k][j]
	end
	return sum
end)

local primes = 0
for _ = 1, 5 do
	local isPrime = {}
	for number = 1, 200000 do
		isPrime[number] = number > 1
	end
	for number = 2, #isPrime do
		if isPrime[number] then
			primes = primes + 1
			for multiple = number * 2, #isPrime, number do
				isPrime[multiple] = false
			end
		end
	end
end

local total = math.floor(particles[1].x * 100) + math.floor(product[3][5]) + primes
assert(total == 37287, total)
