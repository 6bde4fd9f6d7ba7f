import type { Lifecycle } from "../component.js";
import type { Entity } from "../entity.js";

export function removeEntity(inst: Entity): void {
  const { world } = inst;
  if (world.putsOffRemoval?.(inst)) return;
  // Scripts also keep things of their own in a field named `parent`.
  if (inst.parent?.children?.has?.(inst)) inst.parent.RemoveChild(inst);
  inst.platform = undefined;
  inst.stopThinking();
  inst.KillTasks();
  world.entities.delete(inst.GUID);
  world.guard('the event "onremove"', () => inst.PushEvent("onremove"));
  endEffects(inst);
  inst.tellComponents("OnRemoveEntity");
  for (const replica of inst.builtReplicas?.values() ?? []) {
    world.guard("OnRemoveEntity of a replica", () => (replica as Lifecycle).OnRemoveEntity?.());
  }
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
  inst.refreshParts();
  inst.SoundEmitter?.KillAllSounds();
  world.updaters.remove(inst);
  world.wallUpdaters.remove(inst);
  world.staticUpdaters.remove(inst);
  world.wakefulness.forget(inst);
  world.tagged.deleteAll(inst);
  if (inst.Transform) world.spatial.remove(inst.Transform);
  const seat = world.players.indexOf(inst);
  if (seat >= 0) world.players.splice(seat, 1);
  if (world.player === inst) world.player = undefined;
  world.delegate.entityRemoved(inst);
  world.events.emit("entityRemoved", inst);
}
