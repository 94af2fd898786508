import type { ReactiveElement } from 'lit';
import { defaultDensity } from '@cld-elements/core';
import { findSent, pictureKey } from '../../controllers/shells/sent-pictures.js';
import { thumbnailWidth, type PdfSource } from './pdf-source.js';

/**
 * The width at which the browser has fetched a page for a viewer's shell, so that the viewer asks for that same URL. It
 * is `pending` until the browser has chosen, and the viewer is updated then.
 */
export function sentWidth(viewer: ReactiveElement, source: PdfSource, page: number): number | 'pending' | undefined {
  const urlAt = (width: number): string => source.pageUrl({ page, width, density: defaultDensity });
  const image = findSent(viewer.renderRoot, urlAt(thumbnailWidth));
  // Without its styles a shell is hidden, and its picture may never load.
  if (!image?.clientWidth) return undefined;
  if (!image.complete || !image.currentSrc) {
    for (const type of ['load', 'error']) image.addEventListener(type, () => viewer.requestUpdate(), { once: true });
    return 'pending';
  }
  return source.widths.find((width) => pictureKey(image.currentSrc).endsWith(pictureKey(urlAt(width))));
}
