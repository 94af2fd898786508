import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { headersOf, type HeaderSource } from '@cld-elements/core';
import { serverHeaders } from './server.js';

/** Gives an element's calls to `server` their headers, and tells when those have changed since the last call. */
export class ServerLink implements ReactiveController {
  #source?: HeaderSource;
  /** The headers of the last call, as JSON. */
  #sent?: string;

  constructor(
    private readonly host: Element & ReactiveControllerHost,
    private readonly onNewHeaders: () => void,
  ) {
    host.addController(this);
  }

  /**
   * Pass this as a request's `headers`. It reads the setting when the request is made, so a retry has a fresh token.
   * Elements that share a request share one `resolve`.
   */
  readonly headers = async (resolve = headersOf): Promise<Record<string, string>> => {
    this.#source = serverHeaders(this.host);
    // Should the function fail, any other headers count as new.
    this.#sent ??= '';
    const headers = await resolve(this.#source);
    this.#sent = JSON.stringify(headers);
    return headers;
  };

  hostUpdated(): void {
    if (this.#sent === undefined || !this.host.isConnected) return;
    const source = serverHeaders(this.host);
    if (source === this.#source) return;
    this.#source = source;
    void this.#compare(source);
  }

  /** A framework may hand over an equal object, or a new function, on every render. That is no change. */
  async #compare(source?: HeaderSource): Promise<void> {
    let now = '';
    try {
      now = JSON.stringify(await headersOf(source));
    } catch {
      // The call that follows fails in the same way, and reports it.
    }
    if (source === this.#source && now !== this.#sent) this.onNewHeaders();
  }
}
