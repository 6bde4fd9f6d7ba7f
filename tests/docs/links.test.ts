import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const ROOT = new URL("../../", import.meta.url);
const DOCS = readdirSync(new URL("docs", ROOT)).filter((name) => name.endsWith(".md"));
const PAGES = [
  "README.md",
  "examples/README.md",
  "examples/colyseus/README.md",
  ...DOCS.map((name) => `docs/${name}`),
];

const proseOf = (url) => readFileSync(url, "utf8").replace(/^```.*?^```/gms, "");
const anchorOf = (heading) =>
  `#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-")}`;

function leadsSomewhere(url) {
  if (!existsSync(url)) return false;
  return (
    !url.hash ||
    [...proseOf(url).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === url.hash)
  );
}

test.each(PAGES)("every link in %s leads somewhere", (page) => {
  const url = new URL(page, ROOT);
  const links = Array.from(proseOf(url).matchAll(/\]\((?!https:)([^)\s]+)\)/g), ([, link]) => link);
  expect(links.filter((link) => !leadsSomewhere(new URL(link, url)))).toEqual([]);
});

test("the README lists every page", () => {
  const readme = proseOf(new URL("README.md", ROOT));
  expect(DOCS.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});
