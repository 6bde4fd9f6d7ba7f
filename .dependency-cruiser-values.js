// A run of its own, without the imports of types. dependency-cruiser looks at one cycle for each import, so a
// harmless cycle of types could hide a cycle of values.

import layers from "./.dependency-cruiser.js";

export default {
  forbidden: [{ name: "no-value-cycle", severity: "error", from: {}, to: { circular: true } }],
  options: { ...layers.options, tsPreCompilationDeps: false },
};
