import { type HostFunction, UNKNOWN_ROLE } from "../../bridge/functions.js";
import { LUA_VALUE } from "../../bridge/links.js";
import { Entity } from "../../dst/engine/entity.js";
import type { LuaFunction } from "../../vm/functions.js";
import { runningClosure, runningOwner } from "../../vm/stack.js";
import type { Owner } from "../../vm/values.js";
import type { Effect } from "../../world/effect.js";
import { WorldLimitError } from "../../world/limits.js";
import { Task } from "../../world/tasks.js";
import type { Core } from "../core.js";
import { asMod, Mod, Phase } from "../mod.js";
import { Reads } from "./reads.js";

/** The entities that one prefab built, or that got one component later. A reload rebuilds them together. */
export class Group {
  readonly reads = new Reads();
  readonly entities = new Set<Entity>();
  /** Mods that had a hand in them in a way that no read shows. */
  readonly contributors = new Set<Mod>();
  /** Mods that must run again if they are rebuilt: a write of theirs would happen twice, or be lost. */
  readonly writers = new Set<Mod>();
  /** The ids of the mods whose prefab, component or post-init built them. */
  readonly builders = new Set<string>();
}

/** What building one entity brought about, and building it again would bring about anew. */
export class Origin {
  inst: Entity | undefined = undefined;
  /** The origin that this entity was made for. */
  parent: Origin | undefined = undefined;
  effects: Set<Effect> | undefined = undefined;
  /** Every entity made meanwhile. Once it is built, every other. */
  made: Entity[] | undefined = undefined;
  /** The entities that mods made from its tasks. */
  offspring: Set<Entity> | undefined = undefined;
  laterGroups: Group[] | undefined = undefined;
  /** The components that a script added. It cannot be run again, so a rebuilding adds them for it. */
  scripted: Set<string> | undefined = undefined;

  constructor(
    readonly group: Group,
    readonly prefab: string | undefined,
  ) {}

  get groups(): Group[] {
    return [this.group, ...(this.laterGroups ?? [])];
  }

  hold(effect: Effect): void {
    effect.cause = this;
    this.effects ??= new Set();
    effect.holdIn(this.effects);
  }
}

/** Knows who each entity and effect came from. */
export class Origins {
  readonly groups = new Map<string, Group>();
  readonly byEntity = new Map<Entity, Origin>();
  /** While a reload is under way: the effects and entities that it has made. */
  recording: { effects: Set<Effect>; entities: Entity[] } | undefined;
  private readonly makers = new Map<Entity, { mod: Mod; origin: Origin | undefined }>();
  private readonly unbuilt = new Group();

  constructor(private readonly core: Core) {
    core.world.events.on("entityCreated", (inst) => {
      this.recording?.entities.push(inst);
      this.credit(inst);
    });
    core.journal.onSetUpWrite = (table) => {
      const inst = core.bridge.toHost(table.peek("inst"));
      this.noteChange(core.bridge.targetOf(table) ?? { inst }, true);
    };
  }

  /** The entity from which the running task or thread stems. */
  get cause(): Origin | undefined {
    const { cause } = this.core.world.scheduler;
    return cause instanceof Origin ? cause : undefined;
  }

  group(name: string): Group {
    if (!this.groups.has(name)) this.groups.set(name, new Group());
    return this.groups.get(name) as Group;
  }

  of(inst: Entity): Origin {
    let origin = this.byEntity.get(inst);
    if (!origin) {
      origin = new Origin(this.unbuilt, undefined);
      origin.inst = inst;
      this.byEntity.set(inst, origin);
    }
    return origin;
  }

  /** Runs a prefab's function and post-inits. If they fail, what they made goes. */
  build(prefab: string, build: () => Entity | undefined): Entity | undefined {
    const { journal, world } = this.core;
    const origin = new Origin(this.group(prefab), prefab);
    const adopted = world.adopting;
    origin.inst = adopted;
    let inst: Entity | undefined;
    try {
      inst = journal.within(
        { phase: Phase.Play, reads: origin.group.reads, fence: journal.newFence(), origin },
        build,
      );
    } finally {
      if (!inst) for (const made of origin.made ?? []) if (made.IsValid()) made.Remove();
    }
    if (!inst?.IsValid()) return inst;
    const others = origin.made?.filter((made) => made !== inst);
    origin.made = others?.length ? others : undefined;
    const earlier = this.byEntity.get(inst);
    if (earlier && inst !== adopted) {
      // One prefab's function spawned another, and returned that entity as its own.
      for (const effect of earlier.effects ?? []) origin.hold(effect);
      origin.laterGroups = earlier.groups;
      if (earlier.made) origin.made = [...(origin.made ?? []), ...earlier.made];
    }
    origin.parent = inst === adopted ? earlier?.parent : undefined;
    this.assign(inst, origin);
    if (inst !== adopted) this.credit(inst);
    return inst;
  }

  assign(inst: Entity, origin: Origin): void {
    this.leaveGroups(inst);
    origin.inst = inst;
    this.byEntity.set(inst, origin);
    for (const group of origin.groups) group.entities.add(inst);
  }

  /** Runs work that adds to an entity. If that is already built, it joins the named group. */
  extend<T>(inst: Entity, groupName: string, work: () => T): T {
    const { journal } = this.core;
    const building = journal.activity.origin;
    if (inst.retired || building?.inst === inst || building?.made?.includes(inst)) return work();
    const { reads } = this.join(inst, groupName);
    return journal.within(
      { phase: Phase.Play, reads, fence: journal.newFence(), origin: this.of(inst) },
      work,
    );
  }

  noteComponent(inst: Entity, name: string): void {
    const { vm, journal, scriptOwner } = this.core;
    if (inst.retired || journal.activity.origin || runningClosure(vm)?.prototype.chunk.owner !== scriptOwner)
      return;
    const origin = this.of(inst);
    origin.scripted = (origin.scripted ?? new Set()).add(name);
  }

  /** The code of `owner` has a part in the entity that is being built. */
  noteBuilder(owner: Owner | undefined): void {
    if (owner instanceof Mod) this.core.journal.activity.origin?.group.builders.add(owner.id);
  }

  /**
   * A mod's set-up changes an entity that it did not make, or a part of one. The mod runs again if the entity
   * is rebuilt; and if no layer can take the change back, the entity is rebuilt when the mod goes.
   */
  noteChange(changed: object, isUndoable: boolean): void {
    const { mod, origin: building } = this.core.journal.activity;
    const inst = changed instanceof Entity ? changed : (changed as { inst?: unknown }).inst;
    if (!mod || building || !(inst instanceof Entity) || mod.entities.has(inst)) return;
    const origin = this.byEntity.get(inst);
    if (origin?.prefab === undefined || !isRebuildable(inst)) return;
    if (!isUndoable) this.join(inst, `set-up of ${mod.id}`).contributors.add(mod);
    origin.group.writers.add(mod);
  }

  /** The entities that building this one again would make anew, at once or later. */
  productsOf(inst: Entity): Entity[] {
    const origin = this.byEntity.get(inst);
    const parts = [...(inst.attachments ?? [])].filter((part) =>
      this.hasBuilt(this.makers.get(part)?.mod, inst),
    );
    return [...(origin?.made ?? []), ...(origin?.offspring ?? []), ...parts];
  }

  /** An effect belongs to the mod of its callback, the mod that asked for it, and the entity that caused it. */
  adopt(effect: Effect, inst: Entity | undefined): void {
    const { vm, journal } = this.core;
    const { origin, mod: settingUp } = journal.activity;
    const callback = effect.callback as HostFunction & { [LUA_VALUE]?: { value: LuaFunction } };
    const fn = callback[LUA_VALUE]?.value;
    if (this.recording) effect.holdIn(this.recording.effects);
    origin?.hold(effect);
    if (!fn) return;
    const role = describe(effect);
    // One function may serve several effects, and a call does not say which.
    callback.role =
      callback.role === UNKNOWN_ROLE || callback.role === role ? role : "a listener, task or handler";
    const owners = [fn.prototype?.chunk.owner, runningClosure(vm)?.prototype.chunk.owner];
    // The stock game's effects are part of the entity, and are made anew with it.
    if (!origin && inst && !inst.retired && !owners[0] && !owners[1]) this.of(inst).hold(effect);
    const mods = owners.map(asMod);
    if (mods[0] && effect instanceof Task && effect.limit === 1) this.defer(effect);
    if (!origin && (mods[0] || mods[1])) this.trace(effect, inst, mods[0] ?? mods[1]);
    for (const mod of [...mods, origin ? undefined : settingUp]) {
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
    const { journal, world } = this.core;
    effect.cause = journal.activity.mod ?? world.scheduler.cause;
    if (!effect.cause && inst && this.hasBuilt(mod, inst)) effect.cause = this.of(inst);
    if (effect.cause instanceof Origin) effect.cause.hold(effect);
  }

  /** Mods wait a tick for the player or its HUD to exist, and then wrap their functions. */
  private defer(task: Task): void {
    const { journal } = this.core;
    const { mod, isDeferred, fence, origin } = journal.activity;
    if (!mod && !isDeferred) return;
    // What is as young as the entity is the entity's own, and goes when that is rebuilt.
    const entityFence = origin || this.cause ? fence : undefined;
    task.around = (call) =>
      journal.within({ phase: Phase.Play, fence: entityFence ?? journal.newFence(), isDeferred: true }, call);
  }

  private hasBuilt(mod: Mod | undefined, inst: Entity): boolean {
    return mod !== undefined && this.byEntity.get(inst)?.group.builders.has(mod.id) === true;
  }

  private join(inst: Entity, groupName: string): Group {
    const origin = this.of(inst);
    const group = this.group(groupName);
    if (!group.entities.has(inst)) origin.laterGroups = [...(origin.laterGroups ?? []), group];
    group.entities.add(inst);
    return group;
  }

  private leaveGroups(inst: Entity): void {
    const origin = this.byEntity.get(inst);
    origin?.group.entities.delete(inst);
    for (const group of origin?.laterGroups ?? []) group.entities.delete(inst);
  }

  private credit(inst: Entity): void {
    const { origin } = this.core.journal.activity;
    if (origin) {
      origin.made ??= [];
      origin.made.push(inst);
      const own = this.byEntity.get(inst);
      if (own) own.parent = origin;
      return;
    }
    const mod = asMod(runningOwner(this.core.vm));
    if (!mod) return;
    const { cause } = this;
    this.uncredit(inst);
    mod.entities.add(inst);
    this.makers.set(inst, { mod, origin: cause });
    if (cause) cause.offspring = (cause.offspring ?? new Set()).add(inst);
  }

  private uncredit(inst: Entity): void {
    const maker = this.makers.get(inst);
    maker?.mod.entities.delete(inst);
    maker?.origin?.offspring?.delete(inst);
    this.makers.delete(inst);
  }
}

/** Whether a save would hold it, on its own or within another's record. */
export function isRebuildable(inst: Entity): boolean {
  const { root, players } = inst.world;
  const isPart = inst.attachedTo !== undefined && !inst.inlimbo;
  return (
    inst === root ||
    players.includes(inst) ||
    Boolean((inst.persists || inst.isSavedWithin) && inst.prefab && !isPart)
  );
}

export function describe({ kind, subject }: Effect): string {
  if (kind === "task" || kind === "thread") return `a ${kind}`;
  return `${kind === "input handler" ? "an" : "a"} ${kind} for "${subject}"`;
}
