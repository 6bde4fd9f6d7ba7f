import type { AnyFunction, ClassDeclaration, NativeClass } from "../../../declarations/declare.js";
import { Effect } from "../../../world/effect.js";
import { MultiMap } from "../../../world/multi-map.js";
import type { World } from "../world.js";

type InputEvent = string | number;

/**
 * A handler of input, from one of `TheInput`'s `Add…Handler` methods.
 * @luaName EventHandler
 */
export class InputHandler extends Effect {
  declare static readonly api: ClassDeclaration;

  constructor(
    readonly processor: EventProcessor,
    readonly event: InputEvent,
    public fn: AnyFunction,
  ) {
    super("input handler", event, fn);
    processor.handlers.add(event, this);
  }

  Remove(): void {
    this.end();
  }

  protected unregister(): void {
    this.processor.handlers.delete(this.event, this);
  }
}

/** The handlers of one kind of input, such as `TheInput.onkeydown`. */
export class EventProcessor {
  declare static readonly api: ClassDeclaration;

  /** @internal */
  readonly handlers = new MultiMap<InputEvent, InputHandler>();

  constructor(
    private readonly world: World,
    /** Whether a handler that returns exactly `true` keeps the event from the rest. */
    private readonly isConsumable = false,
  ) {}

  AddEventHandler(event: InputEvent, fn: AnyFunction): InputHandler {
    return this.world.adopt(this.world.create(InputHandler, this, event, fn), undefined);
  }

  RemoveHandler(handler?: InputHandler): void {
    handler?.end();
  }

  GetHandlersForEvent(event: InputEvent): Map<InputHandler, true> {
    return new Map(this.handlers.get(event).map((handler) => [handler, true]));
  }

  /** Whether a handler consumed it. */
  HandleEvent(event: InputEvent, ...args: unknown[]): boolean {
    for (const handler of this.handlers.get(event)) {
      if (handler.paused || handler.ended) continue;
      try {
        const fn = handler.fn as (...args: unknown[]) => unknown;
        if (fn(...args) === true && this.isConsumable) return true;
      } catch (error) {
        this.world.delegate.fault(error, `an input handler for ${JSON.stringify(event)}`);
      }
    }
    return false;
  }
}

/** The class as scripts see it: they give no world when they make one of their own. */
export function processorType(world: World): NativeClass<EventProcessor, []> {
  return class extends EventProcessor {
    static override readonly api = { ...EventProcessor.api, construct: "()" };

    constructor() {
      super(world);
    }
  };
}
