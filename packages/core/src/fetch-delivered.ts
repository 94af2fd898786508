import { delay } from './backoff.js';
import { failureOf } from './delivery-failure.js';
import { CldError } from './error.js';
import { Attempts, briefPatience } from './attempts.js';

/** Runs a request for a file, waiting out 423 and passing failures. */
export async function persistently<Result>(request: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  const attempts = new Attempts();
  for (;;) {
    try {
      return await request();
    } catch (error) {
      signal.throwIfAborted();
      const wait = error instanceof CldError ? attempts.waitAfter(error, briefPatience) : undefined;
      if (wait === undefined) throw error;
      await delay(wait, signal);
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
