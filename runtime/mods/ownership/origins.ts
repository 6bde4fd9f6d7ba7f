import { type HostFunction, UNKNOWN_ROLE } from "../../bridge/functions.js";
import { LUA_VALUE } from "../../bridge/links.js";
import type { LuaFunction } from "../../vm/functions.js";
import { runningClosure, runningOwner } from "../../vm/stack.js";
import type { Effect } from "../../world/effect.js";
import type { Entity } from "../../world/entity.js";
import { WorldLimitError } from "../../world/limits.js";
import type { Core } from "../core.js";
import { asMod, type Mod, Phase } from "../mod.js";
import { Reads } from "./reads.js";

/** The entities that one prefab built, or that got one component later. A reload rebuilds them together. */
export class Group {
  readonly reads = new Reads();
  readonly entities = new Set<Entity>();
  /** Mods that had a hand in them in a way that no read shows. */
  readonly contributors = new Set<Mod>();
  /** Mods whose post-inits wrote to shared tables, which must not happen twice. */
  readonly writers = new Set<Mod>();
}

/** What building one entity brought about, and building it again would bring about anew. */
export class Origin {
  inst: Entity | undefined = undefined;
  /** The origin that this entity was made for. */
  parent: Origin | undefined = undefined;
  effects: Set<Effect> | undefined = undefined;
  /** Every entity made meanwhile. Once it is built, every other. */
  made: Entity[] | undefined = undefined;
  laterGroups: Group[] | undefined = undefined;

  constructor(
    readonly group: Group,
    readonly prefab: string | undefined,
  ) {}

  hold(effect: Effect): void {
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
  private readonly makers = new Map<Entity, Mod>();
  private readonly unbuilt = new Group();

  constructor(private readonly core: Core) {
    core.world.events.on("entityCreated", (inst) => {
      this.recording?.entities.push(inst);
      this.credit(inst);
    });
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
      origin.laterGroups = [earlier.group, ...(earlier.laterGroups ?? [])];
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
    for (const group of [origin.group, ...(origin.laterGroups ?? [])]) group.entities.add(inst);
  }

  /** Runs work that adds to an entity. If that is already built, it joins the named group. */
  extend<T>(inst: Entity, groupName: string, work: () => T): T {
    const { journal } = this.core;
    const building = journal.activity.origin;
    if (inst.retired || building?.inst === inst || building?.made?.includes(inst)) return work();
    const origin = this.of(inst);
    const group = this.group(groupName);
    if (!group.entities.has(inst)) origin.laterGroups = [...(origin.laterGroups ?? []), group];
    group.entities.add(inst);
    return journal.within({ phase: Phase.Play, reads: group.reads, fence: journal.newFence(), origin }, work);
  }

  /** An effect belongs to the mod of its callback, the mod that asked for it, and the entity being built. */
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
    for (const mod of [...owners.map(asMod), origin ? undefined : settingUp]) {
      if (mod?.isDiscarded) effect.end();
      else if (mod) effect.holdIn(mod.effects);
      if (!mod || mod.effects.size <= vm.limits.tasks) continue;
      effect.end();
      throw new WorldLimitError("tasks", vm.limits.tasks, "tasks and listeners");
    }
  }

  disown(mod: Mod): void {
    for (const inst of mod.entities) this.makers.delete(inst);
    mod.entities.clear();
  }

  forget(inst: Entity): void {
    this.leaveGroups(inst);
    this.byEntity.delete(inst);
    this.makers.get(inst)?.entities.delete(inst);
    this.makers.delete(inst);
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
    mod.entities.add(inst);
    this.makers.set(inst, mod);
  }
}

export function describe({ kind, subject }: Effect): string {
  if (kind === "task" || kind === "thread") return `a ${kind}`;
  return `${kind === "input handler" ? "an" : "a"} ${kind} for "${subject}"`;
}
