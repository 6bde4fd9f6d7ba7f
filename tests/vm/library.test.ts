// Where the standard library differs from 5.1's on purpose: limits and the sandbox.

import { expect, test } from "vitest";
import { native } from "../../runtime/vm/functions.js";
import { NOTHING } from "../../runtime/vm/values.js";
import { printed } from "./helpers.js";

const forever = (setUp, call) => `${setUp} while true do pcall(function() ${call} end) end`;
const LONG_STRING = "local s = ('a'):rep(2e6)";
const LONG_LIST = "local t = {} for i = 1, 5e4 do t[i] = -i end";

test.each([
  ["a pattern that backtracks", forever("", "('a'):rep(60):find(('a*'):rep(30) .. 'b')")],
  ["a shortest match", forever(LONG_STRING, "s:find('.-b')")],
  ["a balanced match", forever(LONG_STRING, "s:find('%bab')")],
  ["a back reference", forever(LONG_STRING, "s:find('(a*)%1b')")],
  ["a plain search", forever(LONG_STRING, "s:find(s:sub(1e6) .. 'b', 1, true)")],
  ["an empty replacement", forever(LONG_STRING, "s:gsub('a-', ('%0'):rep(1e4))")],
  ["reversing", forever(LONG_STRING, "s:reverse()")],
  ["quoting", forever("local s = ('\\0'):rep(2e6)", "('%q'):format(s)")],
  ["a date", forever("", "os.date(('%c'):rep(1e6))")],
  ["sorting", forever(LONG_LIST, "table.sort(t)")],
  ["joining", forever(LONG_LIST, "table.concat(t)")],
  ["inserting far before the start", forever("", "table.insert({}, -2e9, 1)")],
  ["a loop that clears the hook", forever("", "debug.sethook()")],
  ["a hook that never returns", forever("", "debug.sethook(function() while true do end end, 'l') print()")],
  ["rewriting a file", forever(`${LONG_STRING} local f = io.tmpfile()`, "f:seek('set') f:write(s)")],
])("the time limit stops %s", (_, program) => {
  const began = performance.now();
  expect(() => printed(program, { loadMs: 100 })).toThrow("limits.loadMs");
  expect(performance.now() - began).toBeLessThan(5000);
});

test.each(["('x'):rep(2e9)", "s:gsub('.', s)", "table.concat({ 1, 2, 3 }, s)", "('%s%s'):format(s, s)"])(
  "the limit on strings stops %s",
  (call) => {
    const program = `local s = ('x'):rep(6000) pcall(function() return ${call} end)`;
    expect(() => printed(program, { stringLength: 10_000 })).toThrow("limits.stringLength");
  },
);

test.each([
  ["open files", "local f = io.tmpfile() f:write(('x'):rep(1e5) .. #kept) kept[#kept + 1] = f"],
  ["iterators", "kept[#kept + 1] = (('x'):rep(1e5) .. #kept):gmatch('x')"],
  ["the registry", "table.insert(debug.getregistry(), ('x'):rep(1e5) .. #debug.getregistry())"],
])("what %s hold counts as memory", (_, step) => {
  expect(() => printed(`local kept = {} for _ = 1, 500 do ${step} end`, { memory: 2 ** 22 })).toThrow(
    "limits.memory",
  );
});

test.each([
  ["no process is in reach", "print(os.execute, os.exit, io.popen, os.getenv('PATH'))", "nil\tnil\tnil\tnil"],
  [
    "no host file is in reach",
    "print(io.open('package.json'))",
    "nil\tpackage.json: No such file or directory\t2",
  ],
  ["standard input is empty", "print(io.read(), io.read('*a'))", "nil\t"],
  [
    "no function can be dumped",
    "print(pcall(string.dump, function() end))",
    "false\tunable to dump given function",
  ],
  [
    "a file cannot outgrow its limit",
    "local f = io.tmpfile() f:seek('set', 1e9) print(f:write('x'))",
    "nil\tFile too large (limits.fileSize is 16777216)\t13",
  ],
  [
    "a file that is never closed is saved when it is collected",
    "io.open('a', 'w'):write('kept') collectgarbage() print(io.open('a'):read())",
    "kept",
  ],
  [
    "a loop's counter stays a number",
    "for _ = 1, 1 do print(pcall(debug.setlocal, 2, 1, 'x')) end",
    "false\tbad argument #3 to '?' (number expected)",
  ],
])("%s", (_, program, expected) => {
  expect(printed(program)).toBe(`${expected}\n`);
});

test("a hook does not hear another mod's code", () => {
  const program = `local lines = {}
    debug.sethook(function(_, line) lines[#lines + 1] = line end, "l")
    asOtherMod(function()
      local unheard = 1
    end)
    debug.sethook() print(lines[#lines], table.concat(lines):find("4"))`;
  const output = printed(program, {}, (vm) => {
    const asOtherMod = native((action) => vm.enter({ id: "other" }, "callbackMs", () => vm.call(action)));
    vm.globals.store("asOtherMod", asOtherMod);
  });
  expect(output).toBe("6\tnil\n");
});

test("an observer sees every element that the table library moves", () => {
  const written = [];
  printed("local t = { 3, 1 } watch(t) table.insert(t, 1, 2) table.remove(t, 2) table.sort(t)", {}, (vm) => {
    vm.heap.observer.write = (table, place, value) => {
      written.push(`${place}=${value}`);
      table.storeAt(place, value);
    };
    const watch = native((table) => {
      table.watch();
      return NOTHING;
    });
    vm.globals.store("watch", watch);
  });
  expect(written.join(" ")).toBe("3=1 2=3 1=2 2=1 3=undefined 1=1 2=2");
});
