import { join } from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { InternalNames } from "../../scripts/mangle/internal-names.js";
import { PrivateMembers } from "../../scripts/mangle/private-members.js";
import { replaced } from "../../scripts/replacements.js";

const FILE = join(import.meta.dirname, "sample.ts");
const OPTIONS = { strict: true, target: ts.ScriptTarget.ES2023, lib: ["lib.es2023.d.ts"], types: [] };
const builtIns = new Map();

function analyse(source, { writesCode = false } = {}) {
  const host = ts.createCompilerHost(OPTIONS, true);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name === FILE) return ts.createSourceFile(name, `${source}\nexport {};`, version, true);
    if (!builtIns.has(name)) builtIns.set(name, read(name, version));
    return builtIns.get(name);
  };
  const program = ts.createProgram([FILE], OPTIONS, host);
  expect(program.getSemanticDiagnostics(program.getSourceFile(FILE)).map((each) => each.messageText)).toEqual(
    [],
  );
  const names = new InternalNames(program, {
    isEntry: () => true,
    isInternal: () => true,
    writesCode: () => writesCode,
    isDeclared: (node) => node.name?.text === "Declared",
  });
  return { program, names };
}

describe("a property", () => {
  const SAMPLE =
    "interface Box { secret: number } const box: Box = { secret: 1 }; class Holder { inner = box }";

  test.each([
    ["only typed code uses it", "box.secret++;"],
    ["it is behind a private member", "export class A { private box = box; #other = box }"],
    ["it is behind an @internal member", "export class A {\n/** @internal */\nbox = box }"],
    ["an instance hides it from what takes any value", "const any: unknown = new Holder();"],
    ["it passes through a typed collection", "new Map<string, Box>().set('a', box);"],
  ])("is renamed if %s", (_, use) => {
    expect(analyse(`${SAMPLE}\n${use}`).names.list()).toContain("secret");
  });

  test.each([
    ["a public type leads to it", "export function f(): Promise<Holder[]> { throw 1; }"],
    ["a public callback gets it", "export function f(on: (box: Box) => void) {}"],
    ["a subclass sees it", "export class A { protected box = box }"],
    ["scripts see it", "class Declared { Get() { return box; } }"],
    ["a string names it", "const key = 'secret';"],
    ["its object is listed", "Object.keys(box);"],
    ["a loop lists it", "for (const key in box) {}"],
    ["it is written as JSON", "JSON.stringify({ list: [box] });"],
    ["it is read from JSON", "const read: Box = JSON.parse('');"],
    ["an unknown value is cast to it", "declare const value: unknown; value as Box;"],
    ["a guard finds it in an unknown value", "const isBox = (value: unknown): value is Box => true;"],
    ["it goes into a dictionary", "const byName: Record<string, number> = { ...box };"],
    ["a dictionary is read by that name", "declare const byName: Record<string, number>; byName.secret;"],
    ["an untyped value is read by that name", "declare const value: any; const { secret } = value;"],
    ["it is returned as unknown", "const get: () => unknown = () => box;"],
    ["it goes into a list of anything", "const boxes = [box]; const all: unknown[] = boxes;"],
    ["a callback gets it untyped", "const take: (value: any) => void = (given: Box) => {};"],
    ["generic code lets it go", "send(box); function send<T>(value: T) { JSON.stringify(value); }"],
  ])("keeps its name if %s", (_, use) => {
    expect(analyse(`${SAMPLE}\n${use}`).names.list()).not.toContain("secret");
  });

  test("keeps its name if generated code, a built-in or the language reads it", () => {
    expect(analyse(`${SAMPLE}\nconst code = "b.secret+1";`, { writesCode: true }).names.list()).toEqual([
      "inner",
    ]);
    expect(analyse("const traps = { ownKeys: () => [] }; new Proxy({}, traps);").names.list()).toEqual([]);
    expect(analyse("class A { toJSON() {} then() {} }").names.list()).toEqual([]);
  });
});

test("private members get short names that differ from their bases', and the code does the same", () => {
  const { program, names } = analyse(`
    class Base {
      private count = 1;
      private byName = 2;
      private assigned = 0;
      constructor(private readonly step: number, readonly made = { step }) { this.count += step; }
      private get twice() { return this.count * 2; }
      sum(other: Base) {
        const { count, step: stride } = this;
        Object.assign(this, { assigned: 7 });
        return [count, stride, other?.twice, this["byName"], this.assigned, this.made.step];
      }
    }
    class Derived extends Base {
      private own = 100;
      all() { return [...this.sum(this), this.own]; }
    }
    const result = new Derived(3).all();`);
  const file = program.getSourceFile(FILE);
  const privates = new PrivateMembers(program.getTypeChecker(), (name) => names.isReflected(name));
  const renamed = replaced(
    file.text,
    file.statements.filter(ts.isClassDeclaration).flatMap((node) => privates.rename(node)),
  );
  expect(renamed).not.toMatch(/this\.(?:count|step|own)|twice/);
  const { code } = transformSync(renamed.replace("export {};", ""), { loader: "ts" });
  expect(new Function(`${code}; return result`)()).toEqual([4, 3, 8, 2, 7, 3, 100]);
});
