// What a bundler cannot fold in Fengari's compiler by itself.

const ENUM_MEMBER = /^ {4}(OPR?_[A-Z]+|V[A-Z]+): +(\d+)/gm;
const TOKEN = /^const (TK_[A-Z]+) += FIRST_RESERVED(?: \+ (\d+))?;/gm;
const FIRST_RESERVED = 257;

/** The numbers of the opcodes, operators, kinds of expression and tokens that those files define. */
export function enumerationsIn(sources: string): Record<string, string> {
  return Object.fromEntries([
    ...Array.from(sources.matchAll(ENUM_MEMBER), ([, name, value]) => [name, value]),
    ...Array.from(sources.matchAll(TOKEN), ([, name, offset = 0]) => [
      name,
      `${FIRST_RESERVED + Number(offset)}`,
    ]),
  ]);
}

/** Leaves each member of an enumeration as a free name, for the bundler to define. */
export function freeEnumerations(source: string): string {
  return source
    .replace(/(?:const|let) \w+ *= (?:\w+\.)?(?:expkind|RESERVED|OpCodesI);/g, "")
    .replace(/const (?:OPR?|TK)_[A-Z]+ += [^;]+;/g, "")
    .replace(/(?:\w+\.)+((?:OPR?_|TK_|V)[A-Z]+)\b/g, "$1");
}

/** Our strings need no conversion. */
export function withoutConversions(source: string): string {
  return source.replace(/to_luastring\(("[^"\n]*")(?:, true)?\)/g, "$1");
}
