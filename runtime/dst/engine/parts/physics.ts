import type { ClassDeclaration } from "../../../declarations/declare.js";
import { turn } from "../../../world/transform.js";
import type { Triple } from "../../../world/vector3.js";
import type { Entity } from "../entity.js";
import { moveBody } from "./body.js";
import { Part } from "./part.js";

const STILL: Readonly<Triple> = [0, 0, 0];

const isStill = ([x, y, z]: Readonly<Triple>): boolean => x === 0 && y === 0 && z === 0;

/** A round body that moves, falls, and is kept out of obstacles: the bodies without mass. */
export class Physics extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  mass = 0;
  /** @hidden */
  radius = 0;
  /** @hidden */
  height = 0;
  /** @hidden */
  friction = 0.5;
  /** @hidden */
  damping = 0;
  /** @hidden */
  restitution = 0;
  /** @hidden */
  group = 0;
  /** @hidden */
  mask = 0;
  /** False for a body that reports collisions but passes through. @hidden */
  collides = true;
  /** @hidden */
  velocity = STILL;
  /** @hidden */
  onCollide: ((inst: Entity, other: Entity) => void) | undefined;
  /** @hidden */
  staysWhenAsleep = false;
  private active = true;
  private motor = STILL;
  private motorOverride: Readonly<Triple> | undefined;

  SetMass(mass: number): void {
    this.mass = mass;
    this.refresh();
  }

  GetMass(): number {
    return this.mass;
  }

  SetCapsule(radius: number, height = 0): void {
    this.radius = radius;
    this.height = height;
    this.inst.world.motion.widenReach(radius);
  }

  SetCylinder(radius: number, height?: number): void {
    this.SetCapsule(radius, height);
  }

  SetSphere(radius: number): void {
    this.SetCapsule(radius, 2 * radius);
  }

  GetRadius(): number {
    return this.radius;
  }

  GetHeight(): number {
    return this.height;
  }

  SetFriction(friction: number): void {
    this.friction = friction;
  }

  SetDamping(damping: number): void {
    this.damping = damping;
  }

  SetRestitution(restitution: number): void {
    this.restitution = restitution;
  }

  SetCollisionGroup(group: number): void {
    this.group = group;
  }

  GetCollisionGroup(): number {
    return this.group;
  }

  GetCollisionMask(): number {
    return this.mask;
  }

  SetCollisionMask(...groups: number[]): void {
    this.mask = groups.reduce((mask, group) => mask | group, 0);
  }

  ClearCollisionMask(): void {
    this.mask = 0;
  }

  CollidesWith(group: number): void {
    this.mask |= group;
  }

  ClearCollidesWith(group: number): void {
    this.mask &= ~group;
  }

  SetCollides(collides = false): void {
    this.collides = collides;
  }

  /** `fn` gets this entity and the other. */
  SetCollisionCallback(fn?: (inst: Entity, other: Entity) => void): void {
    this.onCollide = fn;
  }

  /** It goes on moving while asleep. */
  SetDontRemoveOnSleep(stays = false): void {
    this.staysWhenAsleep = stays;
    this.refresh();
  }

  SetActive(active = false): void {
    this.active = active;
    this.refresh();
  }

  IsActive(): boolean {
    return this.active && !this.inst.inlimbo;
  }

  Teleport(x: number, y: number, z: number): void {
    this.inst.Transform?.SetPosition(x, y, z);
    this.refresh();
  }

  TeleportRespectingInterpolation(x: number, y: number, z: number): void {
    this.Teleport(x, y, z);
  }

  SetVel(x: number, y: number, z: number): void {
    this.velocity = [x, y, z];
    this.refresh();
  }

  /** In the world's axes, motor included. */
  GetVelocity(): Triple {
    const [x, y, z] = this.velocity;
    const [forward, up, sideways] = this.motorOverride ?? this.motor;
    const [driveX, driveZ] = turn(forward, sideways, this.inst.Transform?.rotation ?? 0);
    return [x + driveX, y + up, z + driveZ];
  }

  /** In its own axes: x is forward. */
  SetMotorVel(x: number, y: number, z: number): void {
    this.motor = [x, y, z];
    this.refresh();
  }

  GetMotorVel(): Triple {
    return [...(this.motorOverride ?? this.motor)];
  }

  GetMotorSpeed(): number {
    return Math.hypot(...this.GetMotorVel());
  }

  SetMotorVelOverride(x: number, y: number, z: number): void {
    this.motorOverride = [x, y, z];
    this.refresh();
  }

  ClearMotorVelOverride(): void {
    this.motorOverride = undefined;
    this.refresh();
  }

  Stop(): void {
    this.velocity = STILL;
    this.motor = STILL;
    this.refresh();
  }

  /** @hidden */
  get isDriven(): boolean {
    return !isStill(this.motorOverride ?? this.motor);
  }

  /** @internal Has the world step it only while it can move. */
  refresh(): void {
    const { inst } = this;
    const isPresent = inst.Physics === this && !inst.retired && this.active && !inst.inlimbo;
    const isFalling = this.mass > 0 && (inst.Transform?.y ?? 0) > 0;
    const isMoving = isFalling || this.isDriven || !isStill(this.velocity);
    inst.world.motion.track(this, isPresent && isMoving && (!inst.asleep || this.staysWhenAsleep));
  }

  /** @internal */
  step(dt: number): void {
    const { Transform, asleep } = this.inst;
    if (Transform && (!asleep || this.staysWhenAsleep)) moveBody(this, Transform, dt);
    this.refresh();
  }
}
