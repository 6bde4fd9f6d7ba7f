// Programs of statements, spread over lines at random so that errors show where each operation stands.

import type { Dice } from "./dice.js";

const OPENING =
  "local a , b , c = 1 , 2 , 3 local t , o = { 4 , 5 , x = 6 } , object ( ) local function f ( ... ) return ... end";
const TOKENS = `and break do else end for function goto if in local nil not repeat return then until while = == ~= ~ , ; : :: . .. ... ( ) { } [ ] [[ ]] [= // & # 1 1e 0x 1.2.3 x 's' " '\\400' --[[ \\ $`;

function expression(dice: Dice, depth: number): string {
  if (depth === 0) {
    return dice.chance(0.06)
      ? dice.word("nil false true 'z' missing t.y")
      : dice.word("a b c a b c g 0 1 2 7 '3' t.x o");
  }
  const part = () => expression(dice, dice.between(0, depth - 1));
  return dice.oneOf(
    () => `${part()} ${dice.word("+ - * and or")} ${part()}`,
    () => `( ${part()} ${dice.word("and or .. + -")} ${part()} )`,
    () => `( ${condition(dice, depth - 1)} and ${part()} or ${part()} )`,
    () => `- ${part()}`,
    () => `# { ${part()} , f ( ${part()} ) }`,
    () => `${dice.word("f f o o:method t.absent")} ( ${part()} , ${part()} )`,
    () => `${dice.word("t o o")} [ ${part()} ]`,
    () => `( function ( ... ) return ${part()} , ... end ) ( ${part()} )`,
  );
}

function condition(dice: Dice, depth: number): string {
  const part = () => expression(dice, depth);
  return dice.oneOf(
    part,
    () => `not ${part()}`,
    () => `${part()} ${dice.word("< <= > >= == ~= == ~=")} ${part()}`,
  );
}

function block(dice: Dice, depth: number, isInLoop: boolean): string {
  const value = () => expression(dice, dice.between(0, 2));
  const values = () => dice.several(1, 3, value, " , ");
  const test = () => condition(dice, 1);
  const name = () => dice.word("a b c");
  const inner = () => block(dice, depth - 1, isInLoop);
  const loop = () => block(dice, depth - 1, true);
  const body = () => block(dice, depth - 1, false);
  const simple = [
    () => `show ( ${values()} )`,
    () => `local ${dice.several(1, 2, name, " , ")} = ${values()}`,
    () => `${dice.several(1, 3, () => dice.word("a b c g t.x t[a] o.y"), " , ")} = ${values()}`,
    () => `keep ( function ( ) ${name()} = ${value()} return a , b , c end )`,
    () => `if ${test()} then ${isInLoop ? "break" : `return ${values()}`} end`,
  ];
  const compound = [
    () => `if ${test()} then ${inner()} elseif ${test()} then ${inner()} else ${inner()} end`,
    () =>
      `for ${name()} = ${dice.word("1 3 '2'")} , ${dice.word("0 2 3")} , ${dice.word("1 -1 0.75")} do ${loop()} end`,
    () =>
      `for ${name()} , ${name()} in ${dice.word("ipairs(t) pairs{8,9} ipairs(a) c")} do ${loop()} if spent ( ) then break end end`,
    () => `while not spent ( ) and ( ${test()} ) do ${loop()} end`,
    () => `repeat ${loop()} until spent ( ) or ${test()}`,
    () => `do ${inner()} end`,
    () => `try ( function ( ... ) ${body()} end , ${values()} )`,
    () => `try ( function ( ) ${body()} error ( ${value()} , ${dice.word("0 1 2")} ) end )`,
    () => `drain ( function ( a ) ${body()} b = coroutine.yield ( ${values()} ) ${body()} end )`,
  ];
  return dice.several(1, 3, () => dice.oneOf(...simple, ...(depth > 0 ? compound : [])), " ");
}

/** A line may not start with a call's parenthesis. */
function layOut(dice: Dice, words: string[]): string {
  return words.map((word) => (word !== "(" && dice.chance(0.2) ? "\n" : " ") + word).join("");
}

export function controlFlow(dice: Dice): string {
  const attempts = dice.several(2, 4, () => `try ( function ( ) ${block(dice, 3, false)} end )`, " ");
  return layOut(dice, `${OPENING} g = 8 ${attempts} show ( a , b , c , g ) callKept ( )`.split(" "));
}

/** Compiles a program that has a word too many, too few or wrong. */
export function syntax(dice: Dice): string {
  const words = block(dice, 2, false).split(" ");
  const damaged = () => {
    const extra = dice.chance(0.7) ? [dice.word(TOKENS)] : [];
    const text = layOut(dice, words.toSpliced(dice.between(0, words.length), dice.between(0, 1), ...extra));
    return `show(loadstring([=====[${text} ]=====], "=damaged"))`;
  };
  return dice.several(4, 8, damaged, "\n");
}
