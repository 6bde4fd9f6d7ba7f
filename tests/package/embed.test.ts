import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";

const NAMES_OF_THE_GAME =
  /\bThe(?:Sim|World|Player|Input|Net|FrontEnd|Camera)\b|\b(?:GLOBAL|TUNING|STRINGS|MODROOT|POPULATING|DST)\b/g;
const WORDS_OF_THE_GAME =
  /api_version|dst_|modoverrides|modworldgen|workshop|klei|starve|wilson|locomotor|inventory|state ?graph|brain|replica|limbo|debuff|AnimState|\bms_|\bskin|the game/gi;

test.each(["browser", "node"])(
  "bundled for %s, moonhook/embed is small and has no word of the game",
  (platform) => {
    const { outputFiles } = buildSync({
      stdin: { contents: 'export * from "moonhook/embed";', resolveDir: inject("project") },
      platform,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "error",
    });
    expect(outputFiles[0].text.match(NAMES_OF_THE_GAME)).toBeNull();
    expect(outputFiles[0].text.match(WORDS_OF_THE_GAME)).toBeNull();
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(115_000);
  },
);
