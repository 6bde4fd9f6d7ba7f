import { writeSync } from "node:fs";
import { formatWarning, ModError, type ModWarning, printable } from "../mods/reports/mod-error.js";

export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

/** The command was called wrongly. */
export class UsageError extends Error {}

const COLOURS = { red: 31, green: 32, yellow: 33, dim: 2 } as const;

/** Colours text for that stream, if it is a terminal and the user has not said otherwise. */
export function paint(
  colour: keyof typeof COLOURS,
  text: string,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isOn = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY && TERM !== "dumb");
  return isOn ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** Unbuffered, so that the two streams keep their order, and a mod that prints without end fills no memory. */
export function write(descriptor: 1 | 2, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has gone, as after `| head`.
      if (code === "EPIPE") process.exit();
      if (code !== "EAGAIN") throw error;
    }
  }
}

export function log(line: string): void {
  write(2, `${line}\n`);
}

export function logWarning(warning: ModWarning): void {
  log(formatWarning(warning).replace(/^warning/, (word) => paint("yellow", word)));
}

function logError(error: ModError): void {
  log(error.format().replace(/^error/, (word) => paint("red", word)));
}

/** Prints the cause, never a JS stack, and sets the exit status. */
export function reportFailure(error: unknown): void {
  if (error instanceof ModError) logError(error);
  else log(`${paint("red", "error")}: ${printable(error instanceof Error ? error.message : String(error))}`);
  process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.failed;
}
