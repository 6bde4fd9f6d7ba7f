import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder with those files, which goes when the test ends. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "moonhook-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (file = "") => join(root, file);
  const write = (file, content) => {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(path(file), content);
  };
  for (const [file, content] of Object.entries(files)) write(file, content);
  return { root, path, write };
}
