/** A function in a field. Its parameters compare as a method's do, so a game's entity is still an entity. */
export type Callback<Args extends unknown[], Result = void> = { call(...args: Args): Result }["call"];
