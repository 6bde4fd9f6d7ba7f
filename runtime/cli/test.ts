import { type Command, Option } from "commander";
import { FolderWatcher } from "../node/folder-watcher.js";
import { collect, limitOptions, wholeNumber } from "./arguments.js";
import { interruption } from "./real-time.js";
import { runtimeMaker } from "./runtimes.js";
import { log, reportFailure } from "./terminal.js";
import type { TestFlags } from "./testing/pass.js";
import { testOnce } from "./testing/pass.js";

const EXAMPLE = `
A test file, such as tests/spear_spec.lua:
  describe("a spear", function()
    it("hits harder", { options = { damage = 2 } }, function()
      local spear = SpawnPrefab("spear")
      drive.wait(1)
      assert.are.equal(68, spear.components.weapon.damage)
    end)
  end)`;

export function defineTest(program: Command): void {
  const command = program
    .command("test")
    .summary("run a mod's Lua tests")
    .description(
      "Runs the files *_spec.lua, *_test.lua and test_*.lua under the mod's tests/ or spec/. They are written " +
        "as for Busted, and each test gets a fresh world with the mod in it. Finding no test is a failure.",
    )
    .argument("<mod>", "the mod's folder")
    .option("--filter <text>", "only the tests with that text in their name, their blocks' or their file's")
    .option("--watch", "runs them again whenever a file changes, until interrupted")
    .option("--with <mods>", "also loads that mod, or folder of mods (repeatable)", collect)
    .option("--seed <n>", "for the random numbers", wholeNumber(Number.NEGATIVE_INFINITY))
    .option("--trust <id>", 'lets that mod require("js"), and so do anything (repeatable)', collect)
    .option("--bare", "no stock game, and no strict globals")
    .option("--tap", "prints only TAP; what Lua prints goes to standard error")
    .addOption(new Option("--junit", "prints only JUnit XML, likewise").conflicts("tap"))
    .addHelpText("after", EXAMPLE)
    .action(test);
  for (const option of limitOptions()) command.addOption(option);
}

async function test(path: string, flags: TestFlags): Promise<void> {
  const createRuntime = runtimeMaker(flags.bare);
  if (!flags.watch) return testOnce(path, flags, createRuntime);
  const testAndWait = () => {
    testOnce(path, flags, createRuntime);
    log("watching for changes; Ctrl-C ends\n");
  };
  const end = interruption();
  const watcher = new FolderWatcher([path, ...(flags.with ?? [])], [], testAndWait, reportFailure);
  try {
    testAndWait();
    await end;
  } finally {
    await watcher.close();
  }
}
