/** A value that holds only while some work runs, and so can never be left on by mistake. */
export class Scoped<T> {
  private value: T | undefined;

  get current(): T | undefined {
    return this.value;
  }

  within<Result>(inner: T | undefined, work: () => Result): Result {
    const outer = this.value;
    this.value = inner;
    try {
      return work();
    } finally {
      this.value = outer;
    }
  }
}
