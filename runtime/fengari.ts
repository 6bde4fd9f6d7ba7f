export { checkjs, luaopen_js, push, pushjs, testjs, tojs } from "./fengari/interop.js";
export { js } from "./fengari/js.js";
export * as lauxlib from "./fengari/lauxlib.js";
export * as lua from "./fengari/lua.js";
export * as lualib from "./fengari/lualib.js";
export { type Binding, cfunction, cmodule, luaState } from "./fengari/marks.js";
export {
  luastring_eq,
  luastring_indexOf,
  luastring_of,
  to_jsstring,
  to_luastring,
} from "./fengari/strings.js";
export type { lua_CFunction, lua_State } from "./fengari/types.js";
