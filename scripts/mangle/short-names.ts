const LETTERS = "etnrisoaluchdfpmgbvywkxjqzETNRISOALUCHDFPMGBVYWKXJQZ";

function lettersFor(index: number): string {
  const rest = Math.floor(index / LETTERS.length);
  return LETTERS.charAt(index % LETTERS.length) + (rest > 0 ? lettersFor(rest - 1) : "");
}

/** The `$` keeps it apart from every name in Lua, and from the members of a host's subclass. */
export function shortName(kind: "private" | "shared", index: number): string {
  return kind === "private" ? `${lettersFor(index)}$` : `$${lettersFor(index)}`;
}
