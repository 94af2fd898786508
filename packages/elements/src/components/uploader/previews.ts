import type { ReactiveElement } from '@lit/reactive-element';
import { readSetting } from '../../controllers/settings.js';
import type { Entry } from './entry.js';
import { isImage } from './inspection.js';

const side = 96;
const previews = new WeakMap<Entry, HTMLElement | undefined>();
let turn = Promise.resolve();

async function draw(file: File, canvas: HTMLCanvasElement): Promise<void> {
  // A row that has gone before its turn needs no picture.
  if (!canvas.isConnected) return;
  const bitmap = await createImageBitmap(file, { resizeWidth: side * 2, resizeQuality: 'medium' }).catch(
    () => undefined,
  );
  if (!bitmap) return;
  Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
  canvas.hidden = false;
}

/**
 * A thumbnail that fills in when its turn comes, and stays hidden if the file cannot be decoded. A canvas holds only
 * the small picture, and needs no `blob:` in a Content Security Policy.
 */
export function previewOf(entry: Entry, host: ReactiveElement): HTMLElement | undefined {
  const { file, publicId } = entry;
  if (previews.has(entry)) return previews.get(entry);
  if (file instanceof File) {
    const canvas = isImage(file) ? Object.assign(document.createElement('canvas'), { hidden: true }) : undefined;
    previews.set(entry, canvas);
    if (canvas) turn = turn.then(() => draw(file, canvas));
    return canvas;
  }
  if (!publicId) return;
  previews.set(entry, undefined);
  // Only an asset with no local file needs the URL builder.
  import('./stored-preview.js').then(({ storedPreview }) => {
    const settings = { cloudName: readSetting(host, 'cloudName'), deliveryBase: readSetting(host, 'deliveryBase') };
    previews.set(entry, storedPreview(publicId, settings));
    host.requestUpdate();
  }, Boolean);
}
