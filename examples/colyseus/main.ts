// Starts the server, and sends two clients into each of its rooms.

import { Client, type Room } from "colyseus.js";
import type { ArenaState } from "./room.js";
import { KINDS, serve } from "./server.js";

function until(room: Room<ArenaState>, holds: (state: ArenaState) => boolean): Promise<void> {
  return new Promise((done) => {
    const check = () => room.state && holds(room.state) && done();
    room.onStateChange(check);
    check();
  });
}

async function visit(url: string, kind: string): Promise<string> {
  const striker = await new Client(url).joinOrCreate<ArenaState>(kind);
  const watcher = await new Client(url).joinOrCreate<ArenaState>(kind);
  await until(watcher, ({ players }) => players === 2);
  const before = watcher.state.health;
  striker.send("strike");
  await until(watcher, ({ health }) => health < before);
  await striker.leave();
  await until(watcher, ({ players }) => players === 1);
  return `${kind}: one client strikes, and the other sees the dummy go from ${before} to ${watcher.state.health}`;
}

const server = await serve();
for (const line of await Promise.all(KINDS.map((kind) => visit(server.url, kind)))) console.log(line);
await server.close();
