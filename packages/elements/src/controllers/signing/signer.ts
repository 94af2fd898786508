import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { fail, resolveAsset, type CldError, type ImageOptions, type Plain } from '@cld-elements/core';
import { itemLists } from '../item-lists.js';
import { ServerLink } from '../server-link.js';
import { serverHeaders, serverRoute } from '../server.js';
import { readSetting } from '../settings.js';
import { whenOnline } from '../when-online.js';
import { itemsAround, pagesAround } from './ahead.js';
import { companions, enqueue, send, type Companion, type Order, type Outcome } from './batches.js';
import { urlsOf, type Planner } from './needs.js';
import { canBeSigned, signableUrl, toSignable, urlOf, type Signable } from './signable.js';

/** With a call that is nearly full, this many more stay within what the server takes. */
const mostAhead = 360;

function signablesOf<Options extends Plain<ImageOptions>>(options: Options, plan: Planner<Options>): Signable[] {
  const { deliveryBase } = resolveAsset(options);
  return urlsOf(plan({ ...options, sign: () => '' })).flatMap((url) => toSignable(url, deliveryBase) ?? []);
}

/** Gets one element's signatures from `server`, and keeps them. Each map is by the text that is signed. */
class Signer implements ReactiveController, Companion {
  readonly #server: ServerLink;
  readonly #signatures = new Map<string, string>();
  readonly #refusals = new Map<string, CldError>();
  readonly #pending = new Map<string, Promise<void>>();
  /** The refusals that have mattered since the last update. The others are forgotten, and so asked about again. */
  readonly #recent = new Set<string>();
  #requests = new AbortController();
  #route = '';
  /** While the host is far away, what it will want. */
  #wantedLater?: () => Signable[];

  constructor(readonly host: ReactiveElement) {
    this.#server = new ServerLink(host, () => {
      this.#forgetUnsigned();
      host.requestUpdate();
    });
    host.addController(this);
    whenOnline(host, () => this.#refusals.clear());
  }

  /** The options with a signer, or nothing while the signatures are on their way. It throws if they were refused. */
  options<Options extends Plain<ImageOptions>>(
    options: Options,
    plan: Planner<Options>,
    isNear: boolean,
  ): Options | undefined {
    const { host } = this;
    // What failed while it went along with others is asked for again when it comes near.
    if (!isNear) this.#refusals.clear();
    if (!canBeSigned(host, resolveAsset(options))) return options;
    const wanted = (): Signable[] => signablesOf(options, plan);
    this.#wantLater(isNear || !this.#isBatched ? undefined : wanted);
    if (!isNear) return undefined;
    const signables = wanted();
    this.#shareWithList(signables, () => itemsAround(host, options).flatMap((item) => this.#likely(item, plan)));
    if (!this.#hasSignatures(signables)) return undefined;
    return { ...options, sign: (payload: string) => this.#signatures.get(payload) ?? '' };
  }

  /** The same for one URL. */
  urlNow(url: string): string | undefined {
    const signable = signableUrl(this.host, url);
    if (!signable) return url;
    return this.#hasSignatures([signable]) ? this.#withSignature(signable) : undefined;
  }

  /** Resolves to a URL with its signature. Each call is a new try. */
  async url(url: string): Promise<string> {
    const signable = signableUrl(this.host, url);
    if (!signable) return url;
    const { payload } = signable;
    this.#followRoute();
    const requests = this.#requests;
    this.#refusals.delete(payload);
    if (!this.#knows(signable)) {
      this.#ask([signable, ...pagesAround(signable).flatMap((page) => signableUrl(this.host, page) ?? [])]);
    }
    await this.#pending.get(payload);
    if (this.#signatures.has(payload)) return this.#withSignature(signable);
    // The headers or the server have changed meanwhile.
    if (requests.signal.aborted && !this.#refusals.has(payload) && this.host.isConnected) return this.url(url);
    throw this.#refusals.get(payload) ?? new DOMException('The element has left the page.', 'AbortError');
  }

  join(leader: Order): Order | undefined {
    if (serverRoute(this.host, 'urls') !== leader.route || this.#headersKey !== leader.headersKey) return undefined;
    try {
      return this.#orderFor(this.#wantedLater?.() ?? []);
    } catch {
      // The host reports its own attributes when it comes near.
      return undefined;
    } finally {
      this.#wantLater(undefined);
    }
  }

  hostUpdated(): void {
    for (const payload of this.#refusals.keys()) {
      if (!this.#recent.has(payload)) this.#refusals.delete(payload);
    }
    this.#recent.clear();
  }

  hostDisconnected(): void {
    this.#wantLater(undefined);
    // A move is no removal, and a download that waits for its signature goes on.
    queueMicrotask(() => {
      if (!this.host.isConnected) this.#forgetUnsigned();
    });
  }

  /** Without `signed` it is an authenticated asset, and a server takes only one of those in a call. */
  get #isBatched(): boolean {
    return Boolean(readSetting(this.host, 'signed'));
  }

  get #headersKey(): unknown {
    const source = serverHeaders(this.host);
    return typeof source === 'function' ? source : JSON.stringify(source);
  }

  #withSignature({ parts, payload }: Signable): string {
    return urlOf(parts, { signature: this.#signatures.get(payload) });
  }

  #wantLater(wanted: (() => Signable[]) | undefined): void {
    this.#wantedLater = wanted;
    if (wanted && this.host.isConnected) companions.add(this);
    else companions.delete(this);
  }

  #knows({ payload }: Signable): boolean {
    return [this.#signatures, this.#refusals, this.#pending].some((map) => map.has(payload));
  }

  /** A list's images come and go, so the list keeps the signatures, and asks for those of the next items too. */
  #shareWithList(wanted: Signable[], around: () => Signable[]): void {
    const root = this.host.getRootNode();
    if (!this.#isBatched || !itemLists.has(root)) return;
    const list = signerOf((root as ShadowRoot).host as ReactiveElement);
    if (list.#followRoute() !== this.#followRoute()) return;
    for (const { payload } of wanted) {
      const signature = list.#signatures.get(payload);
      if (signature) this.#signatures.set(payload, signature);
    }
    const isNew = (signable: Signable): boolean => !this.#knows(signable) && !list.#knows(signable);
    if (wanted.some(isNew)) list.#ask(around().slice(0, mostAhead));
  }

  #likely<Options extends Plain<ImageOptions>>(options: Options, plan: Planner<Options>): Signable[] {
    try {
      return canBeSigned(this.host, resolveAsset(options)) ? signablesOf(options, plan) : [];
    } catch {
      // That item reports it when its turn comes.
      return [];
    }
  }

  #hasSignatures(wanted: Signable[]): boolean {
    if (this.host.isConnected) this.#ask(wanted);
    for (const { payload } of wanted) this.#recent.add(payload);
    const refusal = wanted.map(({ payload }) => this.#refusals.get(payload)).find(Boolean);
    if (refusal) throw refusal;
    return wanted.every(({ payload }) => this.#signatures.has(payload));
  }

  #ask(wanted: Signable[]): void {
    const order = this.#orderFor(wanted);
    if (order && this.#isBatched) enqueue(order);
    else if (order) void send([order]);
  }

  #forgetUnsigned(): void {
    this.#requests.abort();
    this.#requests = new AbortController();
    this.#pending.clear();
    this.#refusals.clear();
  }

  /** Another server may sign for another account. */
  #followRoute(): string {
    const route = serverRoute(this.host, 'urls') ?? fail('invalid-option', 'signed needs server to be set.');
    if (route !== this.#route) {
      this.#forgetUnsigned();
      this.#signatures.clear();
      this.#route = route;
    }
    return route;
  }

  /** An order for those that nobody has asked about yet, which count as pending from now on. */
  #orderFor(wanted: Signable[]): Order | undefined {
    const route = this.#followRoute();
    const missing = wanted.filter((signable) => !this.#knows(signable));
    if (missing.length === 0) return undefined;

    const { signal } = this.#requests;
    let settle: Order['settle'] = () => undefined;
    const answer = new Promise<Outcome[]>((resolve) => {
      settle = resolve;
    });
    const noted = answer.then((outcomes) => (signal.aborted ? undefined : this.#note(missing, outcomes)));
    for (const { payload } of missing) this.#pending.set(payload, noted);
    const urls = missing.map(({ bare }) => bare);
    return { route, headersKey: this.#headersKey, server: this.#server, urls, signal, settle };
  }

  #note(asked: Signable[], outcomes: Outcome[]): void {
    for (const [index, { payload }] of asked.entries()) {
      const outcome = outcomes[index] as Outcome;
      this.#pending.delete(payload);
      if (typeof outcome === 'string') this.#signatures.set(payload, outcome);
      else this.#refusals.set(payload, outcome);
      this.#recent.add(payload);
    }
    this.host.requestUpdate();
  }
}

const signers = new WeakMap<ReactiveElement, Signer>();

export function signerOf(host: ReactiveElement): Signer {
  const signer = signers.get(host) ?? new Signer(host);
  signers.set(host, signer);
  return signer;
}
