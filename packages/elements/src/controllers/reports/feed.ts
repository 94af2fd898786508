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
    const observer = new IntersectionObserver((entries) => ((inView = !!entries.at(-1)?.isIntersecting), check()));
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

  get running(): boolean {
    return !!this.#run;
  }

  /** Whether the replies are of these URLs. */
  follows(urls: string[]): boolean {
    return urls.join() === this.urls.join();
  }

  /** Turns to these URLs, and runs or stops. */
  follow(urls: string[], running: boolean): void {
    if (!this.follows(urls)) {
      this.#stop();
      [this.urls, this.replies, this.error] = [urls, undefined, undefined];
    }
    if (!running || !urls[0]) this.#stop();
    else if (!this.#run) void this.#poll((this.#run = new AbortController()).signal);
  }

  /** Drops the request under way, so that the host's next update asks afresh. `replies` stand in until then. */
  restart(replies = this.replies): void {
    this.#stop();
    this.replies = replies;
    this.host.requestUpdate();
  }

  #stop(): void {
    this.#run?.abort();
    this.#run = undefined;
  }

  async #poll(signal: AbortSignal): Promise<void> {
    for (let failures = 0; !signal.aborted;) {
      const result = await this.#round(signal).catch(toCldError);
      if (signal.aborted) return;
      const error = (this.error = Array.isArray(result) ? undefined : result);
      if (Array.isArray(result) && JSON.stringify(result) !== JSON.stringify(this.replies)) this.replies = result;
      this.host.requestUpdate();

      const wait = error
        ? isTransient(error) && backoff(failures++, 4000)
        : ((failures = 0), this.options.pace() * 1000);
      if (!wait) return;
      await delay(wait, signal);
      await seen(this.host, signal);
    }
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
