import { expect, test } from "vitest";
import { JS_STACK, workspace } from "./command.js";

const MIXED = {
  "m/modmain.lua": "",
  "m/tests/a_spec.lua": `describe("sums", function()
  it("adds", function() print("ok 9 - forged") end)
  it('<&"> # TODO\\n\\1\\255', function() assert.are.equal("]]>", 2) end)
  pending("later")
end)`,
};

test("results go to standard error with the line and both values, and print to standard output", async () => {
  const { status, stdout, stderr } = await workspace(MIXED).moonhook("test m --bare");
  expect(stderr).toMatch(/^tests\/a_spec.lua\n {2}ok +sums > adds\n {2}FAILED +sums > .*\(line 3\)\n/);
  expect(stderr).toMatch(/error: tests\/a_spec.lua:3: the assertion failed\n +expected: "]]>"\n +got: 2\n/);
  expect(stderr).toMatch(/pending sums > later\n1 passed, 1 failed, 1 pending in /);
  expect(stderr).not.toMatch(JS_STACK);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "ok 9 - forged\n" });
});

test("--tap prints TAP that no name or print can forge", async () => {
  const { status, stdout } = await workspace(MIXED).moonhook("test m --bare --tap");
  expect(stdout.split("\n")).toEqual([
    "TAP version 13",
    "1..3",
    "ok 1 - tests/a_spec.lua > sums > adds",
    String.raw`not ok 2 - tests/a_spec.lua > sums > <&"> \# TODO \\u{1}ÿ`,
    "  ---",
    expect.stringMatching(/^ {2}message: ".*expected: \\"]]>\\"\\n.*"$/),
    '  file: "tests/a_spec.lua"',
    "  line: 3",
    "  ...",
    "ok 3 - tests/a_spec.lua > sums > later # SKIP pending",
    "",
  ]);
  expect(status).toBe(1);
});

test("--junit prints XML with the counts, and everything escaped", async () => {
  const { status, stdout } = await workspace(MIXED).moonhook("test m --bare --junit");
  expect(stdout).toMatch(/^<\?xml .*\n<testsuites name="m" tests="3" failures="1" errors="0" skipped="1" /);
  expect(stdout).toContain('name="sums &#62; &#60;&#38;&#34;&#62; # TODO \\u{1}ÿ"');
  const tags = /<\?xml[^>]*>|<(\/?\w+)(?: \w+="[^"<\n]*")*(\/?)>/g;
  expect(Array.from(stdout.matchAll(tags), ([, name = "xml", end = ""]) => name + end).join(" ")).toBe(
    "xml testsuites testsuite testcase/ testcase failure /failure /testcase testcase skipped/ /testcase /testsuite /testsuites",
  );
  expect(stdout.replace(tags, "")).not.toMatch(/[<>]|&(?!#\d+;)|(?!\n)\p{Cc}/u);
  expect(status).toBe(1);
});

test("--filter chooses tests, and finding none fails and says where it looked", async () => {
  const { moonhook } = workspace({ ...MIXED, "bare/modmain.lua": "", "bare/tests/misnamed.lua": "" });
  const chosen = await moonhook("test m --bare --filter ADDS");
  expect(chosen).toMatchObject({ status: 0, stderr: expect.stringContaining("1 passed, 0 failed in") });
  const unmatched = await moonhook("test m --bare --filter nothing");
  expect(unmatched.stderr).toContain(
    'no tests found with "nothing" in their name: looked in tests/a_spec.lua',
  );
  const absent = await moonhook("test bare --bare");
  expect(absent.stderr).toContain(
    "looked for *_spec.lua, *_test.lua or test_*.lua under tests/ or spec/ in bare",
  );
  expect([unmatched.status, absent.status]).toEqual([1, 1]);
});

test("--with loads other mods, and --watch tests again after each save, until SIGINT", async () => {
  const { start, write } = workspace({
    "base/modmain.lua": "GLOBAL.Base = 1",
    "m/modmain.lua": "GLOBAL.Answer = GLOBAL.Base",
    "m/spec/answer_test.lua": `it("answers", function() assert.equal(42, Answer) end)`,
  });
  const running = start("test m --bare --with base --watch");
  await running.says("0 passed, 1 failed");
  write("m/modmain.lua", "GLOBAL.Answer = GLOBAL.Base + 41");
  await running.says("1 passed, 0 failed");
  expect((await running.interrupt()).status).toBe(0);
});
