import type { Bridge } from "../../bridge/bridge.js";
import type { AnyFunction } from "../../declarations/declare.js";
import { LUA_ERROR } from "../../vm/errors.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { first, type Value } from "../../vm/values.js";
import type { PrefabDefinition, WorldDelegate } from "../../world/delegate.js";
import type { Effect } from "../../world/effect.js";
import type { Entity } from "../../world/entity.js";
import { PlainDelegate } from "../../world/plain-delegate.js";
import type { SaveData, SaveRecord } from "../../world/records.js";
import type { Routine, Thread } from "../../world/threads.js";
import type { World } from "../../world/world.js";
import type { Faults } from "../faults/faults.js";
import type { GameLifecycle, ModConvention } from "../game/game.js";
import type { BuildTracker } from "../ownership/builds.js";
import type { UnclaimedSaveData } from "../saves/unclaimed.js";
import type { Modules } from "../scripting/modules.js";
import type { Threads } from "../scripting/threads.js";
import type { PostInits } from "./post-inits.js";
import type { Prefabs } from "./prefabs.js";

interface Parts {
  readonly bridge: Bridge;
  readonly world: World;
  readonly faults: Faults;
  readonly builds: BuildTracker;
  readonly modules: Modules;
  readonly threads: Threads;
  readonly prefabs: Prefabs;
  readonly postInits: PostInits;
  readonly unclaimed: UnclaimedSaveData;
  readonly convention: Pick<ModConvention, "componentMethods">;
  readonly lifecycle: Pick<GameLifecycle, "postInitKind">;
}

const moduleOf = (component: string) => `components/${fromText(component)}`;

/** Lets mods take part in the world's work. */
export class ModdedDelegate implements WorldDelegate {
  private readonly plain: PlainDelegate;

  constructor(private readonly parts: Parts) {
    this.plain = new PlainDelegate(parts.world);
  }

  construct<T extends object, Args extends unknown[]>(type: new (...args: Args) => T, args: Args): T {
    return (this.parts.bridge.classes.ofType(type)?.construct(args) as T | undefined) ?? new type(...args);
  }

  createComponent(name: string, inst: Entity): object {
    const { bridge, builds, modules, convention } = this.parts;
    const { vm } = bridge;
    return builds.extend(inst, `component ${name}`, () => {
      const module = modules.worldwide(moduleOf(name));
      const type = vm.loaded.get(module) ?? this.inLua(() => this.requireComponent(name, module));
      const binding = bridge.classes.byTable.get(type);
      if (binding) return binding.construct([inst]);
      return this.inLua(() => {
        if (!(type instanceof Table)) throw vm.error(`scripts/${moduleOf(name)}.lua does not return a class`);
        builds.noteBuilder(type.owner);
        for (const [key, method] of Object.entries(convention.componentMethods ?? {}))
          if (!type.peek(key)) type.store(key, method);
        const made = first(vm.enter(type.owner, "callbackMs", () => vm.call(type, [bridge.toLua(inst)])));
        if (!(made instanceof Table))
          throw vm.error(`the class of component '${fromText(name)}' made no instance`);
        const replaced = this.parts.world.componentTypes.get(name);
        const role = replaced && bridge.classes.ofType(replaced);
        if (role) bridge.views.standIn(made, role);
        return bridge.toHost(made) as object;
      });
    });
  }

  hasComponent(name: string): boolean {
    const { modules } = this.parts;
    return modules.exists(modules.worldwide(moduleOf(name)));
  }

  componentAdded(name: string, component: object, inst: Entity): void {
    const { bridge, builds, postInits } = this.parts;
    builds.noteComponent(inst, name);
    builds.extend(inst, `component ${name}`, () =>
      postInits.run("component", fromText(name), () => [bridge.toLua(component), bridge.toLua(inst)]),
    );
  }

  findPrefab(name: string): PrefabDefinition | undefined {
    return this.parts.prefabs.find(name);
  }

  spawn({ name }: PrefabDefinition, build: () => Entity | undefined): Entity | undefined {
    return this.parts.builds.track(name, build);
  }

  prefabBuilt(inst: Entity, spawnedAs: string): void {
    const { bridge, postInits } = this.parts;
    const args = () => [bridge.toLua(inst)];
    const names = new Set([inst.prefab ?? spawnedAs, spawnedAs]);
    for (const name of names) postInits.run("prefab", fromText(String(name)), args);
    postInits.run("any prefab", "", args, this.parts.lifecycle.postInitKind?.(inst));
  }

  load(inst: Entity, data: SaveData | undefined, load: () => void): void {
    this.parts.unclaimed.whileLoading(inst, data, load);
  }

  recordUnspawned(record: SaveRecord): void {
    this.parts.unclaimed.keepHeld(record);
  }

  entityRemoved(inst: Entity): void {
    this.parts.builds.forget(inst);
  }

  adopt(effect: Effect, inst: Entity | undefined): void {
    this.parts.builds.adopt(effect, inst);
  }

  startRoutine(body: AnyFunction, argument: unknown, thread: Thread): Routine {
    return this.parts.threads.start(body, argument, thread) ?? this.plain.startRoutine(body, argument);
  }

  fault(thrown: unknown, during: string): void {
    const { bridge, faults } = this.parts;
    const isHosts = !(thrown instanceof Error && LUA_ERROR in thrown) && thrown instanceof Error;
    if (isHosts && faults.throwsAll) throw thrown;
    faults.report(bridge.vm.caught(thrown), during);
  }

  warn(message: string): void {
    this.parts.faults.warn(message);
  }

  private requireComponent(name: string, module: string): Value {
    const { bridge, modules } = this.parts;
    if (modules.exists(module)) return modules.require(module);
    const error = bridge.vm.error(`there is no component '${fromText(name)}'`);
    error.missing = { kind: "component", name: toText(name), holder: undefined };
    throw error;
  }

  private inLua<T>(work: () => T): T {
    return this.parts.bridge.protect(this.parts.bridge.vm.heap.owner, work);
  }
}
