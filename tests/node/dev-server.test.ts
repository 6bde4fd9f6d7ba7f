import { once } from "node:events";
import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { findMods } from "moonhook/node";
import { expect, onTestFinished, test } from "vitest";
import { startDevServer } from "../../runtime/node/dev-server.js";
import { writePage } from "../../runtime/node/playground-page.js";
import { folderWith } from "../folders.js";

const page = new Map([
  ["index.html", readFileSync("examples/playground/index.html", "utf8")],
  ["playground.js", "// the script"],
]);

async function serving(files = {}, prepare = (_) => {}) {
  const folder = folderWith({ "mods/a/modmain.lua": "print(1)", "private.txt": "private", ...files });
  prepare(folder);
  const mods = folder.path("mods");
  const options = { page, paths: [mods], mods: findMods(mods), port: 0, onError: expect.unreachable };
  const server = await startDevServer(options);
  onTestFinished(() => server.close());
  const url = new URL(server.url);
  /** The path goes as it is, where `fetch` would tidy it. */
  const send = async (path, details = {}) =>
    (await once(request(url, { path, agent: false, ...details }).end(), "response"))[0];
  const status = async (path, details?) => (await send(path, details)).destroy().statusCode;
  async function* deliveries() {
    const input = await send("/events");
    for await (const line of createInterface({ input }).on("error", () => {}))
      if (line.startsWith("data: ")) yield JSON.parse(line.slice(6));
  }
  return { ...folder, options, url, send, status, deliveries };
}

test("it serves the page on loopback, under a content security policy", async () => {
  const { url, send } = await serving();
  expect(url.hostname).toBe("127.0.0.1");
  const response = await send("/?anything");
  expect(response.headers["content-security-policy"]).toContain("default-src 'self'");
  expect(await text(response)).toBe(page.get("index.html"));
  expect((await send("/playground.js")).headers["content-type"]).toBe("text/javascript; charset=utf-8");
});

test("no path reaches a file on disk, and no method changes one", async () => {
  const { path, status } = await serving();
  const climbs = ["/../private.txt", "/a/../../private.txt", "/%2e%2e/private.txt", "/..%5cprivate.txt"];
  for (const target of [...climbs, path("private.txt"), "/a/modmain.lua", "/%", "//", "/constructor"])
    expect(await status(target), target).toBe(404);
  expect(await status("/a/modmain.lua", { method: "PUT" })).toBe(405);
});

test("a foreign Host or Origin is refused", async () => {
  const { url, status } = await serving();
  const { port } = url;
  const foreign = [
    ...[
      `other.test:${port}`,
      `localhost.other.test:${port}`,
      `other.test@localhost:${port}`,
      "localhost",
    ].map((host) => ({ host })),
    ...["http://other.test", "null", "http://localhost", `https://localhost:${port}`].map((origin) => ({
      origin,
    })),
  ];
  for (const headers of foreign) {
    for (const path of ["/", "/events"])
      expect(await status(path, { headers }), JSON.stringify(headers)).toBe(403);
  }
  const own = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
  expect(await status("/events", { headers: own })).toBe(200);
});

test("a mod's bytes go out exactly, but not its art, its hidden files or what its links lead out to", async () => {
  const files = {
    "mods/a/latin.lua": Buffer.from([0xe9, 0xff]),
    "mods/a/images/icon.tex": "pixels",
    "mods/a/.git/config": "private",
  };
  const { deliveries } = await serving(files, ({ path }) => {
    symlinkSync(path("private.txt"), path("mods/a/link.lua"));
    symlinkSync(path(), path("mods/a/outside"));
  });
  expect((await deliveries().next()).value).toEqual({
    ids: ["a"],
    changed: [
      { id: "a", files: { "images/icon.tex": "", "latin.lua": "6f8=", "modmain.lua": btoa("print(1)") } },
    ],
  });
});

test("a page hears of the mods that change or go, and a later page gets what there is then", async () => {
  const { write, path, deliveries } = await serving({ "mods/b/modmain.lua": "" });
  const events = deliveries();
  expect((await events.next()).value.ids).toEqual(["a", "b"]);
  write("mods/a/modmain.lua", "print(2)");
  const changed = [{ id: "a", files: { "modmain.lua": btoa("print(2)") } }];
  expect((await events.next()).value).toEqual({ ids: ["a", "b"], changed });
  rmSync(path("mods/b"), { recursive: true });
  expect((await events.next()).value).toEqual({ ids: ["a"], changed: [] });
  expect((await deliveries().next()).value).toEqual({ ids: ["a"], changed });
});

test("a taken port is named, with the way out", async () => {
  const { options, url } = await serving();
  await expect(startDevServer({ ...options, port: Number(url.port) })).rejects.toThrow(
    `port ${url.port} is taken by another program; choose another with --port`,
  );
});

test("the static page holds its mods, and replaces only an earlier one", () => {
  const { path } = folderWith({ "taken/index.html": "mine" });
  writePage(page, [], path("site"));
  const mods = [{ id: "</script>$&", files: {} }];
  const html = readFileSync(writePage(page, mods, path("site")), "utf8");
  expect(JSON.parse(/id="packed-mods">(.*?)<\/script>/.exec(html)[1])).toEqual(mods);
  expect(() => writePage(page, mods, path("taken"))).toThrow("will not be overwritten");
  expect(readFileSync(path("taken/index.html"), "utf8")).toBe("mine");
});
