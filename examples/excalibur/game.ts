// Starfall: catch the stars and dodge the rocks. Nothing here knows of mods.

import * as ex from "excalibur";

const WIDTH = 640;
const HEIGHT = 480;
const WAVE_MS = 1200;
const LIVES = 3;

/** The corners of a shape whose radius goes in and out: a star, or a lump. */
function spiky(spikes: number, outer: number, inner: number): ex.Vector[] {
  return Array.from({ length: spikes * 2 }, (_, corner) =>
    ex.Vector.fromAngle((corner * Math.PI) / spikes).scale(corner % 2 ? inner : outer),
  );
}

function polygon(points: ex.Vector[], color: string): ex.Polygon {
  return new ex.Polygon({ points, color: ex.Color.fromHex(color), padding: 2, quality: 2 });
}

export class Ship extends ex.Actor {
  constructor() {
    super({ x: WIDTH / 2, y: HEIGHT - 40, width: 44, height: 26, z: 1 });
    this.graphics.use(polygon([ex.vec(0, -17), ex.vec(24, 17), ex.vec(0, 7), ex.vec(-24, 17)], "#f2f5ff"));
  }

  /** In pixels a second. */
  speed(): number {
    return 240;
  }

  override onPreUpdate({ input: { keyboard } }: ex.Engine): void {
    const steering = Number(keyboard.isHeld(ex.Keys.Right)) - Number(keyboard.isHeld(ex.Keys.Left));
    this.vel.x = steering * this.speed();
    this.rotation = steering * 0.2;
  }

  override onPostUpdate(): void {
    this.pos.x = ex.clamp(this.pos.x, 24, WIDTH - 24);
  }
}

abstract class Falling extends ex.Actor {
  constructor(x: number, speed: number, shape: ex.Graphic) {
    super({ x, y: -20, radius: 14, vel: ex.vec(0, speed), angularVelocity: 1.5, graphic: shape });
  }

  override onPostUpdate(): void {
    if (this.pos.y > HEIGHT + 20) this.kill();
  }
}

export class Star extends Falling {
  constructor(x: number, speed = 120, color = "#ffd866") {
    super(x, speed, polygon(spiky(5, 16, 7), color));
  }

  points(): number {
    return 10;
  }
}

class Rock extends Falling {
  constructor(x: number, speed: number) {
    super(x, speed, polygon(spiky(4, 19, 16), "#b5586e"));
  }
}

export class Starfall extends ex.Scene {
  readonly news = new ex.EventEmitter<{ wave: number; caught: Star; hit: number }>();
  readonly ship = new Ship();
  score = 0;
  private lives = LIVES;
  private wave = 0;
  private random = new ex.Random();
  private readonly waves = new ex.Timer({ interval: WAVE_MS, repeats: true, action: () => this.nextWave() });
  private readonly status = new ex.Label({
    pos: ex.vec(16, 16),
    z: 2,
    font: new ex.Font({ family: "system-ui, sans-serif", size: 18, color: ex.Color.White }),
  });

  override onInitialize(): void {
    for (let count = 0; count < 60; count++) {
      const pos = ex.vec(this.random.floating(0, WIDTH), this.random.floating(0, HEIGHT));
      const opacity = this.random.floating(0.1, 0.6);
      const speck = new ex.Actor({ pos, z: -1, opacity, collisionType: ex.CollisionType.PreventCollision });
      speck.graphics.use(new ex.Rectangle({ width: 2, height: 2, color: ex.Color.White }));
      this.add(speck);
    }
    this.add(this.ship);
    this.add(this.status);
    this.add(this.waves);
    this.ship.on("collisionstart", ({ other }) => this.touch(other.owner));
    this.restart();
  }

  override onPostUpdate({ input: { keyboard } }: ex.Engine): void {
    if (this.lives === 0 && keyboard.wasPressed(ex.Keys.Enter)) this.restart();
    const state = this.lives > 0 ? "♥".repeat(this.lives) : "Game over. Press Enter";
    this.status.text = `Score ${this.score}    ${state}`;
  }

  /** The same seed gives the same waves. */
  restart(seed?: number): void {
    this.clearSky();
    this.random = new ex.Random(seed);
    this.score = this.wave = 0;
    this.lives = LIVES;
    this.ship.pos.x = WIDTH / 2;
    this.waves.reset();
    this.waves.start();
  }

  private nextWave(): void {
    const anywhere = () => this.random.integer(24, WIDTH - 24);
    this.wave++;
    this.add(new Star(anywhere()));
    for (let count = 0; count < Math.min(this.wave / 8, 5); count++)
      this.add(new Rock(anywhere(), this.random.integer(130, 220)));
    this.news.emit("wave", this.wave);
  }

  private touch(thing: ex.Entity | null): void {
    if (!(thing instanceof Falling) || this.lives === 0) return;
    thing.kill();
    if (thing instanceof Star) {
      this.score += thing.points();
      this.news.emit("caught", thing);
      return;
    }
    this.camera.shake(6, 6, 200);
    this.news.emit("hit", --this.lives);
    if (this.lives === 0) this.waves.stop();
  }

  private clearSky(): void {
    for (const actor of this.actors) if (actor instanceof Falling) actor.kill();
  }
}

export async function startGame(canvasElement: HTMLCanvasElement): Promise<Starfall> {
  // A few plain shapes need no WebGL, which is slow where there is no GPU.
  ex.Flags.useCanvasGraphicsContext();
  const game = new Starfall();
  const engine = new ex.Engine({
    canvasElement,
    width: WIDTH,
    height: HEIGHT,
    backgroundColor: ex.Color.fromHex("#141a38"),
    suppressConsoleBootMessage: true,
    scenes: { game },
  });
  await engine.start("game");
  return game;
}
