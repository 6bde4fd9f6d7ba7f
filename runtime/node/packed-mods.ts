import { DEFAULT_LIMITS } from "../vm/limits.js";
import type { ModFolder } from "./folders.js";

/** A mod as it travels to the playground. Its files are in base 64, since not all mods are UTF-8. */
export interface PackedMod {
  readonly id: string;
  readonly files: Record<string, string>;
}

/** The runtime only asks whether these exist, so they travel empty. */
const ART_AND_SOUND = /\.(?:tex|zip|dyn|fsb|fev|ksh|png|jpe?g|gif|psd|wav|ogg|mp3|ogv)$/i;

/** The mods that can be read. What is wrong with one goes to `onError`. */
export function packMods(folders: readonly ModFolder[], onError: (error: Error) => void): PackedMod[] {
  return folders.flatMap((folder) => {
    const content = (path: string) =>
      Buffer.from(ART_AND_SOUND.test(path) ? "" : (folder.read(path, DEFAULT_LIMITS.fileSize + 1) ?? ""));
    try {
      const files = Array.from(folder.list(), (path) => [path, content(path).toString("base64")]);
      return { id: folder.id, files: Object.fromEntries(files) };
    } catch (cause) {
      onError(new Error(`the mod "${folder.id}" cannot be read: ${(cause as Error).message}`, { cause }));
      return [];
    }
  });
}
