import type { ModSource } from "moonhook";

const bytesOf = (base64: string) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** A mod's files as they are on disk, under the edits made in the page. */
export class Draft implements ModSource {
  readonly edits = new Map<string, string>();
  /** In base 64. */
  #disk = new Map<string, string>();

  constructor(readonly id: string) {}

  get isOnDisk(): boolean {
    return this.#disk.size > 0;
  }

  list(): string[] {
    return [...new Set([...this.#disk.keys(), ...this.edits.keys()])].sort();
  }

  read(path: string): Uint8Array | string | undefined {
    const packed = this.#disk.get(path);
    return this.edits.get(path) ?? (packed === undefined ? undefined : bytesOf(packed));
  }

  /** With the line ends that the editor has. */
  text(path: string): string {
    const content = this.read(path) ?? "";
    return (typeof content === "string" ? content : new TextDecoder().decode(content)).replace(
      /\r\n?/g,
      "\n",
    );
  }

  /** Gives the files that changed. Each replaces the page's edit of it. */
  receive(files: Record<string, string>): string[] {
    const [before, after] = [this.#disk, new Map(Object.entries(files))];
    const paths = new Set([...before.keys(), ...after.keys()]);
    const changed = [...paths].filter((path) => before.get(path) !== after.get(path));
    for (const path of changed) this.edits.delete(path);
    this.#disk = after;
    return changed;
  }
}
