import Keyv from 'keyv';
import { resolveAccount, type Account } from './account.js';
import type { Authorizer } from './authorization.js';
import { Cache } from './cache.js';
import { BoundedMap, GuardedStore } from './guarded-store.js';
import type { HandlerOptions } from './options.js';
import { ByteBudget } from './pdf/byte-budget.js';

/** All that a route needs: the options, the whole account, and what one handler's requests share. */
export interface Settings extends Omit<HandlerOptions, keyof Account | 'authorize'>, Account {
  authorize: Authorizer;
  cache: Cache;
  /** The bytes of the PDFs that are being fetched, stamped or sent. */
  pdfsInHand: ByteBudget;
}

/** The format of the cache's entries. One of another format is never read, and is fetched again. */
const cacheFormat = 1;

/** Throws when the account is incomplete. */
export function resolveSettings(options: HandlerOptions, authorize: Authorizer): Settings {
  const account = resolveAccount(options);
  const store = options.store ?? new Keyv({ store: new BoundedMap(50_000) });
  return {
    ...options,
    ...account,
    authorize,
    cache: new Cache(new GuardedStore(store, `cld:${cacheFormat}:${account.cloudName}:`)),
    pdfsInHand: new ByteBudget({ capacity: options.pdf?.maxBytesInHand ?? 100e6, queueLength: 8, patience: 10_000 }),
  };
}
