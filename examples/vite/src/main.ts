import { createRuntime } from "moonhook";

// A browser has no folders, so Vite bundles the mod's files as text.
const found = import.meta.glob<string>("./mod/**/*.lua", { query: "?raw", import: "default", eager: true });
const files = Object.fromEntries(
  Object.entries(found).map(([path, text]) => [path.replace("./mod/", ""), text]),
);

const runtime = createRuntime().start({ mods: [{ id: "regrowth", files }] });
const dummy = runtime.spawn("dummy", 1, 0);

const output = document.querySelector("output") as HTMLOutputElement;
const show = () => {
  output.value = String(dummy.components.health?.currenthealth);
};
dummy.ListenForEvent("healthdelta", show);
show();

document.querySelector("button")?.addEventListener("click", () => {
  runtime.world.player?.components.combat?.DoAttack(dummy);
});

let last = performance.now();
requestAnimationFrame(function frame(now) {
  runtime.advance((now - last) / 1000);
  last = now;
  requestAnimationFrame(frame);
});
