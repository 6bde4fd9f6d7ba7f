import type { Dice } from "./dice.js";

/** Only a constructor makes holes: after later writes, what `#` gives depends on 5.1's hash layout. */
export function tables(dice: Dice): string {
  const item = () => String(dice.between(0, 30));
  const place = () => `${dice.between(0, 50)} % (#t + 1) + 1`;
  const order = () => dice.pick(["a > b", "a % 3 < b % 3", "a <= b", "a ~= b", "a % 2 == 0"]);
  const step = () =>
    dice.oneOf(
      () => `table.insert(t, ${item()})`,
      () => `table.insert(t, ${place()}, ${item()})`,
      () => `for i = 1, ${item()} do t[#t + 1] = i * ${item()} % 17 end`,
      () => `show(table.remove(t${dice.chance(0.5) ? "" : `, ${dice.between(-1, 12)}`}))`,
      () => `t.${dice.word("x y n")} = ${dice.word("1 nil 'v'")}`,
      () => "t[#t] = nil",
      () => "table.sort(t)",
      () =>
        `do local c = { unpack(t) } try(table.sort, c, function(a, b) show(a, b) return ${order()} end) dump(c) end`,
      () => `try(table.concat, t, ",", ${dice.between(0, 4)}, ${dice.word("nil 3 9")})`,
      () => `show(unpack(t, ${dice.between(-1, 4)}, ${dice.word("nil 3 9")}))`,
      () => `show(#t, table.getn(t), table.maxn(t), select(${dice.word("-1 1 2 '#'")}, 0, unpack(t)))`,
      () => `show(table.foreachi(t, function(i, v) if v > ${item()} then return i end end))`,
    );
  const holed = `{ ${dice.several(0, 9, () => dice.word("1 2 nil"), ", ")} }`;
  return `local t = { ${dice.several(0, 9, item, ", ")} }\n${dice.several(5, 15, step, "\n")}\ndump(t) show(#${holed})`;
}
