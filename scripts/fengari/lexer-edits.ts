import { type Edit, replaceFunction } from "./edit.js";

const dropToken = (token: string, character: string, keyword = "else if"): Edit => ({
  name: `5.1 has no ${token}`,
  find: [`${keyword} (check_next1(ls, ${character.charCodeAt(0)} /* ('${character}')`, `return ${token};`],
  put: keyword === "if" ? "if (false);" : "",
});

/** Turns the lexer into 5.1's. */
export const LEXER_EDITS: Edit[] = [
  dropToken("TK_SHL", "<"),
  dropToken("TK_SHR", ">"),
  dropToken("TK_IDIV", "/", "if"),
  dropToken("TK_DBCOLON", ":", "if"),
  {
    name: "goto is a name",
    find: "kidx !== void 0 && kidx <= 22)",
    put: "kidx !== void 0 && kidx < 22 && ts !== 'goto')",
  },
  replaceFunction("strings are JS strings", "luaX_newstring", "(ls, bytes) => luaS_new(ls.L, bytes)"),
  {
    name: "limits hold while compiling",
    find: "ls.lastline = ls.linenumber;",
    put: "ls.L.onToken(); ls.lastline = ls.linenumber;",
  },
  replaceFunction(
    "every token is quoted in messages",
    "luaX_token2str",
    `(ls, token) => "'" + (token >= FIRST_RESERVED ? luaX_tokens[token - FIRST_RESERVED]
      : token < 32 || token === 127 ? "char(" + token + ")" : String.fromCharCode(token)) + "'"`,
  ),
  replaceFunction(
    "errors go to our compiler state",
    "lexerror",
    `(ls, message, token) => ls.L.fail(token ? message + " near " + txtToken(ls, token).replace(/\\0.*/s, "'") : message, ls.linenumber)`,
  ),
  {
    name: "a numeral runs to the end of the word",
    find: ['let expo = "Ee";', "// save(ls, 0);"],
    put: `while (lisdigit(ls.current) || ls.current === 46) save_and_next(ls);
      if (check_next2(ls, "Ee")) check_next2(ls, "+-");
      while (lislalnum(ls.current)) save_and_next(ls);`,
  },
  {
    name: "5.1's escapes: an unknown one is the character itself",
    find: [
      "case 92 /* ('\\\\').charCodeAt(0) */: {",
      "            default:\n                save_and_next(ls);",
    ],
    put: `case 92: readEscape(ls); break;
      default: save_and_next(ls);`,
  },
  {
    name: "5.1's escapes: reading one",
    find: ["const esccheck = function", "const read_string = "],
    put: `const readEscape = (ls) => {
        next(ls);
        if (ls.current === EOZ) return;
        if (currIsNewline(ls)) { save(ls, 10); inclinenumber(ls); return; }
        if (!lisdigit(ls.current)) {
          const letter = "abtnvfr".indexOf(String.fromCharCode(ls.current));
          save(ls, letter < 0 ? ls.current : 7 + letter);
          next(ls);
          return;
        }
        let byte = 0;
        for (let digits = 0; digits < 3 && lisdigit(ls.current); digits++, next(ls)) byte = byte * 10 + ls.current - 48;
        if (byte > 255) lexerror(ls, "escape sequence too large", TK_STRING);
        save(ls, byte);
      };
      const read_string = `,
  },
  { name: "5.1's wording for an open long string", find: [" (starting at line ", ")`"], put: "`" },
  {
    name: "[[ may not nest",
    find: "case 93 /* (']').charCodeAt(0) */: {",
    put: `case 91:
        if (skip_sep(ls) === sep && sep === 0) lexerror(ls, "nesting of [[...]] is deprecated", 91);
        break;
      case 93: {`,
  },
];
