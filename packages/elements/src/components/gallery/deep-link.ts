import type { ReactiveController } from 'lit';
import { itemId } from '@cld-elements/core';
import { flag } from '../../base/converters.js';
import { emitError } from '../../base/events.js';
import { page } from '../../base/page.js';
import type { Browsing, BrowsingHooks } from './browsing.js';
import type { Member } from './collection.js';
import type { CldGallery } from './gallery.js';
import type { Scene } from './scene.js';

/** A list that comes page by page is searched this far for a link's item. */
const mostSearched = 10_000;

const bareValues = new Set(['', 'true', 'deep-link']);

const encode = (text: string): string => encodeURIComponent(text).replaceAll('%2F', '/');

/** The fragment is taken for `&`-separated parts. Those of the page and of other galleries stay as they are written. */
const fragmentParts = (): string[] => location.hash.slice(1).split('&').filter(Boolean);

function readFragment(key: string): string | undefined {
  const value = fragmentParts()
    .find((part) => part.startsWith(`${key}=`))
    ?.slice(key.length + 1);
  // This reads a stray percent sign as itself, where decodeURIComponent would throw.
  return value && (new URLSearchParams(`id=${value.replaceAll('+', '%2B')}`).get('id') ?? undefined);
}

function writeFragment(key: string, id: string | undefined): void {
  const others = fragmentParts().filter((part) => !part.startsWith(`${key}=`));
  const url = new URL(location.href);
  url.hash = [...others, ...(id ? [`${key}=${encode(id)}`] : [])].join('&');
  try {
    history.replaceState(history.state, '', url);
  } catch {
    // Safari allows a hundred of these in ten seconds, which a held arrow key passes.
  }
}

const hasOwnName = ({ deepLink }: CldGallery): boolean =>
  typeof deepLink === 'string' && !bareValues.has(deepLink.toLowerCase());

/** Keeps the item that is open in a gallery's lightbox in the URL's fragment, and opens the one that a URL names. */
export class DeepLink implements ReactiveController {
  /** The item that the URL names, until it has been found and opened. */
  #wanted?: string;
  #isOpening = false;
  /** What this has last seen in the fragment, or written there. */
  #written?: string;
  #hasOwnEntry = false;
  readonly #onNavigate = (): void => this.#read();

  constructor(
    private readonly gallery: CldGallery,
    private readonly browsing: Browsing,
    private readonly hooks: BrowsingHooks,
  ) {
    gallery.addController(this);
  }

  get isOn(): boolean {
    return flag(this.gallery.deepLink);
  }

  hostConnected(): void {
    addEventListener('hashchange', this.#onNavigate);
    this.#read();
  }

  hostDisconnected(): void {
    removeEventListener('hashchange', this.#onNavigate);
  }

  /** Call it after each update. */
  follow(scene: Scene): void {
    if (!this.isOn || this.#isOpening) return;
    if (this.#wanted) this.#seek(scene);
    if (this.#wanted || this.#isOpening) return;
    const member = this.browsing.lightbox?.isOpen ? scene.members[scene.index] : undefined;
    const id = member === undefined ? undefined : this.#idOf(member);
    if (id === this.#written) return;
    if (id && !this.#written) this.#hasOwnEntry = true;
    // A lightbox that has taken an entry in the history goes back from it as it closes.
    const isLeft = !id && (this.#hasOwnEntry || readFragment(this.#key) !== this.#written);
    if (!isLeft) writeFragment(this.#key, id);
    this.#written = id;
  }

  /** Galleries that have neither a name nor an ID are numbered in the order of the page. */
  get #key(): string {
    const { gallery } = this;
    const name = hasOwnName(gallery) ? `${gallery.deepLink}` : gallery.id;
    if (name) return encode(name);
    const isBefore = (other: Element): boolean =>
      Boolean(other.compareDocumentPosition(gallery) & Node.DOCUMENT_POSITION_FOLLOWING);
    const others = [...page.elements] as CldGallery[];
    const before = others.filter((other) => flag(other.deepLink) && !other.id && !hasOwnName(other) && isBefore(other));
    return before.length > 0 ? `gallery${before.length + 1}` : 'gallery';
  }

  #idOf(member: Member): string {
    const item = this.hooks.describe(member);
    const isSpin = member instanceof Element && item.resourceType === 'spin';
    return isSpin ? member.id || member.getAttribute('tag') || 'spin' : itemId(item);
  }

  #read(): void {
    const id = this.isOn ? readFragment(this.#key) : undefined;
    if (id === this.#written) return;
    this.#wanted = id;
    if (!id) this.browsing.lightbox?.close();
    // As for any fragment. It also has a lazy gallery load.
    else if (!this.browsing.lightbox?.isOpen) this.gallery.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.gallery.requestUpdate();
  }

  /** An item that is not there yet may come with a later page, or with a later list. */
  #seek({ members, complete }: Scene): void {
    const index = members.findIndex((member) => this.#idOf(member) === this.#wanted);
    if (index >= 0) void this.#open(index);
    else if (this.browsing.lightbox?.isOpen) this.#wanted = undefined;
    else if (!complete && members.length < mostSearched) this.hooks.onEnd();
  }

  async #open(index: number): Promise<void> {
    const { gallery, browsing } = this;
    this.#written = this.#wanted;
    this.#wanted = undefined;
    this.#hasOwnEntry = false;
    this.#isOpening = true;
    // After the update that is running, which would miss the change.
    await gallery.updateComplete;
    gallery.index = index;
    try {
      await browsing.openLightbox({ withHistory: false });
    } catch (error) {
      emitError(gallery, error);
    }
    this.#isOpening = false;
  }
}

export const newDeepLink = (...parts: ConstructorParameters<typeof DeepLink>): DeepLink => new DeepLink(...parts);
