// A suite yields rows for the table of targets, or `{ table, cells }` for a table of its own.

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

export function withSpread({ value, low, high }, unit = "×") {
  const range = low === undefined || low === high ? "" : ` (${figure(low)}–${figure(high)})`;
  return `${figure(value)}${unit}${range}`;
}

export function duration(nanoseconds) {
  if (nanoseconds >= 1e6) return `${figure(nanoseconds / 1e6)} ms`;
  return nanoseconds >= 1e3 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds)} ns`;
}

function targetCells({ work, result, unit = "×", atMost, atLeast, detail = "" }) {
  const isMet = atMost === undefined ? result.value >= atLeast : result.value <= atMost;
  return {
    Work: work,
    Result: withSpread(result, unit),
    Target: atMost === undefined ? `≥ ${atLeast}${unit}` : `≤ ${atMost}${unit}`,
    Met: isMet ? "yes" : "**no**",
    Figures: detail,
  };
}

export function printTables(rows) {
  const tables = new Map([["Targets", []]]);
  for (const row of rows) {
    const { table = "Targets", cells = targetCells(row) } = row;
    tables.set(table, [...(tables.get(table) ?? []), cells]);
  }
  const line = (cells) => `| ${cells.join(" | ")} |`;
  for (const [title, records] of tables) {
    const columns = Object.keys(records[0] ?? {});
    const body = records.map((record) => line(Object.values(record)));
    console.log(["", `### ${title}`, "", line(columns), line(columns.map(() => "---")), ...body].join("\n"));
  }
}
