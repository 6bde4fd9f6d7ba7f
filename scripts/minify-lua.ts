const STRING = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\[(?<level>=*)\[[^]*?\]\k<level>\]`;
const COMMENT = String.raw`--\[(?<depth>=*)\[[^]*?\]\k<depth>\]|--.*`;
const PIECE = new RegExp(`(?<string>${STRING})|(?:${COMMENT}|[ \\t])+`, "g");
/** Two characters that would become one token, or part of a number, if nothing stood between them. */
const FUSING = /^(?:\w\w|[\d.]\.|\.\d|--|\[[[=]|[=~<>]=)$/;

/** Drops comments and needless spaces. Every line stays where it was, and so does every name. */
export function minifyLua(source: string): string {
  return source.replace(PIECE, (piece: string, text: string | undefined, _level, _depth, at: number) => {
    if (text !== undefined) return piece;
    const neighbours = source.charAt(at - 1) + source.charAt(at + piece.length);
    return piece.replace(/[^\n]/g, "") || (FUSING.test(neighbours) ? " " : "");
  });
}
