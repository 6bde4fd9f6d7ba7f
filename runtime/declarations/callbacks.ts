/** Set on a script's function: calls it for every result, where a plain call gives the first. */
export const ALL_RESULTS = Symbol("all results");

/** Calls a callback that has several results. One written in TypeScript returns them as a tuple. */
export function callForResults<Args extends unknown[], Results extends unknown[]>(
  // biome-ignore lint/suspicious/noConfusingVoidType: a callback may return nothing at all
  callback: (...args: Args) => Results | Results[0] | void,
  ...args: Args
): Partial<Results> {
  const forAll = (callback as { [ALL_RESULTS]?: typeof callback })[ALL_RESULTS];
  const results = (forAll ?? callback)(...args);
  return (Array.isArray(results) ? results : [results]) as Partial<Results>;
}

/** Truth as scripts see it: 0 and "" count. */
export function truthy(value: unknown): boolean {
  return value !== undefined && value !== null && value !== false;
}
