// What the change to 5.1 leaves unreachable, or needs only a part of.

import { type Edit, replaceFunction } from "./edit.js";

const drop = (name: string, find: Edit["find"]): Edit => ({ name, find, put: "" });

export const UNUSED: Record<string, Edit[]> = {
  "ljstype.js": [
    drop("no table of characters", ["const luai_ctype_ =", "\n);"]),
    replaceFunction("digits", "lisdigit", "(c) => c >= 48 && c <= 57"),
    replaceFunction("letters", "lislalpha", "(c) => c === 95 || ((c | 32) >= 97 && (c | 32) <= 122)"),
    replaceFunction("letters and digits", "lislalnum", "(c) => lislalpha(c) || lisdigit(c)"),
  ],
  "lopcodes.js": [
    drop("no table of modes", ["const luaP_opmodes =", "\n];"]),
    replaceFunction("tests", "testTMode", "(op) => op >= OP_EQ && op <= OP_TESTSET"),
  ],
  "llex.js": [
    drop("no _ENV", "ls.envn = luaS_bless(L, LUA_ENV);"),
    { name: "no integer numerals", find: "if (obj.ttisinteger())", put: "if (false)" },
  ],
  "lparser.js": [
    drop("break jumps into no scope", ["if (gt.nactvar < label.nactvar) {", "semerror(ls, msg);\n    }"]),
    drop("break has a label", ["else if (bl.firstgoto < ls.dyd.gt.n)", ";"]),
    { name: "that label comes later", find: "if (!findlabel(fs.ls, i))", put: "" },
    drop("no integer constants", ["case R.TK_INT: {", "}"]),
    drop("no //", "case R.TK_IDIV:   return OPR_IDIV;"),
    drop("no shifts", ["case R.TK_SHL:", "OPR_SHR;"]),
  ],
  "lcode.js": [
    drop("no integer to load", ["case ek.VKINT: {", "}"]),
    drop("no integer operands", ["case ek.VKINT: e.u.info", "break;"]),
    { name: "no integer results", find: "if (res.ttisinteger())", put: "if (false)" },
  ],
};
