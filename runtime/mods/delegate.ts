import type { AnyFunction, NativeClass } from "../declarations/declare.js";
import { Entity } from "../dst/engine/entity.js";
import type { StateHandler } from "../dst/engine/world-state.js";
import { LUA_ERROR } from "../vm/errors.js";
import { native } from "../vm/functions.js";
import { Table } from "../vm/table.js";
import { fromText, toText } from "../vm/text.js";
import { first, type Value } from "../vm/values.js";
import type { PrefabDefinition, Wait, WorldDelegate } from "../world/delegate.js";
import type { Effect } from "../world/effect.js";
import { PlainDelegate } from "../world/plain-delegate.js";
import type { SaveData, SaveRecord } from "../world/records.js";
import type { Core } from "./core.js";
import { LuaRoutine } from "./scripting/threads.js";

const moduleOf = (component: string) => `components/${fromText(component)}`;

/** Lets mods take part in the world's work. */
export class ModdedDelegate implements WorldDelegate {
  private readonly plain: PlainDelegate;
  /** What the game adds to the class of every component. */
  private readonly componentMethods: Record<string, Value>;

  constructor(private readonly core: Core) {
    const { world, bridge, vm } = core;
    this.plain = new PlainDelegate(world);
    const watching = (act: (inst: Entity, component: object, variable: string, fn: StateHandler) => void) =>
      native((self, variable, fn) => {
        const component = bridge.toHost(self) as { inst?: unknown } | undefined;
        if (!(component?.inst instanceof Entity))
          throw vm.error("the component has no entity in its field 'inst'");
        act(component.inst, component, String(bridge.toHost(variable)), bridge.toHost(fn) as StateHandler);
        return undefined;
      });
    this.componentMethods = {
      WatchWorldState: watching((...args) => world.state.watch(...args)),
      StopWatchingWorldState: watching((...args) => world.state.unwatch(...args)),
    };
  }

  construct<T extends object, Args extends unknown[]>(type: NativeClass<T, Args>, args: Args): T {
    return this.core.bridge.binding(type as unknown as NativeClass).construct(args) as T;
  }

  createComponent(name: string, inst: Entity): object {
    const { vm, bridge, origins, modules } = this.core;
    return origins.extend(inst, `component ${name}`, () => {
      const module = moduleOf(name);
      const type =
        vm.loaded.get(module) ?? this.inLua(() => this.requireComponent(name, modules.exists(module)));
      const binding = bridge.classes.get(type);
      if (binding) return binding.construct([inst]);
      return this.inLua(() => {
        if (!(type instanceof Table)) throw vm.error(`scripts/${module}.lua does not return a class`);
        origins.noteBuilder(type.owner);
        for (const [key, method] of Object.entries(this.componentMethods))
          if (!type.peek(key)) type.store(key, method);
        const made = first(vm.enter(type.owner, "callbackMs", () => vm.call(type, [bridge.toLua(inst)])));
        if (!(made instanceof Table))
          throw vm.error(`the class of component '${fromText(name)}' made no instance`);
        const replaced = this.core.world.componentTypes.get(name);
        if (replaced) bridge.views.standIn(made, bridge.binding(replaced));
        return bridge.toHost(made) as object;
      });
    });
  }

  hasComponent(name: string): boolean {
    return this.core.modules.exists(moduleOf(name));
  }

  hasReplica(name: string): boolean {
    return this.plain.hasReplica(name) || this.core.replicated.get(fromText(name)) !== undefined;
  }

  componentAdded(name: string, component: object, inst: Entity): void {
    const { bridge, origins, postInits } = this.core;
    origins.noteComponent(inst, name);
    origins.extend(inst, `component ${name}`, () =>
      postInits.run("component", fromText(name), () => [bridge.toLua(component), bridge.toLua(inst)]),
    );
  }

  findPrefab(name: string): PrefabDefinition | undefined {
    return this.core.prefabs.find(name);
  }

  spawn({ name }: PrefabDefinition, build: () => Entity | undefined): Entity | undefined {
    return this.core.origins.build(name, build);
  }

  prefabBuilt(inst: Entity, spawnedAs: string): void {
    const { bridge, postInits } = this.core;
    const args = () => [bridge.toLua(inst)];
    const names = new Set([inst.prefab ?? spawnedAs, spawnedAs]);
    for (const name of names) postInits.run("prefab", fromText(String(name)), args);
    postInits.run("any prefab", "", args, inst.HasTag("player"));
  }

  load(inst: Entity, data: SaveData | undefined, load: () => void): void {
    this.core.shelf.whileLoading(inst, data, load);
  }

  recordUnspawned(record: SaveRecord): void {
    this.core.shelf.keepHeld(record);
  }

  entityRemoved(inst: Entity): void {
    this.core.origins.forget(inst);
  }

  adopt(effect: Effect, inst: Entity | undefined): void {
    this.core.origins.adopt(effect, inst);
  }

  startRoutine(body: AnyFunction, argument: unknown): Iterator<Wait, unknown, void> {
    return LuaRoutine.from(this.core, body, argument) ?? this.plain.startRoutine(body, argument);
  }

  fault(thrown: unknown, during: string): void {
    const { vm, faults, options } = this.core;
    const isHosts = !(thrown instanceof Error && LUA_ERROR in thrown) && thrown instanceof Error;
    if (isHosts && options.onError === "throw" && !faults.intercept) throw thrown;
    faults.report(vm.caught(thrown), during);
  }

  warn(message: string): void {
    this.core.faults.warn(message);
  }

  private requireComponent(name: string, exists: boolean): Value {
    const { vm, modules } = this.core;
    if (exists) return modules.require(moduleOf(name));
    const error = vm.error(`there is no component '${fromText(name)}'`);
    error.missing = { kind: "component", name: toText(name), holder: undefined };
    throw error;
  }

  private inLua<T>(work: () => T): T {
    return this.core.bridge.protect(this.core.vm.heap.owner, work);
  }
}
