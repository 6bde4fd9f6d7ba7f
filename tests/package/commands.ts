import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/** Without what `npm run` and vitest add, which would lead a child back to the checkout. */
const USER_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?:package|lifecycle|config_(?:local_)?prefix)|NODE_(?:ENV|PATH)$|VITEST)/.test(name),
  ),
);

export function attempt(cwd, command, ...args) {
  const env = { ...USER_ENVIRONMENT, NO_COLOR: "1" };
  return spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: 540_000 });
}

/** Gives the standard output. Throws, with all that the command printed, if it fails. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = attempt(cwd, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Runs one of the checkout's development tools. */
export const tool = (cwd, name, ...args) => run(cwd, `${CHECKOUT}node_modules/.bin/${name}`, ...args);

export const install = (cwd, source) =>
  run(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
