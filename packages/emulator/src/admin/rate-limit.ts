const CALLS_PER_HOUR = 500;
const HOUR_MS = 3_600_000;

/** Counts Admin API calls against an hourly allowance. Without one it reports the free plan's, and refuses nothing. */
export class RateLimit {
  #resetAt = 0;
  #used = 0;

  constructor(private readonly allowance?: number) {}

  /** Counts a call, and returns whether it is one too many, and the headers of its reply. */
  spend(): [exceeded: boolean, headers: Record<string, string>] {
    const resetAt = (Math.floor(Date.now() / HOUR_MS) + 1) * HOUR_MS;
    this.#used = resetAt === this.#resetAt ? this.#used + 1 : 1;
    this.#resetAt = resetAt;
    const limit = this.allowance ?? CALLS_PER_HOUR;
    // A client that honours the headers would stop at zero, so an allowance that is not enforced never gets there.
    const remaining = Math.max(this.allowance === undefined ? 1 : 0, limit - this.#used);
    return [
      this.#used > (this.allowance ?? Infinity),
      {
        'X-FeatureRateLimit-Limit': String(limit),
        'X-FeatureRateLimit-Remaining': String(remaining),
        'X-FeatureRateLimit-Reset': new Date(resetAt).toUTCString(),
      },
    ];
  }
}
