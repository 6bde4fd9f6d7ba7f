import { type Invoke, native } from "../functions.js";
import { SIZES } from "../heap.js";
import type { Table } from "../table.js";
import { NOTHING, type Results, type Value } from "../values.js";
import type { Vm } from "../vm.js";
import {
  badArgument,
  checkAny,
  checkLong,
  checkOption,
  checkString,
  defineAll,
  wrongType,
} from "./arguments.js";
import { File, failure, INVALID_ARGUMENT, NO_SUCH_FILE, WRONG_MODE } from "./file.js";
import type { LibraryHost } from "./host.js";

function outcome(problem: string | undefined): Results {
  return problem === undefined || failure(problem);
}

function checkFile(vm: Vm, args: readonly Value[], mayBeClosed = false): File {
  const file = args[0];
  if (!(file instanceof File)) throw wrongType(vm, file, 1, args.length, "FILE*");
  if (file.isOpen || mayBeClosed) return file;
  throw vm.error("attempt to use a closed file");
}

function readOne(vm: Vm, file: File, args: readonly Value[], position: number): Value {
  const format = args[position - 1];
  if (typeof format === "number") return file.readBytes(checkLong(vm, args, position));
  if (typeof format !== "string" || format[0] !== "*") throw badArgument(vm, position, "invalid option");
  if (format[1] === "n") return file.readNumber();
  if (format[1] === "l") return file.readLine();
  if (format[1] === "a") return file.readBytes(-1) ?? "";
  throw badArgument(vm, position, "invalid format");
}

/** The formats are the arguments from position `from`. */
function read(vm: Vm, file: File, args: readonly Value[], from: number): Results {
  if (!file.canRead) return failure(WRONG_MODE);
  if (from > args.length) return file.readLine();
  const values: Value[] = [];
  for (let position = from; position <= args.length; position++) {
    values.push(readOne(vm, file, args, position));
    if (values.at(-1) === undefined) break;
  }
  return values;
}

function write(vm: Vm, file: File, args: readonly Value[], from: number): Results {
  let problem: string | undefined;
  for (let position = from; position <= args.length; position++) {
    problem ??= file.write(checkString(vm, args, position));
  }
  return outcome(problem);
}

function close(file: File): Results {
  return file.stream ? [undefined, "cannot close standard file"] : outcome(file.close());
}

function lines(vm: Vm, file: File, closesAtEnd: boolean): Value {
  vm.allocate(SIZES.closure + SIZES.upvalue);
  return native(() => {
    if (!file.isOpen) throw vm.error("file is already closed");
    if (!file.canRead) throw vm.error(WRONG_MODE);
    const line = file.readLine();
    if (line === undefined && closesAtEnd) file.close();
    return line ?? NOTHING;
  }, file);
}

function fileMethods(vm: Vm): Record<string, Invoke> {
  return {
    close: (...args) => close(checkFile(vm, args)),
    flush: (...args) => outcome(checkFile(vm, args).flush()),
    lines: (...args) => lines(vm, checkFile(vm, args), false),
    read: (...args) => read(vm, checkFile(vm, args), args, 2),
    write: (...args) => write(vm, checkFile(vm, args), args, 2),
    seek(...args) {
      const file = checkFile(vm, args);
      const problem = file.seek(
        checkOption(vm, args, 2, ["set", "cur", "end"], "cur"),
        checkLong(vm, args, 3, 0),
      );
      return problem === undefined ? file.position : failure(problem);
    },
    setvbuf(...args) {
      checkFile(vm, args).buffering = checkOption(vm, args, 2, ["no", "full", "line"]);
      return true;
    },
    __gc(...args) {
      const file = checkFile(vm, args, true);
      close(file);
      return NOTHING;
    },
    __tostring(...args) {
      const file = checkFile(vm, args, true);
      return `file (${file.isOpen ? vm.addressOf(file) : "closed"})`;
    },
  };
}

/** Without `popen`. Standard input is empty. */
export function openIo(vm: Vm, host: LibraryHost): Table {
  const metatable = defineAll(vm, fileMethods(vm));
  metatable.store("__index", metatable);
  const adopt = (file: File) => {
    vm.allocate(SIZES.table * 2);
    file.metatable = metatable;
    return file;
  };
  const stdin = adopt(new File(vm, "r", undefined, () => {}));
  const stdout = adopt(new File(vm, "w", undefined, host.write));
  const stderr = adopt(new File(vm, "w", undefined, host.writeError));
  const defaults = { input: stdin, output: stdout };
  vm.collector.roots.push(defaults);

  /** Gives the file, or why not. */
  const open = (path: string, mode: string): File | string => {
    if (!/^[rwa]/.test(mode)) return INVALID_ARGUMENT;
    vm.spend(1000);
    const storage = { load: () => host.readFile(path), save: (bytes: string) => host.writeFile(path, bytes) };
    const stored = mode[0] === "w" ? undefined : storage.load();
    const problem = stored !== undefined ? undefined : mode[0] === "r" ? NO_SUCH_FILE : storage.save("");
    if (problem !== undefined) return problem;
    const file = adopt(new File(vm, mode, storage));
    file.replaceContent(stored ?? "");
    if (mode[0] === "a" && !file.canRead) file.position = file.held.length;
    if (mode !== "r") vm.collector.finalizable.push(file);
    return file;
  };
  const mustOpen = (args: Value[], mode: string) => {
    const path = checkString(vm, args, 1);
    const file = open(path, mode);
    if (typeof file === "string") throw badArgument(vm, 1, `${path}: ${file}`);
    return file;
  };
  const current = (role: "input" | "output") => {
    if (defaults[role].isOpen) return defaults[role];
    throw vm.error(`standard ${role} file is closed`);
  };
  const choose = (role: "input" | "output", mode: string, args: Value[]) => {
    if (typeof args[0] === "string" || typeof args[0] === "number") defaults[role] = mustOpen(args, mode);
    else if (args[0] !== undefined) defaults[role] = checkFile(vm, args);
    return defaults[role];
  };

  const functions: Record<string, Invoke> = {
    open(...args) {
      const path = checkString(vm, args, 1);
      const file = open(path, checkString(vm, args, 2, "r"));
      return typeof file === "string" ? failure(file, path) : file;
    },
    tmpfile: () => adopt(new File(vm, "w+")),
    close: (...args) => close(checkFile(vm, args.length === 0 ? [defaults.output] : args)),
    flush: () => outcome(current("output").flush()),
    input: (...args) => choose("input", "r", args),
    output: (...args) => choose("output", "w", args),
    read: (...args) => read(vm, current("input"), args, 1),
    write: (...args) => write(vm, current("output"), args, 1),
    lines(...args) {
      if (args[0] !== undefined) return lines(vm, mustOpen(args, "r"), true);
      return lines(vm, checkFile(vm, args.length === 0 ? [defaults.input] : args), false);
    },
    type(...args) {
      const file = checkAny(vm, args, 1);
      return file instanceof File ? (file.isOpen ? "file" : "closed file") : undefined;
    },
  };
  return defineAll(vm, functions, vm.table({ stdin, stdout, stderr }));
}
