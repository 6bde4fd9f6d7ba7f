// The numbers are Fengari's, since bindings also write them out. They are in lists because esbuild inlines a plain
// constant and then drops it, even where a namespace in another chunk still needs it.

export const [LUA_OK, LUA_YIELD, LUA_ERRRUN, LUA_ERRSYNTAX] = [0, 1, 2, 3];
export const [LUA_ERRMEM, LUA_ERRGCMM, LUA_ERRERR] = [4, 5, 6];

export const [LUA_TNONE, LUA_TNIL, LUA_TBOOLEAN, LUA_TLIGHTUSERDATA] = [-1, 0, 1, 2];
export const [LUA_TNUMBER, LUA_TSTRING, LUA_TTABLE, LUA_TFUNCTION] = [3, 4, 5, 6];
export const [LUA_TUSERDATA, LUA_TTHREAD, LUA_NUMTAGS] = [7, 8, 9];

export const [LUA_OPADD, LUA_OPSUB, LUA_OPMUL, LUA_OPMOD] = [0, 1, 2, 3];
export const [LUA_OPPOW, LUA_OPDIV, LUA_OPUNM] = [4, 5, 12];
export const [LUA_OPEQ, LUA_OPLT, LUA_OPLE] = [0, 1, 2];

export const [LUA_MULTRET, LUA_MINSTACK, LUA_REGISTRYINDEX] = [-1, 20, -1001000];
export const [LUA_RIDX_MAINTHREAD, LUA_RIDX_GLOBALS, LUA_RIDX_LAST] = [1, 2, 2];

export const [LUA_VERSION, LUA_VERSION_NUM] = ["Lua 5.1", 501];
export const [LUA_VERSION_MAJOR, LUA_VERSION_MINOR] = ["5", "1"];
