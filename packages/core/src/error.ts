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

/** Gives anything that was thrown a code. It goes by name, since the error may be from another copy of the library. */
export function toCldError(thrown: unknown): CldError {
  const error = thrown as Error | undefined;
  if (error?.name === 'CldError') return error as CldError;
  return new CldError('unexpected', String(error?.message ?? thrown));
}
