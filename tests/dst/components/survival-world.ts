import { World } from "../../../runtime/dst/engine/world.js";
import { STOCK_COMPONENTS } from "../../../runtime/dst/stock/components.js";
import { spawnSaveRecord } from "../../../runtime/world/records.js";
import { place, run } from "../../world/helpers.js";

/** A world without scripts that has the stock components. */
export function homestead(state = {}) {
  const world = new World();
  for (const [name, type] of Object.entries(STOCK_COMPONENTS)) {
    world.componentTypes.set(name, type);
    if (name.endsWith("_replica")) world.replicated.add(name.replace("_replica", ""));
  }
  world.root = world.createEntity();
  world.root.state = state;

  /** An entity with these components, each given its fields. */
  const make = (components, x = 0) => {
    const inst = place(world, x);
    inst.entity.SetCanSleep(false);
    for (const [name, fields] of Object.entries(components)) Object.assign(inst.AddComponent(name), fields);
    return inst;
  };
  const define = (name, components, finish = (_components) => {}) => {
    const fn = () => {
      const inst = make(components);
      finish(inst.components);
      return inst;
    };
    world.prefabs.set(name, { name, fn });
  };
  const stack = (name, size) => {
    const item = world.spawn(name);
    item.components.stackable.SetStackSize(size);
    return item;
  };
  const reload = (inst) => {
    const record = JSON.parse(JSON.stringify(inst.GetSaveRecord()[0]));
    inst.Remove();
    return spawnSaveRecord(world, record);
  };
  define("berries", { inventoryitem: {}, stackable: { maxsize: 10 }, edible: { foodtype: "VEGGIE" } });
  return { world, make, define, stack, reload, wait: (seconds) => run(world, Math.round(seconds * 30)) };
}

export function heard(inst, ...events) {
  const log = [];
  for (const event of events) inst.ListenForEvent(event, () => log.push(event));
  return log;
}
