import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { Server } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { modFolder } from "moonhook/node";
import { Arena } from "./room.js";

/** Each kind of room is named after its mod. */
export const KINDS = ["brutal", "ironhide"];

/** Listens on loopback, on any free port. */
export async function serve(): Promise<{ url: string; close(): Promise<void> }> {
  const http = createServer();
  const server = new Server({ transport: new WebSocketTransport({ server: http }), greet: false });
  for (const kind of KINDS) {
    const folder = fileURLToPath(new URL(`mods/${kind}`, import.meta.url));
    server.define(kind, Arena, { mods: [modFolder(folder)] });
  }
  await server.listen(0, "127.0.0.1");
  const { port } = http.address() as AddressInfo;
  return { url: `ws://127.0.0.1:${port}`, close: () => server.gracefullyShutdown(false) };
}
