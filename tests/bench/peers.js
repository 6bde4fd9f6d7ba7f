// The contenders. Each `open…` makes a Lua state with those globals, and gives a function that runs a text in it.

import { execFileSync } from "node:child_process";
import fengari from "fengari";
import interop from "fengari-interop";
import { createRuntime } from "moonhook";
import { LuaFactory } from "wasmoon";

/** The stock game with its default limits. Errors are thrown. */
export function startGame(mods = [], define = () => {}) {
  const runtime = createRuntime({ onError: "throw" });
  define(runtime);
  return runtime.start({ mods });
}

export function openMoonhook(globals = {}) {
  const runtime = startGame([], (starting) => starting.expose(globals));
  return (source) => runtime.run(source);
}

export function openFengari(globals = {}) {
  const { lua, lauxlib, lualib, to_luastring } = fengari;
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  lauxlib.luaL_requiref(state, to_luastring("js"), interop.luaopen_js, 0);
  for (const [name, value] of Object.entries(globals)) {
    interop.push(state, value);
    lua.lua_setglobal(state, to_luastring(name));
  }
  return (source) => {
    lua.lua_settop(state, 0);
    if (lauxlib.luaL_dostring(state, to_luastring(source))) throw new Error(lua.lua_tojsstring(state, -1));
  };
}

let factory;

export async function openWasmoon(globals = {}) {
  factory ??= new LuaFactory();
  const engine = await factory.createEngine();
  for (const [name, value] of Object.entries(globals)) engine.global.set(name, value);
  return (source) => engine.doStringSync(source);
}

/** Runs a text in a `lua5.1` process of its own, and gives the numbers that it prints. */
export function runLua51(source) {
  return execFileSync("lua5.1", ["-"], { input: source, encoding: "utf8" }).trim().split(/\s+/).map(Number);
}
