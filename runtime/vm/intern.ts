// V8 compares interned strings by address. A copy that is used as a property name is not interned itself: it
// becomes a pointer to the interned one, and the next garbage collection swaps them. If the optimiser holds that
// copy as a constant meanwhile, it can take the two for different strings, and `===` is false (Node 20).
// So translated code may have a string as a constant only if it came from `intern`.

const LONGEST = 100;
const INDEX = /^\d+$/;

/** An object keeps an index as a number, and so has no interned string of it to give. */
export function canIntern(text: string): boolean {
  return text.length <= LONGEST && !INDEX.test(text);
}

/** The interned string itself, where there can be one. Without a prototype, V8 makes no class for each name. */
export function intern(text: string): string {
  return canIntern(text) ? (Object.keys({ __proto__: null, [text]: 0 })[0] as string) : text;
}
