import { failureOf } from './delivery-failure.js';
import { CldError } from './error.js';

/**
 * Asks why a URL did not load, since media elements show neither status nor headers. A `decode` error means that the
 * server delivers it now.
 */
export async function explainFailure(url: string, signal?: AbortSignal): Promise<CldError> {
  const response = await fetch(url, { method: 'HEAD', cache: 'no-store', signal }).catch(() => undefined);
  return response?.ok
    ? new CldError('decode', `The browser cannot show ${url}. Choose another format.`)
    : failureOf(url, response);
}
