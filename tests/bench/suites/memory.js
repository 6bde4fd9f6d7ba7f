// The growth of the JS heap for each entity of a Lua prefab with a transform, a tag and two native components.

import { spread } from "../measure.js";
import { startGame } from "../peers.js";

const COUNT = 10_000;
const PAIRS = [
  ["finiteuses", "armor"],
  ["health", "combat"],
];

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function kilobytesEach(components) {
  const runtime = startGame();
  runtime.run(`RegisterPrefabs(Prefab("thing", function()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst:AddTag("thing")
    ${components.map((name) => `inst:AddComponent("${name}")`).join(" ")}
    return inst
  end))`);
  const spawnBatch = () => {
    const before = heapUsed();
    runtime.run(`for _ = 1, ${COUNT} do
      SpawnPrefab("thing").Transform:SetPosition(math.random() * 800 - 400, 0, math.random() * 800 - 400)
    end`);
    runtime.tick(2);
    return (heapUsed() - before) / COUNT / 1000;
  };
  return spread([spawnBatch(), spawnBatch(), spawnBatch()]);
}

export default function* (isWanted) {
  for (const pair of PAIRS) {
    const work = `Memory for an entity with \`${pair.join("` and `")}\``;
    if (isWanted(work)) yield { work, result: kilobytesEach(pair), unit: " KB", atMost: 4 };
  }
}
