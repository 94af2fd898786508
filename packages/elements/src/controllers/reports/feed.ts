import {
  backoff,
  callServer,
  delay,
  isTransient,
  toCldError,
  type CldError,
  type HeaderSource,
} from '@cld-elements/core';

interface Follower extends HTMLElement {
  requestUpdate(): void;
}

interface FeedOptions {
  /** The seconds between two rounds, or 0 for only one. */
  pace(): number;
  headers: HeaderSource;
  isExpected(reply: Record<string, unknown>): boolean;
}

/** After a passing failure, the first wait. */
const firstBackoff = 4000;

/** Resolves once the element is in view on a page that is shown, or when the signal aborts. */
function seen(element: Element, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    let inView = false;
    const check = (): void => {
      if (!signal.aborted && (!inView || document.hidden)) return;
      observer.disconnect();
      document.removeEventListener('visibilitychange', check);
      signal.removeEventListener('abort', check);
      resolve();
    };
    const observer = new IntersectionObserver((entries) => {
      inView = entries.at(-1)?.isIntersecting ?? false;
      check();
    });
    observer.observe(element);
    document.addEventListener('visibilitychange', check);
    signal.addEventListener('abort', check);
    check();
  });
}

/** Keeps the replies of some routes up to date: one request at a time, and none while nobody could see the result. */
export class Feed {
  /** The last replies that came whole. They keep their identity while their content does. */
  replies?: unknown[];
  /** Why the latest round failed, if it did. */
  error?: CldError;
  urls: string[] = [];

  #run?: AbortController;

  constructor(
    private readonly host: Follower,
    private readonly options: FeedOptions,
  ) {}

  get isRunning(): boolean {
    return this.#run !== undefined;
  }

  /** Whether the replies are of these URLs. */
  follows(urls: string[]): boolean {
    return urls.join() === this.urls.join();
  }

  /** Turns to these URLs. If they are others, it stops and forgets what it had. */
  follow(urls: string[]): void {
    if (this.follows(urls)) return;
    this.stop();
    this.urls = urls;
    this.replies = undefined;
    this.error = undefined;
  }

  /** Starts asking, unless it has begun or has nothing to ask. */
  start(): void {
    if (this.#run || this.urls.length === 0) return;
    this.#run = new AbortController();
    void this.#poll(this.#run.signal);
  }

  stop(): void {
    this.#run?.abort();
    this.#run = undefined;
  }

  /** Drops the request under way, so that the host's next update asks afresh. `replies` stand in until then. */
  restart(replies = this.replies): void {
    this.stop();
    this.replies = replies;
    this.host.requestUpdate();
  }

  async #poll(signal: AbortSignal): Promise<void> {
    let failures = 0;
    while (!signal.aborted) {
      const result = await this.#round(signal).catch(toCldError);
      if (signal.aborted) return;
      this.#take(result);
      failures = this.error ? failures + 1 : 0;
      const wait = this.#waitAfter(failures);
      if (!wait) return;
      await delay(wait, signal);
      await seen(this.host, signal);
    }
  }

  #take(result: unknown[] | CldError): void {
    if (Array.isArray(result)) {
      this.error = undefined;
      if (JSON.stringify(result) !== JSON.stringify(this.replies)) this.replies = result;
    } else {
      this.error = result;
    }
    this.host.requestUpdate();
  }

  /** The milliseconds until the next round, or 0 when there is to be none. */
  #waitAfter(failures: number): number {
    if (!this.error) return this.options.pace() * 1000;
    return isTransient(this.error) ? backoff(failures - 1, firstBackoff) : 0;
  }

  async #round(signal: AbortSignal): Promise<unknown[]> {
    const replies = [];
    for (const url of this.urls) {
      const { headers, isExpected } = this.options;
      // A first look at 90 days is 90 calls to Cloudinary.
      replies.push(await callServer(url, { headers, isExpected, signal, timeout: 120_000 }));
    }
    return replies;
  }
}
