import type { Key, Value } from "../vm/values.js";
import type { HostAware } from "./backings.js";
import type { ClassBinding } from "./class-binding.js";
import { Field } from "./field.js";
import { MethodBinding } from "./method-binding.js";

/** Keeps a class table's static fields in the native class, and tells each method when it is replaced. */
export class ClassBacking implements HostAware {
  readonly target = undefined;

  constructor(private readonly binding: ClassBinding) {}

  get(key: Key): Value {
    const { bridge, type, statics } = this.binding;
    const field = statics.get(key);
    return field instanceof Field ? bridge.toLua(Reflect.get(type as object, field.name), 0) : undefined;
  }

  set(key: Key, value: Value): boolean {
    const { bridge, type, statics } = this.binding;
    const field = statics.get(key);
    if (field instanceof Field) field.write(bridge, type as object, value);
    else this.methodAt(key)?.assignOnClass(value);
    return field instanceof Field;
  }

  keyAfter(key: Key | undefined): undefined | null {
    return key === undefined ? undefined : null;
  }

  length(): undefined {
    return undefined;
  }

  isHostData(key: Key): boolean {
    return this.binding.statics.get(key) instanceof Field;
  }

  methodAt(key: Key): MethodBinding | undefined {
    const member = this.binding.statics.get(key) ?? this.binding.methods.get(key);
    return member instanceof MethodBinding ? member : undefined;
  }

  whyUnreachable(key: Key): string | undefined {
    if (key === "_ctor" && this.binding.isClaimed)
      return "objects that the host makes with `new` do not pass through Lua";
    const { binding } = this;
    return this.methodAt(key)?.whyUnreachable() ?? binding.whyHidden(key, binding.holder);
  }
}
