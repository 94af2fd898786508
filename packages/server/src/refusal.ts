/** An error whose message is meant for the caller. Throw one from a hook to answer with that status and message. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Turns down what lies outside a policy. */
export function refuse(message: string): never {
  throw new Refusal(403, 'not-allowed', message);
}
