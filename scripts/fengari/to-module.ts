const REQUIRE = /^const (?:(\w+)|\{([\w\s,:{}]+)\})\s*= require\(['"](.*)['"]\);/gm;
const NESTED_NAMES = /(\w+): \{([^}]*)\}/g;

function toImport(_: string, namespace: string | undefined, names: string, path: string): string {
  if (namespace) return `import * as ${namespace} from "${path}";`;
  const nested = Array.from(names.matchAll(NESTED_NAMES), ([, holder, members = ""]) =>
    members.match(/\w+/g)?.map((member) => `const ${member} = ${holder}.${member};`),
  );
  return `import {${names.replace(NESTED_NAMES, "$1")}} from "${path}";${nested.flat().join("")}`;
}

/** One of Fengari's CommonJS files as an ES module, from which a bundler can drop what nothing uses. */
export function toModule(source: string): string {
  return source
    .replace(REQUIRE, toImport)
    .replace(/^module\.exports\.(\w+)\s*= (\w+);/gm, "export { $2 as $1 };");
}
