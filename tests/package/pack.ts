import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CHECKOUT, install, run } from "./commands.js";

/** Builds and packs once for the whole run. Tests inject the `tarball`, and a `project` that has it installed. */
export default function pack({ provide }) {
  const project = mkdtempSync(join(tmpdir(), "moonhook-packed-"));
  run(CHECKOUT, "npm", "pack", "--pack-destination", project);
  const tarball = join(project, readdirSync(project)[0]);
  writeFileSync(join(project, "package.json"), `{ "private": true, "type": "module" }`);
  install(project, tarball);
  provide("tarball", tarball);
  provide("project", project);
  return () => rmSync(project, { recursive: true, force: true });
}
