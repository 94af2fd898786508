import type { PropertyValues } from 'lit';
import { callServer, clamp, fail, type HeaderSource, type JsonRequest } from '@cld-elements/core';
import { checkedSeconds } from '../../base/amounts.js';
import { CldElement } from '../../base/cld-element.js';
import { hasNewInput, property, state } from '../../base/property.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { ServerLink } from '../server-link.js';
import { serverRoute } from '../server.js';
import { whenOnline } from '../when-online.js';
import { Feed } from './feed.js';

/** In seconds. A timer of more than 24 days would fire at once. */
const slowestPace = 86_400;

/** A route's path with the query values that are set. */
export function withQuery(path: string, values: Record<string, string | null | undefined>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    if (value) query.set(name, value);
  }
  return `${path}?${query}`;
}

/** An element that shows what the server package knows, or the same from its `data` property. */
export abstract class ReportElement<Report> extends LazyLoad(CldElement) {
  /** The base URL of the server package's routes. */
  @property() server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  @property({ attribute: false }) headers?: HeaderSource | null;
  /** The seconds between two requests, or 0 for only one. Nothing is asked while it is out of view. */
  @property({ converter: checkedSeconds }) poll?: number | null;
  abstract data?: unknown;

  /** @internal */
  @state() protected report?: Report;
  /** @internal */
  protected readonly link: ServerLink = new ServerLink(this, () => this.onNewHeaders());
  /** @internal */
  protected readonly feed: Feed = new Feed(this, {
    pace: () => this.#pace(),
    headers: this.link.headers,
    isExpected: (reply) => this.isReply(reply),
  });

  /** The data or the replies that the report was made from. */
  #source?: unknown;
  /** The source that `cld-load` was last fired for. */
  #announced?: unknown;
  #session = new AbortController();

  constructor() {
    super();
    whenOnline(this, () => {
      if (this.feed.error) this.refresh();
    });
  }

  /** Asks the server again now. It may answer from its cache. */
  refresh(): void {
    this.feed.restart();
  }

  /**
   * The routes to ask, below `server`. None while the element does not know what to ask for.
   * @internal
   */
  protected abstract routes(): string[];

  /**
   * Throws when the element is set up wrongly.
   * @internal
   */
  protected check(): void {
    if (!(Number(this.poll ?? 0) >= 0)) fail('invalid-option', `poll must be a number of seconds, not "${this.poll}".`);
  }

  /**
   * Makes the report from each route's reply, or from `data` alone. It throws when they are of another shape.
   * @internal
   */
  protected abstract digest(replies: unknown[]): Report;

  /**
   * The seconds between two requests, unless `poll` says otherwise.
   * @internal
   */
  protected abstract pace(): number;

  /** @internal */
  protected get urls(): string[] {
    return this.data === undefined ? this.routes().flatMap((route) => serverRoute(this, route) ?? []) : [];
  }

  /**
   * Aborts when the element is removed.
   * @internal
   */
  protected get signal(): AbortSignal {
    return this.#session.signal;
  }

  /** @internal */
  protected async post<Reply>(
    route: string,
    json: object,
    isExpected: JsonRequest<Reply>['isExpected'],
  ): Promise<Reply> {
    const url = serverRoute(this, route) ?? fail('invalid-option', 'Changing anything needs server.');
    return callServer<Reply>(url, { json, isExpected, headers: this.link.headers, signal: this.signal });
  }

  /**
   * Whether some JSON has the shape of its route's reply.
   * @internal
   */
  protected abstract isReply(reply: Record<string, unknown>): boolean;

  /** @internal */
  protected onNewHeaders(): void {
    this.feed.restart();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { feed } = this;
    if (!this.isConnected) this.#session.abort();
    else if (this.signal.aborted) this.#session = new AbortController();
    try {
      super.willUpdate(changed);
      // What shows is kept through a removal.
      if (!this.isConnected && this.state === 'ready') return feed.stop();
      this.#follow(changed);
      this.#makeReport(changed);
      this.#showState();
    } catch (error) {
      this.report = undefined;
      this.#source = undefined;
      // A reply of the wrong shape stays, or asking again would fail again, without end.
      if (!feed.replies || !this.isConnected) feed.follow([]);
      this.fail(error);
    }
  }

  #pace(): number {
    return this.poll === 0 ? 0 : clamp(this.poll ?? this.pace(), 1, slowestPace);
  }

  #follow(changed: PropertyValues): void {
    const { feed } = this;
    let urls: string[] = [];
    try {
      this.check();
      urls = this.urls;
    } finally {
      if (changed.has('poll')) feed.stop();
      feed.follow(urls);
    }
    if (this.isConnected && this.near) feed.start();
    else feed.stop();

    // A bare tag, whose route has no query, has been asked for nothing yet.
    const hasNoSource = this.data === undefined && urls.length === 0;
    if (hasNoSource && this.routes()[0]?.includes('?')) {
      const remedy = 'Set data to null while it is on its way.';
      fail('invalid-option', `<${this.localName}> needs server, or a data property. ${remedy}`);
    }
  }

  #makeReport(changed: PropertyValues): void {
    const source = this.data ?? this.feed.replies;
    if (source === this.#source && !hasNewInput(this, changed)) return;
    const replies = this.data ? [this.data] : this.feed.replies;
    this.report = source && replies ? this.digest(replies) : undefined;
    this.#source = source;
  }

  #showState(): void {
    const { feed } = this;
    if (feed.error) return this.fail(feed.error);
    if (!this.report) return this.setState(feed.isRunning ? 'loading' : 'idle');
    if (this.#announced === this.#source) return this.setState('ready');
    this.#announced = this.#source;
    this.succeed(feed.urls[0] ?? '');
  }
}
