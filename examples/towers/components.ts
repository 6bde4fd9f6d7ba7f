import { Component, declareClass, type Entity } from "moonhook/embed";

declare module "moonhook/embed" {
  interface Components {
    creep?: Creep;
    turret?: Turret;
  }
}

const GATE = 30;

/** Walks along the x axis, until it dies or reaches the gate. */
export class Creep extends Component {
  static override readonly api = declareClass<Creep>({
    name: "Creep",
    fields: { life: "number", speed: "number" },
    methods: { Hurt: "(damage: number)" },
  });

  life = 10;
  speed = 3;

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("creep");
    inst.StartUpdatingComponent(this);
  }

  Hurt(damage: number): void {
    this.life -= damage;
    if (this.life <= 0) this.inst.Remove();
  }

  override OnUpdate(dt: number): void {
    const x = this.inst.GetPosition().x + this.speed * dt;
    this.inst.Transform?.SetPosition(x, 0, 0);
    if (x < GATE) return;
    this.world.root?.PushEvent("breach");
    this.inst.Remove();
  }
}

/** Fires at the nearest creep, twice a second. */
export class Turret extends Component {
  static override readonly api = declareClass<Turret>({
    name: "Turret",
    fields: { range: "number", damage: "number" },
    methods: { FindTarget: "(): EntityScript?", Fire: "(target: EntityScript)" },
  });

  range = 6;
  damage = 1;

  constructor(inst: Entity) {
    super(inst);
    this.every(0.5, () => {
      const target = this.FindTarget();
      if (target) this.Fire(target);
    });
  }

  FindTarget(): Entity | undefined {
    const { x, z } = this.inst.GetPosition();
    return this.world.findEntities(x, z, this.range, { must: ["creep"] })[0];
  }

  Fire(target: Entity): void {
    target.components.creep?.Hurt(this.damage);
  }
}
