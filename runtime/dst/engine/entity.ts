import { declareClass } from "../../declarations/declare.js";
import {
  getPersistData,
  getSaveRecord,
  loadPostPass,
  type NewEntities,
  type SaveData,
  type SaveRecord,
  setPersistData,
} from "../../world/records.js";
import { actionMethods, type BufferedAction } from "./entity/actions.js";
import { componentMethods } from "./entity/components.js";
import { debuffMethods, EntityDebuffs } from "./entity/debuffs.js";
import { eventFields, eventMethods } from "./entity/events.js";
import { entityFields } from "./entity/fields.js";
import { EntityHandle } from "./entity/handle.js";
import { nameMethods } from "./entity/names.js";
import { placeMethods } from "./entity/place.js";
import { removeEntity } from "./entity/removal.js";
import { sceneMethods } from "./entity/scene.js";
import { stripEntity } from "./entity/strip.js";
import { tagMethods } from "./entity/tags.js";

/** An entity's components by name. Each component's file adds its own with `declare module`. */
export interface Components {
  [name: string]: object | undefined;
}

export interface Replicas {
  [name: string]: object | undefined;
}

/** What the world asks of `inst.brain`. It is stopped in limbo, in sleep and on removal. */
export interface Brain {
  Start?(): void;
  Stop?(): void;
  /** Called when its agenda finds it due. */
  Step?(): void;
  PushEvent?(event: string, data: unknown): void;
}

/** What the world asks of `inst.sg`. `PushEvent` gets every event, to queue; `HandleEvent` acts at once. */
export interface StateGraph extends Brain {
  HandleEvent?(event: string, data: unknown): void;
  HasStateTag?(tag: string): boolean;
  GoToState?(name: string, data?: unknown): void;
  StartAction?(act: BufferedAction): unknown;
}

/** A thing in the world. Its methods are in entity/, one topic a file. */
export class Entity extends EntityDebuffs {
  static readonly api = declareClass<Omit<Entity, "toString">>({
    name: "EntityScript",
    doc: "A thing in the world, from `CreateEntity` or `SpawnPrefab`.",
    module: "entityscript",
    fields: { ...entityFields, ...eventFields },
    methods: {
      ...tagMethods,
      ...eventMethods,
      ...componentMethods,
      ...placeMethods,
      ...nameMethods,
      ...sceneMethods,
      ...actionMethods,
      ...debuffMethods,
      Remove: "()",
      GetSaveRecord: "(): table, number[] // The record, and the GUIDs that it refers to.",
      GetPersistData: "(): table?, number[]",
      SetPersistData: "(data?: table, newents?: Map<number, table>)",
      LoadPostPass: "(newents: Map<number, table>, data?: table)",
    },
    operators: { tostring: "describe" },
  });

  readonly entity: EntityHandle = this.world.create(EntityHandle, this);

  Remove(): void {
    removeEntity(this);
  }

  GetSaveRecord(): [SaveRecord, number[]] {
    return getSaveRecord(this);
  }

  GetPersistData(): [SaveData | undefined, number[]] {
    return getPersistData(this);
  }

  SetPersistData(data?: SaveData, newents?: NewEntities): void {
    setPersistData(this, data, newents);
  }

  LoadPostPass(newents: NewEntities, data?: SaveData): void {
    loadPostPass(this, newents, data);
  }

  /**
   * @internal Silently makes it like a new entity, but for its GUID, position, family, limbo and effects.
   * Returns a function that puts back what was there.
   */
  strip(): () => void {
    return stripEntity(this, new Entity(this.world, this.GUID));
  }
}
