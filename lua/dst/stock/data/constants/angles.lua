PI = math.pi
PI2 = 2 * math.pi
TWOPI = 2 * math.pi
HALFPI = math.pi / 2
DEGREES = math.pi / 180
RADIANS = 180 / math.pi
SQRT2 = math.sqrt(2)
GOLDENANGLE = math.pi * (3 - math.sqrt(5))
