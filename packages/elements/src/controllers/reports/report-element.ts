import type { PropertyValues } from '@lit/reactive-element';
import { render, type TemplateResult } from 'lit/html.js';
import { callServer, fail, toCldError, type CldError, type HeaderSource, type JsonRequest } from '@cld-elements/core';
import { CldElement } from '../../base/cld-element.js';
import { emit } from '../../base/events.js';
import { declareProperties, number, object, text } from '../../base/properties.js';
import { ServerLink } from '../server-link.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { serverRoute } from '../server.js';
import { languageOf } from '../localizer.js';
import { Feed } from './feed.js';

/** A route's path with the query values that are set. */
export const withQuery = (path: string, query: Record<string, string | null | undefined>): string =>
  `${path}?${new URLSearchParams(Object.entries(query).filter((pair): pair is [string, string] => !!pair[1]))}`;

/** An element that shows what the server package knows, or the same from its `data` property. */
export abstract class ReportElement<Report> extends LazyLoad(CldElement) {
  static {
    declareProperties(this, { server: text, headers: object, poll: number, data: object });
  }

  /** The base URL of the server package's routes. */
  declare server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  declare headers?: HeaderSource | null;
  /** The seconds between two requests, or 0 for only one. Nothing is asked while it is out of view. */
  declare poll?: number | null;
  abstract data?: unknown;

  /** @internal */
  protected report?: Report;
  /** @internal */
  protected readonly link: ServerLink = new ServerLink(this, () => this.onNewHeaders());
  /** @internal */
  protected readonly feed: Feed = new Feed(this, {
    pace: () => this.#pace(),
    headers: this.link.headers,
    isExpected: (reply) => this.isReply(reply),
  });

  #source?: unknown;
  #announced?: unknown;
  #session = new AbortController();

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

  /** @internal */
  protected abstract view(language: string): TemplateResult;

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

  #pace(): number {
    // A timer of more than 24 days would fire at once.
    return this.poll === 0 ? 0 : Math.min(86_400, Math.max(1, this.poll ?? this.pace()));
  }

  protected override update(changed: PropertyValues): void {
    const { feed } = this;
    let problem: CldError | undefined;
    try {
      super.update(changed);
      if (this.isConnected || this.state !== 'ready') this.#read(changed);
      else feed.follow(feed.urls, false);
    } catch (error) {
      problem = toCldError(error);
      this.report = this.#source = undefined;
      // A reply of the wrong shape stays, or asking again would fail again, without end.
      if (!feed.replies || !this.isConnected) feed.follow([], false);
    }
    if (!this.isConnected) this.#session.abort();
    else if (this.signal.aborted) this.#session = new AbortController();

    problem ??= feed.error;
    if (problem) this.fail(problem);
    else this.setState(this.report ? 'ready' : feed.running ? 'loading' : 'idle');
    render(this.view(languageOf(this)), this.renderRoot, { host: this });
    if (this.state !== 'ready' || this.#announced === this.#source) return;
    this.#announced = this.#source;
    emit(this, 'cld-load', { url: feed.urls[0] ?? '' });
  }

  #read(changed: PropertyValues): void {
    const { feed, data } = this;
    let urls: string[] = [];
    try {
      this.check();
      urls = this.urls;
    } finally {
      if (changed.has('poll')) feed.restart();
      feed.follow(urls, this.isConnected && this.near);
    }
    // A bare tag, whose route has no query, has been asked for nothing yet.
    if (data === undefined && !urls[0] && this.routes()[0]?.includes('?'))
      fail(
        'invalid-option',
        `<${this.localName}> needs server, or a data property. Set data to null while it is on its way.`,
      );

    const source = data ?? feed.replies;
    if (source !== this.#source || changed.size)
      this.report = source ? this.digest(data ? [data] : (source as [])) : undefined;
    this.#source = source;
  }
}
