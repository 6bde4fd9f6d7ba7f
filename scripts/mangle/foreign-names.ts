import { build } from "esbuild";
import ts from "typescript";
import { ROOT } from "../cached.js";
import { esbuildVirtualModules } from "../virtual-modules.js";

const NOT_BUNDLED = /^(?:\.|node:|moonhook:lua\/|typescript$|chokidar$)/;

/** Every property name in the code of others that those files import, which is bundled and renamed with them. */
export async function foreignNames(files: readonly ts.SourceFile[]): Promise<string[]> {
  const imported = files
    .flatMap((file) => file.statements.filter(ts.isImportDeclaration))
    .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text)
    .filter((name) => !NOT_BUNDLED.test(name));
  const contents = [...new Set(imported)].map((name, at) => `export * as m${at} from "${name}";`).join("");
  const { mangleCache } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: "esm",
    write: false,
    mangleProps: /./,
    mangleQuoted: true,
    mangleCache: {},
    plugins: [esbuildVirtualModules()],
  });
  return Object.keys(mangleCache);
}
