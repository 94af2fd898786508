import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import {
  callServer,
  fail,
  placeholders,
  retrying,
  toCldError,
  type CldError,
  type ImageOptions,
  type ImagePlan,
  type PlaceholderKind,
  type Plain,
  type VideoPlan,
} from '@cld-elements/core';
import { serverRoute } from './server.js';
import { ServerLink } from './server-link.js';
import { whenOnline } from './when-online.js';

/** All that an element may load for one asset. */
export interface Needs {
  picture?: ImagePlan;
  /** The value of its `placeholder`. */
  placeholder?: string | null;
  video?: VideoPlan;
}

export type Planner<Options> = (options: Options) => Needs;

/** The signatures, by the part of a URL that each one signs. */
type Signatures = Map<string, string>;

interface Order {
  route: string;
  /** In place of its signature, each of these URLs has the index of its payload. */
  marked: string[];
  payloads: string[];
}

const signaturePattern = /\/s--([\w-]+)--(?=\/)/;

const signatureIn = (url = ''): string | undefined => signaturePattern.exec(url)?.[1];

const isKind = (value: string): value is PlaceholderKind =>
  Object.hasOwn(placeholders, value) || value.startsWith('predominant');

/** Each file at each width, and the placeholder. */
function urlsOf({ picture, placeholder, video }: Needs): string[] {
  const files = video?.widths.flatMap((width) => video.sources(width).map(({ url }) => url)) ?? [];
  if (!picture) return files;
  const pictures = picture.widths.length > 0 ? picture.widths.map((width) => picture.url(width)) : [picture.url()];
  const cover = placeholder && isKind(placeholder) ? picture.placeholderUrl(placeholder) : undefined;
  return [...files, ...pictures, ...(cover ? [cover] : [])];
}

/** Has the server's `urls` route sign all of one element's URLs in one request, so a change of size costs no other. */
export class SignedUrls implements ReactiveController {
  readonly #server: ServerLink;
  #asked = '';
  #request?: AbortController;
  #answer?: Signatures | CldError;

  constructor(private readonly host: ReactiveElement) {
    this.#server = new ServerLink(host, () => {
      this.#forgetUnlessSigned();
      host.requestUpdate();
    });
    host.addController(this);
    whenOnline(host, () => this.#forgetUnlessSigned());
  }

  /** The options with a signer, or nothing while the signatures are on their way. It throws if they were refused. */
  sign<Options extends Plain<ImageOptions>>(options: Options, plan: Planner<Options>): Options | undefined {
    const payloads: string[] = [];
    function mark(payload: string): string {
      payloads.push(payload);
      return `${payloads.length - 1}`;
    }
    const marked = urlsOf(plan({ ...options, sign: mark }));
    const route = serverRoute(this.host, 'urls') ?? '';
    const asked = JSON.stringify([route, marked]);
    if (asked !== this.#asked) {
      if (!this.host.isConnected) return undefined;
      this.#asked = asked;
      void this.#ask({ route, marked, payloads });
    }
    const answer = this.#answer;
    if (answer instanceof Error) throw answer;
    return answer && { ...options, sign: (payload: string) => answer.get(payload) ?? '' };
  }

  hostDisconnected(): void {
    this.#forgetUnlessSigned();
  }

  #forgetUnlessSigned(): void {
    if (this.#answer instanceof Map) return;
    this.#request?.abort();
    this.#asked = '';
  }

  async #ask(order: Order): Promise<void> {
    this.#request?.abort();
    this.#request = new AbortController();
    this.#answer = undefined;
    const { signal } = this.#request;
    const answer = await this.#fetch(order, signal).catch(toCldError);
    if (signal.aborted) return;
    this.#answer = answer;
    this.host.requestUpdate();
  }

  async #fetch({ route, marked, payloads }: Order, signal: AbortSignal): Promise<Signatures> {
    const call = (): Promise<{ urls: string[] }> =>
      callServer(route, {
        json: { urls: marked.map((url) => url.replace(signaturePattern, '')) },
        headers: this.#server.headers,
        signal,
        isExpected: ({ urls }) => Array.isArray(urls),
      });
    const { urls } = await retrying(call, { retries: 2 }, signal);
    const signatures: Signatures = new Map();
    for (const [index, url] of marked.entries()) {
      const payload = payloads[Number(signatureIn(url))] ?? '';
      signatures.set(payload, signatureIn(urls[index]) ?? fail('refused', `${route} did not answer with signed URLs.`));
    }
    return signatures;
  }
}
