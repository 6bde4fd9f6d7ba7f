// Made while bundling, by scripts/fengari.

declare module "moonhook:fengari-compiler" {
  export function parse(
    state: import("./stand-ins.js").CompilerState,
    text: string,
  ): import("./stand-ins.js").Proto;
}

declare module "moonhook:fengari-interop" {
  export interface Interop<State> {
    luaopen_js(state: State): number;
    push(state: State, value: unknown): void;
    pushjs(state: State, value: unknown): void;
    tojs(state: State, index: number): unknown;
    checkjs(state: State, index: number): unknown;
    testjs(state: State, index: number): unknown;
  }

  /** Runs fengari-interop's source with `fengari` as the module that it requires. */
  export default function instantiate<State>(fengari: object): Interop<State>;
}
