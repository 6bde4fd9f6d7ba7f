import type { Entity } from "moonhook";
import type { Renderer } from "../view/renderer.js";
import type { Workbench } from "../workbench.js";
import { CONTROLS, keyNumber } from "./keys.js";

/** By the browser's number for the button. */
const BUTTONS = ["LEFT", "MIDDLE", "RIGHT"];

/** Feeds the canvas's mouse and keys to `world.input`. */
export class Controls {
  /** Over the canvas, in CSS pixels. */
  pointer: { left: number; top: number } | undefined;
  hovered: Entity | undefined;
  /** How to let go of each key and button that is down. */
  readonly #releases = new Map<string, () => void>();

  constructor(
    private readonly bench: Workbench,
    private readonly renderer: Renderer,
    private readonly onCancel: () => void,
  ) {
    const { canvas } = renderer.camera;
    canvas.onpointermove = (event) => this.#point(event);
    canvas.onpointerleave = () => {
      this.pointer = this.hovered = undefined;
    };
    canvas.onpointerdown = (event) => this.#onButton(event);
    canvas.onkeydown = (event) => this.#onKey(event);
    canvas.onkeyup = ({ code }) => this.#release(code);
    canvas.oncontextmenu = (event) => event.preventDefault();
    canvas.onwheel = (event) => {
      event.preventDefault();
      renderer.camera.zoomBy(0.9 ** Math.sign(event.deltaY));
    };
    canvas.onblur = () => {
      for (const name of this.#releases.keys()) this.#release(name);
    };
    addEventListener("pointerup", ({ button }) => this.#release(`button ${button}`));
  }

  /** For every frame, since the ground moves under a pointer that holds still. */
  aim(): void {
    if (!this.pointer) return;
    const { input, player } = this.bench.runtime.world;
    const [left, top] = [this.pointer.left * devicePixelRatio, this.pointer.top * devicePixelRatio];
    const isAiming = player?.components.placer ?? player?.components.playercontroller?.reticule;
    // The runtime knows only the ground, so pointing at a tree's crown is pointing at its foot.
    this.hovered = isAiming ? undefined : this.renderer.pick(left, top);
    const { x, z } = this.hovered?.GetPosition() ?? this.renderer.camera.toWorld(left, top);
    if (Math.hypot(x - input.mouse.x, z - input.mouse.z) > 0.001) input.moveMouse(x, z);
  }

  #point({ offsetX, offsetY }: PointerEvent): void {
    this.pointer = { left: offsetX, top: offsetY };
  }

  #onButton(event: PointerEvent): void {
    const name = BUTTONS[event.button];
    if (!name) return;
    const { world, globals } = this.bench.runtime;
    this.#point(event);
    this.bench.attempt(() => this.aim());
    if (name === "RIGHT") this.onCancel();
    this.#hold(`button ${event.button}`, (down) =>
      world.input.pressMouse(globals[`MOUSEBUTTON_${name}`] as number, down),
    );
  }

  #onKey(event: KeyboardEvent): void {
    const { world, globals } = this.bench.runtime;
    const [key, control] = [keyNumber(event), CONTROLS[event.code]];
    if (control && !event.metaKey) event.preventDefault();
    if (event.repeat || event.metaKey) return;
    if (control === "CANCEL") this.onCancel();
    this.#hold(event.code, (down) => {
      if (key !== undefined) world.input.pressKey(key, down);
      if (control) world.input.pressControl(globals[`CONTROL_${control}`] as number, down);
    });
  }

  #hold(name: string, press: (down: boolean) => void): void {
    this.#releases.set(name, () => press(false));
    this.bench.attempt(() => press(true));
  }

  #release(name: string): void {
    const release = this.#releases.get(name);
    this.#releases.delete(name);
    if (release) this.bench.attempt(release);
  }
}
