import type { Entity } from "../entity.js";

export function removeEntity(inst: Entity): void {
  const { world } = inst;
  if (world.identities.rebuilder.current?.postponesRemoval(inst)) return;
  // Scripts also keep things of their own in a field named `parent`.
  if (inst.parent?.children?.has?.(inst)) inst.parent.RemoveChild(inst);
  inst.onRemoval?.("begun");
  inst.KillTasks();
  world.entities.delete(inst.GUID);
  world.guard('the event "onremove"', () => inst.PushEvent("onremove"));
  endEffects(inst);
  inst.tellComponents("OnRemoveEntity");
  inst.onRemoval?.("components told");
  for (const child of [...(inst.children?.keys() ?? [])]) {
    child.parent = undefined;
    child.Remove();
  }
  inst.children = undefined;
  if (inst.OnRemoveEntity) world.guard("OnRemoveEntity", () => inst.OnRemoveEntity?.(inst));
  inst.persists = false;
  if (!inst.retired) retire(inst);
}

function endEffects({ effects, listeners }: Entity): void {
  if (effects) for (const effect of effects) effect.end();
  if (listeners) for (const listener of listeners.all()) listener.end();
}

function retire(inst: Entity): void {
  const { world } = inst;
  inst.retired = true;
  for (const attached of [...(inst.attachments ?? [])]) attached.Remove();
  inst.attachedTo?.attachments?.delete(inst);
  inst.onRemoval?.("retired");
  world.updaters.remove(inst);
  world.wallUpdaters.remove(inst);
  world.staticUpdaters.remove(inst);
  world.tagged.deleteAll(inst);
  if (inst.Transform) world.spatial.remove(inst.Transform);
  const place = world.players.indexOf(inst);
  if (place >= 0) world.players.splice(place, 1);
  if (world.player === inst) world.player = undefined;
  world.delegate.entityRemoved(inst);
  world.events.emit("entityRemoved", inst);
}
