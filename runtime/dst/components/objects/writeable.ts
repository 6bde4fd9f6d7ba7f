import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    writeable?: Writeable;
  }
}

/**
 * Holds text that a player wrote.
 * @stateOnly No writing screen opens: the host calls `Write`.
 */
export class Writeable extends TaggedComponent {
  declare text?: string;
  writer?: Entity;
  automatic_description = true;
  writeable_by_default = true;
  onwritten?: Callback<[text?: string, writer?: Entity]>;
  onwritingended?: Callback;

  static {
    TaggedComponent.watch(Writeable, "text");
  }

  constructor(inst: Entity) {
    super(inst);
    this.retag();
  }

  SetText(value?: string): void {
    this.text = value;
  }

  SetAutomaticDescriptionEnabled(value = false): void {
    this.automatic_description = value;
  }

  SetOnWrittenFn(fn?: Writeable["onwritten"]): void {
    this.onwritten = fn;
  }

  SetOnWritingEndedFn(fn?: Writeable["onwritingended"]): void {
    this.onwritingended = fn;
  }

  GetText(): string | undefined {
    return this.text;
  }

  SetDefaultWriteable(writeable = false): void {
    this.writeable_by_default = writeable;
    this.retag();
  }

  IsWritten(): boolean {
    return this.text !== undefined;
  }

  IsBeingWritten(): boolean {
    return this.writer !== undefined;
  }

  BeginWriting(writer?: Entity): void {
    this.writer ??= writer;
  }

  Write(writer?: Entity, text?: string): void {
    if (!writer || writer !== this.writer) return;
    this.SetText(text);
    this.onwritten?.(this.inst, text, writer);
    this.EndWriting();
  }

  EndWriting(): void {
    if (!this.writer) return;
    this.onwritingended?.(this.inst);
    this.writer = undefined;
  }

  override OnSave(): object {
    return { text: this.text };
  }

  override OnLoad({ text }: { text?: string }): void {
    this.SetText(text);
  }

  protected tags() {
    return [this.writeable_by_default && !this.IsWritten() && "writeable"];
  }
}
