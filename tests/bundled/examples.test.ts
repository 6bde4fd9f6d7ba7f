import { createRuntime } from "moonhook";
import { expect, test } from "vitest";
import { readSubject } from "../../runtime/cli/testing/pass.js";
import { runTests } from "../../runtime/cli/testing/runner.js";

test.each([
  ["storm-spear", 2],
  ["house-rules", 3],
])("%s passes its own %d tests, with no warning", (id, count) => {
  const warnings = [];
  const subject = readSubject(`mods/${id}`, {}, createRuntime);
  const results = [...runTests(subject, { onWarning: ({ message }) => warnings.push(message) })];
  expect([...warnings, ...results.flatMap(({ errors }) => errors.map(String))]).toEqual([]);
  expect(results.map(({ status }) => status)).toEqual(Array(count).fill("passed"));
});
