import type { ReactiveController } from '@lit/reactive-element';
import {
  callServer,
  fail,
  retrying,
  toCldError,
  type CldError,
  type ImageOptions,
  type Plain,
} from '@cld-elements/core';
import type { AssetElement, StepReader } from '../base/asset-element.js';
import { serverRoute } from './server.js';
import { ServerLink } from './server-link.js';
import { withSteps } from '../components/transformation/on-demand.js';

const signature = /\/s--([\w-]+)--(?=\/)/;

/** The signatures that the server's `urls` route gave for one element's URLs. */
class SignedUrls implements ReactiveController {
  #asked = '';
  #request?: AbortController;
  #result?: Map<string, string> | CldError;

  readonly #server: ServerLink;

  constructor(private readonly host: AssetElement) {
    this.#server = new ServerLink(host, () => {
      this.hostDisconnected();
      host.requestUpdate();
    });
    host.addController(this);
  }

  /**
   * The signatures by what they sign, or nothing while they are on their way. In place of a signature, each marked URL
   * has the index of its payload.
   */
  get(route: string, marked: string[], payloads: string[]): Map<string, string> | undefined {
    const asked = JSON.stringify([route, marked]);
    if (asked !== this.#asked) {
      if (!this.host.isConnected) return;
      this.#request?.abort();
      const { signal } = (this.#request = new AbortController());
      [this.#asked, this.#result] = [asked, undefined];
      void this.#fetch(route, marked, payloads, signal)
        .catch(toCldError)
        .then((result) => signal.aborted || ((this.#result = result), this.host.requestUpdate()));
    }
    if (this.#result instanceof Error) throw this.#result;
    return this.#result;
  }

  hostDisconnected(): void {
    if (this.#result instanceof Map) return;
    this.#request?.abort();
    this.#asked = '';
  }

  async #fetch(route: string, marked: string[], payloads: string[], signal: AbortSignal): Promise<Map<string, string>> {
    const json = { urls: marked.map((url) => url.replace(signature, '')) };
    const { urls: signed } = await retrying(
      () =>
        callServer<{ urls: string[] }>(route, {
          json,
          headers: this.#server.headers,
          signal,
          isExpected: ({ urls }) => Array.isArray(urls),
        }),
      { retries: 2 },
      signal,
    );
    return new Map(
      marked.map((url, index) => [
        `${payloads[Number(signature.exec(url)?.[1])]}`,
        signature.exec(`${signed?.[index]}`)?.[1] ?? fail('refused', `${route} did not answer with signed URLs.`),
      ]),
    );
  }
}

const controllers = new WeakMap<AssetElement, SignedUrls>();

/**
 * Reads an element's steps, and for an authenticated asset has the server sign every URL that `urlsOf` says it may need.
 * They come in one request, so a change of size costs no other.
 */
export function withSignatures<Host extends AssetElement>(
  urlsOf: (options: Plain<ImageOptions>, host: Host) => (string | false | undefined)[],
): StepReader {
  return (host, given) => {
    const options = withSteps(host, given);
    const { type, token, src, asset } = options;
    const route = type === 'authenticated' && !token && !src && !asset && serverRoute(host, 'urls');
    if (!route) return options;
    if (!(host as unknown as { near: boolean }).near) return;

    const payloads: string[] = [];
    const marked = urlsOf({ ...options, sign: (payload) => `${payloads.push(payload) - 1}` }, host as Host);
    const controller = controllers.get(host) ?? new SignedUrls(host);
    controllers.set(host, controller);
    const signatures = controller.get(
      route,
      marked.filter((url) => typeof url === 'string'),
      payloads,
    );
    return signatures && { ...options, sign: (payload) => signatures.get(payload) ?? '' };
  };
}
