import { type SaveRecord, spawnSaveRecord } from "../../../world/records.js";
import { Component } from "../../engine/component.js";
import type { Entity, NewEntities } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    petleash?: PetLeash;
  }
}

type Callback = (inst: Entity, pet: Entity) => void;

/** Pets that follow their owner, are saved inside it, and go when it goes. */
export class PetLeash extends Component {
  pets = new Map<Entity, Entity>();
  numpets = 0;
  maxpets = 1;
  petprefab?: string;
  onspawnfn?: Callback;
  ondespawnfn?: Callback;
  onpetremoved?: Callback;

  SetPetPrefab(prefab?: string): void {
    this.petprefab = prefab;
  }

  SetMaxPets(count: number): void {
    this.maxpets = count;
  }

  /** `fn` gets the owner and the pet, as do the next two. */
  SetOnSpawnFn(fn?: Callback): void {
    this.onspawnfn = fn;
  }

  /** `fn` must remove the pet. */
  SetOnDespawnFn(fn?: Callback): void {
    this.ondespawnfn = fn;
  }

  SetOnRemovedFn(fn?: Callback): void {
    this.onpetremoved = fn;
  }

  GetMaxPets(): number {
    return this.maxpets;
  }

  GetNumPets(): number {
    return this.numpets;
  }

  GetPets(): Map<Entity, Entity> {
    return this.pets;
  }

  IsPet(pet?: Entity): boolean {
    return pet !== undefined && this.pets.has(pet);
  }

  HasPetWithTag(tag: string): boolean {
    return [...this.pets.keys()].some((pet) => pet.HasTag(tag));
  }

  IsFull(): boolean {
    return this.numpets >= this.maxpets;
  }

  /** Nil when full. */
  SpawnPetAt(x: number, y: number, z: number, prefab = this.petprefab): Entity | undefined {
    const pet = prefab === undefined || this.IsFull() ? undefined : this.world.spawn(prefab);
    pet?.Transform?.SetPosition(x, y, z);
    if (pet) this.adopt(pet);
    return pet;
  }

  DespawnPet(pet?: Entity): void {
    if (!pet || !this.IsPet(pet)) return;
    if (this.ondespawnfn) this.ondespawnfn(this.inst, pet);
    else pet.Remove();
  }

  DespawnAllPets(): void {
    for (const pet of [...this.pets.keys()]) this.DespawnPet(pet);
  }

  override OnSave(): [object, number[]] | undefined {
    const saved = [...this.pets.keys()].map((pet) => pet.GetSaveRecord());
    if (saved.length === 0) return undefined;
    return [{ pets: saved.map(([record]) => record) }, saved.flatMap(([, references]) => references)];
  }

  override OnLoad({ pets }: { pets?: SaveRecord[] }, newents?: NewEntities): void {
    for (const record of pets ?? []) {
      const pet = spawnSaveRecord(this.world, record, newents);
      if (pet) this.adopt(pet);
    }
  }

  override OnRemoveEntity(): void {
    this.DespawnAllPets();
  }

  override OnRemoveFromEntity(): void {
    this.DespawnAllPets();
  }

  private adopt(pet: Entity): void {
    const { inst } = this;
    this.pets.set(pet, pet);
    this.numpets++;
    pet.persists = false;
    pet.isSavedWithin = true;
    this.listen("onremove", () => this.release(pet), pet);
    inst.components.leader?.AddFollower(pet);
    this.onspawnfn?.(inst, pet);
  }

  private release(pet: Entity): void {
    if (!this.pets.delete(pet)) return;
    this.numpets--;
    this.onpetremoved?.(this.inst, pet);
  }
}
