// The layers of docs/architecture.md, as rules. Imports of types count too.

const inRuntime = (...names) => `^runtime/(${names.join("|")})(/|\\.ts$)`;
const ENGINE = ["declarations", "vm", "bridge", "world", "mods"];

/** `name` imports nothing of the runtime but itself and `below`. */
const layer = (name, below) => ({
  name: `layer-${name.replace("/", "-")}`,
  comment: `runtime/${name} may import ${below.join(", ") || "no other layer"}.`,
  from: { path: inRuntime(name) },
  to: { path: "^runtime/", pathNot: inRuntime(name, ...below) },
});

const rules = [
  layer("declarations", []),
  layer("vm", []),
  layer("bridge", ["vm", "declarations"]),
  layer("world", ["declarations"]),
  layer("mods", ["vm", "declarations", "bridge", "world"]),
  layer("exports", ENGINE),
  layer("embed", [...ENGINE, "exports"]),
  layer("fengari", ENGINE),
  layer("dst/engine", [...ENGINE, "fengari"]),
  layer("dst/components", ["declarations", "world", "dst/engine"]),
  layer("dst/placement", ["declarations", "world", "dst/engine", "dst/components"]),
  layer("dst/stock", [...ENGINE, "dst/engine", "dst/components", "dst/placement"]),
  {
    name: "node-and-cli-on-top",
    comment: "All but runtime/node and runtime/cli must run in a browser.",
    from: { path: "^runtime/", pathNot: inRuntime("node", "cli") },
    to: { path: inRuntime("node", "cli") },
  },
  {
    name: "built-ins-only-in-node-and-cli",
    comment: "All but runtime/node and runtime/cli must run in a browser.",
    from: { path: "^runtime/", pathNot: inRuntime("node", "cli") },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "nothing-imports-cli",
    from: { path: "^runtime/", pathNot: inRuntime("cli") },
    to: { path: inRuntime("cli") },
  },
  {
    name: "fengari-only-in-vm",
    from: { path: "^runtime/", pathNot: inRuntime("vm", "fengari") },
    to: { path: "(^|node_modules/|^moonhook:)fengari" },
  },
  {
    name: "playground-uses-public-api",
    comment: 'The playground imports the runtime as "moonhook", and in no other way.',
    from: { path: "^examples/playground/" },
    to: { path: "^runtime/", pathNot: "^runtime/index\\.ts$" },
  },
  {
    name: "playground-imports-by-name",
    from: { path: "^examples/playground/" },
    to: { path: "^runtime/", dependencyTypesNot: ["aliased-tsconfig-paths"] },
  },
  {
    name: "no-cycle-in-mods",
    from: { path: "^runtime/mods/" },
    to: { circular: true, viaOnly: { path: "^runtime/mods/" } },
  },
  {
    name: "no-folder-cycle-in-mods",
    scope: "folder",
    from: { path: "^runtime/mods/" },
    to: { path: "^runtime/mods/", circular: true },
  },
  {
    name: "imports-resolve",
    comment: "An import that is not found would escape every other rule.",
    from: { path: "^runtime/" },
    to: { couldNotResolve: true, pathNot: "^moonhook:" },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
    skipAnalysisNotInRules: true,
  },
};
