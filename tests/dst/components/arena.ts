import { World } from "../../../runtime/dst/engine/world.js";
import { STOCK_COMPONENTS } from "../../../runtime/dst/stock/components.js";
import { place } from "../../world/helpers.js";

/** A world with the native components and no scripts. */
export function arena() {
  const world = new World({ seed: 1 });
  for (const [name, type] of Object.entries(STOCK_COMPONENTS)) {
    world.componentTypes.set(name, type);
    if (name.endsWith("_replica")) world.replicated.add(name.slice(0, -"_replica".length));
  }
  world.root = world.createEntity();

  function thing(...components) {
    const inst = place(world);
    inst.entity.SetCanSleep(false);
    for (const name of components) inst.AddComponent(name);
    return inst;
  }

  function fighter({ health = 100, damage = 0, x = 0, z = 0, tags = [] } = {}) {
    const inst = thing("health", "combat", "inventory");
    inst.Transform.SetPosition(x, 0, z);
    inst.components.health.SetMaxHealth(health);
    inst.components.combat.SetDefaultDamage(damage);
    for (const tag of tags) inst.AddTag(tag);
    return inst;
  }

  function equip(owner, slot, ...components) {
    const item = thing("inventoryitem", "equippable", ...components);
    item.components.equippable.equipslot = slot;
    owner.components.inventory.Equip(item);
    return item;
  }

  function wear(owner, slot, condition, absorb, ...components) {
    const item = equip(owner, slot, "armor", ...components);
    item.components.armor.InitCondition(condition, absorb);
    return item;
  }

  return { world, thing, fighter, equip, wear };
}

/** Notes each of these events in `log`, as its name and payload. */
export function overhear(inst, events, log = []) {
  for (const event of events) inst.ListenForEvent(event, (_, data) => log.push([event, data]));
  return log;
}

export const names = (log) => log.map(([event]) => event);
export const healthOf = (inst) => inst.components.health.currenthealth;
