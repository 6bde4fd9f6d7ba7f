import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CHECKOUT, run, tool } from "./commands.js";
import { projectWith } from "./projects.js";

const STRICT = JSON.parse(readFileSync(`${CHECKOUT}examples/tsconfig.consumer.json`, "utf8"));

const classes = (entry) => `import { Component, type Entity, type Vector3 } from "${entry}";
  export class Homing extends Component {
    target?: Entity;
    Aim(at: Vector3): number { return at.x; }
    override OnSave() { return {}; }
  }
  export class Pool<Item extends object> {
    constructor(readonly size: number) {}
    take(): Item | undefined { return undefined; }
  }`;

const main = (entry) => `import { createRuntime, type NativeClass, Vector3 } from "${entry}";
  import { Homing, Pool } from "./declared.js";
  const runtime = createRuntime();
  runtime.defineComponent("homing", Homing);
  const pool: Pool = runtime.world.create(Pool, 3);
  runtime.expose({ Pool, pool });
  runtime.hook(Homing, "Aim", (next, self, at) => next(self, at) + pool.size);
  // @ts-expect-error: the size is a number
  runtime.world.create(Pool, "three");
  const homing = runtime.start().world.createEntity().AddComponent("homing") as Homing;
  const { api }: NativeClass = Homing;
  console.log(JSON.stringify([homing.Aim(new Vector3(1)), api]));`;

test.each(["moonhook", "moonhook/bare", "moonhook/embed"])(
  "declared classes compile strictly and run on %s",
  (entry) => {
    const { root } = projectWith({
      "tsconfig.json": JSON.stringify({ ...STRICT, include: ["*.ts"] }),
      "classes.ts": classes(entry),
      "main.ts": main(entry),
    });
    run(root, "npx", "moonhook", "declare", "classes.ts", "--out", "declared.ts");
    expect(tool(root, "tsc", "--noEmit", "false", "--skipLibCheck")).toBe("");
    expect(JSON.parse(run(root, "node", "main.js"))).toEqual([
      4,
      { name: "Homing", fields: { target: "EntityScript?" }, methods: { Aim: "(at: Vector3): number" } },
    ]);
  },
);
