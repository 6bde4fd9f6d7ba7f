import { type HostFunction, UNKNOWN_ROLE } from "../../bridge/functions.js";
import { LUA_VALUE } from "../../bridge/links.js";
import type { LuaFunction } from "../../vm/functions.js";
import { runningClosure, runningOwner } from "../../vm/stack.js";
import type { Owner } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { Effect } from "../../world/effect.js";
import { Entity } from "../../world/entity.js";
import { WorldLimitError } from "../../world/limits.js";
import { Scoped } from "../../world/scoped.js";
import { Task } from "../../world/tasks.js";
import type { World } from "../../world/world.js";
import { describeEffect } from "../inspection/names.js";
import { asMod, LoadPhase, Mod, SCRIPT } from "../model/mod.js";
import { Build, BuildGroup } from "./build.js";
import type { Journal } from "./journal.js";

/** Knows who each entity and effect came from. */
export class BuildTracker {
  readonly groups = new Map<string, BuildGroup>();
  readonly byEntity = new Map<Entity, Build>();
  /** For a reload: the effects and entities that it makes. */
  readonly recording = new Scoped<{ effects: Set<Effect>; entities: Entity[] }>();
  private readonly makers = new Map<Entity, { mod: Mod; build: Build | undefined }>();
  private readonly unbuilt = new BuildGroup();

  constructor(
    private readonly vm: Vm,
    private readonly world: World,
    private readonly journal: Journal,
  ) {
    world.events.on("entityCreated", (inst) => {
      this.recording.current?.entities.push(inst);
      this.credit(inst);
    });
  }

  /** The entity from which the running task or thread stems. */
  get cause(): Build | undefined {
    const { cause } = this.world.scheduler;
    return cause instanceof Build ? cause : undefined;
  }

  group(name: string): BuildGroup {
    if (!this.groups.has(name)) this.groups.set(name, new BuildGroup());
    return this.groups.get(name) as BuildGroup;
  }

  of(inst: Entity): Build {
    let build = this.byEntity.get(inst);
    if (!build) {
      build = new Build(this.unbuilt, undefined);
      build.inst = inst;
      this.byEntity.set(inst, build);
    }
    return build;
  }

  /** Runs a prefab's function and post-inits. If they fail, what they made goes. */
  track(prefab: string, make: () => Entity | undefined): Entity | undefined {
    const { journal, world } = this;
    const build = new Build(this.group(prefab), prefab);
    const adopted = world.identities.target;
    build.inst = adopted;
    let inst: Entity | undefined;
    try {
      inst = journal.within(
        { phase: LoadPhase.Play, reads: build.group.reads, fence: journal.newFence(), build },
        make,
      );
    } finally {
      if (!inst) for (const made of build.made ?? []) if (made.IsValid()) made.Remove();
    }
    if (!inst?.IsValid()) return inst;
    const others = build.made?.filter((made) => made !== inst);
    build.made = others?.length ? others : undefined;
    const earlier = this.byEntity.get(inst);
    if (earlier && inst !== adopted) {
      // One prefab's function spawned another, and returned that entity as its own.
      for (const effect of earlier.effects ?? []) build.hold(effect);
      build.laterGroups = earlier.groups;
      if (earlier.made) build.made = [...(build.made ?? []), ...earlier.made];
    }
    build.parent = inst === adopted ? earlier?.parent : undefined;
    this.assign(inst, build);
    if (inst !== adopted) this.credit(inst);
    return inst;
  }

  assign(inst: Entity, build: Build): void {
    this.leaveGroups(inst);
    build.inst = inst;
    this.byEntity.set(inst, build);
    for (const group of build.groups) group.entities.add(inst);
  }

  /** Runs work that adds to an entity. If that is already built, it joins the named group. */
  extend<T>(inst: Entity, groupName: string, work: () => T): T {
    const { journal } = this;
    const building = journal.activity.build;
    if (inst.retired || building?.inst === inst || building?.made?.includes(inst)) return work();
    const { reads } = this.join(inst, groupName);
    return journal.within(
      { phase: LoadPhase.Play, reads, fence: journal.newFence(), build: this.of(inst) },
      work,
    );
  }

  noteComponent(inst: Entity, name: string): void {
    const { vm, journal } = this;
    if (inst.retired || journal.activity.build || runningClosure(vm)?.prototype.chunk.owner !== SCRIPT)
      return;
    const build = this.of(inst);
    build.scripted = (build.scripted ?? new Set()).add(name);
  }

  /** The code of `owner` has a part in the entity that is being built. */
  noteBuilder(owner: Owner | undefined): void {
    if (owner instanceof Mod) this.journal.activity.build?.group.builders.add(owner.id);
  }

  /**
   * A mod's set-up changes an entity that it did not make, or a part of one. The mod runs again if the entity
   * is rebuilt; and if no layer can take the change back, the entity is rebuilt when the mod goes.
   */
  noteChange(changed: object, isUndoable: boolean): void {
    const { mod, build: building } = this.journal.activity;
    const inst = changed instanceof Entity ? changed : (changed as { inst?: unknown }).inst;
    if (!mod || building || !(inst instanceof Entity) || mod.entities.has(inst)) return;
    const build = this.byEntity.get(inst);
    if (build?.prefab === undefined || !isRebuildable(inst)) return;
    if (!isUndoable) this.join(inst, `set-up of ${mod.id}`).contributors.add(mod);
    build.group.writers.add(mod);
  }

  /** The entities that building this one again would make anew, at once or later. */
  productsOf(inst: Entity): Entity[] {
    const build = this.byEntity.get(inst);
    const parts = [...(inst.attachments ?? [])].filter((part) =>
      this.hasBuilt(this.makers.get(part)?.mod, inst),
    );
    return [...(build?.made ?? []), ...(build?.offspring ?? []), ...parts];
  }

  /** An effect belongs to the mod of its callback, the mod that asked for it, and the entity that caused it. */
  adopt(effect: Effect, inst: Entity | undefined): void {
    const { vm, journal } = this;
    const { build, mod: settingUp } = journal.activity;
    const callback = effect.callback as HostFunction & { [LUA_VALUE]?: { value: LuaFunction } };
    const fn = callback[LUA_VALUE]?.value;
    if (this.recording.current) effect.holdIn(this.recording.current.effects);
    build?.hold(effect);
    if (!fn) return;
    const role = describeEffect(effect);
    // One function may serve several effects, and a call does not say which.
    callback.role =
      callback.role === UNKNOWN_ROLE || callback.role === role ? role : "a listener, task or handler";
    const owners = [fn.prototype?.chunk.owner, runningClosure(vm)?.prototype.chunk.owner];
    // The effects of the host's Lua are part of the entity, and are made anew with it.
    if (!build && inst && !inst.retired && !owners[0] && !owners[1]) this.of(inst).hold(effect);
    const mods = owners.map(asMod);
    if (mods[0] && effect instanceof Task && effect.limit === 1) this.defer(effect);
    if (!build && (mods[0] || mods[1])) this.trace(effect, inst, mods[0] ?? mods[1]);
    for (const mod of [...mods, build ? undefined : settingUp]) {
      if (mod?.isDiscarded) effect.end();
      else if (mod) effect.holdIn(mod.effects);
      if (!mod || mod.effects.size <= vm.limits.tasks) continue;
      effect.end();
      throw new WorldLimitError("tasks", vm.limits.tasks, "tasks and listeners");
    }
  }

  disown(mod: Mod): void {
    for (const inst of mod.entities) this.uncredit(inst);
  }

  forget(inst: Entity): void {
    this.leaveGroups(inst);
    this.byEntity.delete(inst);
    this.uncredit(inst);
  }

  /**
   * A task passes its cause on, since mods put off much of their work by a tick. What else a mod starts on an
   * entity that it helped to build is that entity's, and its `OnLoad` starts it anew.
   */
  private trace(effect: Effect, inst: Entity | undefined, mod: Mod | undefined): void {
    const { journal, world } = this;
    effect.cause = journal.activity.mod ?? world.scheduler.cause;
    if (!effect.cause && inst && this.hasBuilt(mod, inst)) effect.cause = this.of(inst);
    if (effect.cause instanceof Build) effect.cause.hold(effect);
  }

  /** Mods wait a tick for something to exist, and then wrap its functions. */
  private defer(task: Task): void {
    const { journal } = this;
    const { mod, isDeferred, fence, build } = journal.activity;
    if (!mod && !isDeferred) return;
    // What is as young as the entity is the entity's own, and goes when that is rebuilt.
    const entityFence = build || this.cause ? fence : undefined;
    task.context = {
      run: (call) =>
        journal.within(
          { phase: LoadPhase.Play, fence: entityFence ?? journal.newFence(), isDeferred: true },
          call,
        ),
    };
  }

  private hasBuilt(mod: Mod | undefined, inst: Entity): boolean {
    return mod !== undefined && this.byEntity.get(inst)?.group.builders.has(mod.id) === true;
  }

  private join(inst: Entity, groupName: string): BuildGroup {
    const build = this.of(inst);
    const group = this.group(groupName);
    if (!group.entities.has(inst)) build.laterGroups = [...(build.laterGroups ?? []), group];
    group.entities.add(inst);
    return group;
  }

  private leaveGroups(inst: Entity): void {
    const build = this.byEntity.get(inst);
    build?.group.entities.delete(inst);
    for (const group of build?.laterGroups ?? []) group.entities.delete(inst);
  }

  private credit(inst: Entity): void {
    const { build } = this.journal.activity;
    if (build) {
      build.made ??= [];
      build.made.push(inst);
      const own = this.byEntity.get(inst);
      if (own) own.parent = build;
      return;
    }
    const mod = asMod(runningOwner(this.vm));
    if (!mod) return;
    const { cause } = this;
    this.uncredit(inst);
    mod.entities.add(inst);
    this.makers.set(inst, { mod, build: cause });
    if (cause) cause.offspring = (cause.offspring ?? new Set()).add(inst);
  }

  private uncredit(inst: Entity): void {
    const maker = this.makers.get(inst);
    maker?.mod.entities.delete(inst);
    maker?.build?.offspring?.delete(inst);
    this.makers.delete(inst);
  }
}

/** Whether a save would hold it, on its own or within another's record. */
export function isRebuildable(inst: Entity): boolean {
  const { root, players } = inst.world;
  return (
    inst === root ||
    players.includes(inst) ||
    Boolean((inst.persists || inst.isSavedWithin) && inst.prefab && !inst.isPart)
  );
}
