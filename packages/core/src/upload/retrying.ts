import { backoff, delay } from '../backoff.js';
import { CldError } from '../error.js';
import { isTransient } from '../status.js';
import type { UploadOptions, UploadProgress } from './types.js';

/** Resolves when the device comes back online, and now and then in case the browser fails to say so. */
async function online(signal: AbortSignal): Promise<void> {
  const back = new AbortController();
  addEventListener('online', () => back.abort(), { signal: back.signal });
  await delay(30_000, AbortSignal.any([signal, back.signal]));
  back.abort();
}

const isWorthRepeating = (error: unknown): error is CldError =>
  error instanceof CldError && isTransient(error) && error.code !== 'processing';

/** Asked only after a failure, because a server on this machine is reachable while "offline". */
const isOffline = ({ code }: CldError): boolean => code === 'network' && globalThis.navigator?.onLine === false;

/** Repeats a request after a network error, a stall, 420, 429 or 5xx. Time spent offline uses up no retry. */
export async function retrying<Reply>(
  request: () => Promise<Reply>,
  { retries, retryDelay }: UploadOptions,
  signal: AbortSignal,
  onWait: (reason: UploadProgress['waiting']) => void = () => undefined,
): Promise<Reply> {
  let failures = 0;
  for (;;) {
    signal.throwIfAborted();
    try {
      return await request();
    } catch (error) {
      if (!isWorthRepeating(error) || signal.aborted) throw error;
      if (isOffline(error)) {
        onWait('offline');
        await online(signal);
        continue;
      }
      if (failures >= (retries ?? 5)) throw error;
      onWait('retry');
      await delay(backoff(failures, retryDelay ?? 1000), signal);
      failures += 1;
    }
  }
}
