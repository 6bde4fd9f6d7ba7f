// The manual's examples, as files and programs.
//
// A block that opens with a path in a comment is that file. A page's other `ts` blocks form one program, and its
// other `lua` blocks one script. A comment that starts with an arrow gives the next line of output.

import { readFileSync } from "node:fs";

export const PAGES = [
  "README.md",
  ...["components", "embedding", "fengari", "hooks", "values", "world", "writing-a-mod"].map(
    (name) => `docs/${name}.md`,
  ),
];

const pathOf = (block) => /^(?:--|\/\/) (\S+\.(?:lua|ts))\b/.exec(block)?.[1];
const outputOf = (source) => Array.from(source.matchAll(/(?:\/\/ →|-->) (.*)/g), ([, line]) => line);

export function examplesOf(page) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8");
  const blocks = (language) =>
    Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")), ([, block]) => block);
  const files = {};
  for (const block of [...blocks("lua"), ...blocks("ts")].filter(pathOf))
    files[pathOf(block)] = (files[pathOf(block)] ?? "") + block;
  const program = blocks("ts")
    .filter((block) => !pathOf(block))
    .join("\n");
  const script = blocks("lua")
    .filter((block) => !pathOf(block))
    .join("\n");
  const sessions = blocks("console").flatMap((block) => block.split(/^\$ /m).slice(1));
  return {
    files,
    program: {
      source: program,
      output: outputOf(program),
      /** The arguments of the `moonhook declare` that must run first, if one must. */
      declares: /^\$ npx moonhook (declare .*)/m.exec(text)?.[1].split(" "),
    },
    script: { source: script, output: outputOf(script) },
    commands: sessions.map((session) => {
      const [command, ...output] = session.trimEnd().split("\n");
      return { command, output };
    }),
  };
}
