import { backoff, delay } from './backoff.js';
import { failureOf, retriesFor } from './delivery-failure.js';

/** Fetches a delivery URL, waiting out 423 and passing failures. It resolves only to a success. */
export async function fetchDelivered(url: string, signal: AbortSignal, method = 'GET'): Promise<Response> {
  for (let attempt = 0; ; attempt++) {
    const response = await fetch(url, { method, signal }).catch(() => undefined);
    signal.throwIfAborted();
    if (response?.ok) return response;
    const error = failureOf(url, response);
    if (attempt >= retriesFor(error)) throw error;
    await delay(backoff(attempt), signal);
  }
}
