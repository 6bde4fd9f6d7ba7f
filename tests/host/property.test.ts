// Random classes, objects and mods in two runtimes, against a plain model of the three rules.

import fc from "fast-check";
import { createRuntime } from "moonhook/embed";
import { expect, test } from "vitest";
import { mod } from "../helpers.js";

const RUNS = Number(process.env.HOST_RUNS ?? 60);
const MODS = ["a", "b", "c"];
const index = fc.nat(999);

const classPlan = fc.record({
  base: index,
  isFunction: fc.boolean(),
  body: fc.constantFrom("inherits", "super", "replaces"),
  declaredBy: fc.subarray([0, 1]),
});
const hookPlan = fc.record({ on: index, kind: fc.constantFrom("wraps", "assigns", "passes", "fails") });
const runtimeIndex = fc.constantFrom(0, 1);
const id = fc.constantFrom(...MODS);
const step = fc.oneof(
  fc.record({
    act: fc.constant("load"),
    at: runtimeIndex,
    id,
    hooks: fc.array(hookPlan, { maxLength: 3 }),
    isBroken: fc.boolean(),
    isTidy: fc.boolean(),
  }),
  fc.record({ act: fc.constantFrom("reload", "unload"), at: runtimeIndex, id }),
  fc.record({
    act: fc.constant("make"),
    type: index,
    by: fc.constantFrom("new", "world", "lua", "seen"),
    at: runtimeIndex,
  }),
  fc.record({ act: fc.constant("push") }),
);

/** Each class's `act` gives the path that the call took. Class 0 is declared by both runtimes. */
function makeClasses(plans) {
  const classes = [];
  for (const [at, plan] of plans.entries()) {
    const base = at === 0 ? undefined : classes[plan.base % at];
    const isFunction = plan.isFunction && (base?.isFunction ?? true);
    // biome-ignore lint/complexity/useArrowFunction: it is a constructor
    const type = isFunction ? function () {} : base ? class extends base.type {} : class {};
    if (isFunction && base) Object.setPrototypeOf(type.prototype, base.type.prototype);
    const body = base ? plan.body : "replaces";
    if (body !== "inherits") {
      type.prototype.act = function (thrown) {
        if (body === "super") return `${at}(${base.type.prototype.act.call(this, thrown)})`;
        if (thrown) throw thrown;
        return `${at}`;
      };
    }
    classes.push({ at, type, base, body, isFunction, declaredBy: base ? plan.declaredBy : [0, 1] });
  }
  return classes;
}

function sourceOf({ id, version, hooks, isBroken, isTidy }) {
  const lines = hooks.map(({ type, kind }, at) => {
    const marked = `"${id}${version}.${at}<" .. next(...) .. ">"`;
    if (kind === "assigns")
      return `do local next = C${type.at}.act function C${type.at}.act(...) return ${marked} end end`;
    const result = { wraps: marked, passes: "next(...)", fails: "{}" }[kind];
    return `AddHook(C${type.at}, "act", function(next, ...) ${kind === "fails" ? "if not Faulty() then return next(...) end" : ""} return ${result} end)`;
  });
  const name = `"${id}${version}"`;
  const giving = `table.insert(list, ${name}) ${isTidy ? "Tidy" : "On"}(function() return ${name} end)`;
  return [...lines, giving, isBroken ? "fail()" : ""].join("\n");
}

/** What the call gives, where `running` is the runtime that runs, and `maker` the object's. */
function modelled(type, sides, running, maker) {
  const { declaredBy, body, base, at } = type;
  const inner = () => modelled(base, sides, running, maker);
  const own = body === "inherits" ? inner() : body === "super" ? `${at}(${inner()})` : `${at}`;
  const chosen = running ?? (declaredBy.length === 1 ? declaredBy[0] : maker);
  const mods = MODS.flatMap((id) => sides[chosen]?.running.get(id) ?? []);
  return mods.reduce(
    (path, { id, version, hooks }) =>
      hooks.reduce(
        (within, hook, place) =>
          hook.type === type && /wraps|assigns/.test(hook.kind)
            ? `${id}${version}.${place}<${within}>`
            : within,
        path,
      ),
    own,
  );
}

function makeSide(at, classes) {
  const side = { running: new Map(), list: [], hosts: [], listeners: new Set(), errors: [], isFaulty: false };
  const runtime = createRuntime({ onError: (error) => side.errors.push(error), onWarning() {} });
  side.runtime = runtime;
  side.classes = classes.filter(({ declaredBy }) => declaredBy.includes(at));
  for (const { type, at: place } of at === 0 ? side.classes : side.classes.toReversed()) {
    runtime.declare(type, { name: `C${place}`, construct: "()", methods: { act: "(): string" } });
    runtime.expose({ [`C${place}`]: type });
  }
  const On = (fn) => void side.listeners.add(fn);
  const Tidy = (fn) => {
    On(fn);
    runtime.onUnload(() => side.listeners.delete(fn));
  };
  runtime.expose({ list: side.list, On, Tidy, Faulty: () => side.isFaulty });
  runtime.run("function Act(object) return object:act() end");
  return side;
}

function take(step, version, sides, classes, objects) {
  const side = sides[step.at ?? 0];
  const { runtime, running } = side;
  if (step.act === "push") {
    for (const { list, hosts } of sides) for (const each of [list, hosts]) each.push(`host${version}`);
  } else if (step.act === "make") {
    const choice = step.by === "lua" ? side.classes : classes;
    const type = choice[step.type % choice.length];
    const makers = {
      world: () => runtime.world.create(type.type),
      lua: () => runtime.run(`return C${type.at}()`),
    };
    const object = makers[step.by]?.() ?? new type.type();
    if (step.by === "seen") runtime.expose({ object });
    objects.push({ object, type, maker: makers[step.by] && step.at, bound: object.act.bind(object) });
  } else if (step.act === "load") {
    const hooks = step.hooks.map(({ on, kind }) => ({ kind, type: side.classes[on % side.classes.length] }));
    const plan = { ...step, version, hooks };
    expect(runtime.mods.load(mod(step.id, sourceOf(plan))).ok).toBe(!step.isBroken);
    if (!step.isBroken) running.set(step.id, plan);
  } else if (running.has(step.id)) {
    if (step.act === "unload") running.delete(step.id);
    runtime.mods[step.act](step.id);
  }
}

function compare(sides, objects) {
  const thrown = new Error("the host's own");
  for (const { object, type, maker, bound } of objects) {
    expect([object.act(), bound()]).toEqual(Array(2).fill(modelled(type, sides, undefined, maker)));
    expect(Object.getPrototypeOf(object)).toBe(type.type.prototype);
    for (const [at, { runtime }] of sides.entries()) {
      const path = modelled(type, sides, at, maker);
      expect([runtime.within(() => object.act()), ...runtime.call("Act", object)]).toEqual([path, path]);
      expect(() => runtime.within(() => object.act(thrown))).toThrow(thrown);
    }
  }
  for (const { running, list, hosts, listeners, errors } of sides) {
    const names = [...running.values()].map(({ id, version }) => id + version).sort();
    expect([...listeners].flatMap((fn) => fn() ?? []).sort()).toEqual(names);
    expect([
      list.filter((name) => !name.startsWith("host")).sort(),
      list.filter((name) => name.startsWith("host")),
    ]).toEqual([names, hosts]);
    expect(errors.filter(({ reason }) => !reason.includes("'fail'"))).toEqual([]);
  }
}

test("every call gives what the model gives", () => {
  const property = fc.property(
    fc.array(classPlan, { minLength: 1, maxLength: 5 }),
    fc.array(step, { minLength: 5, maxLength: 25 }),
    (plans, steps) => {
      const classes = makeClasses(plans);
      const plain = () => classes.map(({ type }) => Object.getOwnPropertyDescriptors(type.prototype));
      const before = plain();
      const sides = [0, 1].map((at) => makeSide(at, classes));
      const objects = [];
      for (const [version, each] of steps.entries()) {
        take(each, version, sides, classes, objects);
        compare(sides, objects);
      }
      // Hooks that now give the wrong type are passed over, and their mods switched off.
      for (const side of sides) side.isFaulty = true;
      for (const { object } of objects)
        expect(sides[0].runtime.within(() => object.act())).toBeTypeOf("string");
      for (const { runtime } of sides) runtime.dispose();
      expect(plain()).toEqual(before);
      for (const { list, hosts } of sides) expect(list).toEqual(hosts);
    },
  );
  fc.assert(property, { seed: Number(process.env.HOST_SEED ?? 1), numRuns: RUNS });
});
