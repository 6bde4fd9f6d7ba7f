// Programs about numbers and strings. `show` and `try` come from prelude.lua.

import type { Dice } from "./dice.js";

function numeral(dice: Dice): string {
  return dice.oneOf(
    () => String(dice.between(0, 12)),
    () => String(dice.between(-1000, 1000)),
    () => String(dice.between(-4000, 4000) / dice.pick([2, 8, 10, 100, 1000, 1024])),
    () => `${dice.between(1, 99999)}.${dice.between(0, 99999)}e${dice.between(-25, 25)}`,
    () => `0x${dice.between(0, 2 ** 40).toString(16)}`,
    () =>
      dice.word(
        "0.1 .5 3. 1e14 1e15 999999999999999 2147483648 -2147483649 9007199254740993 1e100 1e308 5e-324",
      ),
  );
}

function calculation(dice: Dice, depth: number): string {
  if (depth === 0) return dice.chance(0.4) ? dice.word("a b c") : numeral(dice);
  const part = () => calculation(dice, dice.between(0, depth - 1));
  return dice.oneOf(
    () => `${part()} ${dice.word("+ - * / %")} ${part()}`,
    () => `(${part()} ${dice.word("+ - * / %")} ${part()})`,
    () => `rounded((${part()}) ^ ${dice.word("0 1 2 3 5 10 -1 -2 -7 0.5 1.7 a")})`,
    () => `rounded(math.${dice.word("sin cos tan asin acos atan sinh cosh tanh exp log log10")}(${part()}))`,
    () => `- ${part()}`,
    () => `(" ${numeral(dice)}" + ${part()})`,
    () => `(${part()} ${dice.word("< <= > >= == ~=")} ${part()} and ${part()} or ${part()})`,
    () => `(math.${dice.word("floor ceil abs sqrt modf frexp deg rad")}(${part()}))`,
    () => `math.${dice.word("fmod min max")}(${part()}, ${part()})`,
    () => `math.ldexp(${part()}, ${dice.between(-1100, 1100)})`,
  );
}

export function arithmetic(dice: Dice): string {
  const line = () => `do local x = ${calculation(dice, 4)} show(x, x == x and ("%.17g"):format(x)) end`;
  return `local a, b, c = ${dice.several(3, 3, () => numeral(dice), ", ")}\n${dice.several(4, 8, line, "\n")}`;
}

function text(dice: Dice, longest: number): string {
  return dice.several(0, longest, () =>
    dice.pick([..."aaabbcAZ019  ()[].-%^_", "\\n", "\\000", "\\200", '\\"']),
  );
}

export function formats(dice: Dice): string {
  const directive = () => {
    const flags = dice.several(0, 2, () => dice.pick([..."-+ #0"]));
    const width = dice.chance(0.5) ? dice.between(1, 24) : "";
    const precision = dice.chance(0.5) ? `.${dice.pick(["", 0, 1, 2, 3, 6, 14, 17, 40, 99])}` : "";
    const conversion = dice.pick([..."ddiouxXeEfffggGcsq"]);
    const isText = "sq".includes(conversion) && dice.chance(0.7);
    const value = isText
      ? `"${text(dice, 8)}"`
      : dice.chance(0.05)
        ? dice.word("1/0 -1/0 nil {}")
        : numeral(dice);
    return `try(string.format, "<%${flags}${width}${precision}${conversion}>", ${value})`;
  };
  const reading = () => {
    const digits = dice.several(1, 5, () => dice.pick([..."0011279afzxe.-+ "]));
    return `try(tonumber, "${digits}", ${dice.word("nil nil 2 8 10 16 36")})`;
  };
  return dice.several(6, 12, () => dice.oneOf(directive, directive, directive, reading), "\n");
}

function pattern(dice: Dice, depth: number): string {
  const member = () => dice.word("a b c 0 %a %d %s %w %p %l %u %x %c %z %A %S %W %. %% %] _");
  const set = () =>
    `[${dice.pick(["", "", "^"])}${dice.several(1, 3, () => dice.oneOf(member, () => dice.word("a-c 0-9 - ^ ]")))}]`;
  const single = () => dice.oneOf(member, member, set, () => ".") + dice.pick(["", "", "*", "+", "-", "?"]);
  const group = () => (depth > 0 ? `(${pattern(dice, depth - 1)})` : "()");
  const odd = () => dice.pick(["%b()", "%baa", `%f${set()}`, "%1", "%2", ..."$^()[%*"]);
  return dice.several(1, 3, () => dice.oneOf(single, single, single, single, group, odd));
}

export function patterns(dice: Dice): string {
  const quoted = () => `"${dice.chance(0.15) ? "^" : ""}${pattern(dice, 2)}${dice.chance(0.15) ? "$" : ""}"`;
  const offset = () => (dice.chance(0.3) ? "nil" : dice.between(-8, 24) / dice.pick([1, 1, 2]));
  const replacement = () =>
    dice.oneOf(
      () => `"${dice.several(0, 3, () => dice.word("x %0 %1 %2 %% %y %"))}"`,
      () => '{ a = "A", b = false, [1] = 0.5, c = {} }',
      () => "function(x, y) return y or x ~= 'a' and x .. x end",
    );
  const line = () =>
    dice.oneOf(
      () => `try(string.${dice.word("find match")}, s, ${quoted()}, ${offset()})`,
      () => `try(string.find, s, "${text(dice, 2)}", ${offset()}, ${dice.word("true nil")})`,
      () => `try(string.gsub, s, ${quoted()}, ${replacement()}, ${offset()})`,
      () => `try(function() for x, y in s:gmatch(${quoted()}) do show(x, y) end end)`,
      () => `try(string.${dice.word("sub byte rep upper lower reverse len")}, s, ${offset()}, ${offset()})`,
    );
  return `local s = "${text(dice, 20)}"\n${dice.several(6, 12, line, "\n")}`;
}
