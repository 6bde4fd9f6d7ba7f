import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { clamp } from "../support/helpers.js";

declare module "../../../world/entity.js" {
  interface Components {
    colouradder?: ColourAdder;
  }
}

type Colour = [number, number, number, number];

/** Sums the tints that several sources add to an entity and its attached children. */
export class ColourAdder extends Component {
  private readonly colours = new Map<unknown, Colour>();
  private readonly children = new Set<Entity>();

  GetCurrentColour(): [number, number, number, number] {
    const sum = (channel: 0 | 1 | 2 | 3) =>
      clamp(
        [...this.colours.values()].reduce((total, colour) => total + colour[channel], 0),
        0,
        1,
      );
    return [sum(0), sum(1), sum(2), sum(3)];
  }

  PushColour(source: unknown, r = 0, g = 0, b = 0, a = 0): void {
    this.colours.set(source, [r, g, b, a]);
    this.paint();
  }

  PopColour(source: unknown): void {
    if (this.colours.delete(source)) this.paint();
  }

  AttachChild(child: Entity): void {
    this.children.add(child);
    this.listen("onremove", () => this.DetachChild(child), child);
    this.paint();
  }

  DetachChild(child: Entity): void {
    if (this.children.delete(child)) child.components.colouradder?.PopColour(this.inst);
  }

  private paint(): void {
    const colour = this.GetCurrentColour();
    this.inst.AnimState?.SetAddColour(...colour);
    for (const { components, AnimState } of this.children) {
      if (components.colouradder) components.colouradder.PushColour(this.inst, ...colour);
      else AnimState?.SetAddColour(...colour);
    }
  }
}
