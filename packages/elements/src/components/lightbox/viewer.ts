// The dialog of a <cld-lightbox>, which is a gallery's. It loads when a picture is first pointed at or opened.
import type { TemplateResult } from 'lit';
import { clamp, type GalleryObject } from '@cld-elements/core';
import { addStyles } from '../../base/add-styles.js';
import { emit } from '../../base/events.js';
import { peek } from '../../base/property.js';
import { hasRole } from '../../base/tree.js';
import { translator } from '../../controllers/localizer.js';
import { serverHeaders } from '../../controllers/server.js';
import { deliverySettings, readSetting } from '../../controllers/settings.js';
import { browsingStyles } from '../gallery/browsing.styles.js';
import type { Member } from '../gallery/collection.js';
import { galleryStyles } from '../gallery/gallery.styles.js';
import { moveFor } from '../gallery/keys.js';
import { Lightbox } from '../gallery/lightbox/lightbox.js';
import { imageOf } from '../gallery/media.js';
import type { Scene } from '../gallery/scene.js';
import { Slides } from '../gallery/slides.js';
import { Stage } from '../gallery/stage.js';
import { galleryStrings } from '../gallery/strings.js';
import type { CldImage } from '../image/image.js';
import type { CldLightbox } from './lightbox.js';

type PageItem = GalleryObject & { picture: HTMLElement };

function itemOf(picture: HTMLElement): PageItem {
  const shown = picture.matches('a') ? (picture.querySelector('[alt]') ?? picture) : picture;
  const figcaption = picture.closest('figure')?.querySelector<HTMLElement>(':scope > figcaption');
  const caption = picture.dataset.caption ?? figcaption?.innerText.trim();
  return { picture, caption, alt: `${peek(shown, 'alt') ?? shown.textContent?.trim()}`, resourceType: 'image' };
}

/** A plain picture may be on any host, or be signed, so its URLs are used as they are. */
function largeCopyOf(picture: HTMLElement, alt: string): HTMLElement {
  const img = Object.assign(new Image(), { alt, referrerPolicy: (picture as HTMLImageElement).referrerPolicy });
  if (picture instanceof HTMLAnchorElement) return Object.assign(img, { src: picture.href });
  const { srcset, src, currentSrc } = picture as HTMLImageElement;
  // Of a <picture>, the browser has chosen the source that suits this screen.
  if (picture.closest('picture') && currentSrc) return Object.assign(img, { src: currentSrc });
  return Object.assign(img, srcset && { sizes: '100vw', srcset }, { src });
}

function pictureOf(member: Member, properties: Partial<CldImage>): CldImage {
  const { picture, alt } = member as PageItem;
  if (hasRole(picture, 'showsImage')) {
    // A context inside the lightbox does not reach its dialog.
    const { cloudName, deliveryBase, signed } = deliverySettings(picture);
    const server = { server: readSetting(picture, 'server'), headers: serverHeaders(picture) };
    const image = imageOf(picture, { cloudName, deliveryBase, signed, ...server, ...properties });
    for (const name of ['tabindex', 'role']) image.removeAttribute(name);
    return image;
  }
  const image = imageOf({ alt }, properties);
  image.append(largeCopyOf(picture, alt ?? ''));
  return image;
}

export class Viewer {
  readonly #lightbox: Lightbox;
  #items: PageItem[] = [];

  constructor(
    private readonly host: CldLightbox,
    onClose: (picture: HTMLElement) => void,
  ) {
    addStyles(host, galleryStyles, 0);
    addStyles(host, browsingStyles, 1);
    this.#lightbox = new Lightbox(host, new Stage(new Slides((by) => this.#go(this.#index + by), pictureOf)), {
      thumbnail: () => this.#items[this.#index]?.picture,
      onClose: () => {
        const picture = this.#items[this.#index]?.picture;
        if (picture) onClose(picture);
      },
    });
    host.addEventListener('keydown', (event) => this.#onKey(event));
  }

  get isOpen(): boolean {
    return this.#lightbox.isOpen;
  }

  open(): void {
    this.#lightbox.open({ withHistory: this.host.history });
  }

  close(): void {
    this.#lightbox.close();
  }

  /** The picture that shows stays, when others come or go before it. */
  follow(pictures: HTMLElement[]): void {
    const index = pictures.indexOf(this.#items[this.#index]?.picture as HTMLElement);
    this.#items = pictures.map(itemOf);
    if (index >= 0 && this.isOpen) this.host.index = index;
  }

  render(): TemplateResult {
    return this.#lightbox.render(this.#scene);
  }

  show(): void {
    this.#lightbox.show(this.#scene);
  }

  get #index(): number {
    return clamp(Math.floor(this.host.index ?? 0) || 0, 0, this.#items.length - 1);
  }

  get #scene(): Scene {
    const index = this.#index;
    const members = this.#items;
    const next = index + 1 < members.length ? index + 1 : undefined;
    const t = translator(this.host, galleryStrings);
    return { members, index, next, previous: index > 0 ? index - 1 : undefined, complete: true, t };
  }

  #go(wanted: number): void {
    const index = clamp(wanted, 0, this.#items.length - 1);
    if (index === this.#index) return;
    this.host.index = index;
    emit(this.host, 'cld-change', { index });
  }

  #onKey(event: KeyboardEvent): void {
    const move = this.isOpen && moveFor(event, this.host);
    if (!move) return;
    event.preventDefault();
    this.#lightbox.slides.fade();
    this.#go(this.#index + move.by);
  }
}
