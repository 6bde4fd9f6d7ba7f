import { type Edit, replaceFunction } from "./edit.js";

const dropLine = (name: string, first: string, last: string): Edit => ({
  name,
  find: [first, last],
  put: "",
});

/** Turns the grammar into 5.1's. */
export const PARSER_EDITS: Edit[] = [
  { name: "5.1 has no labels", find: ["case R.TK_DBCOLON: {", "}"], put: "" },
  dropLine("no unary ~", "case 126 /* ('~').charCodeAt(0) */: return OPR_BN", ";"),
  dropLine("no bitwise operators", "case 38 /*", "OPR_BXOR;"),
  {
    name: "globals belong to the function's environment, which is no upvalue",
    find: ["singlevaraux(fs, ls.envn, vr, 1);", "luaK_indexed(fs, vr, key);"],
    put: "init_exp(vr, expkind.VUPVAL, 255); codestring(ls, key, varname); luaK_indexed(fs, vr, key);",
  },
  dropLine("a chunk has no upvalue", "init_exp(v, expkind.VLOCAL, 0);", "newupvalue(fs, ls.envn, v);"),
  {
    name: "a vararg function has the local arg",
    find: "f.is_vararg = true;  /* declared vararg */",
    put: "f.is_vararg = f.needsArgTable = true; new_localvarliteral(ls, 'arg'); nparams++;",
  },
  {
    name: "arg is no parameter",
    find: "f.numparams = fs.nactvar;",
    put: "f.numparams = fs.nactvar - (f.is_vararg ? 1 : 0);",
  },
  {
    name: "arg is nil where ... is used",
    find: "init_exp(v, expkind.VVARARG,",
    put: "fs.f.needsArgTable = false; init_exp(v, expkind.VVARARG,",
  },
  replaceFunction(
    "a semicolon only follows a statement, and break ends a block",
    "statlist",
    `(ls) => {
      enterlevel(ls);
      for (let last = false; !last && !block_follow(ls, 1); testnext(ls, 59)) {
        last = ls.t.token === R.TK_RETURN || ls.t.token === R.TK_BREAK;
        statement(ls);
      }
      leavelevel(ls);
    }`,
  ),
  {
    name: "no empty statement, and blocks count the levels",
    find: ["enterlevel(ls);\n    switch(ls.t.token) {", "case R.TK_IF:"],
    put: "switch (ls.t.token) { case R.TK_IF:",
  },
  {
    name: "blocks count the levels, leaving",
    find: ["ls.fs.freereg = ls.fs.nactvar;  /* free registers */", "leavelevel(ls);"],
    put: "ls.fs.freereg = ls.fs.nactvar;",
  },
  {
    name: "return leaves the semicolon to its block",
    find: ["luaK_ret(fs, first, nret);", "\n};"],
    put: "luaK_ret(fs, first, nret); };",
  },
  {
    name: "a condition is tested on its own line, and if ... then break is an ordinary block",
    find: ["checknext(ls, R.TK_THEN);", "jf = v.f;\n    }"],
    put: "luaK_goiftrue(fs, v); checknext(ls, R.TK_THEN); enterblock(fs, bl, false); jf = v.f;",
  },
  replaceFunction(
    "break is checked where it stands",
    "gotostat",
    `(ls, pc) => {
      llex.luaX_next(ls);
      ls.fs.f.lineinfo[ls.fs.pc - 1] = ls.lastline;
      let block = ls.fs.bl;
      while (block && !block.isloop) block = block.previous;
      if (!block) llex.luaX_syntaxerror(ls, "no loop to break");
      newlabelentry(ls, ls.dyd.gt, "break", ls.lastline, pc);
    }`,
  ),
  {
    name: "what is no call must be an assignment",
    find: ["if (ls.t.token === 61 /* ('=').charCodeAt(0) */ || ls.t.token === 44", "{"],
    put: "if (v.v.k !== expkind.VCALL) {",
  },
  {
    name: "a call's line is that of its arguments, which may not open a line",
    find: "const funcargs = function(ls, f, line) {",
    put: `const funcargs = function(ls, f) {
      const line = ls.linenumber;
      if (ls.t.token === 40 && line !== ls.lastline)
        llex.luaX_syntaxerror(ls, "ambiguous syntax (function call x new statement)");`,
  },
  {
    name: "an operator's line is that of its last operand",
    find: "luaK_posfix(ls.fs, op, v, v2, line);",
    put: "luaK_posfix(ls.fs, op, v, v2, ls.lastline);",
  },
  {
    name: "a unary operator's line is that of its operand",
    find: "luaK_prefix(ls.fs, uop, v, line);",
    put: "luaK_prefix(ls.fs, uop, v, ls.lastline);",
  },
  {
    name: "one number type: the default step",
    find: "luaK_intK(fs, 1)",
    put: "luaK_numberK(fs, 1)",
  },
  { name: "one number type: its import", find: "luaK_intK,", put: "luaK_numberK," },
  replaceFunction(
    "5.1's wording for limits",
    "errorlimit",
    `(fs, limit, what) => fs.ls.L.fail((fs.f.linedefined === 0 ? "main function" : "function at line " + fs.f.linedefined)
      + " has more than " + limit + " " + what, fs.ls.linenumber)`,
  ),
  replaceFunction(
    "nesting is a setting",
    "enterlevel",
    `(ls) => { if (++ls.L.nCcalls > ls.L.maxNesting) ls.L.fail("chunk has too many syntax levels", ls.linenumber); }`,
  ),
  {
    name: "nesting is a setting, in assignments too",
    find: ["checklimit(ls.fs, nvars + ls.L.nCcalls,", ";"],
    put: "checklimit(ls.fs, nvars, ls.L.maxNesting - ls.L.nCcalls, 'variables in assignment');",
  },
  replaceFunction(
    "parse a string, and give the prototype",
    "luaY_parser",
    `(L, text) => {
      const ls = Object.assign(new llex.LexState(), { buff: { buffer: null, n: 0 }, dyd: new Dyndata() });
      const fs = Object.assign(new FuncState(), { f: new Proto() });
      let at = 0;
      const input = { zgetc: () => (at < text.length ? text.charCodeAt(at++) : -1) };
      ls.dyd.actvar.n = ls.dyd.gt.n = ls.dyd.label.n = 0;
      llex.luaX_setinput(L, ls, input, "", input.zgetc());
      mainfunc(ls, fs);
      return fs.f;
    }`,
  ),
];

export const CODE_GENERATOR_EDITS: Edit[] = [
  replaceFunction(
    "5.1 has no bitwise operators to fold",
    "validop",
    "(op, v1, v2) => (op !== LUA_OPDIV && op !== LUA_OPMOD) || v2.value !== 0",
  ),
  replaceFunction(
    "constants are kept in a Map, where as in 5.1 the first of 0 and -0 stands for both",
    "addk",
    `(fs, key, constant) => {
      const known = fs.f.constantIndex.get(constant.value);
      if (known !== undefined) return known;
      fs.f.constantIndex.set(constant.value, fs.nk);
      fs.f.k[fs.nk] = constant;
      return fs.nk++;
    }`,
  ),
  { name: "zero is folded", find: "isNaN(n) || n === 0", put: "isNaN(n)" },
  replaceFunction(
    "an upvalue is read before its key",
    "luaK_exp2anyregup",
    "(fs, e) => luaK_exp2anyreg(fs, e)",
  ),
  {
    name: "5.1's wording for too many registers",
    find: "function or expression needs too many registers",
    put: "function or expression too complex",
  },
  { name: "5.1's count of registers", find: "const MAXREGS = 255;", put: "const MAXREGS = 250;" },
];
