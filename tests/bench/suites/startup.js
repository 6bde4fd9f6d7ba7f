// Real time from start to exit.

import { execFileSync } from "node:child_process";
import { interleave, median, ratio } from "../measure.js";
import { duration } from "../report.js";

const ROOT = new URL("../../../", import.meta.url);

const timeNode = (args) => () => {
  const began = performance.now();
  execFileSync(process.execPath, args, { cwd: ROOT });
  return (performance.now() - began) * 1e6;
};

export default async function* () {
  const contenders = {
    node: timeNode(["-e", "0"]),
    run: timeNode(["dist/cli.js", "run", "mods/geometric-placement"]),
  };
  const { node, run } = await interleave(contenders, { rounds: 21, warmUp: 1 });
  yield {
    work: "`moonhook run` with the bundled mod, against `node -e 0`",
    result: ratio(run, node),
    atMost: 5,
    detail: `${duration(median(run))} against ${duration(median(node))}`,
  };
}
