import Keyv from 'keyv';

/** In milliseconds: how long the store may take, and how long it is then left alone. */
const patience = 1000;
const rest = 5000;

/** A copy that only this instance has misses the others' webhooks, so it does not live long. */
const longestAlone = 60_000;
const mostAlone = 10_000;

/** A `Map` for Keyv that drops its oldest entries, since Keyv forgets an expired one only when it is read. */
export class BoundedMap extends Map<string, unknown> {
  constructor(private readonly capacity: number) {
    super();
  }

  override set(key: string, value: unknown): this {
    this.delete(key);
    if (this.size >= this.capacity) this.delete(this.keys().next().value as string);
    return super.set(key, value);
  }
}

/** The app's Keyv store, with memory standing in while it fails or hangs. An outage breaks nothing, and costs few calls. */
export class GuardedStore {
  readonly #standIn = new Keyv({ store: new BoundedMap(mostAlone) });
  /** Writes that failed and must not be lost, with their lifetimes. */
  readonly #owed = new BoundedMap(mostAlone);
  #restUntil = 0;
  #repayFrom = 0;

  constructor(
    private readonly shared: Keyv,
    private readonly prefix: string,
  ) {}

  async get<Value>(name: string): Promise<Value | undefined> {
    void this.#repay();
    return (await this.#standIn.get<Value>(name)) ?? this.#attempt(() => this.shared.get<Value>(this.prefix + name));
  }

  /** Without a lifetime, it is kept for good. A write that `matters` lasts in memory until the store has taken it. */
  async set(name: string, value: unknown, lifetime?: number, { matters = false } = {}): Promise<boolean> {
    const stored = await this.#attempt(() =>
      this.shared.set(this.prefix + name, value, lifetime && Math.ceil(lifetime)),
    );
    if (stored) await this.#standIn.delete(name);
    else await this.#standIn.set(name, value, matters ? lifetime : Math.min(lifetime ?? Infinity, longestAlone));
    if (matters && !stored) this.#owed.set(name, lifetime);
    return Boolean(stored);
  }

  async #repay(): Promise<void> {
    if (!this.#owed.size || Date.now() < this.#repayFrom) return;
    this.#repayFrom = Date.now() + rest;
    for (const [name, lifetime] of [...this.#owed]) {
      this.#owed.delete(name);
      const value = await this.#standIn.get(name);
      if (value && !(await this.set(name, value, lifetime as number | undefined, { matters: true }))) return;
    }
  }

  async #attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    if (Date.now() < this.#restUntil) return;
    let timer: NodeJS.Timeout | undefined;
    const timeUp = (): Promise<never> =>
      new Promise((_, reject) => {
        timer = setTimeout(reject, patience);
      });
    try {
      return await Promise.race([work(), timeUp()]);
    } catch {
      this.#restUntil = Date.now() + rest;
    } finally {
      clearTimeout(timer);
    }
  }
}
