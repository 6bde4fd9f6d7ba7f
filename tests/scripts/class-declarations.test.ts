import { build } from "esbuild";
import { STOCK_COMPONENTS } from "moonhook";
import { expect, test } from "vitest";
import { esbuildDeclarations } from "../../scripts/class-declarations.js";

async function bundled(name, form) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "./runtime/world/vector3.ts";`, resolveDir: "." },
    bundle: true,
    write: false,
    format: "esm",
    plugins: [esbuildDeclarations(form)],
  });
  return outputFiles[0].text;
}

test("every stock component has a declaration, with the module that its name gives", () => {
  for (const [name, type] of Object.entries(STOCK_COMPONENTS))
    expect([Object.hasOwn(type, "api"), type.api.module], name).toEqual([true, `components/${name}`]);
});

test("a declaration does not keep an unused class in a bundle", async () => {
  expect(await bundled("Vector3", "full")).toContain("(other: table): number");
  expect(await bundled("DEGREES", "full")).not.toContain("Vector3");
});

test("the form for browsers has the types alone", async () => {
  const text = await bundled("Vector3", "slim");
  expect(text).toContain('"Dot": "(table):number"');
  expect(text).not.toContain('"doc"');
});
