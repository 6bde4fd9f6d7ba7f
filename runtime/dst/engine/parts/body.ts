import type { Point } from "../../../world/vector3.js";
import type { Physics } from "./physics.js";
import type { Transform } from "./transform.js";

const GRAVITY = 40;
/** Slower than this, a body has come to rest. */
const RESTING_SPEED = 0.01;
/** The collision group of the shore. */
const LAND_OCEAN_LIMITS = 128;

/** One tick of a body's motion. */
export function moveBody(body: Physics, transform: Transform, dt: number): void {
  const [vx, vy, vz] = body.GetVelocity();
  const to = { x: transform.x + vx * dt, y: Math.max(0, transform.y + vy * dt), z: transform.z + vz * dt };
  applyForces(body, to.y, dt);
  const touched = body.inst.attachedTo ? [] : collide(body, to);
  if (leavesLand(body, transform, to)) transform.SetPosition(transform.x, to.y, transform.z);
  else transform.SetPosition(to.x, to.y, to.z);
  for (const other of touched) {
    report(body, other);
    report(other, body);
  }
}

function applyForces(body: Physics, height: number, dt: number): void {
  let [x, y, z] = body.velocity;
  const speed = Math.hypot(x, z);
  let slowed = speed * Math.exp(-body.damping * dt);
  if (height > 0) {
    // A motor holds its body up, as a projectile's does.
    if (body.mass > 0 && !body.isDriven) y -= GRAVITY * dt;
  } else {
    const bounce = -y * body.restitution;
    y = bounce > 2 * GRAVITY * dt ? bounce : 0;
    slowed -= body.friction * GRAVITY * dt;
  }
  const kept = slowed > RESTING_SPEED ? slowed / speed : 0;
  body.velocity = kept > 0 ? [x * kept, y, z * kept] : [0, y, 0];
}

/** Moves `to` out of any obstacle, and returns the bodies that it touches. */
function collide(body: Physics, to: Point): Physics[] {
  const touched: Physics[] = [];
  if (body.mask === 0) return touched;
  const { spatial, motion } = body.inst.world;
  for (const at of spatial.within(to.x, to.z, body.radius + motion.reach)) {
    const other = at.inst.Physics;
    if (!other || other === body || !(body.mask & other.group && other.mask & body.group)) continue;
    const distance = Math.sqrt(at.distanceSqTo(to.x, to.z));
    const contact = body.radius + other.radius;
    if (distance >= contact || to.y > at.worldY + other.height || !other.IsActive()) continue;
    touched.push(other);
    if (other.mass > 0 || !other.collides || !body.collides) continue;
    to.x = at.worldX + (distance > 0 ? (to.x - at.worldX) / distance : 1) * contact;
    to.z = at.worldZ + (distance > 0 ? (to.z - at.worldZ) / distance : 0) * contact;
  }
  return touched;
}

function leavesLand({ mask, inst }: Physics, from: Point, to: Point): boolean {
  if (!(mask & LAND_OCEAN_LIMITS)) return false;
  const { map } = inst.world;
  return !map.IsPassableAtPoint(to.x, 0, to.z) && map.IsPassableAtPoint(from.x, 0, from.z);
}

function report({ inst, onCollide }: Physics, other: Physics): void {
  if (!onCollide || inst.retired || other.inst.retired) return;
  inst.world.guard("a collision callback", () => onCollide(inst, other.inst));
}
