import type { CldError, ErrorCode } from './error.js';

/** The code for an HTTP status that is not a success. */
export const codeForStatus = (status: number): ErrorCode =>
  status >= 500
    ? 'server-error'
    : ((
        {
          401: 'unauthorized',
          403: 'unauthorized',
          404: 'not-found',
          420: 'rate-limited',
          423: 'processing',
          429: 'rate-limited',
        } as Record<number, ErrorCode>
      )[status] ?? 'refused');

/** Whether the same request may succeed later. */
export const isTransient = ({ code }: CldError): boolean =>
  /^(processing|rate-limited|server-error|network)$/.test(code);
