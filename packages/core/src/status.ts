import type { CldError, ErrorCode } from './error.js';

const codesByStatus: Record<number, ErrorCode> = {
  401: 'unauthorized',
  403: 'unauthorized',
  404: 'not-found',
  420: 'rate-limited',
  423: 'processing',
  429: 'rate-limited',
};

const transientCodes = new Set<ErrorCode>(['processing', 'rate-limited', 'server-error', 'network']);

/** The code for an HTTP status that is not a success. */
export const codeForStatus = (status: number): ErrorCode =>
  status >= 500 ? 'server-error' : (codesByStatus[status] ?? 'refused');

/** Whether a refusal is that of an account with strict transformations, going by the reason that Cloudinary gave. */
export const refusesTransformations = ({ status, message }: CldError): boolean =>
  status === 401 && /^[^.]*transformation/i.test(message);

/** The status of a server that lacks what was asked for, as the emulator may. */
export const notImplemented = 501;

/** Whether the same request may succeed later. */
export const isTransient = ({ code, status }: CldError): boolean =>
  transientCodes.has(code) && status !== notImplemented;
