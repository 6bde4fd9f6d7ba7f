import type { ClassDeclaration } from "../../../declarations/declare.js";
import { Part } from "./part.js";

export interface Sound {
  path: string;
  volume: number;
  parameters: Map<string, number>;
}

/**
 * The sounds that an entity makes.
 * @stateOnly Nothing is played: the host hears of each sound.
 */
export class SoundEmitter extends Part {
  declare static readonly api: ClassDeclaration;

  /** The sounds that were given a name. They count as playing until they are killed. @hidden */
  playing: Map<string, Sound> | undefined;
  /** @hidden */
  muted = false;
  /** @hidden */
  volumeMultiplier = 1;

  PlaySound(path?: string, name?: string, volume = 1): void {
    if (path === undefined) return;
    if (name !== undefined) {
      this.playing ??= new Map();
      this.playing.set(name, { path, volume, parameters: new Map() });
    }
    if (!this.muted)
      this.inst.world.events.emit("sound", this.inst, path, name, volume * this.volumeMultiplier);
  }

  PlaySoundWithParams(path?: string, _parameters?: object, volume?: number): void {
    this.PlaySound(path, undefined, volume);
  }

  PlayingSound(name?: string): boolean {
    return name !== undefined && this.playing?.has(name) === true;
  }

  KillSound(name?: string): void {
    if (name !== undefined && this.playing?.delete(name))
      this.inst.world.events.emit("soundStopped", this.inst, name);
  }

  KillAllSounds(): void {
    for (const name of this.playing?.keys() ?? []) this.KillSound(name);
  }

  SetParameter(name: string, parameter: string, value: number): void {
    this.playing?.get(name)?.parameters.set(parameter, value);
  }

  SetVolume(name: string, volume: number): void {
    const sound = this.playing?.get(name);
    if (sound) sound.volume = volume;
  }

  SetMute(muted = false): void {
    this.muted = muted;
  }

  OverrideVolumeMultiplier(multiplier: number): void {
    this.volumeMultiplier = multiplier;
  }
}
