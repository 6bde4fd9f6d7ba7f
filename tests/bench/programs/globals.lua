-- A script with no locals: cellular automata and hailstone numbers, all in global variables.

WIDTH, Cells, Total, Number, Next = 200, {}, 0, 0, nil

function Neighbours(at)
	return Cells[(at - 2) % WIDTH + 1] + Cells[at % WIDTH + 1]
end

for at = 1, WIDTH do
	Cells[at] = at % 17 == 0 and 1 or 0
end
for _ = 1, 2000 do
	Next = {}
	for at = 1, WIDTH do
		Next[at] = (Neighbours(at) + Cells[at]) % 2
		Total = Total + Next[at]
	end
	Cells = Next
end

for start = 1, 10000 do
	Number = start
	while Number ~= 1 do
		Number = Number % 2 == 0 and Number / 2 or Number * 3 + 1
		Total = Total + 1
	end
end
assert(Total == 1047412, Total)
