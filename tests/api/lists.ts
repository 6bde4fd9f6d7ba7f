// A list of names as text: each place on a line of its own, and the names that are found there indented below it.
// `place < other` has all the names of `other` too.

/** The names at each place, such as a class or a command. */
export type Names = Map<string, Set<string>>;

const WIDTH = 110;
/** Fewer names than this are clearer when repeated. */
const WORTH_SHARING = 4;

export function add(names: Names, place: string, found: Iterable<string>): void {
  names.set(place, new Set([...(names.get(place) ?? []), ...found]));
}

function wrap(words: string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines;
}

export function formatList(names: Names): string {
  const bySize = [...names].filter(([, own]) => own.size > 0).sort(([, a], [, b]) => a.size - b.size);
  const bases: [string, Set<string>][] = [];
  const blocks = bySize.map(([place, all]) => {
    const [base, shared] = bases.findLast(([, other]) => [...other].every((name) => all.has(name))) ?? [];
    const own = [...all].filter((name) => !shared?.has(name)).sort();
    if (own.length > 0 && all.size >= WORTH_SHARING) bases.push([place, all]);
    return [base ? `${place} < ${base}` : place, ...wrap(own)].join("\n");
  });
  return `${blocks.sort().join("\n")}\n`;
}

export function parseList(text: string): Names {
  const blocks = new Map<string, { base: string | undefined; own: string[] }>();
  for (const block of text.trim().split(/\r?\n(?! )/)) {
    const [heading = "", ...lines] = block.split(/\r?\n/);
    const [place = "", base] = heading.split(" < ");
    blocks.set(place, { base, own: lines.flatMap((line) => line.trim().split(" ")) });
  }
  const namesAt = (place: string): string[] => {
    const block = blocks.get(place);
    if (!block) throw new Error(`the list has no "${place}"`);
    return [...(block.base ? namesAt(block.base) : []), ...block.own];
  };
  return new Map([...blocks.keys()].map((place) => [place, new Set(namesAt(place))]));
}

/** A line for each place that lacks some of its released names. */
export function missing(released: Names, today: (place: string) => Set<string> | undefined): string[] {
  return [...released].flatMap(([place, names]) => {
    const present = today(place);
    const gone = [...names].filter((name) => !present?.has(name));
    return gone.length > 0 ? [`${place}: ${gone.join(" ")}`] : [];
  });
}
