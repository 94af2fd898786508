const CALLS_PER_HOUR = 500;
const HOUR_MS = 3_600_000;

/** Counts Admin API calls against the free plan's hourly allowance. It only reports: a fault stands in for the 420. */
export class RateLimit {
  #resetAt = 0;
  #used = 0;

  /** Counts a call, and returns the headers of its reply. */
  spend(): Record<string, string> {
    const resetAt = (Math.floor(Date.now() / HOUR_MS) + 1) * HOUR_MS;
    this.#used = resetAt === this.#resetAt ? this.#used + 1 : 1;
    this.#resetAt = resetAt;
    return {
      'X-FeatureRateLimit-Limit': String(CALLS_PER_HOUR),
      'X-FeatureRateLimit-Remaining': String(Math.max(0, CALLS_PER_HOUR - this.#used)),
      'X-FeatureRateLimit-Reset': new Date(resetAt).toUTCString(),
    };
  }
}
