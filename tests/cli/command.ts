import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdtempSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject, onTestFinished } from "vitest";
import { folderWith } from "../folders.js";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const BUILD = `import { buildCommand, buildLibrary } from "./scripts/bundles.ts";
  await Promise.all([buildLibrary, buildCommand].map((build) => build(process.argv[1])));`;

/** A file of the package as it ships, built once for the test run. */
export function built(file) {
  const folder = join(inject("buildFolder"), "package");
  if (!existsSync(folder)) {
    const draft = mkdtempSync(`${folder}-`);
    writeFileSync(join(draft, "package.json"), '{ "type": "module" }');
    symlinkSync(join(PROJECT, "node_modules"), join(draft, "node_modules"), "junction");
    const flags = ["--import", "tsx", "--input-type=module", "--eval", BUILD];
    execFileSync(process.execPath, [...flags, draft], { cwd: PROJECT });
    try {
      renameSync(draft, folder);
    } catch (error) {
      // Another test file may have finished its build first.
      if (!existsSync(folder)) throw error;
    }
  }
  return join(folder, file);
}

/** A user's folder with those files, and the command to run in it. Arguments are split at spaces, unless in a list. */
export function workspace(files = {}) {
  const folder = folderWith(files);
  const start = (line, { env = {}, nodeFlags = [] } = {}) => {
    const args = Array.isArray(line) ? line : line.split(" ").filter(Boolean);
    const child = spawn(process.execPath, [...nodeFlags, built("cli.js"), ...args], {
      cwd: folder.root,
      env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, TERM: "xterm", ...env },
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    return observe(child);
  };
  return { ...folder, start, moonhook: (line, options?) => start(line, options).ended };
}

function observe(child) {
  const chunks = [];
  let stderr = "";
  let heard = 0;
  child.stdout.on("data", (chunk) => chunks.push(chunk));
  child.stderr.setEncoding("utf8").on("data", (text) => {
    stderr += text;
  });
  const ended = new Promise((done) => {
    child.on("close", (status) => {
      const bytes = Buffer.concat(chunks);
      done({ status, bytes, stdout: bytes.toString(), stderr });
    });
  });
  /** Waits for that text on standard error, after whatever was last waited for. */
  const says = (text) =>
    new Promise((done, fail) => {
      const look = () => {
        const at = stderr.indexOf(text, heard);
        if (at < 0) return;
        heard = at + text.length;
        child.stderr.off("data", look);
        done(undefined);
      };
      child.stderr.on("data", look);
      ended.then(() => fail(new Error(`it ended without saying "${text}":\n${stderr}`)));
      look();
    });
  const interrupt = () => {
    child.kill("SIGINT");
    return ended;
  };
  return { ended, says, interrupt };
}

/** The file that lets `moonhook declare` find the package's types in its source. */
export const SOURCE_TYPES = {
  "tsconfig.json": JSON.stringify({
    extends: join(PROJECT, "tsconfig.json"),
    compilerOptions: { module: "preserve", moduleResolution: "bundler", lib: ["ES2023"], types: [] },
    include: ["*.ts"],
  }),
};

export const JS_STACK = /\.[jt]s:\d+|node:internal/;

export function manifest(more = "") {
  return `name = "A mod"\ndescription = ""\nauthor = "a"\nversion = "1"\napi_version = 10\ndst_compatible = true\n${more}`;
}

export const WITH_SPEED = manifest(`configuration_options = {
  { name = "speed", default = 1, options = { { description = "1", data = 1 }, { description = "2", data = 2 } } },
}`);
