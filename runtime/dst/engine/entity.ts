import type { Effect } from "../../world/effect.js";
import { Entity as BaseEntity, emptyRecord, type RemovalStep } from "../../world/entity.js";
import type { NewEntities as Loaded, SaveData, SaveRecord } from "../../world/records.js";
import { Task as BaseTask } from "../../world/tasks.js";
import { type Point, toPoint, type Vector3 } from "../../world/vector3.js";
import type { Lifecycle } from "./component.js";
import {
  type Action,
  type BufferedAction,
  canDoAction,
  performAction,
  pushAction,
} from "./entity/actions.js";
import { EntityHandle } from "./entity/handle.js";
import { type ListenerTable, tabulate } from "./entity/listener-tables.js";
import { adjectiveOf, MISSING_NAME, nameOfPrefab } from "./entity/names.js";
import { angleTo, nearestPlayer } from "./entity/place.js";
import { replicate } from "./entity/replicas.js";
import { enterLimbo, followRemoval, leaveLimbo, stripWithParts } from "./entity/scene.js";
import {
  attachStateGraph,
  type Brain,
  dropBrain,
  type StateGraph,
  setBrain,
  startBrain,
} from "./entity/thinking.js";
import type { AnimState } from "./parts/anim-state.js";
import type { DynamicShadow, Label, MiniMapEntity } from "./parts/decorations.js";
import type { Follower } from "./parts/follower.js";
import type { Light, LightWatcher } from "./parts/light.js";
import type { Network } from "./parts/network.js";
import type { Physics } from "./parts/physics.js";
import type { SoundEmitter } from "./parts/sound-emitter.js";
import type { Transform } from "./parts/transform.js";
import type { World } from "./world.js";
import type { StateHandler } from "./world-state.js";

declare module "../../world/records.js" {
  interface SaveRecord {
    skinname?: string;
    skin_id?: unknown;
  }
}

export type NewEntities = Loaded<Entity>;
export type Task = BaseTask<Entity>;

export interface Replicas {
  [name: string]: object | undefined;
}

/** Scripts supply these. */
export interface Entity {
  /** Has each component add its actions to a list in `args`. */
  CollectActions?(kind: string, ...args: unknown[]): void;
  IsActionValid?(action: Action, right?: boolean): boolean;
}

/**
 * A thing in the world, from `CreateEntity` or `SpawnPrefab`.
 * @luaName EntityScript
 * @module entityscript
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged method is optional
export class Entity extends BaseEntity {
  declare readonly world: World;
  declare readonly entity: EntityHandle;
  declare Transform?: Transform;

  /** @lua any */
  name?: string;
  /** The prefab whose name it shows. */
  nameoverride?: string;
  displaynamefn?: (inst: Entity) => string | undefined;
  skinname?: string;
  skin_id?: unknown;
  readonly replica = emptyRecord<Replicas>();
  inlimbo = false;
  /** @lua any */
  platform?: Entity;
  /**
   * On the world, its variables.
   * @lua any
   */
  state?: Record<string, unknown>;
  sg?: StateGraph;
  brain?: Brain;
  /** The class of its brain. */
  brainfn?: unknown;
  bufferedaction?: BufferedAction;
  inherentactions?: Map<Action, true>;
  /** The slot that an item last left. */
  prevslot?: number;
  /** The container that has that slot. */
  prevcontainer?: object;
  physicsradiusoverride?: number;
  deploy_smart_radius?: number;
  deploy_extra_spacing?: number;
  terraform_extra_spacing?: number;
  ground_target_blocker_radius?: number;
  isplayer?: boolean;
  /** On a weapon: seconds for which its projectile is hidden. */
  projectiledelay?: number;

  AnimState?: AnimState;
  SoundEmitter?: SoundEmitter;
  Physics?: Physics;
  Light?: Light;
  LightWatcher?: LightWatcher;
  DynamicShadow?: DynamicShadow;
  MiniMapEntity?: MiniMapEntity;
  Network?: Network;
  Follower?: Follower;
  Label?: Label;

  OnEntitySleep?: (inst: Entity) => void;
  OnEntityWake?: (inst: Entity) => void;
  OnLongUpdate?: (inst: Entity, dt: number) => void;
  OnBuilt?: (inst: Entity, builder: Entity) => void;

  /** @internal Every replica, including those that `replica` hides for want of their tag. */
  builtReplicas: Map<string, object> | undefined;
  /** @internal Components whose actions it offers or withholds, whether or not it has them. */
  offeredActions: Map<string, boolean> | undefined;
  /** @internal The reasons given to `StopBrain` that still stand. */
  brainStops: Set<unknown> | undefined;
  /** @internal */
  hidden = false;
  /** @internal */
  canSleep = true;
  /** @internal Undecided until the end of its first tick. */
  asleep: boolean | undefined;

  /**
   * A copy: functions by event and listening entity. Clearing an entry removes them.
   * @lua table?
   */
  get event_listeners(): ListenerTable | undefined {
    return tabulate(this.listeners?.all() ?? [], "owner");
  }

  /**
   * Likewise, by event and source.
   * @lua table?
   */
  get event_listening(): ListenerTable | undefined {
    return tabulate(this.effects ?? [], "source");
  }

  /**
   * A copy.
   * @lua Map<Periodic, boolean>?
   */
  get pendingtasks(): Set<Effect> | undefined {
    const tasks = [...(this.effects ?? [])].filter((effect) => effect instanceof BaseTask && !effect.paused);
    return tasks.length > 0 ? new Set(tasks) : undefined;
  }

  HasAllTags(...tags: (string | readonly string[])[]): boolean {
    return this.HasTags(...tags);
  }

  HasAnyTag(...tags: (string | readonly string[])[]): boolean {
    return this.HasOneOfTags(...tags);
  }

  override PushEvent(event: string, data?: unknown): void {
    super.PushEvent(event, data);
    this.sg?.PushEvent?.(event, data);
    this.brain?.PushEvent?.(event, data);
  }

  /** The state graph handles it at once, too. */
  PushEventImmediate(event: string, data?: unknown): void {
    super.PushEvent(event, data);
    this.sg?.HandleEvent?.(event, data);
    this.brain?.PushEvent?.(event, data);
  }

  /** `fn` gets the entity and the value. */
  WatchWorldState<Value>(variable: string, fn: StateHandler<Entity, Value>): void {
    this.world.state.watch(this, this, variable, fn);
  }

  StopWatchingWorldState(variable: string, fn?: StateHandler): void {
    this.world.state.unwatch(this, this, variable, fn);
  }

  StopAllWatchingWorldStates(): void {
    this.world.state.unwatch(this, this);
  }

  /** Builds its replica, if it has one. */
  ReplicateComponent(name: string): void {
    replicate(this, name);
  }

  UnreplicateComponent(name: string): void {
    if (this.builtReplicas?.has(name)) this.RemoveTag(`_${name}`);
  }

  /** Builds the replica, but leaves it hidden. */
  PrereplicateComponent(name: string): void {
    this.ReplicateComponent(name);
    this.UnreplicateComponent(name);
  }

  GetComponentName(component: object): string {
    return this.listComponents().find(([, other]) => other === component)?.[0] ?? "component";
  }

  override listComponents(): [string, Lifecycle][] {
    return super.listComponents();
  }

  LongUpdate(dt: number): void {
    this.OnLongUpdate?.(this, dt);
    for (const [, component] of this.listComponents()) component.LongUpdate?.(dt);
  }

  /** In degrees. */
  GetAngleToPoint(x?: number | Point, y?: number, z?: number): number {
    return x === undefined ? 0 : angleTo(this, toPoint(x, y, z));
  }

  /** That far from the target, on this side. */
  GetPositionAdjacentTo(target: Entity | undefined, distance: number): Vector3 | undefined {
    const centre = target?.GetPosition();
    return centre?.add(this.GetPosition().sub(centre).Normalize().mul(distance));
  }

  IsNearPlayer(distance: number, isAlive?: boolean): boolean {
    return this.GetDistanceSqToClosestPlayer(isAlive) < distance * distance;
  }

  /** The player, and the squared distance. */
  GetNearestPlayer(isAlive?: boolean): [Entity | undefined, number | undefined] {
    return nearestPlayer(this, isAlive);
  }

  GetDistanceSqToClosestPlayer(isAlive?: boolean): number {
    return this.GetNearestPlayer(isAlive)[1] ?? Number.POSITIVE_INFINITY;
  }

  /** Unless its state is busy. */
  FacePoint(x: number | Point, y?: number, z?: number): void {
    if (!this.sg?.HasStateTag?.("busy")) this.ForceFacePoint(x, y, z);
  }

  ForceFacePoint(x: number | Point, y?: number, z?: number): void {
    this.Transform?.SetRotation(this.GetAngleToPoint(x, y, z));
  }

  FaceAwayFromPoint(point: Point, force?: boolean): void {
    if (force || !this.sg?.HasStateTag?.("busy"))
      this.Transform?.SetRotation(this.GetAngleToPoint(point) + 180);
  }

  GetPhysicsRadius(fallback: number): number;
  GetPhysicsRadius(fallback?: number): number | undefined;
  GetPhysicsRadius(fallback?: number): number | undefined {
    return this.physicsradiusoverride ?? this.Physics?.GetRadius() ?? fallback;
  }

  SetPhysicsRadiusOverride(radius?: number): void {
    this.physicsradiusoverride = radius;
  }

  SetDeploySmartRadius(radius?: number): void {
    this.deploy_smart_radius = radius;
    this.world.spatial.widenReach(radius);
  }

  SetDeployExtraSpacing(spacing?: number): void {
    this.deploy_extra_spacing = spacing;
    this.world.spatial.widenReach(spacing);
  }

  SetTerraformExtraSpacing(spacing?: number): void {
    this.terraform_extra_spacing = spacing;
    this.world.spatial.widenReach(spacing);
  }

  SetGroundTargetBlockerRadius(radius?: number): void {
    this.ground_target_blocker_radius = radius;
    this.world.spatial.widenReach(radius);
  }

  GetCurrentPlatform(): Entity | undefined {
    return this.attachedTo ? this.attachedTo.GetCurrentPlatform() : this.platform;
  }

  GetCurrentTileType(): number {
    return this.world.map.GetTileAtPoint(...this.GetPosition().Get());
  }

  IsOnValidGround(): boolean {
    return this.world.map.IsVisualGroundAtPoint(...this.GetPosition().Get());
  }

  IsOnPassablePoint(allowWater?: boolean, excludeBoats?: boolean): boolean {
    return this.world.map.IsPassableAtPoint(...this.GetPosition().Get(), allowWater, excludeBoats);
  }

  IsOnOcean(allowBoats?: boolean): boolean {
    return this.world.map.IsOceanAtPoint(...this.GetPosition().Get(), allowBoats);
  }

  SetPrefabName(name: string): void {
    this.prefab = name;
    this.name ??= nameOfPrefab(this.world, name) ?? MISSING_NAME;
  }

  /** Shows another prefab's name. */
  SetPrefabNameOverride(name?: string): void {
    this.nameoverride = name;
  }

  GetBasicDisplayName(): string | undefined {
    const override = this.nameoverride && nameOfPrefab(this.world, this.nameoverride);
    return this.displaynamefn?.(this) || override || this.name;
  }

  GetDisplayName(): string {
    return this.GetBasicDisplayName() ?? MISSING_NAME;
  }

  /** The same as `GetDisplayName`. */
  GetName(): string {
    return this.GetDisplayName();
  }

  /** The first that a component offers. */
  GetAdjective(): string | undefined {
    return adjectiveOf(this);
  }

  GetIsWet(): boolean {
    if (this.HasTag("moistureimmunity")) return false;
    return this.HasTag("wet") || (this.world.root?.state?.iswet === true && !this.HasTag("rainimmunity"));
  }

  GetSkinName(): string | undefined {
    return this.skinname;
  }

  GetSkinBuild(): string | undefined {
    return this.skinname;
  }

  override describe(): string {
    return super.describe() + (this.inlimbo ? "(LIMBO)" : "");
  }

  IsAsleep(): boolean {
    return this.asleep === true;
  }

  IsInLimbo(): boolean {
    return this.inlimbo;
  }

  IsInLight(): boolean {
    if (this.LightWatcher) return this.LightWatcher.IsInLight();
    return this.world.sim.GetLightAtPoint(...this.GetPosition().Get()) > 0.1;
  }

  Show(): void {
    this.entity.Show();
  }

  Hide(): void {
    this.entity.Hide();
  }

  /** Into limbo. Its tasks and updates carry on. */
  RemoveFromScene(): void {
    enterLimbo(this);
  }

  ReturnToScene(): void {
    leaveLimbo(this);
  }

  /** Starts it where the entity stands. The locomotor walks there first. */
  PushBufferedAction(act: BufferedAction): void {
    pushAction(this, act);
  }

  /** Does the current action. A state calls this at the right frame. */
  PerformBufferedAction(): boolean | undefined {
    return performAction(this);
  }

  /** A host predicts nothing, so this is `PushBufferedAction`. */
  PreviewBufferedAction(act: BufferedAction): void {
    this.PushBufferedAction(act);
  }

  /** A host predicts nothing, so this is `PerformBufferedAction`. */
  PerformPreviewBufferedAction(): void {
    this.PerformBufferedAction();
  }

  /** The current action fails. */
  ClearBufferedAction(): void {
    const act = this.bufferedaction;
    this.bufferedaction = undefined;
    act?.Fail();
  }

  /** The same as `ClearBufferedAction`. */
  InterruptBufferedAction(): void {
    this.ClearBufferedAction();
  }

  /** The current action, or the one that it is walking to. */
  GetBufferedAction(): BufferedAction | undefined {
    const locomotor = this.components.locomotor as { bufferedaction?: BufferedAction } | undefined;
    return this.bufferedaction ?? locomotor?.bufferedaction;
  }

  AddInherentAction(action: Action): void {
    this.inherentactions ??= new Map();
    this.inherentactions.set(action, true);
  }

  RemoveInherentAction(action: Action): void {
    this.inherentactions?.delete(action);
  }

  /** By itself, as a tool, or with what it holds. */
  CanDoAction(action: Action): boolean {
    return canDoAction(this, action);
  }

  /** Offers a component's actions, even without the component. */
  RegisterComponentActions(name: string): void {
    this.offeredActions ??= new Map();
    this.offeredActions.set(name, true);
  }

  /** Withholds a component's actions. */
  UnregisterComponentActions(name: string): void {
    this.offeredActions ??= new Map();
    this.offeredActions.set(name, false);
  }

  HasActionComponent(name: string): boolean {
    return this.offeredActions?.get(name) ?? Boolean(this.components[name]);
  }

  GetActionComponents(): string[] {
    const names = new Set([...Object.keys(this.components), ...(this.offeredActions?.keys() ?? [])]);
    return [...names].filter((name) => this.HasActionComponent(name));
  }

  /** From the module `stategraphs/<name>`. */
  SetStateGraph(name: string): object | undefined {
    attachStateGraph(this, name);
    return this.sg;
  }

  ClearStateGraph(): void {
    this.sg?.Stop?.();
    this.sg = undefined;
  }

  /** A class of brain. It starts once the entity is awake. */
  SetBrain(brain?: unknown): void {
    setBrain(this, brain);
  }

  /** With a reason, lifts only the stop that gave it. */
  RestartBrain(reason?: unknown): void {
    this.brainStops?.delete(undefined);
    this.brainStops?.delete(reason);
    dropBrain(this);
    if (!this.asleep) startBrain(this);
  }

  StopBrain(reason?: unknown): void {
    this.brainStops ??= new Set();
    this.brainStops.add(reason);
    dropBrain(this);
  }

  AddDebuff(
    name: string,
    prefab: string,
    data?: unknown,
    skipTest?: boolean,
    before?: () => void,
    buffer?: Entity,
  ): boolean {
    const debuffable = this.components.debuffable ?? this.AddComponent("debuffable");
    if (!skipTest && (!this.DebuffsEnabled() || this.HasAnyTag("isdead", "playerghost"))) return false;
    before?.();
    debuffable.AddDebuff(name, prefab, data, buffer);
    return true;
  }

  GetDebuff(name?: string): Entity | undefined {
    return this.components.debuffable?.GetDebuff(name);
  }

  HasDebuff(name?: string): boolean {
    return this.components.debuffable?.HasDebuff(name) ?? false;
  }

  RemoveDebuff(name?: string): void {
    this.components.debuffable?.RemoveDebuff(name);
  }

  DebuffsEnabled(): boolean {
    return this.components.debuffable?.IsEnabled() ?? true;
  }

  override SetPersistData(data?: SaveData, newents?: Loaded<this>): void {
    for (const [name, saved] of Object.entries(data ?? {})) {
      const isWanted = typeof saved === "object" && (saved as SaveData | null)?.add_component_if_missing;
      if (isWanted && !this.components[name] && this.world.delegate.hasComponent(name))
        this.AddComponent(name);
    }
    super.SetPersistData(data, newents);
  }

  /** @internal */
  override onPrefabRan(): void {
    this.name ??= nameOfPrefab(this.world, this.prefab as string) ?? MISSING_NAME;
  }

  /** @internal */
  override onRemoval(step: RemovalStep): void {
    followRemoval(this, step);
  }

  /** @internal */
  override writeRecord(record: SaveRecord): void {
    if (this.skinname !== undefined) record.skinname = this.skinname;
    if (this.skin_id !== undefined) record.skin_id = this.skin_id;
  }

  /** @internal */
  override readRecord({ skinname, skin_id }: SaveRecord): void {
    this.skinname = skinname ?? this.skinname;
    this.skin_id = skin_id ?? this.skin_id;
  }

  /** @internal An item is attached to its holder while in limbo, but is an entity of its own. */
  override get isPart(): boolean {
    return super.isPart && !this.inlimbo;
  }

  /** @internal */
  override lastingObjects(): (object | undefined)[] {
    return [...super.lastingObjects(), this.replica];
  }

  /** @internal */
  override strip(): () => void {
    const blank = new Entity(this.world, this.GUID);
    return stripWithParts(this, blank, () => super.strip(blank));
  }

  /** @internal */
  protected override createHandle(): EntityHandle {
    return this.world.create(EntityHandle, this);
  }

  /** @internal */
  protected override attachComponent(name: string): object {
    this.ReplicateComponent(name);
    return super.attachComponent(name);
  }

  /** @internal */
  protected override releaseComponent(name: string, component: object): void {
    super.releaseComponent(name, component);
    this.world.state.unwatch(this, component);
    this.UnreplicateComponent(name);
  }
}
