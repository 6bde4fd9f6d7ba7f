import { cpSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { inject } from "vitest";
import { folderWith } from "../folders.js";
import { CHECKOUT, install } from "./commands.js";

/** A project outside the checkout, with those files and the packed library. */
export function projectWith(files = {}) {
  const project = folderWith({ "package.json": `{ "private": true, "type": "module" }`, ...files });
  symlinkSync(join(inject("project"), "node_modules"), project.path("node_modules"));
  return project;
}

/** Copies a folder of the checkout, without what is installed or built in it. */
export function copyFromCheckout(folder, to) {
  const filter = (path) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(join(CHECKOUT, folder), to, { recursive: true, filter });
}

/** A copy of an example that has its own dependencies, with those and the packed library installed. */
export function installedExample(name) {
  const { root } = folderWith();
  copyFromCheckout(`examples/${name}`, root);
  install(root, `moonhook@file:${inject("tarball")}`);
  return root;
}
