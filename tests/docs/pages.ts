// The manual's examples, as files and programs.
//
// A page's `ts` blocks form one program. A `lua` block that opens with a path in a comment is that file, and the
// others form one script. A comment that starts with an arrow gives the next line of output.

import { readFileSync } from "node:fs";

export const PAGES = [
  "README.md",
  ...["components", "embedding", "hooks", "writing-a-mod"].map((name) => `docs/${name}.md`),
];

const pathOf = (block) => /^-- (\S+\.lua)\b/.exec(block)?.[1];
const outputOf = (source) => Array.from(source.matchAll(/(?:\/\/ →|-->) (.*)/g), ([, line]) => line);

export function examplesOf(page) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8");
  const blocks = (language) =>
    Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")), ([, block]) => block);
  const files = {};
  for (const block of blocks("lua").filter(pathOf))
    files[pathOf(block)] = (files[pathOf(block)] ?? "") + block;
  const program = blocks("ts").join("\n");
  const script = blocks("lua")
    .filter((block) => !pathOf(block))
    .join("\n");
  const sessions = blocks("console").flatMap((block) => block.split(/^\$ /m).slice(1));
  return {
    files,
    program: { source: program, output: outputOf(program) },
    script: { source: script, output: outputOf(script) },
    commands: sessions.map((session) => {
      const [command, ...output] = session.trimEnd().split("\n");
      return { command, output };
    }),
  };
}
