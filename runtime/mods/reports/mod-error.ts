export type ErrorCode = "syntax" | "runtime" | "limit" | "host" | "manifest" | "dependency" | "file" | "save";

export interface Location {
  /** Undefined for a script or the host. */
  readonly mod?: string | undefined;
  /** Within the mod's folder. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export interface ErrorFrame extends Location {
  /** What its caller called the function. */
  readonly name?: string | undefined;
}

export interface ModWarning extends Location {
  readonly message: string;
}

export interface ErrorDetails extends Location {
  readonly code: ErrorCode;
  /** What went wrong, without the place. */
  readonly reason: string;
  /** Innermost first. */
  readonly frames?: readonly ErrorFrame[];
  readonly sourceLine?: string | undefined;
  readonly suggestion?: string | undefined;
  /** The setting of `limits` that was exceeded. */
  readonly limit?: string | undefined;
  /** The name that was nil or undeclared, if that is what failed. */
  readonly missing?: { readonly kind: string; readonly name: string } | undefined;
  /** The hooked functions that the call went through, each with its mods from the outermost. */
  readonly chains?: readonly { readonly name: string; readonly mods: readonly string[] }[];
  /** What Lua gave to `error`, if that was no string. A table is a plain copy, where it can be copied. */
  readonly value?: unknown;
  /** What the host threw. */
  readonly cause?: unknown;
}

const SHOWN_FRAMES = 6;

function describeLocation({ file, line }: Location): string {
  return file === undefined ? "" : `${file}${line === undefined ? "" : `:${line}`}: `;
}

/** Control characters become visible, so that a mod's text cannot steer a terminal or forge a line. */
export function printable(text: string): string {
  const show = (character: string) => `\\u{${character.charCodeAt(0).toString(16)}}`;
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, show)
    .replaceAll("\n", "\n    ");
}

export function formatWarning(warning: ModWarning): string {
  const who = warning.mod === undefined ? "" : ` in mod "${warning.mod}"`;
  return printable(`warning${who}: ${describeLocation(warning)}${warning.message}`);
}

export interface ModError extends Omit<ErrorDetails, "cause"> {}

/** An error in Lua or in loading a mod, as data. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor copies every detail
export class ModError extends Error {
  override readonly name = "ModError";
  /** What was running, such as `a listener for "attacked"`. */
  during: string | undefined;
  /** What happened next. */
  outcome: string | undefined;

  constructor(details: ErrorDetails) {
    const who = details.mod === undefined ? "" : ` in mod "${details.mod}"`;
    super(`error${who}: ${describeLocation(details)}${details.reason}`);
    Object.assign(this, { frames: [], chains: [] }, details);
  }

  /** The whole report, safe for a terminal. */
  format(): string {
    const { frames = [], chains = [] } = this;
    const others = frames.filter(
      (frame, at) => at > 0 || frame.file !== this.file || frame.line !== this.line,
    );
    const callers = others.slice(0, SHOWN_FRAMES).map(({ mod, file, line, name }) => {
      const owner = mod !== undefined && mod !== this.mod ? ` of mod "${mod}"` : "";
      return `at ${file}:${line}${owner}${name ? ` (${name})` : ""}`;
    });
    const details = [
      this.sourceLine !== undefined && `${this.line} | ${this.sourceLine}`,
      this.suggestion !== undefined && `did you mean '${this.suggestion}'?`,
      ...new Set(callers),
      ...chains.map(({ name, mods }) => `${name} is hooked by ${mods.map((mod) => `"${mod}"`).join(", ")}`),
      [this.during && `in ${this.during}`, this.outcome].filter(Boolean).join("; "),
    ];
    const lines = details.filter((detail) => typeof detail === "string" && detail !== "");
    return [this.message, ...lines.map((detail) => `  ${detail}`)].map(printable).join("\n");
  }
}
