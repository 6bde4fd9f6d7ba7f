import { EntityHandle as BaseHandle } from "../../../world/entity/handle.js";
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
import { followTag } from "./replicas.js";

/**
 * The engine's side of an entity: `inst.entity`. Adding a part twice gives the same part.
 * @luaName Entity
 */
export class EntityHandle extends BaseHandle {
  declare readonly inst: Entity;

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

  /** The world's one map. */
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

  override AddTag(tag: string): void {
    super.AddTag(tag);
    followTag(this.inst, tag, true);
  }

  override RemoveTag(tag?: string): void {
    if (tag === undefined || !super.HasTag(tag)) return;
    super.RemoveTag(tag);
    followTag(this.inst, tag, false);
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

  /** False if it or a parent is hidden. */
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

  /** Whether it is on the screen. */
  FrustumCheck(): boolean {
    const { sim } = this.inst.world;
    const [x, y] = sim.GetScreenPos(...this.inst.GetPosition().Get());
    const [width, height] = sim.GetScreenSize();
    return x >= 0 && x <= width && y >= 0 && y <= height;
  }

  /** Marks the state that clients start from; a host has nothing to do. */
  SetPristine(): void {}

  /** False: a host predicts nothing. */
  FlattenMovementPrediction(): boolean {
    return false;
  }

  protected override createTransform(): Transform {
    return this.inst.world.create(Transform, this.inst);
  }

  private setHidden(hidden: boolean): void {
    if (this.inst.hidden === hidden) return;
    this.inst.hidden = hidden;
    this.inst.world.events.emit("appearance", this.inst);
  }
}
