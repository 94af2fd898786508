import type { ReactiveController } from 'lit';
import { CldError, jsonFaultOf } from '@cld-elements/core';
import { hasRole, whenChildrenDefined } from '../../base/tree.js';
import { OnDemand } from '../../controllers/on-demand.js';
import { deliverySettings, readSetting } from '../../controllers/settings.js';
import { whenOnline } from '../../controllers/when-online.js';
import type { Collection, Member } from './collection.js';
import type { CldGallery } from './gallery.js';
import { describe, kindOf } from './media.js';
import type { RemoteList } from './remote-list.js';

const remoteCode = new OnDemand('the code that lists items', () => import('./remote-list.js'));
const sortCode = new OnDemand('the code that sorts items', () => import('./sorting.js'));

const isMedia = (child: Element): boolean => hasRole(child, 'showsImage') || kindOf(child) !== undefined;

/** Finds a gallery's items, in its properties, on a server or among its children, and starts again when they change. */
export class ItemSource implements ReactiveController {
  readonly #childWatcher = new MutationObserver((records) => {
    // What happens in a slot, such as a button's new words, is no change of items.
    if (records.some(({ target }) => !(target as Element).closest('[slot=actions]'))) this.#onChildChange();
  });
  #remoteList?: RemoteList;
  #collection: Collection = { members: [], complete: true };
  /** What the collection was made from. */
  #inputs: unknown[] = [];

  constructor(private readonly gallery: CldGallery) {
    gallery.addController(this);
    whenOnline(gallery, () => {
      if (!this.complete) this.#clearError();
    });
  }

  get members(): readonly Member[] {
    return this.#shown.members;
  }

  get complete(): boolean {
    return this.#shown.complete;
  }

  get error(): unknown {
    return this.#collection.error;
  }

  /** The collection in the order that is asked for. It has nothing until the code for that is here. */
  get #shown(): Collection {
    const { gallery } = this;
    if (!gallery.sort || sortCode.hasFailed) return this.#collection;
    return sortCode.get(gallery)?.sorted(this.#collection, gallery.sort, describe) ?? { members: [], complete: false };
  }

  /** Follows the gallery's properties and settings. */
  update(): void {
    const { gallery } = this;
    const { items, loadPage, src, tag, folder, resourceType } = gallery;
    const { cloudName, deliveryBase } = deliverySettings(gallery);
    const server = readSetting(gallery, 'server');
    const inputs = [items, loadPage, src, tag, folder, resourceType, cloudName, deliveryBase, server];
    if (this.#inputs.length > 0 && inputs.every((value, index) => value === this.#inputs[index])) return;
    this.#inputs = inputs;
    this.cancel();
    this.#collection = this.#newCollection();
  }

  /** Has the next update start from the first page. */
  forget(): void {
    this.#inputs = [];
  }

  more(): Promise<void> | undefined {
    return this.#collection.more?.();
  }

  /** Asks again for the page that failed. */
  retry(): void {
    this.#clearError();
    void this.more();
  }

  cancel(): void {
    this.#collection.cancel?.();
  }

  hostConnected(): void {
    const attributeFilter = ['public-id', 'src', 'version', 'items', 'tag', 'alt', 'data-caption'];
    this.#childWatcher.observe(this.gallery, { childList: true, subtree: true, attributeFilter });
  }

  hostDisconnected(): void {
    this.#childWatcher.disconnect();
  }

  get #isRemote(): unknown {
    const { loadPage, src, tag, folder } = this.gallery;
    return loadPage || src || tag || folder;
  }

  #newCollection(): Collection {
    const { items } = this.gallery;
    if (Array.isArray(items)) return { members: items, complete: true };
    if (items != null) {
      const error = new CldError('invalid-option', `items takes a list, or valid JSON${jsonFaultOf(`${items}`)}.`);
      return { members: [], complete: true, error };
    }
    if (this.#isRemote) return { members: [], complete: false, more: () => this.#startPaging() };
    whenChildrenDefined(this.gallery, () => this.#onChildChange());
    return { members: [...this.gallery.children].filter(isMedia), complete: true };
  }

  /** Puts a collection that has pages in the place of the one that has waited for its code. */
  async #startPaging(): Promise<void> {
    const waiting = this.#collection;
    if (waiting.error) return;
    try {
      const { RemoteList } = await remoteCode.load();
      if (!this.gallery.isConnected) return;
      this.#remoteList ??= new RemoteList(this.gallery, () => {
        this.cancel();
        this.#clearError();
      });
      if (this.#collection === waiting) this.#collection = this.#remoteList.open();
      // Many calls may have waited for the code, and all of them were for the first page.
      if (this.members.length === 0) await this.more();
    } catch (error) {
      waiting.error = error;
      this.gallery.requestUpdate();
    }
  }

  #clearError(): void {
    this.#collection.error = undefined;
    this.gallery.requestUpdate();
  }

  #onChildChange(): void {
    if (!this.gallery.items && !this.#isRemote) this.gallery.refresh();
  }
}
