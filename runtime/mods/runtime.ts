import { plainCopy } from "../bridge/copy.js";
import { Handle } from "../bridge/handles.js";
import { addHostHook } from "../bridge/hooks.js";
import { ALL_RESULTS } from "../declarations/callbacks.js";
import type {
  AnyFunction,
  CheckedDeclaration,
  ClassDeclaration,
  ClassOf,
  NativeClass,
} from "../declarations/declare.js";
import { LuaFunction } from "../vm/functions.js";
import { Table } from "../vm/table.js";
import { fromBytes, fromText } from "../vm/text.js";
import { all, type Value } from "../vm/values.js";
import { worldGlobals } from "../world/globals.js";
import { Vector3 } from "../world/vector3.js";
import type { EntityOf, World } from "../world/world.js";
import { assemble } from "./assembly/loading.js";
import type { RuntimeOptions } from "./assembly/options.js";
import { decodeSource } from "./files/decoding.js";
import type { InlineMod, ModSource } from "./files/source.js";
import type { Game } from "./game/game.js";
import type { Profiling } from "./inspection/profiler.js";
import type { ModConfig } from "./loading/overrides.js";
import { type Data, dataToLua } from "./model/data.js";
import { asMod, type Mod, SCRIPT } from "./model/mod.js";
import type { ModManager } from "./reload/mod-manager.js";
import { closest } from "./reports/closest.js";
import { driveFunctions } from "./scripting/drive.js";
import type { LuaLibrary } from "./scripting/libraries.js";

type Parts = ReturnType<typeof assemble>;

/** What the command's tools, which look inside a runtime, work with. */
export type ToolAccess = Pick<
  Parts,
  "vm" | "bridge" | "faults" | "active" | "modules" | "globals" | "libraries" | "factory"
>;

/** The most that one `advance` runs: whichever of these is more. */
const CATCH_UP = { frames: 5, seconds: 1 / 6 };

export interface StartOptions {
  mods?: Iterable<ModSource | InlineMod>;
  /** Switches and option values by mod, or the content of a Lua file that returns them. */
  config?: ModConfig | string | Uint8Array;
  /** What `save()` gave. If it is cut off, damaged or newer, `start` throws before anything has run. */
  save?: string | Uint8Array;
  /** What errors call the save. */
  saveName?: string;
}

type MethodName<T> = {
  [Name in keyof T]-?: NonNullable<T[Name]> extends AnyFunction ? Name : never;
}[keyof T] &
  string;
type WithSelf<T, Method> = Method extends (...args: infer Args) => infer Result
  ? (self: T, ...args: Args) => Result
  : never;

/** Gets the rest of the chain, the object and the method's arguments. */
export type Hook<T, Name extends keyof T> =
  NonNullable<T[Name]> extends (...args: infer Args) => infer Result
    ? (next: WithSelf<T, NonNullable<T[Name]>>, self: T, ...args: Args) => Result
    : never;

function watchDeeply(data: Value): void {
  if (!(data instanceof Table)) return;
  data.watch();
  for (const inner of data.slots) watchDeeply(inner);
}

/** One Lua VM, its world and its mods. Define things, then `start`; `run`, `spawn` and `tick` start it if need be. */
export class Runtime<W extends World = World> {
  readonly world: W;
  readonly mods: ModManager;
  readonly #parts: Parts;
  #hasStarted = false;
  #partOfFrame = 0;

  /** @internal */
  constructor(game: Game<W>, options: RuntimeOptions) {
    const parts = assemble(game, options);
    const { vm, bridge, world, globals, lifecycle } = parts;
    this.#parts = parts;
    this.world = world;
    this.mods = parts.mods;
    this.expose(worldGlobals(world));
    this.defineModule("vector3", Vector3);
    const drive = {
      ...driveFunctions(vm, world.clock, (count) => this.tick(count)),
      ...lifecycle.drive?.((action) => vm.budget.untimed(action)),
    };
    globals.forScripts.set("drive", bridge.toLua(drive));
    world.onPhase("frame", () => this.mods.settle());
  }

  /** @internal */
  get tools(): ToolAccess {
    return this.#parts;
  }

  /** Lua's global table, live. Its functions can be called. */
  get globals(): Record<string, unknown> {
    return this.world.globals;
  }

  /** The id of the mod whose call the host is handling now, if it is a mod's. */
  get currentMod(): string | undefined {
    return this.#caller()?.id;
  }

  /**
   * Opens a class to mods, without changing it: until `dispose`, hooks reach every one of its objects. It may also be
   * a constructor function, or one object. Throws if the declaration is wrong.
   */
  declare<Type extends ClassOf<object>>(
    type: Type,
    declaration?: CheckedDeclaration<Type["prototype"], Type>,
  ): void;
  declare<T extends object>(object: T & { prototype?: never }, declaration: CheckedDeclaration<T, T>): void;
  /** With what `declareClass` or `moonhook declare` has made, and so has checked. */
  declare<Made extends ClassDeclaration>(
    subject: object,
    declaration: string extends keyof NonNullable<Made["methods"]> ? Made : never,
  ): void;
  declare(subject: object, declaration?: object): void {
    this.#open().#parts.bridge.classes.declare(subject, declaration as ClassDeclaration | undefined);
  }

  /** Runs `work` with this runtime's hooks, where several runtimes have declared one class. */
  within<Result>(work: () => Result): Result {
    if (typeof work !== "function") throw new TypeError("within takes a function");
    return this.#parts.vm.within(work);
  }

  /**
   * Runs `handler` before the mod that is calling is undone; with no such mod, at `dispose`.
   * Returns a function that takes it back.
   */
  onUnload(handler: () => unknown): () => void {
    if (typeof handler !== "function") throw new TypeError("onUnload takes a function");
    const { vm, promises, faults, unloadHandlers } = this.#parts;
    if (vm.budget.isIdle && promises.pending > 0)
      faults.warnHost(
        "no mod is calling, so this onUnload waits for dispose; in an async function, call it before the first await",
      );
    return unloadHandlers.add(this.#caller(), handler);
  }

  /** A copy of a table from Lua in plain arrays, objects and Maps, which `structuredClone` takes. */
  copy<T>(value: T): T {
    return plainCopy(this.#parts.bridge, value) as T;
  }

  /** Undoes every mod and hook, and gives the declared classes back. The runtime cannot be used afterwards. */
  dispose(): void {
    const { vm, bridge, slots, journal, output, unloadHandlers } = this.#parts;
    if (vm.isClosed) return;
    // With onError "throw", a handler's error is thrown once all is undone.
    const release = output.hold();
    try {
      this.mods.dispose();
      unloadHandlers.run(undefined);
      slots.discard([...journal.foreignLayers]);
      bridge.classes.dispose();
      vm.isClosed = true;
    } finally {
      for (const action of release()) action();
    }
  }

  /** Makes values, functions, declared classes and their instances globals. Objects go by reference. */
  expose(values: Record<string, unknown>): void {
    const { vm, bridge, faults } = this.#parts;
    for (const [name, value] of Object.entries(values)) {
      const converted = bridge.toLua(value);
      const isUsable = value instanceof Promise || (value instanceof Date && bridge.guardsHost);
      const isOpaque = converted instanceof Handle && typeof value !== "bigint" && !isUsable;
      if (isOpaque && converted.data === value)
        faults.warn(`Lua can reach nothing in "${name}": its class needs a static api = declareClass(…)`);
      if (converted instanceof LuaFunction && /^class\b/.test(String(value)))
        faults.warn(`Lua can reach nothing in the class "${name}": declare it first, with runtime.declare`);
      if (converted instanceof Table && Object.getPrototypeOf(value) === Object.prototype) converted.watch();
      vm.globals.set(fromText(name), converted);
    }
  }

  /** Makes globals of copies of plain data, such as a table of figures. Lua reads a copy faster than an exposed object. */
  defineData(values: Record<string, Data>): void {
    const { vm } = this.#parts;
    for (const [name, value] of Object.entries(values)) {
      const copy = this.#inLua(() => this.#parts.libraries.run("", () => dataToLua(vm, value)));
      watchDeeply(copy);
      vm.globals.set(fromText(name), copy);
    }
  }

  /** `require(name)` will give `value`. */
  defineModule(name: string, value: unknown): void {
    const { modules, bridge } = this.#parts;
    modules.native.set(name, () => bridge.toLua(value, -1));
  }

  /** For `inst:AddComponent(name)`, and as the module `components/<name>`. */
  defineComponent(name: string, type: NativeClass | ClassOf<object>): void {
    if (!this.#parts.bridge.classes.declarationOf(type.prototype))
      throw new TypeError(
        `the class of component "${name}" needs a static api = declareClass(…), or runtime.declare`,
      );
    this.world.defineComponent(name, type as NativeClass);
    this.defineModule(`components/${name}`, type);
  }

  /** `build` gets a new entity. */
  definePrefab(name: string, build: (inst: EntityOf<W>) => void): void {
    const fn = () => {
      const inst = this.world.createEntity();
      build(inst as EntityOf<W>);
      return inst;
    };
    this.world.prefabs.set(name.toLowerCase(), { name: name.toLowerCase(), fn });
  }

  /** Adds Lua of the host's own. Its module `startup`, if it has one, runs now. */
  defineLibrary(library: LuaLibrary): void {
    const { libraries, modules, vm } = this.#parts;
    libraries.add(library);
    if (library.modules.startup === undefined) return;
    vm.loaded.store("startup", undefined);
    this.#inLua(() => modules.requireLibrary("startup"));
  }

  /** Hooks a method of a declared class or of one object. Higher priority is further out. */
  hook<T extends object, Name extends MethodName<T>>(
    target: NativeClass<T> | ClassOf<T> | T,
    name: Name,
    hook: Hook<T, Name>,
    { priority = 0 } = {},
  ): { remove(): void } {
    if (typeof hook !== "function") throw new TypeError("the hook must be a function");
    return { remove: addHostHook(this.#parts.bridge, target, name, hook, priority) };
  }

  /** Loads the mods, and makes the world and the player. */
  start({ mods = [], config, save, saveName }: StartOptions = {}): this {
    const { saves, modules, lifecycle, startup, progress } = this.#open().#parts;
    if (this.#hasStarted)
      throw new Error(
        "the runtime has already started, as it does at its first tick, run or spawn; add further mods with mods.load",
      );
    for (const mod of mods) this.mods.load(mod);
    if (config !== undefined) this.mods.setConfig(config);
    const saved = save === undefined ? undefined : saves.open(save, saveName);
    this.#hasStarted = true;
    modules.fix();
    lifecycle.starting?.();
    progress.isStarting.within(true, () => {
      this.mods.start();
      this.within(() => startup.populate(saved));
    });
    this.mods.settle();
    return this;
  }

  /** The world as text, for `start({ save })`. Throws a `ModError` that names the path of what cannot be saved. */
  save(): string {
    return this.#started().#parts.saves.write();
  }

  /** Runs Lua in the global table, with `drive`, and gives its first result. Throws a `ModError` if it fails. */
  run<Result = unknown>(source: string | Uint8Array, file = "script"): Result {
    const { vm, bridge } = this.#started().#parts;
    const text = decodeSource(typeof source === "string" ? fromText(source) : fromBytes(source));
    const chunk = { source: `@${fromText(file)}`, text, owner: SCRIPT, file };
    return bridge.toHost(all(this.#inLua(() => vm.call(vm.load(chunk, vm.globals))))[0]) as Result;
  }

  /** Calls a Lua function, or a global one by name, and gives all its results. */
  call<Results extends unknown[] = unknown[]>(fn: string | AnyFunction, ...args: unknown[]): Results {
    const callee = typeof fn === "string" ? this.#started().globals[fn] : fn;
    const forAll = (callee as { [ALL_RESULTS]?: (...args: unknown[]) => Results } | undefined)?.[ALL_RESULTS];
    if (!forAll)
      throw new TypeError(`${typeof fn === "string" ? `the global "${fn}"` : "that"} is no Lua function`);
    return this.#inLua(() => forAll(...args));
  }

  /** Throws if there is no such prefab, or if its function fails. */
  spawn(prefab: string, x = 0, z = 0): EntityOf<W> {
    const { world } = this.#started();
    if (!world.delegate.findPrefab(prefab.toLowerCase())) {
      const similar = closest(prefab, [...world.prefabs.keys(), ...this.#parts.libraries.names("prefabs")]);
      throw new RangeError(`there is no prefab "${prefab}"${similar ? `; did you mean "${similar}"?` : ""}`);
    }
    const inst = this.#inLua(() => world.spawn(prefab));
    if (!inst) throw new Error(`the function of prefab "${prefab}" returned no entity`);
    if (x !== 0 || z !== 0) inst.Transform?.SetPosition(x, 0, z);
    return inst as EntityOf<W>;
  }

  /** Advances whole frames. */
  tick(count = 1): void {
    const { world } = this.#started();
    const frame = () => this.within(() => world.tick());
    for (let done = 0; done < count; done++) world.guard("a tick", frame);
  }

  /** Starts to count calls and time for each mod, hook, listener and task, or gives the profile that is running. */
  profile(): Profiling {
    return this.#parts.profiler.start();
  }

  /**
   * For a real-time loop: lets that many seconds pass, at the world's time scale, and gives the number of frames
   * that ran. After a stall the world goes on from where it is, rather than racing to catch up.
   */
  advance(seconds: number): number {
    const { tickRate } = this.world.clock;
    const due = seconds * tickRate * this.world.timeScale;
    const most = Math.max(CATCH_UP.frames, Math.ceil(CATCH_UP.seconds * tickRate));
    const owed = Math.min(this.#partOfFrame + Math.max(due || 0, 0), most);
    const frames = Math.floor(owed);
    this.#partOfFrame = owed - frames;
    this.tick(frames);
    return frames;
  }

  #caller(): Mod | undefined {
    const { vm, bridge } = this.#parts;
    return vm.budget.isIdle ? undefined : asMod(bridge.observer.caller());
  }

  #open(): this {
    if (this.#parts.vm.isClosed) throw new Error("the runtime has been disposed of");
    return this;
  }

  #started(): this {
    return this.#hasStarted ? this.#open() : this.start();
  }

  #inLua<T>(work: () => T): T {
    try {
      return this.#parts.bridge.protect(SCRIPT, work);
    } finally {
      this.mods.settle();
    }
  }
}
