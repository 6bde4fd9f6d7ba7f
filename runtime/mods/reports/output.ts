import { toBytes } from "../../vm/text.js";
import { displayText } from "../files/decoding.js";

export interface OutputOptions {
  /** Gets each line that Lua prints. `console.log` by default. */
  print?(line: string): void;
  /** Gets Lua's output as it is, in place of `print`. */
  output?(bytes: Uint8Array): void;
  /** Gets what Lua writes to `io.stderr`, which otherwise joins its output. */
  errorOutput?(bytes: Uint8Array): void;
}

/** Beyond this many writes, or bytes in one, output goes out at once: holding it would take the host's memory. */
const MAX_HELD = 4096;

/** What Lua prints and the runtime reports. A reload holds it back, since it may have to start over. */
export class Output {
  #held: (() => void)[] | undefined;
  #unfinishedLine = "";

  constructor(private readonly options: OutputOptions) {}

  write(bytes: string): void {
    if (bytes.length > MAX_HELD) for (const held of this.#held?.splice(0) ?? []) held();
    this.afterTrial(() => this.deliver(bytes));
  }

  writeError(bytes: string): void {
    const { errorOutput } = this.options;
    this.afterTrial(() => (errorOutput ? errorOutput(toBytes(bytes)) : this.deliver(bytes)));
  }

  afterTrial(action: () => void): void {
    if (!this.#held) action();
    else if (this.#held.push(action) > MAX_HELD) for (const held of this.#held.splice(0)) held();
  }

  /** Holds everything back. The result ends that, and gives what was held. */
  hold(): () => (() => void)[] {
    const held: (() => void)[] = [];
    this.#held = held;
    return () => {
      this.#held = undefined;
      return held;
    };
  }

  private deliver(bytes: string): void {
    const { output, print = console.log } = this.options;
    if (output) {
      output(toBytes(bytes));
      return;
    }
    const lines = (this.#unfinishedLine + bytes).split("\n");
    this.#unfinishedLine = (lines.at(-1) ?? "").length > 65_536 ? "" : (lines.pop() ?? "");
    for (const line of lines) print(displayText(line));
  }
}
