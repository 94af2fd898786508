/**
 * Runs work with a signal that aborts after `ms`, or when the emulator closes.
 *
 * `AbortSignal.any` holds an `AbortSignal.timeout` so weakly that a garbage collection takes it away, and it then never
 * fires. Here the timer itself holds the controller.
 */
export async function withDeadline<Result>(
  ms: number,
  closing: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  closing.throwIfAborted();
  const controller = new AbortController();
  const onClosing = (): void => controller.abort(closing.reason);
  const timer = setTimeout(() => controller.abort(new Error(`timed out after ${ms / 1000} seconds`)), ms);
  closing.addEventListener('abort', onClosing);
  try {
    return await work(controller.signal);
  } finally {
    clearTimeout(timer);
    closing.removeEventListener('abort', onClosing);
  }
}
