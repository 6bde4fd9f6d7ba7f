import type { Effect } from "../../../world/effect.js";
import type { Listener } from "../../../world/listeners.js";
import type { NewEntities, SaveData } from "../../../world/records.js";
import type { Roster } from "../../../world/roster.js";
import type { Brain, Components, Entity, Replicas, StateGraph } from "../entity.js";
import type { AnimState } from "../parts/anim-state.js";
import type { DynamicShadow, Label, MiniMapEntity } from "../parts/decorations.js";
import type { Follower } from "../parts/follower.js";
import type { Light, LightWatcher } from "../parts/light.js";
import type { Network } from "../parts/network.js";
import type { Physics } from "../parts/physics.js";
import type { SoundEmitter } from "../parts/sound-emitter.js";
import type { Transform } from "../parts/transform.js";
import type { World } from "../world.js";
import type { Action, BufferedAction } from "./actions.js";

export const entityFields = {
  GUID: "number",
  entity: "Entity // The engine's handle.",
  prefab: "string?",
  name: "any",
  nameoverride: "string? // The prefab whose name it shows.",
  displaynamefn: "function?",
  skinname: "string?",
  skin_id: "any",
  components: "table",
  replica: "table",
  spawntime: "number",
  persists: "boolean? // Whether it is saved.",
  inlimbo: "boolean",
  parent: "any",
  children: "Map<EntityScript, boolean>?",
  platform: "any",
  state: "any // On the world, its variables.",
  sg: "table?",
  brain: "table?",
  brainfn: "any // The class of its brain.",
  bufferedaction: "table?",
  inherentactions: "Map<table, boolean>?",
  prevslot: "number? // The slot that an item last left.",
  prevcontainer: "table? // The container that has that slot.",
  physicsradiusoverride: "number?",
  deploy_smart_radius: "number?",
  deploy_extra_spacing: "number?",
  terraform_extra_spacing: "number?",
  ground_target_blocker_radius: "number?",
  isplayer: "boolean?",
  projectiledelay: "number? // On a weapon: seconds for which its projectile is hidden.",
  Transform: "Transform?",
  AnimState: "AnimState?",
  SoundEmitter: "SoundEmitter?",
  Physics: "Physics?",
  Light: "Light?",
  LightWatcher: "LightWatcher?",
  DynamicShadow: "DynamicShadow?",
  MiniMapEntity: "MiniMapEntity?",
  Network: "Network?",
  Follower: "Follower?",
  Label: "Label?",
  OnSave: "function? // Gets the entity and its data, which it edits; returns the GUIDs referred to.",
  OnPreLoad: "function? // Gets the entity, its data and `newents`, before the components load.",
  OnLoad: "function? // Gets the entity, its data and `newents`, after the components load.",
  OnLoadPostPass: "function? // Gets the entity, `newents` and its data, once every saved entity exists.",
  OnRemoveEntity: "function?",
  OnEntitySleep: "function?",
  OnEntityWake: "function?",
  OnLongUpdate: "function?",
  OnBuilt: "function?",
};

/** Unlike `Object.create(null)`, this keeps V8's compact and fast layout. */
const emptyRecord = <T>(): T => Object.setPrototypeOf({}, null);

/** An entity's data. The classes beside this one each add a topic's methods, and `Entity` declares them. */
export abstract class EntityFields {
  prefab?: string;
  name?: string;
  nameoverride?: string;
  displaynamefn?: (inst: Entity) => string | undefined;
  skinname?: string;
  skin_id?: unknown;
  readonly components = emptyRecord<Components>();
  readonly replica = emptyRecord<Replicas>();
  spawntime: number;
  persists = true;
  inlimbo = false;
  parent?: Entity;
  children?: Map<Entity, true>;
  platform?: Entity;
  state?: Record<string, unknown>;
  sg?: StateGraph;
  brain?: Brain;
  brainfn?: unknown;
  bufferedaction?: BufferedAction;
  inherentactions?: Map<Action, true>;
  prevslot?: number;
  prevcontainer?: object;
  physicsradiusoverride?: number;
  deploy_smart_radius?: number;
  deploy_extra_spacing?: number;
  terraform_extra_spacing?: number;
  ground_target_blocker_radius?: number;
  isplayer?: boolean;
  projectiledelay?: number;

  Transform?: Transform;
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

  OnSave?: (inst: Entity, data: SaveData) => unknown;
  OnPreLoad?: (inst: Entity, data: SaveData | undefined, newents?: NewEntities) => void;
  OnLoad?: (inst: Entity, data: SaveData | undefined, newents?: NewEntities) => void;
  OnLoadPostPass?: (inst: Entity, newents: NewEntities, data: SaveData | undefined) => void;
  OnRemoveEntity?: (inst: Entity) => void;
  OnEntitySleep?: (inst: Entity) => void;
  OnEntityWake?: (inst: Entity) => void;
  OnLongUpdate?: (inst: Entity, dt: number) => void;
  OnBuilt?: (inst: Entity, builder: Entity) => void;

  /** @internal The listeners that it registered, and its tasks, threads and watches. */
  effects: Set<Effect> | undefined;
  /** @internal Who listens to its events. */
  listeners: Roster<string, Listener> | undefined;
  /** @internal Loaded data that nothing took up, since its mod is absent. It is saved again. */
  keptData: SaveData | undefined;
  /** @internal Data whose loading failed. It is saved again in place of what the entity would give. */
  frozenData: SaveData | undefined;
  /** @internal In lower case. */
  tagSet: Set<string> | undefined;
  /** @internal Every replica, including those that `replica` hides for want of their tag. */
  builtReplicas: Map<string, object> | undefined;
  /** @internal Components whose actions it offers or withholds, whether or not it has them. */
  offeredActions: Map<string, boolean> | undefined;
  /** @internal The reasons given to `StopBrain` that still stand. */
  brainStops: Set<unknown> | undefined;
  /** @internal Another entity's record holds it, as an owner's does a pet, so it is saved without `persists`. */
  isSavedWithin = false;
  /** @internal The engine's link, which `parent` usually mirrors. */
  attachedTo: Entity | undefined;
  /** @internal */
  attachments: Set<Entity> | undefined;
  /** @internal */
  hidden = false;
  /** @internal */
  canSleep = true;
  /** @internal Undecided until the end of its first tick. */
  asleep: boolean | undefined;
  /** @internal */
  retired = false;

  constructor(
    readonly world: World,
    readonly GUID: number,
  ) {
    this.spawntime = world.clock.time;
  }
}
