/** Text to put in place of a part of a source file. */
export interface Replacement {
  from: number;
  to: number;
  text: string;
}

/** The parts must not overlap. */
export function replaced(source: string, replacements: readonly Replacement[]): string {
  return replacements
    .toSorted((a, b) => a.from - b.from)
    .reduceRight((whole, { from, to, text }) => whole.slice(0, from) + text + whole.slice(to), source);
}
