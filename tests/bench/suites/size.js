// An entry point with all its exports, as an application's bundler would make it.

import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { figure } from "../report.js";

const TARGETS = { moonhook: 250, "moonhook/bare": 120, "moonhook/embed": 115 };

export default async function* () {
  for (const [entry, atMost] of Object.entries(TARGETS)) {
    const stdin = { contents: `export * from "${entry}";`, resolveDir: import.meta.dirname };
    const { outputFiles } = await build({
      stdin,
      // Its `paths` would lead to the sources.
      tsconfigRaw: {},
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "error",
    });
    const { contents } = outputFiles[0];
    yield {
      work: `\`${entry}\` for the browser, minified and gzipped`,
      result: { value: gzipSync(contents).length / 1000 },
      unit: " KB",
      atMost,
      detail: `${figure(contents.length / 1000)} KB before gzip`,
    };
  }
}
