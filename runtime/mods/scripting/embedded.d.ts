// Made while bundling, by scripts/embed-lua.ts.

declare module "moonhook:lua/*" {
  const library: import("./libraries.js").LuaLibrary;
  export default library;
}
