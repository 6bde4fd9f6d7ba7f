import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives the test run a folder for its build of the package. The first test that needs the build makes it. */
export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "moonhook-build-"));
  project.provide("buildFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
