import { expect, test } from "vitest";
import { ASSERTIONS, SPY_ASSERTIONS } from "../../../runtime/node/definitions/testing.js";
import { runSpec } from "./helpers.js";

const PRELUDE = `local loop, other = {}, {} loop.next, other.next = loop, other
  local function fails() error("bad thing") end
  local s = spy.new(function(n) return n * 2 end) s(1, { "x" }) s(4)`;

/** What each statement raises, or "holds". */
function verdicts(statements) {
  const tries = statements.map((statement) => `try(function() ${statement} end)`).join("\n");
  const { printed, outcomes } = runSpec(`it("a", function() ${PRELUDE}
    local function try(fn)
      local ok, problem = pcall(fn)
      print(ok and "holds" or (problem:gsub("^the assertion failed\\n", ""):gsub("\\n *", " / ")))
    end
    ${tries} end)`);
  expect(outcomes).toEqual(["passed"]);
  return Object.fromEntries(statements.map((statement, at) => [statement, printed[at]]));
}

test("what is true holds, however it is spelt", () => {
  const statements = [
    "assert(1) assert.equal(2, select(2, assert(1, 2)))",
    "assert.are.equal(1, 1) assert.equals(nil, nil) assert.are_equal('a', 'a') assert.is_not.equal({}, {})",
    "assert.are.same({ 1, { a = 2 } }, { 1, { a = 2 } }) assert.same(loop, other) assert.not_same({ 1 }, { 1, 2 })",
    "assert.are.equal(Vector3(1, 2, 3), Vector3(1, 2, 3))",
    "assert.near(1, 1.05, 0.1) assert.is_not_near(1, 1.2, 0.1) assert.near(math.huge, math.huge, 0)",
    "assert.matches('^a.c', 'abc') assert.matches('.', 'a.', 1, true) assert.does_not.match('x', 'abc')",
    "assert.truthy(0) assert.is.falsy(nil) assert.is_true(true) assert.True(true) assert.is_not_true(1)",
    "assert.is_nil() assert.is_not_nil(false) assert.is_false(false) assert.is.Not.Nil(1)",
    "assert.is_string('') assert.is_number(1) assert.is_table({}) assert.is_function(print) assert.is_boolean(false)",
    "assert.has_error(fails) assert.has_error(fails, 'bad thing') assert.has.errors(fails) assert.has_no.errors(os.time)",
    "assert.has_error(function() error({ code = 1 }) end, { code = 1 }) assert.error_matches(fails, 'bad %a+')",
    "assert.unique({ 1, 2, {}, {} }) assert.is_not.unique({ {}, {} }, true)",
    "assert.spy(s).was:called() assert.spy(s).was_called(2) assert.spy(s).was_not.called(1)",
    "assert.spy(s).was.called_with(1, { 'x' }) assert.spy(s).was_not_called_with(1) assert.spy(s).returned_with(8)",
    "assert.spy(s).called_at_least(2) assert.spy(s).called_at_most(2) assert.spy(s).called_less_than(3)",
    "assert.spy(s).was.called_with(match.is_near(4.1, 0.2)) assert.spy(s).was.called_with(match.is_not_nil(), match._)",
    "assert.same({ match.is_ref(loop), match.has_match('b') }, { loop, 'abc' }) assert.not_same(match.ref(loop), other)",
    "local t = { f = math.abs } stub(t, 'f').returns(7) assert.equal(7, t.f(-1)) t.f:revert() assert.equal(math.abs, t.f)",
    "local t = mock({ f = fails }, true) t.f() assert.stub(t.f).called(1) mock.clear(t) assert.stub(t.f).was_not.called()",
    "local t = mock({ f = math.abs }) assert.equal(1, t.f(-1)) mock.revert(t) assert.equal(math.abs, t.f)",
    "assert.equal(assert, require('luassert')) assert.equal(match, require('luassert.match'))",
    "assert.has_error(function() return print.field end, 'attempt to index a function value')",
  ];
  expect(Object.entries(verdicts(statements)).filter(([, verdict]) => verdict !== "holds")).toEqual([]);
});

test("what is false fails, with both sides", () => {
  const failures = {
    "assert(false, 'plain')": "plain",
    "assert.equal(1, '1')": 'expected: 1 / got: "1"',
    "assert.equal(0.3, 0.1 + 0.2, 'sum')": "sum / expected: 0.3 / got: 0.30000000000000004",
    "assert.message('mine').is_not.equal(1, 1)": "mine / expected: not 1 / got: 1",
    "assert.equal({}, {})": "expected: {} / got: {}, which is another table; `same` compares contents",
    "assert.same({ a = { 1 } }, { a = { 1, false } })":
      "expected: { a = { 1 } } / got: { a = { 1, false } } / at .a[2]: expected nil, got false",
    "assert.is_nil(loop)": "expected: nil / got: { next = { next = { next = {...} } } }",
    "assert.near(1, nil, 0.5)": "expected: 1 +/- 0.5 / got: nil",
    "assert.near(0, 0/0, 1, 'nan')": expect.stringMatching(/^nan .* got: -?nan$/),
    "assert.matches('x', 'a\\nb')": 'expected: a match of "x" / got: "a\\nb"',
    "assert.is_true(1)": "expected: true / got: 1",
    "assert.falsy(0)": "expected: falsy / got: 0",
    "assert.is_number('1')": 'expected: a number / got: "1"',
    "assert.unique({ 1, 1 })": "expected: a list without repeats / got: { 1, 1 }",
    "assert.has_error(os.time)": "expected: an error / got: no error",
    "assert.has_error(fails, 'bad')":
      'expected: the error "bad" / got: the error "tests/a_spec.lua:2: bad thing"',
    "assert.has_no_error(fails)": 'expected: not an error / got: the error "tests/a_spec.lua:2: bad thing"',
    "assert.error_matches(os.time, '.')": 'expected: an error with a match of "." / got: no error',
    "assert.spy(s).was.called(1)": "expected: 1 call / got: 2 calls",
    "assert.spy(s).was_not.called()": "expected: not a call / got: 2 calls",
    "assert.spy(s).called_more_than(2)": "expected: more than 2 calls / got: 2 calls",
    "assert.spy(s).was.called_with(match.is_string())":
      'expected: a call with (<a string>) / got: 2 calls: (1, { "x" }), (4)',
  };
  expect(verdicts(Object.keys(failures))).toEqual(failures);
});

test("an assertion that is misspelt or misused never passes", () => {
  const mistakes = {
    "assert.are.eqaul(1, 1)": "there is no assertion 'eqaul'",
    "assert.is_not(1)": "the assertion names nothing to check",
    "assert.is_not.near(1, 2)": "the tolerance must be a number, and is nil",
    "assert.has_error(nil)": "the code to try must be a function, and is nil",
    "assert.spy(print).was_not.called()": expect.stringContaining("is no spy or stub"),
    "assert.spy(s).is_true(true)": "there is no assertion 'is_true' about a spy",
    "spy.on({}, 'f')": "there is no function 'f' to spy on",
    "match.is_big()": "there is no matcher 'is_big'",
  };
  expect(verdicts(Object.keys(mistakes))).toEqual(mistakes);
});

test("every assertion that an editor offers exists", () => {
  const statements = [
    ...Object.keys(ASSERTIONS).map((name) => `assert.is_function(assert.${name})`),
    ...Object.keys(SPY_ASSERTIONS).map((name) => `assert.is_function(assert.spy(s).${name})`),
  ];
  expect(new Set(Object.values(verdicts(statements)))).toEqual(new Set(["holds"]));
});
