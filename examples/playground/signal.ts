export class Signal<Value = void> {
  readonly #listeners: ((value: Value) => void)[] = [];

  listen(listener: (value: Value) => void): void {
    this.#listeners.push(listener);
  }

  send(value: Value): void {
    for (const listener of this.#listeners) listener(value);
  }
}
