/** An error whose message is meant for the caller. Throw one from a hook to answer with that status and message. */
export class Refusal extends Error {
  override name = 'Refusal';

  /** Further headers for the reply, such as `Retry-After`. */
  readonly headers: Record<string, string> = {};

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }

  /** Adds a header to the reply. */
  withHeader(name: string, value: string): this {
    this.headers[name] = value;
    return this;
  }
}

/** Turns down what lies outside a policy. */
export function refuse(message: string): never {
  throw new Refusal(403, 'not-allowed', message);
}

/** Ends the work for a client that has left. Nobody reads this reply, and its status keeps it out of the log. */
export const clientLeft = (): Refusal => new Refusal(499, 'client-left', 'The client closed the connection.');

export function stopIfLeft(signal: AbortSignal): void {
  if (signal.aborted) throw clientLeft();
}
