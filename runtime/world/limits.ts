/** The world already holds as many entities, or tasks and threads, as it may. */
export class WorldLimitError extends Error {
  override readonly name = "WorldLimitError";

  constructor(
    readonly setting: "entities" | "tasks",
    readonly limit: number,
    what: string = setting,
  ) {
    super(`too many ${what} (limits.${setting} is ${limit})`);
  }
}
