// Made while bundling, by scripts/fengari.

declare module "moonhook:fengari-compiler" {
  export function parse(
    state: import("./stand-ins.js").CompilerState,
    text: string,
  ): import("./stand-ins.js").Proto;
}

declare module "moonhook:fengari-interop" {
  /** Runs fengari-interop's source with `fengari` as the module that it requires. */
  export default function instantiate<State>(fengari: object): { luaopen_js(state: State): number };
}
