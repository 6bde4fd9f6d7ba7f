// Definitions of what lua/testing gives a test file.

import { annotateMembers } from "./annotations.js";
import { declaredMembers } from "./declared.js";

const BLOCK = "(name: string, settings: TestSettings | function, fn?: function)";

export const TEST_GLOBALS = {
  describe: `${BLOCK} // Groups tests. Its settings apply to all of them.`,
  it: "(name: string, settings?: TestSettings | function, fn?: function) // A test, in a world of its own.",
  pending: "(name?: string, fn?: function) // Declares a test that does not run, or ends the running one.",
  setup: "(fn: function) // Runs in each test's world, before every `before_each`.",
  before_each: "(fn: function)",
  after_each: "(fn: function)",
  teardown: "(fn: function) // Runs in each test's world, after every `after_each`.",
  finally: "(fn: function) // Runs when the running test ends, however it does.",
  assert: "Assert",
  match: "Map<string, any> // `match._`, `match.is_number()` and so on, for `same` and `called_with`.",
  spy: "SpyMaker",
  stub: "(target?: table, key?: string, ...results: any): Spy // Replaces a function with one that gives `results`.",
  mock: "MockMaker",
  modenv: "table // The environment of the mod under test.",
};

const VALUE = "value: any, message?: string";
const PAIR = "expected: any, actual: any, message?: string";
const TYPES = [
  "nil",
  "true",
  "false",
  "boolean",
  "number",
  "string",
  "table",
  "function",
  "userdata",
  "thread",
];

export const ASSERTIONS: Record<string, string> = {
  equal: PAIR,
  equals: PAIR,
  same: PAIR,
  near: "expected: number, actual: number, tolerance: number, message?: string",
  matches: "pattern: string, actual: string, start?: number, plain?: boolean, message?: string",
  truthy: VALUE,
  falsy: VALUE,
  unique: "list: table, deep?: boolean, message?: string",
  errors: "fn: function, expected?: any, message?: string",
  has_error: "fn: function, expected?: any, message?: string",
  has_no_error: "fn: function",
  error_matches: "fn: function, pattern: string, start?: number, plain?: boolean, message?: string",
  ...Object.fromEntries(
    TYPES.flatMap((type) => [`is_${type}`, `is_not_${type}`].map((name) => [name, VALUE])),
  ),
};

export const SPY_ASSERTIONS: Record<string, string> = {
  called: "times?: number",
  called_with: "...: any",
  returned_with: "...: any",
  called_at_least: "times: number",
  called_at_most: "times: number",
  called_more_than: "times: number",
  called_less_than: "times: number",
};

const MODIFIERS = ["is", "are", "has", "does", "was", "is_not", "are_not", "has_no", "does_not", "was_not"];

function chain(name: string, assertions: Record<string, string>): string[] {
  return [
    `---@class ${name}`,
    ...MODIFIERS.map((modifier) => `---@field ${modifier} ${name}`),
    ...Object.entries(assertions).map(
      ([assertion, parameters]) => `---@field ${assertion} fun(${parameters})`,
    ),
    "---Modifiers and assertions can be joined with underscores too.",
    "---@field [string] any",
  ];
}

const CLASSES = `
---@class TestSettings
---@field options? table<string, any> Values for the mod's options.
---@field seed? number

---@class Spy: function
---@field calls table[] The arguments of each call.
---@field returnvals table[]
---@field clear fun(): Spy Forgets the calls.
---@field revert fun(): function Puts the original back.
---@field returns fun(...: any): Spy For a stub.
---@field invokes fun(fn: function): Spy For a stub.

---@class SpyMaker
---@field new fun(fn?: function): Spy
---@field on fun(target: table, key: string): Spy

---@class MockMaker
---@field clear fun(target: table)
---@field revert fun(target: table)
---@overload fun(target: table, stubs?: boolean): table
`;

export function annotateTesting(): string[] {
  return [
    ...chain("SpyAssert", SPY_ASSERTIONS),
    "",
    ...chain("Assert", ASSERTIONS),
    "---@field spy fun(spy: function): SpyAssert",
    "---@field stub fun(stub: function): SpyAssert",
    "---@field message fun(message: string): Assert",
    "---@overload fun(value: any, message?: any, ...: any): ...",
    CLASSES,
    ...annotateMembers(undefined, declaredMembers(TEST_GLOBALS), new Map()),
  ];
}
