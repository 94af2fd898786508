import { create } from '../../base/create.js';
import { lightboxStyles } from './lightbox.styles.js';
import { iconButton, label } from './media.js';
import { Stage, type Scene } from './stage.js';
import { Zoom } from './zoom.js';

export interface LightboxHooks {
  step(by: number): void;
  onClose(): void;
}

/** The current item over the whole window, in a modal `<dialog>`, which keeps the focus and hides the page. */
export class Lightbox {
  readonly stage: Stage;

  readonly #dialog = create('dialog', { part: 'lightbox' });
  readonly #zoom: Zoom;
  readonly #buttons;
  #opened?: AbortController;
  #startAt?: number;

  constructor(root: ShadowRoot, hooks: LightboxHooks) {
    const dialog = this.#dialog;
    const stage = (this.stage = new Stage(hooks.step));
    // A dialog itself cannot go full screen.
    const content = create('div', {}, stage.element, stage.caption);
    this.#zoom = new Zoom(stage, (progress) =>
      progress === true ? this.close() : dialog.style.setProperty('--_dismissal', `${progress}`),
    );
    const fullscreen = (): unknown =>
      (document.fullscreenElement ? document.exitFullscreen() : content.requestFullscreen()).catch(Boolean);
    this.#buttons = {
      galleryZoom: iconButton(
        'zoom',
        'M20 20l-4.5-4.5M8 10.5h5M10.5 8v5m6.5-2.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0',
        () => this.#zoom.toggle(),
      ),
      galleryFullscreen: iconButton('fullscreen', 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5', fullscreen),
      galleryClose: iconButton('close', 'M6 6l12 12M18 6L6 18', () => this.close()),
    };
    this.#buttons.galleryFullscreen.hidden = !document.fullscreenEnabled;
    this.#buttons.galleryClose.autofocus = true;
    stage.tools.append(...Object.values(this.#buttons));
    dialog.append(content);
    dialog.onkeydown = (event) => this.#onKey(event);
    dialog.onclose = () => {
      if (dialog.open) return;
      this.close();
      hooks.onClose();
    };
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, lightboxStyles.styleSheet as CSSStyleSheet];
    root.append(dialog);
  }

  get isOpen(): boolean {
    return !!this.#opened;
  }

  /** With `withHistory`, it takes an entry in the history, so that the Back button closes it. */
  open(withHistory?: boolean, from?: HTMLElement): void {
    if (this.#opened) return;
    // A video on the page would play on behind the dialog, out of reach.
    const video = from?.querySelector('cld-video');
    video?.pause?.();
    this.#startAt = video?.currentTime;
    const { signal } = (this.#opened = new AbortController());
    this.#dialog.style.removeProperty('--_dismissal');
    this.#dialog.showModal();
    if (!withHistory) return;
    // A router's own state is kept, so that it sees the same page.
    history.pushState({ ...history.state, cldLightbox: true }, '');
    addEventListener('popstate', () => this.close(), { signal });
    signal.addEventListener('abort', () => history.state?.cldLightbox && history.back());
  }

  close(): void {
    if (this.#dialog.querySelector(':fullscreen')) document.exitFullscreen().catch(Boolean);
    this.#opened?.abort();
    this.#opened = undefined;
    this.#dialog.close();
    this.stage.clear();
  }

  show(scene: Scene): void {
    if (!scene.members.length) return this.close();
    this.stage.show(scene);
    if (this.#startAt) this.stage.current?.querySelector('cld-video')?.fastSeek(this.#startAt);
    this.#startAt = undefined;
    this.#zoom.follow();
    this.#dialog.ariaLabel = scene.t('gallery');
    for (const [key, button] of Object.entries(this.#buttons)) label(button, scene.t(key as 'galleryClose'));
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const zoom = this.#zoom;
    const factor = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 }[key];
    const pan = { ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80] }[key];
    // Past the last button a browser would go on to its own toolbar.
    const buttons = [...this.stage.element.querySelectorAll<HTMLElement>(':scope > button, .tools > button')];
    const [edge, across] = shiftKey ? [buttons[0], buttons.at(-1)] : [buttons.at(-1), buttons[0]];
    const wraps = key === 'Tab' && event.target === edge && !this.stage.current?.querySelector('cld-video');
    if (factor) zoom.zoomBy(factor);
    else if (pan && (zoom.scale > 1 || !pan[0])) zoom.panBy(pan[0] ?? 0, pan[1] ?? 0);
    else if (wraps) across?.focus();
    else return;
    event.preventDefault();
  }
}
