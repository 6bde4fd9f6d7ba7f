import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { useChromium } from "./chromium.js";

const newPage = useChromium();

/** Runs the README's command, on any free port. */
async function serve() {
  const args = "run example:excalibur -- --serve=127.0.0.1:0 --color=false".split(" ");
  const child = spawn("npm", args);
  const exited = once(child, "close");
  onTestFinished(async () => {
    // esbuild serves until its input ends.
    child.stdin.end();
    await exited;
  });
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  await expect.poll(() => said).toMatch(/http:\S+\n/);
  return /http:\S+/.exec(said)[0];
}

async function openGame() {
  const page = await newPage();
  const complaints = [];
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  await page.goto(await serve());
  // As text, or Vitest would rewrite the import.
  const main = await page.evaluateHandle('import("/main.js")');
  await main.evaluate(({ game }) => void game.engine.debug.useTestClock());

  const run = (frames) => main.evaluate(({ game }, frames) => game.engine.clock.run(frames, 100), frames);
  /** What each star in the sky is worth. */
  const stars = () => main.evaluate(({ game }) => game.actors.flatMap((actor) => actor.points?.() ?? []));

  /** From a new game: steers for a tenth of a second, waits for the first wave, and catches its stars. */
  async function play() {
    await main.evaluate(({ game }) => game.restart(1));
    await page.keyboard.down("ArrowRight");
    await run(1);
    await page.keyboard.up("ArrowRight");
    const moved = await main.evaluate(({ game }) => game.ship.pos.x - 320);
    await run(12);
    const fell = await stars();
    await main.evaluate(({ game }) => {
      for (const actor of game.actors) if (actor.points) actor.pos = game.ship.pos.sub({ x: 0, y: 20 });
    });
    await run(2);
    const score = await main.evaluate(({ game }) => game.score);
    // Excalibur has no public count, and a listener that is left behind would do nothing that shows.
    const listeners = await main.evaluate(({ game }) => game.news._listeners.wave?.length ?? 0);
    return { moved, fell, score, listeners };
  }
  return { page, main, complaints, run, stars, play };
}

const PLAIN = { moved: 24, fell: [10], score: 10, listeners: 0 };
const MODDED = { moved: 36, fell: [10, 50], score: 60, listeners: 1 };

test("a mod of an Excalibur game has each effect once after ten reloads, and none after a disable", async () => {
  const { page, main, complaints, run, stars, play } = await openGame();
  const enabled = page.getByLabel("Mod: Comets");
  expect(await play()).toEqual(MODDED);

  const reloads = await main.evaluate(({ runtime }) =>
    Array.from({ length: 10 }, () => runtime.mods.reload("comets").ran),
  );
  expect(reloads).toEqual(Array(10).fill(["comets"]));
  expect(await play()).toEqual(MODDED);

  await page.getByLabel("Ship's speed").selectOption({ label: "Double" });
  expect(await play()).toEqual({ ...MODDED, moved: 48 });

  await main.evaluate(({ game }) => game.restart(1));
  await run(13);
  expect(await stars()).toEqual([10, 50]);
  await enabled.uncheck();
  await run(1);
  expect(await stars()).toEqual([10]);
  expect(await play()).toEqual(PLAIN);

  await enabled.check();
  expect(await play()).toEqual({ ...MODDED, moved: 48 });
  expect(complaints).toEqual([]);
});

test("the page's button loads an edit of the mod", async () => {
  const { page, complaints, play } = await openGame();
  await page.route("**/*.lua", async (route) => {
    const text = await (await route.fetch()).text();
    await route.fulfill({ body: text.replace("* 5", "* 7").replace('"Comets"', '"Rich comets"') });
  });
  await page.getByRole("button", { name: "Reload" }).click();
  await page.getByLabel("Mod: Rich comets").waitFor();
  expect([await play(), complaints]).toEqual([{ ...MODDED, fell: [10, 70], score: 80 }, []]);
});

test("three rocks end the game, and Enter starts another", async () => {
  const { page, main, run } = await openGame();
  const status = () => main.evaluate(({ game }) => game.status.text);
  await main.evaluate(({ game }) => game.restart(1));
  for (let wave = 0; wave < 3; wave++) {
    await run(13);
    await main.evaluate(({ game }) => {
      game.actors.findLast((actor) => actor.vel.y > 0 && !actor.points).pos = game.ship.pos.sub({
        x: 0,
        y: 20,
      });
    });
  }
  await run(2);
  expect(await status()).toContain("Game over");
  await page.keyboard.press("Enter");
  await run(1);
  expect(await status()).toMatch(/^Score 0 +♥♥♥$/);
});
