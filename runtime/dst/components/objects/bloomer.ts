import { Component } from "../../engine/component.js";

declare module "../../../world/entity.js" {
  interface Components {
    bloomer?: Bloomer;
  }
}

/** Bloom effects from several sources, of which the highest priority shows. */
export class Bloomer extends Component {
  private readonly blooms = new Map<unknown, { effect: string; priority: number }>();

  GetCurrentFX(): string | undefined {
    return [...this.blooms.values()].sort((a, b) => a.priority - b.priority).at(-1)?.effect;
  }

  PushBloom(source: unknown, effect: string, priority = 0): void {
    this.blooms.set(source, { effect, priority });
    this.show();
  }

  PopBloom(source: unknown): void {
    if (this.blooms.delete(source)) this.show();
  }

  private show(): void {
    const effect = this.GetCurrentFX();
    if (effect) this.inst.AnimState?.SetBloomEffectHandle(effect);
    else this.inst.AnimState?.ClearBloomEffectHandle();
  }
}
