import { fromText, toText } from "../../vm/text.js";
import type { Dependency } from "../model/manifest.js";
import type { Mod } from "../model/mod.js";
import { ModError } from "../reports/mod-error.js";

export function meets({ id, manifest }: Pick<Mod, "id" | "manifest">, { ids, names }: Dependency): boolean {
  return ids.includes(fromText(id)) || names.includes(manifest.name);
}

const compare = (a: string | number, b: string | number) => (a < b ? -1 : a > b ? 1 : 0);

/** Why the mod cannot run beside `others`, if it lacks a dependency. */
export function unmetDependency(mod: Mod, others: readonly Mod[]): ModError | undefined {
  const isUnmet = (dependency: Dependency) =>
    dependency.ids.length + dependency.names.length > 0 &&
    !others.some((other) => other !== mod && meets(other, dependency));
  const unmet = mod.manifest.dependencies.find(isUnmet);
  if (!unmet) return undefined;
  const wanted = [...unmet.names, ...unmet.ids].map((name) => `"${toText(name)}"`).join(" or ");
  return new ModError({
    code: "dependency",
    ...mod.placeOf(unmet.field),
    reason: `it needs ${wanted}, which is not loaded`,
  });
}

/** Higher priority first. Among equals a mod follows those that it depends on, and names settle the rest. */
export function inLoadOrder(mods: readonly Mod[]): Mod[] {
  const sorted = mods.toSorted(
    (a, b) =>
      compare(b.manifest.priority, a.manifest.priority) ||
      compare(a.manifest.name, b.manifest.name) ||
      compare(a.id, b.id),
  );
  const ordered: Mod[] = [];
  const seen = new Set<Mod>();
  const place = (mod: Mod) => {
    if (seen.has(mod)) return;
    seen.add(mod);
    const { priority, dependencies } = mod.manifest;
    for (const other of sorted) {
      const isEqual = other.manifest.priority === priority;
      if (
        dependencies.some(
          (dependency) => (isEqual || dependency.outranksPriority) && meets(other, dependency),
        )
      )
        place(other);
    }
    ordered.push(mod);
  };
  sorted.forEach(place);
  return ordered;
}
