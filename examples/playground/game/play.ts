import { Catalogue } from "../art/catalogue.js";
import { byId } from "../dom.js";
import { Renderer } from "../view/renderer.js";
import type { Workbench } from "../workbench.js";
import { Controls } from "./controls.js";
import { Hud } from "./hud.js";
import { Palette } from "./palette.js";
import { layGarden, scenery } from "./scene.js";
import { Supplies } from "./supplies.js";

/** Fills the world, and runs it in real time. */
export function play(bench: Workbench): void {
  const { runtime } = bench;
  bench.attempt(() => layGarden(runtime));
  for (const thing of scenery()) bench.attempt(() => runtime.spawn(...thing));

  const canvas = byId<HTMLCanvasElement>("world");
  const catalogue = new Catalogue();
  const renderer = new Renderer(canvas, runtime.world, catalogue);
  const supplies = new Supplies(runtime);
  const controls = new Controls(bench, renderer, () => {
    if (supplies.chosen) bench.attempt(() => supplies.putAway());
  });
  const palette = new Palette(bench, supplies, catalogue);
  const hud = new Hud(bench, controls, catalogue);

  const pause = byId("pause");
  let isPaused = false;
  pause.onclick = () => {
    isPaused = !isPaused;
    pause.textContent = isPaused ? "Resume" : "Pause";
    canvas.focus();
  };

  let last = performance.now();
  const step = (now: number) => {
    requestAnimationFrame(step);
    const seconds = (now - last) / 1000;
    last = now;
    bench.attempt(() => {
      controls.aim();
      const isHalted = isPaused || runtime.world.sim.GetTimeScale() === 0;
      if (!isHalted && runtime.advance(seconds) === 0) return;
      supplies.restock();
      renderer.draw(controls.hovered);
      palette.showChosen();
      hud.update();
    });
  };
  requestAnimationFrame(step);
  canvas.focus();
}
