// Leaves that fall to the ground, in an ECS. Nothing here knows of mods.

import { World } from "miniplex";

export interface Entity {
  name: string;
  position: { x: number; y: number };
  velocity?: { x: number; y: number };
}

export function createGame() {
  const world = new World<Entity>();
  const moving = world.with("velocity");
  const physics = {
    gravity: 10,
    move({ position, velocity }: Required<Entity>, seconds: number): void {
      velocity.y -= this.gravity * seconds;
      position.x += velocity.x * seconds;
      position.y += velocity.y * seconds;
    },
  };

  function step(seconds: number): void {
    for (const entity of moving) {
      physics.move(entity, seconds);
      if (entity.position.y <= 0) world.removeComponent(entity, "velocity");
    }
  }

  return { world, physics, step };
}

export type Game = ReturnType<typeof createGame>;
