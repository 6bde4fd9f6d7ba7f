// A renderer in a few lines: it reads the entities' Transform and AnimState, as a real one would.

const COLUMNS_PER_UNIT = 4;
/** The rows of a hexagonal grid are this much closer than its points. */
const ROW_HEIGHT = Math.sqrt(3) / 2;
const LEGEND = "C chest   @ preview   . free   x blocked";

/** Later ones cover earlier ones. */
const LAYERS = ".xC@";

function symbolOf({ prefab, AnimState }) {
  if (prefab === "buildgridplacer") return AnimState.IsCurrentAnimation("on") ? "." : "x";
  if (prefab === "treasurechest") return "C";
  return prefab?.endsWith("_placer") ? "@" : undefined;
}

/** The ground from above, with +z up. */
export function draw(entities) {
  const dots = entities
    .filter(symbolOf)
    .map((inst) => {
      const { x, z } = inst.GetPosition();
      return {
        symbol: symbolOf(inst),
        column: Math.round(x * COLUMNS_PER_UNIT),
        row: Math.round(-z / ROW_HEIGHT),
      };
    })
    .sort((a, b) => LAYERS.indexOf(a.symbol) - LAYERS.indexOf(b.symbol));
  const left = Math.min(...dots.map(({ column }) => column));
  const top = Math.min(...dots.map(({ row }) => row));
  const lines = [];
  for (const { symbol, column, row } of dots) {
    lines[row - top] ??= [];
    lines[row - top][column - left] = symbol;
  }
  const text = Array.from(lines, (line = []) => Array.from(line, (symbol = " ") => symbol).join(""));
  return [...text, "", LEGEND].join("\n");
}
