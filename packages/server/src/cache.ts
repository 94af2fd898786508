import { randomUUID } from 'node:crypto';
import type { Settings } from './options.js';

/** Requests under way, for each handler. They are shared only so that a crowd makes one call. */
const flights = new WeakMap<Settings, Map<string, Promise<unknown>>>();

const keyOf = ({ cloudName }: Settings, name: string): string => `cld:${cloudName}:${name}`;

/** A store that is down must slow nothing and break nothing, so it counts as a miss. */
const read = <Value>(settings: Settings, name: string): Promise<Value | undefined> =>
  settings.store.get<Value>(keyOf(settings, name)).catch(() => undefined);

const write = (settings: Settings, name: string, value: unknown, lifetime?: number): Promise<unknown> =>
  settings.store.set(keyOf(settings, name), value, lifetime).catch(() => undefined);

/** The value under `key` in a group, loaded at most once in `lifetime` milliseconds. Failures are not kept. */
export async function cached<Value>(
  settings: Settings,
  group: string,
  key: string,
  lifetime: number,
  load: () => Promise<Value>,
): Promise<Value> {
  const edition = (await read<string>(settings, group)) ?? '';
  const name = `${group}:${key}`;
  const running = flights.get(settings) ?? new Map<string, Promise<unknown>>();
  flights.set(settings, running);

  const fetchOnce = async (): Promise<Value> => {
    const kept = await read<{ edition: string; value: Value }>(settings, name);
    if (kept?.edition === edition) return kept.value;
    const value = await load();
    await write(settings, name, { edition, value }, lifetime);
    return value;
  };
  const flight = running.get(edition + name) ?? fetchOnce().finally(() => running.delete(edition + name));
  running.set(edition + name, flight);
  return flight as Promise<Value>;
}

/** Outdates a whole group, on every instance that shares the store. */
export const invalidate = (settings: Settings, group: string): Promise<unknown> => write(settings, group, randomUUID());
