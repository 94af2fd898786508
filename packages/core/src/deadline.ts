/** A timer of more than 24 days would fire at once. */
const longestTimer = 2 ** 31 - 1;

/**
 * A signal that aborts when time is up, or with the caller's own signal.
 *
 * It stands in for `AbortSignal.any([signal, AbortSignal.timeout(ms)])`, which holds the timeout so weakly that a
 * garbage collection takes it away, and it then never fires.
 */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #followCaller = (): void => this.#controller.abort(this.caller?.reason);
  #timer?: ReturnType<typeof setTimeout>;
  #hasPassed = false;

  constructor(
    private readonly ms: number,
    private readonly caller?: AbortSignal,
  ) {
    if (caller?.aborted) this.#followCaller();
    caller?.addEventListener('abort', this.#followCaller);
    this.restart();
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Whether it was the time, and not the caller, that aborted the signal. */
  get hasPassed(): boolean {
    return this.#hasPassed;
  }

  /** Gives the whole time again, from now. */
  restart(): void {
    this.pause();
    this.#timer = setTimeout(() => this.#pass(), Math.min(this.ms, longestTimer));
  }

  /** Stops the clock. The caller can still abort. */
  pause(): void {
    clearTimeout(this.#timer);
  }

  /** Leaves no timer or listener behind. Call it when the work has ended, in any way. */
  end(): void {
    this.pause();
    this.caller?.removeEventListener('abort', this.#followCaller);
  }

  /** Waits for some work, and rejects once the signal aborts, even if the work itself takes no notice. */
  race<Result>(work: Promise<Result>): Promise<Result> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(signal.reason);
      if (signal.aborted) giveUp();
      signal.addEventListener('abort', giveUp);
      void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
    });
  }

  #pass(): void {
    this.#hasPassed = !this.signal.aborted;
    this.#controller.abort(new DOMException('The deadline has passed.', 'TimeoutError'));
  }
}
