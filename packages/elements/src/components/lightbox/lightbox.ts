import { css, html, type TemplateResult } from 'lit';
import { position } from '../../base/amounts.js';
import { CldElement } from '../../base/cld-element.js';
import { flag } from '../../base/converters.js';
import { emitError } from '../../base/events.js';
import { shortcutKey } from '../../base/keys.js';
import { property, state } from '../../base/property.js';
import { OnDemand } from '../../controllers/on-demand.js';
import { picturesIn } from './pictures.js';
import { TabStops } from './tab-stops.js';
import type { Viewer } from './viewer.js';

const viewerCode = new OnDemand('the lightbox', () => import('./viewer.js'));

/**
 * Opens the pictures of any markup inside it, as one set, over the whole window.
 *
 * @tag cld-lightbox
 * @slot - The markup: its `<cld-image>`s, `<img>`s and links to pictures open, with their `<figcaption>`s.
 * @slot actions - Buttons of your own in the dialog, such as Download.
 * @fires {CldChangeEvent} cld-change - The user has moved to the picture at `detail.index`.
 * @fires {CldErrorEvent} cld-error - A picture, or the code for the dialog, could not be loaded.
 * @csspart lightbox - The `<dialog>`.
 * @csspart stage - Where the picture shows.
 * @csspart slide - One picture on it.
 * @csspart caption - Its caption.
 * @csspart counter - Its number.
 * @csspart button - Every round button: `previous`, `next`, `zoom`, `fullscreen` and `close`.
 */
export class CldLightbox extends CldElement {
  static override styles = css`
    :host {
      display: block;
    }

    :host([hidden]),
    :host::before {
      display: none;
    }

    .over-picture {
      cursor: zoom-in;
    }
  `;

  /** The picture that is open, or that was last, in `pictures`. */
  @property({ converter: position }) index?: number | null = 0;
  /** Lets the Back button close it. */
  @property({ converter: flag }) history?: boolean;

  @state() private isOverPicture = false;

  readonly #tabStops = new TabStops(this);
  /** Only while it is open. At any other time, the pictures are looked for when they are needed. */
  #watcher?: MutationObserver;
  #viewer?: Viewer;
  #wasOpenedByKey = false;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('pointerover', (event) => {
      this.isOverPicture = this.#indexFor(event) >= 0;
      if (this.isOverPicture) viewerCode.get(this);
    });
  }

  /** The pictures and the links inside that open, in the order of the page. */
  get pictures(): HTMLElement[] {
    return picturesIn(this);
  }

  /** Opens the picture at an index: by default the current one. */
  async open(index = this.index): Promise<void> {
    try {
      const { Viewer } = await viewerCode.load();
      if (!this.isConnected) return;
      this.#viewer ??= new Viewer(this, (picture) => this.#onClose(picture));
      this.#viewer.follow(this.pictures);
      this.index = index;
      this.#viewer.open();
      this.#watcher ??= new MutationObserver(() => this.#onContentChange());
      this.#watcher.observe(this, { childList: true, subtree: true });
      await this.updateComplete;
    } catch (error) {
      emitError(this, error);
    }
  }

  /** Closes it. */
  close(): void {
    this.#viewer?.close();
  }

  protected override render(): TemplateResult {
    return html`<slot class=${this.isOverPicture ? 'over-picture' : ''}></slot>${this.#viewer?.render()}`;
  }

  protected override updated(): void {
    this.#viewer?.show();
    if (!this.#viewer?.isOpen) this.#watcher?.disconnect();
  }

  #indexFor(event: Event): number {
    const path = event.composedPath();
    const mayBePicture = path.some(
      (node) => node instanceof HTMLElement && (node.matches('a, img') || 'showsImage' in node),
    );
    return mayBePicture && !this.#viewer?.isOpen ? this.pictures.findIndex((picture) => path.includes(picture)) : -1;
  }

  /** A click with a modifier is left to the browser, which opens a link in a tab of its own. */
  #onClick(event: MouseEvent): void {
    const { defaultPrevented, ctrlKey, metaKey, shiftKey, altKey } = event;
    if (!(defaultPrevented || ctrlKey || metaKey || shiftKey || altKey)) this.#openFrom(event);
  }

  #onKey(event: KeyboardEvent): void {
    const isLink = event.target instanceof HTMLAnchorElement;
    if (!isLink && ['Enter', ' '].includes(shortcutKey(event))) this.#openFrom(event);
  }

  #openFrom(event: UIEvent): void {
    const index = this.#indexFor(event);
    if (index < 0) return;
    event.preventDefault();
    this.#wasOpenedByKey = event.detail === 0;
    void this.open(index);
  }

  #onContentChange(): void {
    this.#viewer?.follow(this.pictures);
    this.requestUpdate();
  }

  /** The reader goes on from the picture that they saw last. */
  #onClose(picture: HTMLElement): void {
    if (this.#wasOpenedByKey) this.#tabStops.add();
    picture.focus({ preventScroll: true });
    picture.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }
}
