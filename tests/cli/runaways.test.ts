import { expect, test } from "vitest";
import { RUNAWAYS } from "../runaways.js";
import { workspace } from "./command.js";

test("in a heap of 512 MB, mods that hoard are stopped by the default limits while a sound one runs", async () => {
  const hoarders = RUNAWAYS.filter(([name]) =>
    /a doubling string|a growing table|held in a global/.test(name),
  );
  const files = hoarders.map(([, file, text], at) => [`mods/${at}/${file}`, text]);
  const { moonhook } = workspace({
    ...Object.fromEntries(files),
    "mods/sound/modmain.lua": "print('sound')",
  });
  const { status, stdout, stderr } = await moonhook("run mods --budget 100000", {
    nodeFlags: ["--max-old-space-size=512"],
  });
  expect([status, stdout]).toEqual([1, "sound\n"]);
  expect(stderr.match(/^error.*/gm)).toEqual(
    ["stringLength", "memory", "memory"].map((limit, at) =>
      expect.stringMatching(`mod "${at}": modmain.lua:1: .*limits.${limit}`),
    ),
  );
});
