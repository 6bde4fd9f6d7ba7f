import { basename } from "node:path";
import { readHostClasses } from "../../../runtime/node/declare/host-classes.js";
import { folderWith } from "../../folders.js";

const CONFIG = JSON.stringify({ compilerOptions: { target: "es2022", lib: ["es2022"], types: [] } });

/** The declarations of the classes that `source` exports, by name, and what was wrong with them. */
export function declared(source, otherFiles = {}) {
  const { path } = folderWith({ "game.ts": source, "tsconfig.json": CONFIG, ...otherFiles });
  const { classes, problems } = readHostClasses([path("game.ts")]);
  return {
    ...Object.fromEntries(classes.map(({ name, api }) => [name, api])),
    problems: problems.map(
      ({ file, line, message, isWarning }) =>
        `${basename(file)}:${line}: ${isWarning ? "warning: " : ""}${message}`,
    ),
  };
}
