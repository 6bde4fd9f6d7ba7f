// Serves the playground. No request names a file on disk: the page is in memory, and the mods go out as events.

import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { type FolderChanges, FolderWatcher } from "./folder-watcher.js";
import type { ModFolder } from "./folders.js";
import { type PackedMod, packMods } from "./packed-mods.js";
import { INDEX, type Page } from "./playground-page.js";

const LOOPBACK = "127.0.0.1";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
const HEADERS = {
  "Cache-Control": "no-store",
  // The runtime is faster where it may make functions, and the editor brings its own styles.
  "Content-Security-Policy":
    "default-src 'self'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

export interface DevServerOptions {
  page: Page;
  /** Mod folders, or folders of mods, to watch. */
  paths: readonly string[];
  /** The mods that are there now. */
  mods: readonly ModFolder[];
  /** 0 takes any that is free. */
  port: number;
  onChange?(changes: FolderChanges): void;
  onError(error: Error): void;
}

export interface DevServer {
  readonly url: string;
  close(): Promise<void>;
}

/** Another site's page sends its own `Origin`, or its own `Host` if it has pointed its name at this machine. */
function isOwn({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const own = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`));
  return (
    own.some((url) => url.host === host?.toLowerCase()) &&
    (origin === undefined || own.some((url) => url.origin === origin))
  );
}

function begin(response: ServerResponse, status: number, type = "text/plain"): ServerResponse {
  return response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` });
}

async function listen(server: Server, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return server.address() as AddressInfo;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "is taken by another program" : `cannot be used (${message})`;
    throw new Error(`port ${port} ${reason}; choose another with --port, or any free one with --port 0`, {
      cause,
    });
  }
}

export async function startDevServer(options: DevServerOptions): Promise<DevServer> {
  const { page, onError } = options;
  const mods = new Map<string, PackedMod>();
  const followers = new Set<ServerResponse>();
  const event = (changed: PackedMod[]) => `data: ${JSON.stringify({ ids: [...mods.keys()], changed })}\n\n`;

  const update = (folders: readonly ModFolder[], removed: readonly string[] = []) => {
    const changed = packMods(folders, onError);
    for (const id of removed) mods.delete(id);
    for (const mod of changed) mods.set(mod.id, mod);
    for (const follower of followers) follower.write(event(changed));
  };

  const follow = (response: ServerResponse) => {
    begin(response, 200, "text/event-stream").write(`retry: 1000\n${event([...mods.values()])}`);
    followers.add(response.on("close", () => followers.delete(response)));
  };

  const server = createServer((request, response) => {
    const name = request.url?.split("?")[0]?.slice(1) || INDEX;
    if (!isOwn(request)) begin(response, 403).end("This server answers only its own page.\n");
    else if (request.method !== "GET" && request.method !== "HEAD")
      begin(response.setHeader("Allow", "GET, HEAD"), 405).end("This server changes nothing.\n");
    else if (name === "events" && request.method === "GET") follow(response);
    else if (page.has(name)) begin(response, 200, TYPES[extname(name)]).end(page.get(name));
    else begin(response, 404).end("There is no such page.\n");
  });

  const { address, port } = await listen(server, options.port);
  const onChange = (changes: FolderChanges) => {
    update(changes.changed, changes.removed);
    options.onChange?.(changes);
  };
  // It starts before the mods are read, so that no edit falls between the two.
  const watcher = new FolderWatcher(options.paths, [], onChange, onError);
  update(options.mods);
  await watcher.ready;

  return {
    url: `http://${address}:${port}/`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await Promise.all([closed, watcher.close()]);
    },
  };
}
