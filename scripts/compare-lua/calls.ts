// Functions that call each other many times over, so that frames pass between the interpreter and translations.

import type { Dice } from "./dice.js";

const FUNCTIONS = 4;

function value(dice: Dice, depth: number): string {
  const part = () => value(dice, depth - 1);
  if (depth <= 0) return dice.word("a b c a b c n 1 0.5 #t t.x");
  return dice.oneOf(
    part,
    () => `(${part()} ${dice.word("+ -")} ${part()}) % 97`,
    () => `(${test(dice)} and ${dice.chance(0.3) ? "'7'" : part()} or ${part()})`,
    () => `math.${dice.word("floor abs min max")}(${dice.several(1, 2, part, ", ")})`,
    () => `(t[${part()}] or ${part()})`,
    () => `(select(${dice.word("1 2 '#'")}, ...) or 0)`,
    () => `(${call(dice, depth - 1)} or 0)`,
  );
}

function test(dice: Dice): string {
  return `n % ${dice.between(2, 9)} ${dice.word("== == < ~=")} 1`;
}

function values(dice: Dice, depth: number): string {
  const last = dice.oneOf(
    () => value(dice, depth),
    () => (depth > 0 ? call(dice, depth - 1) : "..."),
  );
  return dice.several(0, 3, () => `${value(dice, depth)}, `) + last;
}

function call(dice: Dice, depth: number): string {
  const callee = dice.chance(0.15) ? "pause" : `f[${dice.between(1, FUNCTIONS)}]`;
  return `${callee}(${value(dice, 0)}, ${values(dice, depth)})`;
}

function block(dice: Dice, depth: number): string {
  const name = () => dice.word("a b c");
  const inner = () => `n = n + 1 ${block(dice, depth - 1)}`;
  const simple = [
    () => `${name()} = ${value(dice, 2)}`,
    () => `local ${name()} = ${value(dice, 2)}`,
    () => `t[${dice.word("#t+1 1 2 'x'")}] = ${value(dice, 1)}`,
    () => `t = { x = ${value(dice, 1)}, ${value(dice, 1)}, ${value(dice, 1)} }`,
    () => `show(a, b, c, ${values(dice, 1)})`,
    () => `bump() bump = function() ${name()} = n end`,
    () => `meddle(${dice.between(1, 2)})`,
    () => `if ${test(dice)} then return ${dice.chance(0.6) ? call(dice, 1) : values(dice, 1)} end`,
    () => `if n % 11 == 0 then error("failed", ${dice.between(1, 2)}) end`,
    () => `show(pcall(f[${dice.between(1, FUNCTIONS)}], ${values(dice, 0)}))`,
  ];
  const compound = [
    () => `if ${test(dice)} then ${inner()} else ${inner()} end`,
    () => `for ${name()} = 1, ${dice.between(1, 4)} do ${inner()} end`,
    () => `for _, ${name()} in ${dice.word("pairs ipairs")}({ 1, 2.5, n }) do ${inner()} end`,
    () => `repeat ${inner()} until n % 3 == 0 or spent()`,
  ];
  return dice.several(1, 3, () => dice.oneOf(...simple, ...(depth > 0 ? compound : [])), "\n");
}

export function calls(dice: Dice): string {
  const functions = Array.from(
    { length: FUNCTIONS },
    (_, at) => `f[${at + 1}] = function(a, b, ...)
      b = b or 0 local c = n n = n + 1
      if n > limit then return a, debug.getinfo(2, "S").what end
      ${block(dice, 2)}
      return ${dice.chance(0.5) ? call(dice, 0) : values(dice, 1)}
    end`,
  );
  return `local f, t, n, limit, bump = {}, { x = 1 }, 0, 0, os.time
    local function pause(...) if coroutine.running() then return coroutine.yield(...) end return ... end
    local function meddle(at) if n % 5 == 0 then debug.setlocal(2, at, n) end end
    ${functions.join("\n")}
    for round = 1, 8 do
      limit = n + 12
      local body = f[round % ${FUNCTIONS} + 1]
      if round % 3 > 0 then try(body, round, 2, 3) else
        local thread = coroutine.create(body)
        repeat show(coroutine.resume(thread, round, 1)) until coroutine.status(thread) == "dead"
      end
    end`;
}
