import testingLibrary from "moonhook:lua/testing";
import type { RuntimeOptions } from "../../mods/assembly/options.js";
import type { ModFiles, ModSource } from "../../mods/files/source.js";
import type { OptionValues } from "../../mods/model/data.js";
import { dataToHost } from "../../mods/model/data.js";
import { SCRIPT } from "../../mods/model/mod.js";
import { type Location, ModError } from "../../mods/reports/mod-error.js";
import type { Runtime } from "../../mods/runtime.js";
import { isClosure } from "../../vm/functions.js";
import { defineAll } from "../../vm/library/arguments.js";
import { captureStack } from "../../vm/stack.js";
import type { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { first, type Value } from "../../vm/values.js";

export const TEST_FOLDERS = ["tests", "spec"];
const PREFIX = "moonhook/testing/";

const isInLibrary = ({ file }: Location) => file?.startsWith(`scripts/${PREFIX}`);
/** A task that fails in every frame is one fault, even if its message changes. */
const identity = ({ mod, file, line, reason }: ModError) => `${mod}:${file}:${line ?? reason}`;

/** What all the tests of one run share. */
export interface Subject {
  readonly mod: ModSource;
  readonly files: ModFiles;
  /** Mods to load beside it. */
  readonly others: readonly ModSource[];
  createRuntime(options: RuntimeOptions): Runtime;
}

export type Outputs = Pick<RuntimeOptions, "output" | "errorOutput" | "onWarning">;

export interface Settings {
  readonly options?: OptionValues;
  readonly seed?: number;
}

/** A test, as lua/testing/suite.lua lists it. */
export interface Declared extends Settings {
  /** Those of the blocks around it, and its own. */
  readonly names: readonly string[];
  readonly line: number;
  readonly isPending: boolean;
}

/** A fresh world with the mod in it, for one test. Every error ends up in `errors`, contained or not. */
export class Stage {
  readonly errors: ModError[] = [];
  /** The test called `pending`. */
  isSkipped = false;
  private readonly runtime: Runtime;
  /** Where the running test or fixture begins. */
  private step: Location = {};
  private suite: Table | undefined;
  /** The next error is the one by which `pending` leaves its function. */
  private isLeaving = false;

  constructor(
    private readonly subject: Subject,
    { options = {}, seed }: Settings,
    outputs: Outputs,
  ) {
    const { mod, others } = subject;
    const modules = Object.entries(testingLibrary.modules).map(([name, text]) => [PREFIX + name, text]);
    const runtime = subject.createRuntime({ ...outputs, seed, onError: (error) => this.fail(error) });
    this.runtime = runtime;
    runtime.defineLibrary({ modules: Object.fromEntries(modules) });
    this.guard(() => {
      runtime.start({ mods: [...others, mod], config: { [mod.id]: { configuration_options: options } } });
      this.checkOptions(Object.keys(options));
    });
  }

  /** Runs the file, which declares its tests. */
  collect(file: string): Declared[] {
    const { vm, modules } = this.runtime.tools;
    const declared = this.inLua(() => {
      const open = modules.requireLibrary(`${PREFIX}suite`);
      this.suite = first(vm.call(open, [this.host(), fromText(this.subject.mod.id)])) as Table;
      return dataToHost(vm, first(vm.call(this.suite.peek("Collect"), [fromText(file)])));
    });
    return Array.isArray(declared) ? declared : [];
  }

  /** Runs one of the tests that `collect` gave, with its fixtures. */
  run(index: number): void {
    this.inLua(() => this.runtime.tools.vm.call(this.suite?.peek("Run"), [index + 1]));
  }

  private checkOptions(names: string[]): void {
    const { id } = this.subject.mod;
    const offered = this.runtime.mods.list().find((mod) => mod.id === id)?.options;
    const known = offered?.map(({ name }) => name).filter(Boolean) ?? names;
    const unknown = names.find((name) => !known.includes(name));
    if (unknown === undefined) return;
    const reason = `the test sets the option "${unknown}", and the mod has ${known.join(", ") || "none"}`;
    throw new ModError({ code: "manifest", reason });
  }

  private host(): Table {
    const { vm } = this.runtime.tools;
    const { files } = this.subject;
    return defineAll(vm, {
      Load(path, environment) {
        const file = toText(String(path));
        const chunk = { source: `@${path}`, text: files.code(file) ?? "", owner: SCRIPT, file };
        return vm.load(chunk, environment as Table);
      },
      FindHelper(module) {
        const name = `${toText(String(module))}.lua`;
        const isWhole = TEST_FOLDERS.some((folder) => name.startsWith(`${folder}/`));
        const candidates = isWhole ? [name] : TEST_FOLDERS.map((folder) => `${folder}/${name}`);
        const path = candidates.find((candidate) => files.paths.has(candidate));
        return path && fromText(path);
      },
      Line: () => captureStack(vm).find(({ chunk }) => chunk.owner === SCRIPT)?.line,
      Attempt: (step, during) => vm.budget.untimed(() => this.attempt(step, during)),
      Skip: () => {
        this.isSkipped = this.isLeaving = true;
        return undefined;
      },
    });
  }

  /** Each step has a time budget of its own, so the fixtures still run after a test that never ends. */
  private attempt(step: Value, during: Value): boolean {
    const { vm } = this.runtime.tools;
    const prototype = isClosure(step) ? step.prototype : undefined;
    this.step = { file: prototype?.chunk.file, line: prototype?.firstLine };
    return this.inLua(() => [vm.call(step)], during === undefined ? undefined : String(during)) !== undefined;
  }

  private inLua<T>(work: () => T, during?: string): T | undefined {
    const { bridge } = this.runtime.tools;
    return this.guard(() => bridge.protect(SCRIPT, work), during);
  }

  private guard<T>(work: () => T, during?: string): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ModError)) throw error;
      error.during ??= during;
      this.fail(error);
      return undefined;
    }
  }

  private fail(error: ModError): void {
    const frames = error.frames?.filter((frame) => !isInLibrary(frame));
    const { code, reason, during } = error;
    // After a tail call, as in `return assert.is_true(x)`, no line of the test is left on the stack.
    const placed = isInLibrary(error) ? new ModError({ code, reason, ...this.step }) : error;
    const isRepeat = this.errors.some((earlier) => identity(earlier) === identity(placed));
    if (!this.isLeaving && !isRepeat) this.errors.push(Object.assign(placed, { frames, during }));
    this.isLeaving = false;
  }
}
