/** The most recently used values, up to a number. */
export class Recent<Value> {
  readonly #limit: number;
  /** In order of last use. */
  readonly #values = new Map<string, Value>();

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** The value for this key, which `create` makes if there is none. */
  obtain(key: string, create: () => Value): Value {
    const value = this.remove(key) ?? create();
    this.#values.set(key, value);
    if (this.#values.size > this.#limit) this.#values.delete(this.#values.keys().next().value as string);
    return value;
  }

  peek(key: string): Value | undefined {
    return this.#values.get(key);
  }

  remove(key: string): Value | undefined {
    const value = this.#values.get(key);
    this.#values.delete(key);
    return value;
  }
}
