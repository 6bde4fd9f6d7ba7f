// Real time from start to exit.

import { execFileSync } from "node:child_process";
import { interleave, median, ratio } from "../measure.js";
import { duration } from "../report.js";

const ROOT = new URL("../../../", import.meta.url);

const timeNode = (args, env) => () => {
  const began = performance.now();
  execFileSync(process.execPath, args, { cwd: ROOT, env });
  return (performance.now() - began) * 1e6;
};

async function measure(env, note = "") {
  const contenders = {
    node: timeNode(["-e", "0"], env),
    run: timeNode(["dist/cli.js", "run", "mods/geometric-placement"], env),
  };
  const { node, run } = await interleave(contenders, { rounds: 15, warmUp: 1 });
  return {
    work: `\`moonhook run\` with the bundled mod, against \`node -e 0\`${note}`,
    result: ratio(run, node),
    atMost: 5,
    detail: `${duration(median(run))} against ${duration(median(node))}`,
  };
}

export default async function* () {
  // With this variable Node reads certificates at every start, which slows both and so flatters the ratio.
  const { NODE_EXTRA_CA_CERTS, ...plain } = process.env;
  yield measure(plain);
  if (NODE_EXTRA_CA_CERTS) yield measure(process.env, ", both with `NODE_EXTRA_CA_CERTS` set");
}
