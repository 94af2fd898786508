import { randomUUID } from 'node:crypto';
import { isOutage } from './admin-api.js';
import type { GuardedStore } from './guarded-store.js';
import { Refusal } from './refusal.js';

export interface Cacheable<Value> {
  /** What `invalidate` outdates it by. */
  group?: string;
  key: unknown[];
  /** Milliseconds for which it is fresh. `Infinity` keeps it for good. */
  maxAge: number | ((value: Value) => number);
  /** An outage is then a failure, and only a spent allowance is answered with an old copy. */
  cautious?: boolean;
  load(): Promise<Value>;
}

interface Entry<Value> {
  edition: string;
  freshUntil: number | null;
  value: Value;
}

/** How long an entry is kept to be served stale. */
const retention = 24 * 3_600_000;

/** What Cloudinary has said. Failures are not kept. */
export class Cache {
  readonly #flights = new Map<string, Promise<unknown>>();

  constructor(readonly store: GuardedStore) {}

  /** Gives all who ask while the work is under way its one result. */
  merged<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const flight = this.#flights.get(name) ?? work().finally(() => this.#flights.delete(name));
    this.#flights.set(name, flight);
    return flight as Promise<Result>;
  }

  /** Runs work of one name one after another. */
  inTurn<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const turn = (this.#flights.get(name) ?? Promise.resolve())
      .then(work, work)
      .finally(() => this.#flights.get(name) === turn && this.#flights.delete(name));
    this.#flights.set(name, turn);
    return turn;
  }

  /** A fresh value. While Cloudinary cannot be asked, an older one marked as stale, unless it was invalidated. */
  async get<Value extends object>(asked: Cacheable<Value>): Promise<Value & { stale?: true }> {
    const { group, key, maxAge, cautious, load } = asked;
    const edition = (group && (await this.store.get<string>(`edition:${group}`))) ?? '';
    const name = JSON.stringify(key);
    return this.merged(edition + name, async () => {
      const found = await this.store.get<Entry<Value>>(name);
      const kept = found?.edition === edition ? found : undefined;
      if (kept && Date.now() < (kept.freshUntil ?? Infinity)) return kept.value;
      try {
        const value = await load();
        const age = typeof maxAge === 'function' ? maxAge(value) : maxAge;
        const forGood = age === Infinity;
        const entry = { edition, value, freshUntil: forGood ? null : Date.now() + age };
        await this.store.set(name, entry, forGood ? undefined : retention);
        return value;
      } catch (error) {
        const limited = error instanceof Refusal && error.code === 'rate-limited';
        if (kept && (limited || (!cautious && isOutage(error)))) return { ...kept.value, stale: true };
        throw error;
      }
    });
  }

  /** Outdates a whole group, on every instance that shares the store. The mark outlives every entry from before it. */
  async invalidate(group: string): Promise<void> {
    await this.store.set(`edition:${group}`, randomUUID(), 2 * retention, { matters: true });
  }

  /** Outdates every list, and what is known about these assets. */
  async forget(...publicIds: string[]): Promise<void> {
    await Promise.all(['assets', ...publicIds.map(groupOf)].map((group) => this.invalidate(group)));
  }
}

/** By public ID alone, since a notification does not always name the resource type. */
export const groupOf = (publicId: string): string => `asset:${publicId}`;
