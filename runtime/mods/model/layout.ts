/** Where a game's mods keep things, and what they call them. */
export interface ModLayout {
  /** In Lua's paths, a mod's folder is this and its id. It ends in a slash. */
  readonly folder: string;
  /** Whether all mods' `scripts/` make one search path. If not, each mod has modules of its own. */
  readonly sharesModules: boolean;
  /** What a mod writes to reach a global, if its environment does not fall back on them. */
  readonly globalsName?: string;
  /** What errors call a configuration that is given as Lua. */
  readonly configFile: string;
  /** The keys of a configuration that name no mod. */
  readonly reservedConfigKeys?: readonly string[];
  /** Another key by which a configuration may name that mod. */
  configAlias?(id: string): string | undefined;
  /** The warning for a path whose letter case is not the file's. */
  caseWarning?(wanted: string, file: string): string;
}
