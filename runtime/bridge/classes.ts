import type { ClassDeclaration } from "../declarations/declare.js";
import { problemsOf } from "../declarations/validate.js";
import type { Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";
import type { Bridge } from "./bridge.js";
import { ClassBinding, type Constructor } from "./class-binding.js";
import { noteSeen } from "./origins.js";
import { type Claimant, declarersOf, hasMethod, Site } from "./sites.js";

/** The native classes of one runtime. Each is known by its prototype, and a lone object by itself. */
export class Classes implements Claimant {
  readonly vm: Vm;
  /** By their Lua classes. */
  readonly byTable = new Map<Value, ClassBinding>();
  readonly hooked = new Map<Site, (self: unknown, args: unknown[]) => unknown>();
  private readonly bindings = new WeakMap<object, ClassBinding>();
  private readonly hostBindings: ClassBinding[] = [];
  private readonly declared = new Map<object, ClassDeclaration>();
  /** The dispatchers that stand whether or not a hook does, so that a method which is bound early reaches it. */
  private readonly claims: Site[] = [];

  constructor(private readonly bridge: Bridge) {
    this.vm = bridge.vm;
  }

  /** Claims a class or a lone object. Throws, having changed nothing, if the declaration is wrong. */
  declare(subject: object, given: ClassDeclaration | undefined): void {
    const type = typeof subject === "function" ? (subject as Constructor) : undefined;
    const holder: unknown = type ? type.prototype : subject;
    if (typeof holder !== "object" || holder === null)
      throw new TypeError("declare takes a class, a constructor function or an object");
    const declaration = given ?? ownApi(type);
    const problems = declaration
      ? problemsOf(declaration, subject, true)
      : ["it needs a declaration, such as { name, methods }"];
    if (this.declared.has(holder)) problems.push("this runtime has already declared it");
    else if (!this.bindings.has(holder) && this.bridge.links.find(subject) !== undefined)
      problems.push("Lua already has it; declare it before you expose it");
    if (ownApi(type)?.builtIn) problems.push("it is one of moonhook's own classes");
    if (!declaration || problems.length > 0)
      throw new TypeError(
        `cannot declare ${declaration?.name ?? type?.name ?? "the object"}: ${problems.join("; ")}`,
      );
    this.declared.set(holder, declaration);
    declarersOf(holder).push(this);
    for (const binding of this.hostBindings) binding.link();
    if (!this.bindings.has(holder)) this.bind(holder, type);
  }

  /** The declaration of that very class, not of a base. */
  declarationOf(holder: object): ClassDeclaration | undefined {
    return this.declared.get(holder) ?? ownApi(constructorOf(holder));
  }

  /** Those that the host has declared. */
  claimed(): ClassBinding[] {
    return [...this.declared.keys()].flatMap((holder) => this.bindings.get(holder) ?? []);
  }

  isDeclared(holder: object): boolean {
    return this.declared.has(holder);
  }

  /** For a class that has a declaration, or inherits one. */
  ofType(type: object): ClassBinding | undefined {
    return this.ofPrototype((type as Constructor).prototype, type as Constructor);
  }

  ofObject(object: object): ClassBinding | undefined {
    const lone = this.declared.size > 0 && this.declared.has(object) ? this.bindings.get(object) : undefined;
    return lone ?? this.ofPrototype(Object.getPrototypeOf(object));
  }

  ofPrototype(prototype: object | null | undefined, type?: Constructor): ClassBinding | undefined {
    if (!prototype || prototype === Object.prototype) return undefined;
    const known = this.bindings.get(prototype);
    if (known) return known;
    for (let holder = prototype; holder; holder = Object.getPrototypeOf(holder))
      if (this.declarationOf(holder)) return this.bind(prototype, type ?? constructorOf(prototype));
    return undefined;
  }

  /** The objects with that prototype, which the binding has made for itself, are of its class. */
  alias(prototype: object, binding: ClassBinding): void {
    this.bindings.set(prototype, binding);
  }

  claim(holder: object, name: string, declarers: readonly Claimant[]): void {
    const site = hasMethod(holder, name) && Site.open(holder, name, declarers);
    if (site) this.claims.push(site);
  }

  hook(site: Site, dispatch: (self: unknown, args: unknown[]) => unknown): void {
    if (typeof site.holder === "function") noteSeen(site.holder, this);
    site.count(1);
    this.hooked.set(site, dispatch);
  }

  unhook(site: Site): void {
    if (!this.hooked.delete(site)) return;
    site.count(-1);
    site.close();
  }

  missed({ name }: Site): void {
    this.bridge.faults.warnHost(
      `a call of "${name}" ran no hook, since several runtimes share its class and none was running: ` +
        "make the call inside runtime.within(…), or dispose() the runtimes that you no longer use",
    );
  }

  /** Gives the classes back as they were. */
  dispose(): void {
    for (const site of [...this.hooked.keys()]) this.unhook(site);
    for (const site of this.claims.splice(0)) site.close();
    for (const holder of this.declared.keys()) {
      const declarers = declarersOf(holder);
      if (declarers.includes(this)) declarers.splice(declarers.indexOf(this), 1);
    }
  }

  private bind(holder: object, type: Constructor | undefined): ClassBinding {
    const own = ownApi(type);
    const problems =
      own && !own.builtIn && !this.declared.has(holder) ? problemsOf(own, type as object, false) : [];
    const message = `the declaration of ${own?.name} is wrong: ${problems.join("; ")}`;
    if (problems.length > 0 && this.bridge.guardsHost) throw new TypeError(message);
    if (problems.length > 0) this.bridge.faults.warnHost(message);
    const binding = new ClassBinding(this.bridge, holder, type);
    this.bindings.set(holder, binding);
    if (!binding.isBuiltIn) this.hostBindings.push(binding);
    return binding;
  }
}

function constructorOf(prototype: object): Constructor | undefined {
  const type = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof type === "function" && type.prototype === prototype ? type : undefined;
}

function ownApi(type: object | undefined): ClassDeclaration | undefined {
  const api = type && Object.hasOwn(type, "api") ? (type as { api: unknown }).api : undefined;
  return typeof api === "object" && api !== null && "name" in api ? (api as ClassDeclaration) : undefined;
}
