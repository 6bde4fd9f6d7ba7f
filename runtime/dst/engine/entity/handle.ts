import { declareClass } from "../../../declarations/declare.js";
import type { Triple } from "../../../world/vector3.js";
import type { Entity } from "../entity.js";
import { AnimState } from "../parts/anim-state.js";
import { DynamicShadow, Label, MiniMapEntity } from "../parts/decorations.js";
import { Follower } from "../parts/follower.js";
import { Light, LightWatcher } from "../parts/light.js";
import { Network } from "../parts/network.js";
import { Physics } from "../parts/physics.js";
import { SoundEmitter } from "../parts/sound-emitter.js";
import { Transform } from "../parts/transform.js";
import type { TileMap } from "../tile-map.js";
import { addTag, hasTag, removeTag } from "./tags.js";

/** The engine's side of an entity: `inst.entity`. Adding a part twice gives the same part. */
export class EntityHandle {
  static readonly api = declareClass<EntityHandle>({
    name: "Entity",
    doc: "The engine's side of an entity: `inst.entity`.",
    methods: {
      AddTransform: "(): Transform",
      AddAnimState: "(): AnimState",
      AddSoundEmitter: "(): SoundEmitter",
      AddPhysics: "(): Physics",
      AddLight: "(): Light",
      AddLightWatcher: "(): LightWatcher",
      AddDynamicShadow: "(): DynamicShadow",
      AddMiniMapEntity: "(): MiniMapEntity",
      AddNetwork: "(): Network",
      AddFollower: "(): Follower",
      AddLabel: "(): Label",
      AddMap: "(): Map // The world's one map.",
      GetGUID: "(): number",
      GetName: "(): string?",
      SetName: "(name?: string)",
      GetPrefabName: "(): string?",
      SetPrefabName: "(name: string)",
      GetDebugString: "(): string",
      AddTag: "(tag: string)",
      RemoveTag: "(tag?: string)",
      HasTag: "(tag?: string): boolean",
      IsValid: "(): boolean",
      Show: "()",
      Hide: "()",
      IsVisible: "(): boolean // False if it or a parent is hidden.",
      IsAwake: "(): boolean",
      SetCanSleep: "(canSleep?: boolean)",
      SetParent: "(parent?: Entity) // Links positions only: `inst.parent` is left alone.",
      GetParent: "(): EntityScript?",
      LocalToWorldSpace: "(x: number, y: number, z: number): number, number, number",
      WorldToLocalSpace: "(x: number, y: number, z: number): number, number, number",
      FrustumCheck: "(): boolean // Whether it is on the screen.",
      SetPristine: "() // Marks the state that clients start from; a host has nothing to do.",
      FlattenMovementPrediction: "(): boolean // False: a host predicts nothing.",
    },
  });

  constructor(readonly inst: Entity) {}

  AddTransform(): Transform {
    const { inst } = this;
    if (!inst.Transform) {
      inst.Transform = inst.world.create(Transform, inst);
      inst.Transform.refresh();
    }
    return inst.Transform;
  }

  AddAnimState(): AnimState {
    this.inst.AnimState ??= this.inst.world.create(AnimState, this.inst);
    return this.inst.AnimState;
  }

  AddSoundEmitter(): SoundEmitter {
    this.inst.SoundEmitter ??= this.inst.world.create(SoundEmitter, this.inst);
    return this.inst.SoundEmitter;
  }

  AddPhysics(): Physics {
    this.inst.Physics ??= this.inst.world.create(Physics, this.inst);
    return this.inst.Physics;
  }

  AddLight(): Light {
    this.inst.Light ??= this.inst.world.create(Light, this.inst);
    return this.inst.Light;
  }

  AddLightWatcher(): LightWatcher {
    this.inst.LightWatcher ??= this.inst.world.create(LightWatcher, this.inst);
    this.inst.LightWatcher.refresh();
    return this.inst.LightWatcher;
  }

  AddDynamicShadow(): DynamicShadow {
    this.inst.DynamicShadow ??= this.inst.world.create(DynamicShadow, this.inst);
    return this.inst.DynamicShadow;
  }

  AddMiniMapEntity(): MiniMapEntity {
    this.inst.MiniMapEntity ??= this.inst.world.create(MiniMapEntity, this.inst);
    return this.inst.MiniMapEntity;
  }

  AddNetwork(): Network {
    this.inst.Network ??= this.inst.world.create(Network, this.inst);
    return this.inst.Network;
  }

  AddFollower(): Follower {
    this.inst.Follower ??= this.inst.world.create(Follower, this.inst);
    return this.inst.Follower;
  }

  AddLabel(): Label {
    this.inst.Label ??= this.inst.world.create(Label, this.inst);
    return this.inst.Label;
  }

  AddMap(): TileMap {
    return this.inst.world.map;
  }

  GetGUID(): number {
    return this.inst.GUID;
  }

  GetName(): string | undefined {
    return this.inst.name;
  }

  SetName(name?: string): void {
    this.inst.name = name;
  }

  GetPrefabName(): string | undefined {
    return this.inst.prefab;
  }

  SetPrefabName(name: string): void {
    this.inst.prefab = name;
  }

  GetDebugString(): string {
    return this.inst.GetDebugString();
  }

  AddTag(tag: string): void {
    addTag(this.inst, tag);
  }

  RemoveTag(tag?: string): void {
    if (tag !== undefined) removeTag(this.inst, tag);
  }

  HasTag(tag?: string): boolean {
    return hasTag(this.inst, tag);
  }

  IsValid(): boolean {
    return !this.inst.retired;
  }

  Show(): void {
    this.setHidden(false);
  }

  Hide(): void {
    this.setHidden(true);
  }

  IsVisible(): boolean {
    return !this.inst.hidden && (this.inst.attachedTo?.entity.IsVisible() ?? true);
  }

  IsAwake(): boolean {
    return !this.inst.asleep;
  }

  SetCanSleep(canSleep = false): void {
    this.inst.canSleep = canSleep;
    this.inst.world.wakefulness.review(this.inst);
  }

  SetParent(parent?: EntityHandle): void {
    const { inst } = this;
    for (let above = parent?.inst; above; above = above.attachedTo) {
      if (above === inst) throw new Error(`${inst} cannot be its own parent or ancestor`);
    }
    inst.attachedTo?.attachments?.delete(inst);
    inst.attachedTo = parent?.inst;
    if (parent) {
      parent.inst.attachments ??= new Set();
      parent.inst.attachments.add(inst);
    }
    inst.Transform?.refresh();
  }

  GetParent(): Entity | undefined {
    return this.inst.attachedTo;
  }

  LocalToWorldSpace(x: number, y: number, z: number): Triple {
    return this.inst.Transform?.toWorld(x, y, z) ?? [x, y, z];
  }

  WorldToLocalSpace(x: number, y: number, z: number): Triple {
    return this.inst.Transform?.toLocal(x, y, z) ?? [x, y, z];
  }

  FrustumCheck(): boolean {
    const { sim } = this.inst.world;
    const [x, y] = sim.GetScreenPos(...this.inst.GetPosition().Get());
    const [width, height] = sim.GetScreenSize();
    return x >= 0 && x <= width && y >= 0 && y <= height;
  }

  SetPristine(): void {}

  FlattenMovementPrediction(): boolean {
    return false;
  }

  private setHidden(hidden: boolean): void {
    if (this.inst.hidden === hidden) return;
    this.inst.hidden = hidden;
    this.inst.world.events.emit("appearance", this.inst);
  }
}
