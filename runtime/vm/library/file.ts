import { overLimit } from "../limits.js";
import { parseNumber } from "../numbers.js";
import { Userdata, type Value } from "../values.js";
import type { Vm } from "../vm.js";
import { slice } from "./matcher.js";

export const NO_SUCH_FILE = "No such file or directory";
export const INVALID_ARGUMENT = "Invalid argument";
export const WRONG_MODE = "Bad file descriptor";
const ILLEGAL_SEEK = "Illegal seek";

const ERROR_NUMBERS = new Map([
  [NO_SUCH_FILE, 2],
  [WRONG_MODE, 9],
  [INVALID_ARGUMENT, 22],
  [ILLEGAL_SEEK, 29],
]);
const PERMISSION_DENIED = 13;

const NUMERAL =
  /[ \t-\r]*([-+]?(?:0x[\da-f]*\.?[\da-f]*(?:p[-+]?\d+)?|inf(?:inity)?|nan|\d*\.?\d*(?:e[-+]?\d+)?))/iy;

/** What `io` and `os` return when they fail. */
export function failure(problem: string, path?: string): Value[] {
  const message = path === undefined ? problem : `${path}: ${problem}`;
  return [undefined, message, ERROR_NUMBERS.get(problem) ?? PERMISSION_DENIED];
}

/** Where a file's bytes are kept. */
export interface Storage {
  load(): string | undefined;
  /** Returns why not, if it cannot. */
  save(bytes: string): string | undefined;
}

/** An open file. It works on a copy of the content, which `flush` hands back. */
export class File extends Userdata {
  override held = "";
  position = 0;
  isOpen = true;
  buffering = "full";
  private isChanged = false;

  constructor(
    private readonly vm: Vm,
    private readonly mode: string,
    private readonly storage?: Storage,
    /** Set for a standard stream, which takes what is written at once. */
    readonly stream?: (bytes: string) => void,
  ) {
    super();
  }

  get canRead(): boolean {
    return this.mode[0] === "r" || this.mode.includes("+");
  }

  /** Takes the stored content, which another handle may have changed. */
  replaceContent(bytes: string): void {
    if (bytes === this.held) return;
    this.vm.allocateString(bytes.length);
    this.held = bytes;
  }

  /** Returns why not, if it cannot; so do `flush` and `seek`. */
  write(bytes: string): string | undefined {
    const { vm, mode, held } = this;
    if (mode[0] === "r" && !mode.includes("+")) return WRONG_MODE;
    vm.allocateString(bytes.length);
    if (this.stream) return void this.stream(bytes);
    const at = mode[0] === "a" ? held.length : this.position;
    const end = at + bytes.length;
    if (end > vm.limits.fileSize) return overLimit("File too large", "fileSize", vm.limits);
    if (at !== held.length) vm.allocateString(Math.max(at, held.length));
    this.held =
      at === held.length ? held + bytes : held.slice(0, at).padEnd(at, "\0") + bytes + held.slice(end);
    this.position = end;
    this.isChanged = true;
    const isDue = this.buffering === "no" || (this.buffering === "line" && bytes.includes("\n"));
    return isDue ? this.flush() : undefined;
  }

  flush(): string | undefined {
    if (!this.isChanged) return undefined;
    this.isChanged = false;
    this.vm.spend(100 + (this.held.length >> 6));
    return this.storage?.save(this.held);
  }

  close(): string | undefined {
    const problem = this.flush();
    this.isOpen = false;
    this.held = "";
    return problem;
  }

  seek(origin: "set" | "cur" | "end", offset: number): string | undefined {
    if (this.stream) return ILLEGAL_SEEK;
    const problem = this.flush();
    if (problem !== undefined) return problem;
    this.vm.spend(100 + (this.held.length >> 10));
    this.replaceContent(this.storage?.load() ?? this.held);
    const position = offset + { set: 0, cur: this.position, end: this.held.length }[origin];
    if (position < 0) return INVALID_ARGUMENT;
    this.position = position;
    return undefined;
  }

  /** Undefined at the end of the file. A negative count is a huge one, as in C. */
  readBytes(count: number): string | undefined {
    const { position, held } = this;
    if (position >= held.length) return undefined;
    this.position = count < 0 ? held.length : Math.min(position + count, held.length);
    return slice(this.vm, held, position, this.position);
  }

  readLine(): string | undefined {
    const end = this.held.indexOf("\n", this.position);
    const line = this.readBytes(end < 0 ? -1 : end - this.position);
    if (end >= 0) this.position++;
    return line;
  }

  readNumber(): number | undefined {
    NUMERAL.lastIndex = this.position;
    const [taken = "", numeral = ""] = NUMERAL.exec(this.held) ?? [];
    this.vm.spend(taken.length >> 3);
    this.position += taken.length;
    return parseNumber(numeral);
  }
}
