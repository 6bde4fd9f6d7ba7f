import { existsSync, readFileSync } from "node:fs";
import { createRuntime } from "moonhook/bare";
import { expect, test } from "vitest";
import { JS_STACK, workspace } from "./command.js";

const ENEMY = `/** @construct */
export default class Enemy {
  health = 10;
  private armor = 1;
  hurt(amount: number): [left: number, isDead: boolean] {
    this.health -= amount - this.armor;
    return [this.health, this.health <= 0];
  }
  static strongest(...enemies: Enemy[]): Enemy | undefined {
    return enemies.toSorted((a, b) => b.health - a.health)[0];
  }
}`;

test("importing the module that it writes lets Lua use the classes", async () => {
  const { moonhook, path } = workspace({ "src/enemy.ts": ENEMY });
  expect(await moonhook("declare src/enemy.ts --out made/api.ts")).toMatchObject({
    status: 0,
    stderr: "wrote made/api.ts: Enemy\n",
  });
  const output = [];
  const runtime = createRuntime({ print: (line) => output.push(line) });
  runtime.expose({ ...(await import(path("made/api.ts"))) });
  runtime.start().run(`
    local a, b = Enemy(), Enemy()
    print(a:hurt(4))
    print(Enemy.strongest(a, b) == b, a.armor)
    print((select(2, pcall(a.hurt, a, {})):match("bad argument.*")))`);
  expect(output).toEqual(["7\tfalse", "true\tnil", "bad argument #1 to 'hurt' (number expected, got table)"]);
});

test("it reads JavaScript and writes it, and leaves a declaration by hand alone", async () => {
  const { moonhook, path } = workspace({
    "shop.mjs": `export class Shop {
      /** @param {string} item */
      price(item) { return item.length; }
    }
    export class Till { static api = { name: "Register" }; open() {} }`,
  });
  await moonhook("declare shop.mjs --out api.mjs");
  const { Shop, Till } = await import(path("api.mjs"));
  expect([Shop.api, Till.api]).toEqual([
    { name: "Shop", methods: { price: "(item: string): number" } },
    { name: "Register" },
  ]);
});

test("it follows tsconfig.json and a file's exports, and replaces its own module", async () => {
  const { moonhook, path, write } = workspace({
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2023"], "paths": { "@/*": ["./src/*"] } } }',
    "src/enemy.ts": ENEMY,
    "src/index.ts": 'export { default as Foe } from "@/enemy";\nexport type { Wall } from "@/wall";',
    "src/wall.ts": "export class Wall {}",
  });
  expect((await moonhook("declare src/index.ts --out src/api.ts")).stderr).toBe("wrote src/api.ts: Foe\n");
  write("src/enemy.ts", ENEMY.replace("hurt", "harm"));
  expect((await moonhook("declare src/api.ts src/index.ts --out src/api.ts")).status).toBe(0);
  expect(readFileSync(path("src/api.ts"), "utf8")).toContain('"harm"');
});

test.each([
  ["gone.ts --out api.ts", 2, "error: gone.ts: there is no such file"],
  ["src --out api.ts", 2, "error: src: it is a folder"],
  ["src/enemy.ts --out api.d.ts", 2, "it must be a .ts, .mts, .js or .mjs module"],
  ["notes.txt --out api.ts", 1, "error: notes.txt: it is no TypeScript or JavaScript file"],
  ["broken.ts --out api.ts", 1, "error: broken.ts:2: "],
  ["heir.ts --out api.ts", 1, "error: broken.ts:2: "],
  ["empty.ts --out api.ts", 1, "error: empty.ts: it exports no class"],
  ["unknown.ts --out api.ts", 1, "error: unknown.ts:2: a: the type Missing cannot be resolved"],
  ["client.ts --out api.ts", 1, "error: client.ts:1: moonhook needs the name `api`"],
  [
    "src/enemy.ts twin.ts --out api.ts",
    1,
    "error: twin.ts:1: Enemy has the same name as the class at src/enemy.ts:2",
  ],
])("declare %s says what is wrong, and writes nothing", async (line, status, message) => {
  const { moonhook, path } = workspace({
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2023"] } }',
    "src/enemy.ts": ENEMY,
    "notes.txt": "",
    "broken.ts": "export class A {\n  b(: void {}\n}",
    "heir.ts": 'import { A } from "./broken";\nexport class B extends A {}',
    "empty.ts": "class A {}\nexport const a = new A();",
    "unknown.ts": "export class A {\n  a: Missing;\n}",
    "client.ts": 'export class A { static api = "/v1"; }',
    "twin.ts": "export class Enemy {}",
  });
  const result = await moonhook(`declare ${line}`);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toContain("    at ");
  expect(existsSync(path("api.ts"))).toBe(false);
});

test("it never replaces a file that it did not write", async () => {
  const { moonhook, path } = workspace({ "enemy.ts": ENEMY, "mine.ts": "// Mine." });
  const { status, stderr } = await moonhook("declare enemy.ts --out mine.ts");
  expect([status, readFileSync(path("mine.ts"), "utf8")]).toEqual([2, "// Mine."]);
  expect(stderr).not.toMatch(JS_STACK);
});
