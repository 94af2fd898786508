import { failureOf } from './delivery-failure.js';

/** Fetches a file once, for a user who is waiting for it and can ask again. */
export async function fetchBlob(url: string, signal: AbortSignal): Promise<Blob> {
  let response: Response;
  try {
    response = await fetch(url, { signal });
    if (response.ok) return await response.blob();
  } catch {
    throw failureOf(url);
  }
  throw failureOf(url, response);
}
