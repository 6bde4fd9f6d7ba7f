import { expect, test } from "vitest";
import { runPostPass, spawnSaveRecord } from "../../runtime/world/records.js";
import { World } from "../../runtime/world/world.js";
import { addComponent, place } from "./helpers.js";

function worldWithDogs(log = []) {
  const world = new World();
  const fn = () => {
    const inst = place(world);
    addComponent(inst, "quiet", { OnSave: () => ({}), OnLoad: () => log.push("quiet") });
    addComponent(inst, "pal", {
      OnSave() {
        return this.pal && [{ pal: this.pal.GUID }, [this.pal.GUID]];
      },
      OnLoad: () => log.push("load"),
      LoadPostPass(newents, data) {
        this.pal = newents.get(data.pal).entity;
      },
    });
    for (const name of ["OnPreLoad", "OnLoad", "OnLoadPostPass"]) inst[name] = () => log.push(name);
    return inst;
  };
  world.prefabs.set("dog", { name: "dog", fn });
  return world;
}

test("a record holds the exact position, and no data when there is none", () => {
  const dog = worldWithDogs().spawn("dog");
  dog.Transform.SetPosition(1 / 3, 0, -0.0004);
  expect(dog.GetSaveRecord()).toEqual([{ prefab: "dog", x: 1 / 3, z: -0.0004 }, []]);
});

test("references survive a load, through the post pass", () => {
  const before = worldWithDogs();
  const [rex, fido] = [before.spawn("dog"), before.spawn("dog")];
  rex.components.pal.pal = fido;
  rex.OnSave = (_, data) => {
    data.age = 3;
  };
  const [record, references] = rex.GetSaveRecord();
  expect([record.data, references]).toEqual([{ pal: { pal: fido.GUID }, age: 3 }, [fido.GUID]]);

  const log = [];
  const world = worldWithDogs(log);
  const newents = new Map();
  const newRex = spawnSaveRecord(world, record, newents);
  const newFido = spawnSaveRecord(world, { ...fido.GetSaveRecord()[0], id: fido.GUID }, newents);
  runPostPass(world, newents);
  expect(newRex.components.pal.pal).toBe(newFido);
  expect(log.join(" ")).toBe("OnPreLoad load OnLoad OnPreLoad OnLoad OnLoadPostPass OnLoadPostPass");
});

test("a recycled record gives back its own entity, untouched", () => {
  const log = [];
  const world = worldWithDogs(log);
  const dog = world.spawn("dog");
  const recorded = new Map();
  const rebuilder = {
    recordTaken: (record, inst) => recorded.set(record, inst),
    entityOf: (record) => recorded.get(record),
  };
  world.identities.rebuilder.within(rebuilder, () =>
    expect(spawnSaveRecord(world, dog.GetSaveRecord()[0])).toBe(dog),
  );
  expect([world.entities.size, log]).toEqual([1, []]);
});
