try[[return os.date("!%Y-%m-%d %H:%M:%S %j %a %A %b %B %p %I %y %w %%", 1234567890), os.date("!%c|%x|%X|%D|%e|%Q|%", 86400)]]
try[[return os.date("!%U %W %V %G %u %z %Z %C", 1104537600), os.date("!%U %W %V %g", 1230508800), os.date("!%F", -1e9)]]
try[[local t = os.date("!*t", 951827696.9) return t.year, t.month, t.day, t.hour, t.min, t.sec, t.wday, t.yday, t.isdst]]
try[[return os.time(os.date("*t", 1e9)), os.time(os.date("*t", 1.01e9)), os.date("%d %H", os.time({ year = 2001, month = "2", day = 30 }))]]
try[[os.time({ year = 2000 })]]
try[[return os.difftime(10.5, 4), os.difftime(3), type(os.clock()), os.time() % 1, os.getenv("MOONHOOK_UNSET")]]
try[[return os.setlocale(), os.setlocale("none"), os.setlocale("C", "time")]]

try[[local path = os.tmpname() local f = io.open(path, "w")
local results = { f:write("one\n", 2, " 0x10 -1.5e1\n\nrest"), f:close(), io.type(f), tostring(f) }
f = io.open(path)
for _, v in ipairs({ f:read("*l", "*n", "*n", "*n", 1, "*l", 0, 2, "*a", "*a") }) do results[#results + 1] = v end
print(f:read(0), f:read(), f:read("*n"), f:seek("set", 1), f:read(2), f:seek(), f:seek("end"), f:write("x"))
f:close() os.remove(path) return unpack(results)]]
try[[local path = os.tmpname() local f = io.open(path, "w+")
f:write("abcdef") f:seek("set", 2) f:write("X") f:seek("end") f:write("!") f:close()
f = io.open(path, "a+") f:write("\nend") f:seek("set") local all = f:read("*a") f:close()
local lines = {} for line in io.lines(path) do lines[#lines + 1] = #line end
return all, os.rename(path, path .. "2"), io.open(path), os.remove(path .. "2"), unpack(lines)]]
try[[local path = os.tmpname() io.output(path) io.write("a\nb") io.close() local ok, e = pcall(io.write, "x")
io.output(io.stdout) io.input(path) local a, b = io.read(), io.lines()() io.input():close() io.input(io.stdin)
return a, b, ok, e, os.remove(path)]]
try[[return io.open("no/such/file")]]
try[[return os.remove("no/such/file")]]
try[[io.lines("no/such/file")]]
try[[local f = io.tmpfile() f:write("x") return f:seek("set", -1)]]
try[[local f = io.tmpfile() f:close() f:read()]]
try[[io.tmpfile():read("*z")]]
try[[io.tmpfile():seek("middle")]]
try[[io.stdout.write("x")]]
try[[io.write({})]]
try[[return io.write("a", 1.5, "\n"), io.stdout:write("b\n"), io.type(io.stderr), io.type(1), io.stdout:close()]]
