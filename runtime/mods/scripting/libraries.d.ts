// Made while bundling, by scripts/embed-lua.ts.

declare module "moonhook:lua/*" {
  const library: import("./stock.js").LuaLibrary;
  export default library;
}
