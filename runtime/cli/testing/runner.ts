import { displayText } from "../../mods/files/decoding.js";
import { ModError } from "../../mods/reports/mod-error.js";
import { fromText } from "../../vm/text.js";
import { type Declared, type Outputs, Stage, type Subject, TEST_FOLDERS } from "./stage.js";

const TEST_FILE = /^(?:.*_(?:spec|test)|test_.*)\.lua$/i;

export const WHERE_TESTS_ARE = `*_spec.lua, *_test.lua or test_*.lua under ${TEST_FOLDERS.join("/ or ")}/`;

export interface Result {
  readonly file: string;
  /** Unknown for a failure of the whole file or mod. */
  readonly line?: number;
  readonly name: string;
  readonly status: "passed" | "failed" | "pending";
  readonly errors: readonly ModError[];
  readonly ms: number;
}

export interface RunOptions extends Outputs {
  /** Only the tests that have this text in their file or full name run. */
  filter?: string | undefined;
}

const fullName = ({ names }: Declared) => names.map((name) => displayText(fromText(name))).join(" > ");

export function testFiles({ files }: Subject): string[] {
  return [...files.paths.keys()].filter((path) => {
    const [folder = "", ...rest] = path.split("/");
    return TEST_FOLDERS.includes(folder.toLowerCase()) && TEST_FILE.test(rest.at(-1) ?? "");
  });
}

/** Gives each result as soon as it is known. */
export function* runTests(subject: Subject, { filter = "", ...outputs }: RunOptions): Generator<Result> {
  for (const file of testFiles(subject)) {
    // This world only lists the tests. What it prints, each test's own will print again.
    const survey = new Stage(subject, {}, { ...outputs, output() {}, errorOutput() {} });
    const { errors } = survey;
    if (errors.length > 0) {
      yield { file: subject.mod.id, name: "the mod loads", status: "failed", errors, ms: 0 };
      return;
    }
    const tests = survey.collect(file);
    if (errors.length > 0) yield { file, name: "the file loads", status: "failed", errors, ms: 0 };
    for (const [index, test] of tests.entries()) {
      const name = fullName(test);
      if (!`${file} > ${name}`.toLowerCase().includes(filter.toLowerCase())) continue;
      const began = performance.now();
      const namesakes = tests.slice(0, index).filter((earlier) => fullName(earlier) === name).length;
      const stage = test.isPending
        ? undefined
        : play(new Stage(subject, test, outputs), file, name, namesakes);
      const status = stage?.errors.length ? "failed" : !stage || stage.isSkipped ? "pending" : "passed";
      yield {
        file,
        line: test.line,
        name,
        status,
        errors: stage?.errors ?? [],
        ms: performance.now() - began,
      };
    }
  }
}

/** Functions cannot move between worlds, so the file runs again, and the test is found by its name. */
function play(stage: Stage, file: string, name: string, namesakes: number): Stage {
  const tests = stage.errors.length > 0 ? [] : stage.collect(file);
  const index = tests.flatMap((test, at) => (fullName(test) === name ? [at] : []))[namesakes];
  if (stage.errors.length > 0) return stage;
  const reason = "the file no longer declares this test in the world that was made for it";
  if (index === undefined) stage.errors.push(new ModError({ code: "runtime", file, reason }));
  else stage.run(index);
  return stage;
}
