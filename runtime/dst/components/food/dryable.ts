import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    dryable?: Dryable;
  }
}

/** Becomes its product on a drying rack. */
export class Dryable extends TaggedComponent {
  declare product?: string;
  declare drytime?: number;
  buildfile?: string;
  dried_buildfile?: string;

  static {
    TaggedComponent.watch(Dryable, "product", "drytime");
  }

  SetProduct(value?: string): void {
    this.product = value;
  }

  SetDryTime(value?: number): void {
    this.drytime = value;
  }

  SetBuildFile(value?: string): void {
    this.buildfile = value;
  }

  SetDriedBuildFile(value?: string): void {
    this.dried_buildfile = value;
  }

  GetProduct(): string | undefined {
    return this.product;
  }

  GetDryTime(): number | undefined {
    return this.drytime;
  }

  GetBuildFile(): string | undefined {
    return this.buildfile;
  }

  GetDriedBuildFile(): string | undefined {
    return this.dried_buildfile;
  }

  protected tags() {
    return [this.product && this.drytime !== undefined && "dryable"];
  }
}
