import { declareClass } from "../../../declarations/declare.js";
import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { ContainerSlots } from "./container/slots.js";

declare module "../../engine/entity.js" {
  interface Components {
    container?: Container;
  }
}

interface ContainerGlobals {
  SetUpContainer?(container: object, prefab?: string, data?: object): void;
  ShowContainer?(doer: Entity, inst: Entity, isOpen: boolean): void;
}

const REACH = 3;

/** Slots that players open. Its layout and rules come from `containers.params`. */
export class Container extends ContainerSlots {
  static override readonly api = declareClass<Container>({
    name: "Container",
    doc: "Slots that players open. Its layout and rules come from `containers.params`.",
    module: "components/container",
    construct: "(inst: EntityScript)",
    fields: {
      canbeopened: "boolean",
      droponopen: "boolean?",
      openlimit: "number?",
      skipopensnd: "boolean?",
      skipclosesnd: "boolean?",
      skipautoclose: "boolean?",
      type: "string?",
      widget: "table?",
      issidewidget: "boolean",
      openlist: "Map<EntityScript, boolean>",
      opencount: "number",
      onopenfn: "function?",
      onclosefn: "function?",
      onanyopenfn: "function?",
      onanyclosefn: "function?",
    },
    methods: {
      WidgetSetup: "(prefab?: string, data?: table)",
      GetWidget: "(): table?",
      IsSideWidget: "(): boolean",
      IsOpen: "(): boolean",
      IsOpenedBy: "(doer?: EntityScript): boolean",
      IsOpenedByOthers: "(doer?: EntityScript): boolean",
      CanOpen: "(): boolean",
      GetOpeners: "(): EntityScript[]",
      Open: "(doer?: EntityScript)",
      Close: "(doer?: EntityScript)",
    },
  });

  canbeopened = true;
  droponopen?: boolean;
  openlimit?: number;
  skipopensnd?: boolean;
  skipclosesnd?: boolean;
  skipautoclose?: boolean;
  type?: string;
  widget?: object;
  issidewidget = false;
  openlist = new Map<Entity, boolean>();
  opencount = 0;
  onopenfn?: Callback<[data: { doer: Entity }]>;
  onclosefn?: Callback<[doer: Entity]>;
  onanyopenfn?: Container["onopenfn"];
  onanyclosefn?: Container["onopenfn"];

  WidgetSetup(prefab?: string, data?: object): void {
    const { SetUpContainer } = this.world.globals as ContainerGlobals;
    SetUpContainer?.(this, prefab, data);
    this.inst.replica.container?.WidgetSetup(prefab, data);
  }

  GetWidget(): object | undefined {
    return this.widget;
  }

  IsSideWidget(): boolean {
    return this.issidewidget;
  }

  IsOpen(): boolean {
    return this.opencount > 0;
  }

  IsOpenedBy(doer?: Entity): boolean {
    return doer !== undefined && this.openlist.has(doer);
  }

  IsOpenedByOthers(doer?: Entity): boolean {
    return this.opencount > Number(this.IsOpenedBy(doer));
  }

  CanOpen(): boolean {
    return this.openlimit === undefined || this.opencount < this.openlimit;
  }

  GetOpeners(): Entity[] {
    return [...this.openlist.keys()];
  }

  Open(doer?: Entity): void {
    if (!doer || this.IsOpenedBy(doer)) return;
    const { inst } = this;
    const opened = doer.components.inventory?.opencontainers;
    // The interface has one place for each type of container.
    for (const other of [...(opened?.keys() ?? [])]) {
      if (other.components.container?.type === this.type) other.components.container?.Close(doer);
    }
    opened?.set(inst, true);
    this.openlist.set(doer, true);
    this.announce(doer, true);
    inst.StartUpdatingComponent(this);
    inst.PushEvent("onopen", { doer });
    if (this.opencount === 1) this.onopenfn?.(inst, { doer });
    this.onanyopenfn?.(inst, { doer });
  }

  Close(doer?: Entity): void {
    const { inst } = this;
    if (!doer) for (const opener of this.GetOpeners()) this.Close(opener);
    if (!doer || !this.openlist.delete(doer)) return;
    doer.components.inventory?.opencontainers.delete(inst);
    this.announce(doer, false);
    if (this.opencount === 0) {
      inst.StopUpdatingComponent(this);
      this.onclosefn?.(inst, doer);
    }
    this.onanyclosefn?.(inst, { doer });
    inst.PushEvent("onclose", { doer });
  }

  override OnUpdate(): void {
    if (this.skipautoclose) return;
    const carrier = this.inst.components.inventoryitem?.GetGrandOwner();
    for (const opener of this.GetOpeners()) {
      if (opener !== carrier && !(opener.IsValid() && this.inst.IsNear(opener, REACH))) this.Close(opener);
    }
  }

  override OnRemoveEntity(): void {
    this.Close();
  }

  override OnRemoveFromEntity(): void {
    this.Close();
  }

  override detach(): () => void {
    const openers = this.GetOpeners();
    this.Close();
    const returns = this.GetAllItems().map((item) => item.components.inventoryitem?.detach?.());
    return () => {
      for (const putBack of returns) putBack?.();
      for (const opener of openers) this.inst.components.container?.Open(opener);
    };
  }

  private announce(doer: Entity, isOpen: boolean): void {
    this.opencount = this.openlist.size;
    const { ShowContainer } = this.world.globals as ContainerGlobals;
    ShowContainer?.(doer, this.inst, isOpen);
  }
}
