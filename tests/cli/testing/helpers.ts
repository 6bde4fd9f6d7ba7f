import { createRuntime } from "moonhook";
import { createRuntime as createBareRuntime } from "moonhook/bare";
import { runTests } from "../../../runtime/cli/testing/runner.js";
import { ModFiles, toSource } from "../../../runtime/mods/files/source.js";

/** Runs a mod's tests in this process. `spec` is its tests/a_spec.lua. */
export function runSpec(spec, files = {}, { isStock = false, limits = {} } = {}) {
  const mod = toSource({ id: "m", files: { "tests/a_spec.lua": spec, ...files } });
  const create = isStock ? createRuntime : createBareRuntime;
  const subject = {
    mod,
    files: new ModFiles(mod, 1e6),
    others: [],
    createRuntime: (options) => create({ ...options, limits }),
  };
  let printed = "";
  const output = (bytes) => {
    printed += Buffer.from(bytes).toString();
  };
  const results = [...runTests(subject, { output, onWarning() {} })];
  return {
    results,
    printed: printed.trim().split("\n"),
    /** For each test, its status or its errors. */
    outcomes: results.map(({ status, errors }) => errors.map(({ message }) => message).join("; ") || status),
  };
}
