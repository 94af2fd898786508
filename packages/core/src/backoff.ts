/** The wait before retry number `attempt`, from 0: it doubles up to 16 times `first`, with jitter so that crowds part. */
export const backoff = (attempt: number, first = 500): number =>
  first * Math.min(2 ** attempt, 16) * (0.8 + Math.random() * 0.4);

/** Resolves after `ms`, or at once when the signal aborts. It leaves no timer or listener behind. */
export const delay = (ms: number, signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal.aborted ? 0 : ms);
    signal.addEventListener('abort', end);
  });
