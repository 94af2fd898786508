/** What went wrong, for a program to branch on. */
export type ErrorCode =
  | 'missing-cloud-name'
  | 'invalid-asset'
  | 'invalid-transformation'
  | 'invalid-option'
  | 'invalid-file'
  | 'invalid-script'
  | 'invalid-save'
  | 'exists'
  | 'camera-denied'
  | 'camera-missing'
  | 'camera-busy'
  | 'camera-unplugged'
  | 'insecure-page'
  | 'effect-unavailable'
  | 'cross-origin'
  | 'not-ready'
  | 'not-found'
  | 'unauthorized'
  | 'refused'
  | 'processing'
  | 'rate-limited'
  | 'server-error'
  | 'network'
  | 'decode'
  | 'unexpected';

/** The error that this library throws. Its message names the cause and, where there is one, the remedy. */
export class CldError extends Error {
  override name = 'CldError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** The HTTP status, when a server answered. */
    readonly status?: number,
  ) {
    super(message);
  }
}

/** Throws a `CldError` from within an expression. */
export function fail(code: ErrorCode, message: string): never {
  throw new CldError(code, message);
}

/** Gives anything that was thrown a code. */
export const toCldError = (thrown: unknown): CldError =>
  thrown instanceof CldError
    ? thrown
    : new CldError('unexpected', thrown instanceof Error ? thrown.message : String(thrown));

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
