import type { ClassDeclaration } from "../../../declarations/declare.js";
import { Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../entity.js";
import type { World } from "../world.js";
import { EventProcessor, type InputHandler } from "./handlers.js";

const CONTROL_PRIMARY = 0;
const CONTROL_SECONDARY = 1;
export const MOUSEBUTTON_LEFT = 1000;
export const MOUSEBUTTON_RIGHT = 1001;

/** KEY_ALT, KEY_CTRL and KEY_SHIFT are down while their left or right key is. */
const SIDED_KEYS: Readonly<Record<number, readonly number[]>> = {
  400: [307, 308],
  401: [305, 306],
  402: [303, 304],
};

function mark(pressed: Set<number>, code: number, down: boolean): void {
  if (down) pressed.add(code);
  else pressed.delete(code);
}

/** Keyboard, mouse and controls: `TheInput`. The host feeds it through the methods in lower case. */
export class Input {
  declare static readonly api: ClassDeclaration;

  readonly onkey: EventProcessor;
  readonly onkeydown: EventProcessor;
  readonly onkeyup: EventProcessor;
  readonly oncontrol: EventProcessor;
  readonly onmousebutton: EventProcessor;
  readonly position: EventProcessor;
  readonly ontextinput: EventProcessor;
  readonly ongesture: EventProcessor;

  /** The point of the ground under the cursor. @hidden */
  readonly mouse = { x: 0, z: 0 };
  /** A front end sees each control first, and takes it by returning true. @hidden */
  intercept?: (control: number, down: boolean) => boolean;
  /** What the front end has under the cursor. It hides the world's entities. @hidden */
  hudEntity?: object;
  /** @hidden */
  hasController = false;
  /** @hidden */
  readonly controlNames = new Map([
    [CONTROL_PRIMARY, "Left click"],
    [CONTROL_SECONDARY, "Right click"],
  ]);
  private readonly keys = new Set<number>();
  private readonly buttons = new Set<number>();
  private readonly controls = new Map<number, number>();

  constructor(
    /** @hidden */
    readonly world: World,
  ) {
    const processor = () => world.create(EventProcessor, world);
    this.onkey = world.create(EventProcessor, world, true);
    this.onkeydown = processor();
    this.onkeyup = processor();
    this.oncontrol = processor();
    this.onmousebutton = processor();
    this.position = processor();
    this.ontextinput = processor();
    this.ongesture = processor();
  }

  /** @hidden */
  pressKey(code: number, down: boolean): void {
    mark(this.keys, code, down);
    this.OnRawKey(code, down);
  }

  /** @hidden */
  moveMouse(x: number, z: number): void {
    Object.assign(this.mouse, { x, z });
    this.OnMouseMove(...this.world.sim.GetPosition());
  }

  /** @hidden */
  pressMouse(button: number, down: boolean): void {
    mark(this.buttons, button, down);
    this.OnMouseButton(button, down, ...this.world.sim.GetPosition());
    if (button === MOUSEBUTTON_LEFT) this.pressControl(CONTROL_PRIMARY, down);
    if (button === MOUSEBUTTON_RIGHT) this.pressControl(CONTROL_SECONDARY, down);
  }

  /** @hidden */
  pressControl(control: number, down: boolean, analog = Number(down)): void {
    if (down) this.controls.set(control, analog);
    else this.controls.delete(control);
    this.OnControl(control, down, analog);
  }

  /** @hidden */
  typeText(text: string): void {
    for (const character of text) this.OnText(character);
  }

  /** `fn` gets the key and whether it is down; returning true consumes it. */
  AddKeyHandler(fn: (key: number, down: boolean) => unknown): InputHandler {
    return this.onkey.AddEventHandler("onkey", fn);
  }

  AddKeyDownHandler(key: number | string, fn: () => unknown): InputHandler {
    return this.onkeydown.AddEventHandler(key, fn);
  }

  AddKeyUpHandler(key: number | string, fn: () => unknown): InputHandler {
    return this.onkeyup.AddEventHandler(key, fn);
  }

  /** `fn` gets down and the analog value. */
  AddControlHandler(control: number, fn: (down: boolean, analog: number) => unknown): InputHandler {
    return this.oncontrol.AddEventHandler(control, fn);
  }

  /** `fn` gets the control, down and the analog value. */
  AddGeneralControlHandler(fn: (control: number, down: boolean, analog: number) => unknown): InputHandler {
    return this.oncontrol.AddEventHandler("oncontrol", fn);
  }

  AddControlMappingHandler(
    fn: (device: number, control: number, input: number, changed: boolean) => unknown,
  ): InputHandler {
    return this.oncontrol.AddEventHandler("onmap", fn);
  }

  /** `fn` gets the button, down, x and y. */
  AddMouseButtonHandler(fn: (button: number, down: boolean, x: number, y: number) => unknown): InputHandler {
    return this.onmousebutton.AddEventHandler("onmousebutton", fn);
  }

  /** `fn` gets x and y on the screen. */
  AddMoveHandler(fn: (x: number, y: number) => unknown): InputHandler {
    return this.position.AddEventHandler("move", fn);
  }

  AddTextInputHandler(fn: (text: string) => unknown): InputHandler {
    return this.ontextinput.AddEventHandler("text", fn);
  }

  AddGestureHandler(gesture: number | string, fn: () => unknown): InputHandler {
    return this.ongesture.AddEventHandler(gesture, fn);
  }

  OnRawKey(key: number, down = false): void {
    if (!this.onkey.HandleEvent("onkey", key, down)) (down ? this.onkeydown : this.onkeyup).HandleEvent(key);
  }

  OnControl(control: number, down = false, analog = Number(down)): void {
    if (this.intercept?.(control, down)) return;
    this.oncontrol.HandleEvent(control, down, analog);
    this.oncontrol.HandleEvent("oncontrol", control, down, analog);
  }

  OnMouseButton(button: number, down = false, x?: number, y?: number): void {
    this.onmousebutton.HandleEvent("onmousebutton", button, down, x, y);
  }

  OnMouseMove(x: number, y: number): void {
    this.position.HandleEvent("move", x, y);
  }

  OnText(text: string): void {
    this.ontextinput.HandleEvent("text", text);
  }

  OnGesture(gesture: number | string): void {
    this.ongesture.HandleEvent(gesture);
  }

  IsKeyDown(key?: unknown): boolean {
    if (typeof key !== "number") return false;
    return this.keys.has(key) || (SIDED_KEYS[key]?.some((side) => this.keys.has(side)) ?? false);
  }

  IsMouseDown(button?: number): boolean {
    return button !== undefined && this.buttons.has(button);
  }

  IsControlPressed(control?: number): boolean {
    return control !== undefined && this.controls.has(control);
  }

  GetAnalogControlValue(control?: number): number {
    return control === undefined ? 0 : (this.controls.get(control) ?? 0);
  }

  ControllerAttached(): boolean {
    return this.hasController;
  }

  ControllerConnected(): boolean {
    return this.hasController;
  }

  GetControllerID(): number {
    return Number(this.hasController);
  }

  /** The host's name for the control. */
  GetLocalizedControl(_device?: number, control = -1): string {
    return this.controlNames.get(control) ?? `Control ${control}`;
  }

  GetScreenPosition(): Vector3 {
    return new Vector3(...this.world.sim.GetPosition());
  }

  GetWorldPosition(): Vector3 {
    return new Vector3(this.mouse.x, 0, this.mouse.z);
  }

  GetWorldEntityUnderMouse(): Entity | undefined {
    return this.hudEntity ? undefined : this.GetAllEntitiesUnderMouse()[0];
  }

  GetAllEntitiesUnderMouse(): Entity[] {
    return this.world.sim.hoveredAt(this.mouse.x, this.mouse.z);
  }

  GetHUDEntityUnderMouse(): object | undefined {
    return this.hudEntity;
  }
}
