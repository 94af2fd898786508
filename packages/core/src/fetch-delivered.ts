import { backoff, delay } from './backoff.js';
import { failureOf, retriesFor } from './delivery-failure.js';
import { CldError } from './error.js';

/** Runs a request for a file, waiting out 423 and passing failures. */
export async function persistently<Result>(request: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await request();
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof CldError) || attempt >= retriesFor(error)) throw error;
      await delay(backoff(attempt), signal);
    }
  }
}

/** Fetches a delivery URL, waiting out 423 and passing failures. It resolves only to a success. */
export function fetchDelivered(url: string, signal: AbortSignal, method = 'GET'): Promise<Response> {
  return persistently(async () => {
    const response = await fetch(url, { method, signal }).catch(() => undefined);
    signal.throwIfAborted();
    if (!response?.ok) throw failureOf(url, response);
    return response;
  }, signal);
}
