import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { addStyles } from '../../../base/add-styles.js';
import { close } from '../../../base/icon.js';
import { closeOnEscape, shortcutKey } from '../../../base/keys.js';
import { translator } from '../../../controllers/localizer.js';
import { flyIn, flyOut, sight, type Sighting } from './flight.js';
import { lightboxStyles } from './lightbox.styles.js';
import type { Scene } from '../scene.js';
import type { SlideMedia, Slides } from '../slides.js';
import type { Stage, Tool } from '../stage.js';
import { lightboxStrings } from './strings.js';
import { Zoom } from './zoom.js';
import { ZoomGestures } from './zoom-gestures.js';

export interface Opening {
  /** Takes an entry in the history, so that the Back button closes it. */
  withHistory?: boolean;
  /** What shows the item on the page. */
  from?: SlideMedia;
}

export interface LightboxHooks {
  /** What shows the current item on the page, which the lightbox grows out of and returns to. */
  thumbnail(): Element | undefined;
  onClose(): void;
}

const zoomIcon = 'M20 20l-4.5-4.5M8 10.5h5M10.5 8v5m6.5-2.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0';
const fullscreenIcon = 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5';

const zoomByKey: Record<string, number | undefined> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };
const panByKey: Record<string, { x: number; y: number } | undefined> = {
  ArrowLeft: { x: 80, y: 0 },
  ArrowRight: { x: -80, y: 0 },
  ArrowUp: { x: 0, y: 80 },
  ArrowDown: { x: 0, y: -80 },
};

async function toggleFullscreen(content: Element | null): Promise<void> {
  try {
    if (document.fullscreenElement) await document.exitFullscreen();
    else await content?.requestFullscreen();
  } catch {
    // A browser that refuses leaves the lightbox as it was.
  }
}

/** The current item over the whole window, in a modal `<dialog>`, which keeps the focus and hides the page. */
export class Lightbox implements ReactiveController {
  readonly slides: Slides;

  readonly #zoom: Zoom;
  readonly #gestures: ZoomGestures;
  #opened?: AbortController;
  /** It has been opened, and its dialog is yet to be shown. Escape closes a dialog some time before it says so. */
  #isOpening = false;
  /** Where a video was on the page, for its copy to go on from. */
  #startAt?: number;
  /** It lasts while a copy of the thumbnail stands in for the first slide. */
  #standIn?: { slide?: HTMLElement; ending: AbortController };
  /** The picture as it was when the lightbox closed. */
  #departure?: Sighting;

  constructor(
    private readonly gallery: ReactiveElement,
    private readonly stage: Stage,
    private readonly hooks: LightboxHooks,
  ) {
    gallery.addController(this);
    this.slides = stage.slides;
    this.#zoom = new Zoom(this.slides);
    this.#gestures = new ZoomGestures(this.slides, this.#zoom, {
      onPull: (share) => this.#dialog?.style.setProperty('--_dismissal', `${share}`),
      onDismiss: () => this.close(),
    });
    addStyles(gallery, lightboxStyles);
    for (const type of ['cld-load', 'cld-error']) {
      this.slides.element.addEventListener(type, () => this.#standIn?.ending.abort());
    }
  }

  get isOpen(): boolean {
    return this.#opened !== undefined;
  }

  get #dialog(): HTMLDialogElement | null {
    return this.gallery.renderRoot.querySelector('dialog');
  }

  open({ withHistory, from }: Opening): void {
    if (this.#opened) return;
    // A video on the page would play on behind the dialog, out of reach.
    from?.pause?.();
    this.#startAt = from?.currentTime;
    this.#opened = new AbortController();
    this.#isOpening = true;
    if (withHistory) this.#takeHistoryEntry(this.#opened.signal);
    this.gallery.requestUpdate();
  }

  close(): void {
    const dialog = this.#dialog;
    if (dialog?.querySelector(':fullscreen')) void toggleFullscreen(null);
    if (dialog?.open) this.#departure = sight(this.slides.current);
    this.#standIn?.ending.abort();
    this.#opened?.abort();
    this.#opened = undefined;
    dialog?.close();
    this.slides.clear();
  }

  render(scene: Scene): TemplateResult {
    const gesture = { handleEvent: (event: Event) => this.#onGesture(event), capture: true, passive: false };
    // The inner box is there because a dialog itself cannot go full screen.
    return html`<dialog
      part="lightbox"
      aria-label=${scene.t('gallery')}
      @keydown=${this.#onKey}
      @close=${this.#onClose}
    >
      <div
        @pointerdown=${gesture}
        @pointermove=${gesture}
        @pointerup=${gesture}
        @pointercancel=${gesture}
        @wheel=${gesture}
      >
        ${this.stage.render(scene, { tools: this.#tools(), isTabStop: false, slot: html`<slot name="actions"></slot>` })}
      </div>
    </dialog>`;
  }

  #tools(): (Tool | undefined)[] {
    const t = translator(this.gallery, lightboxStrings);
    const onFullscreen = (): Promise<void> => toggleFullscreen(this.#dialog?.firstElementChild ?? null);
    const fullscreen = {
      name: 'fullscreen',
      label: t('galleryFullscreen'),
      path: fullscreenIcon,
      onClick: onFullscreen,
    };
    return [
      { name: 'zoom', label: t('galleryZoom'), path: zoomIcon, onClick: () => this.#zoom.toggle() },
      document.fullscreenEnabled ? fullscreen : undefined,
      { name: 'close', label: t('galleryClose'), path: close, onClick: () => this.close(), takesFocus: true },
    ];
  }

  /** Call it once the dialog has been rendered. */
  show(scene: Scene): void {
    const dialog = this.#dialog;
    if (!this.isOpen || !dialog) return;
    if (scene.members.length === 0) return this.close();
    const thumbnail = this.#isOpening ? sight(this.hooks.thumbnail()) : undefined;
    if (this.#isOpening) {
      this.#isOpening = false;
      dialog.style.removeProperty('--_dismissal');
      dialog.showModal();
    }
    this.slides.show(scene);
    if (thumbnail) {
      this.#standIn = { slide: this.slides.current, ending: new AbortController() };
      void flyIn(thumbnail, this.slides.element, this.#standIn.ending.signal);
    }
    if (this.#standIn?.slide !== this.slides.current) this.#standIn?.ending.abort();
    this.#offerCaption();
    if (this.#startAt) this.slides.media?.fastSeek?.(this.#startAt);
    this.#startAt = undefined;
    this.#zoom.follow();
  }

  hostDisconnected(): void {
    this.close();
  }

  get #caption(): HTMLElement | null | undefined {
    return this.#dialog?.querySelector('[part=caption]');
  }

  /** The keyboard has to reach a caption that scrolls. */
  #offerCaption(): void {
    const caption = this.#caption;
    if (caption && caption.scrollHeight > caption.clientHeight) caption.tabIndex = 0;
    else caption?.removeAttribute('tabindex');
  }

  /** A caption keeps its own wheel and touches. */
  #onGesture(event: Event): void {
    const isStart = event.type === 'wheel' || event.type === 'pointerdown';
    if (!isStart || event.target !== this.#caption) this.#gestures.handle(event);
  }

  #takeHistoryEntry(signal: AbortSignal): void {
    // Going back would undo the scroll to the thumbnail that the reader has moved on to.
    const { scrollRestoration } = history;
    history.scrollRestoration = 'manual';
    const restore = (): unknown => setTimeout(() => Object.assign(history, { scrollRestoration }));
    addEventListener('popstate', restore, { once: true });
    // A router's own state is kept, so that it sees the same page.
    history.pushState({ ...history.state, cldLightbox: true }, '');
    addEventListener('popstate', () => this.close(), { signal });
    signal.addEventListener('abort', () => {
      if (history.state?.cldLightbox) history.back();
    });
  }

  readonly #onClose = (): void => {
    // The event comes later, and it may have been opened again by then.
    if (this.#dialog?.open || (this.isOpen && this.#isOpening)) return;
    this.close();
    this.gallery.requestUpdate();
    this.hooks.onClose();
    const thumbnail = sight(this.hooks.thumbnail());
    if (this.#departure && thumbnail) void flyOut(this.#departure, thumbnail, this.gallery.renderRoot);
    this.#departure = undefined;
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') this.#departure = sight(this.slides.current);
    closeOnEscape(event);
    const key = shortcutKey(event);
    if (event.target === this.#caption && /^(Arrow(Up|Down)|Home|End)$/.test(key)) return event.stopPropagation();
    const isHandled = key === 'Tab' ? this.#wrapFocus(event) : this.#zoomOrPan(key);
    if (isHandled) event.preventDefault();
  };

  /** Until the picture is zoomed, Left and Right are left to the gallery. */
  #zoomOrPan(key: string): boolean {
    const factor = zoomByKey[key];
    const pan = panByKey[key];
    if (factor) this.#zoom.zoomBy(factor);
    else if (pan && (this.#zoom.scale > 1 || pan.x === 0)) this.#zoom.panBy(pan.x, pan.y);
    else return false;
    return true;
  }

  /** Past the last button a browser would go on to its own toolbar. A player has stops of its own, beyond these. */
  #wrapFocus({ target, shiftKey }: KeyboardEvent): boolean {
    const buttons = [
      ...(this.#dialog?.querySelectorAll<HTMLElement>('[part~=button], [part=caption][tabindex]') ?? []),
    ];
    if (shiftKey) buttons.reverse();
    if (target !== buttons.at(-1) || this.slides.media?.className === 'player') return false;
    buttons[0]?.focus();
    return true;
  }
}
