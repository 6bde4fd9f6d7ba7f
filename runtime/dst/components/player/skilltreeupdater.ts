import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { scriptGlobal } from "../support/helpers.js";

declare module "../../../world/entity.js" {
  interface Components {
    skilltreeupdater?: SkillTreeUpdater;
  }
}

type Hook = "onactivate" | "ondeactivate";
type RunHook = (inst: Entity, skill: string, hook: Hook) => void;

/** A set of skills, with no tree to satisfy. Each runs its `onactivate` and `ondeactivate`. */
export class SkillTreeUpdater extends Component {
  private readonly skills = new Map<string, boolean>();

  IsActivated(skill?: string): boolean {
    return skill !== undefined && this.skills.has(skill);
  }

  GetActivatedSkills(): Map<string, boolean> {
    return this.skills;
  }

  ActivateSkill(skill: string): void {
    if (this.skills.has(skill)) return;
    this.skills.set(skill, true);
    this.announce("onactivate", skill);
  }

  DeactivateSkill(skill: string): void {
    if (this.skills.delete(skill)) this.announce("ondeactivate", skill);
  }

  override OnSave(): object | undefined {
    return this.skills.size > 0 ? { skills: [...this.skills.keys()] } : undefined;
  }

  override OnLoad({ skills }: { skills?: string[] }): void {
    for (const skill of skills ?? []) this.ActivateSkill(skill);
  }

  private announce(hook: Hook, skill: string): void {
    scriptGlobal<RunHook>(this.world, "RunSkillHook")?.(this.inst, skill, hook);
    this.inst.PushEvent(`${hook}skill_server`, { skill });
  }
}
