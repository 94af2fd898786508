import type { ReactiveElement } from 'lit';
import { OnDemand } from '../../controllers/on-demand.js';
import type { Entry } from './entry.js';
import { isImage } from './inspection.js';

/** Twice the width at which it shows. */
const previewWidth = 192;

/** Only an asset with no local file needs the URL builder. Without it, the row keeps its plain badge. */
const storedCode = new OnDemand('the code for previews', () => import('./stored-preview.js'));

const previews = new WeakMap<Entry, HTMLElement | undefined>();
/** Photos are decoded one at a time, since each takes tens of megabytes. */
let turn = Promise.resolve();

async function draw(file: File, canvas: HTMLCanvasElement): Promise<void> {
  // A row that has gone before its turn needs no picture.
  if (!canvas.isConnected) return;
  try {
    const bitmap = await createImageBitmap(file, { resizeWidth: previewWidth, resizeQuality: 'medium' });
    canvas.width = bitmap.width;
    canvas.height = bitmap.height;
    canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
    canvas.hidden = false;
  } catch {
    // The browser cannot decode it, and the row keeps its plain badge.
  }
}

/** A canvas holds only the small picture, and needs no `blob:` in a Content Security Policy. */
function localPreview(file: File): HTMLCanvasElement | undefined {
  if (!isImage(file)) return undefined;
  const canvas = document.createElement('canvas');
  canvas.hidden = true;
  turn = turn.then(() => draw(file, canvas));
  return canvas;
}

/** An entry's thumbnail, which stays hidden until it has a picture. */
export function previewOf(entry: Entry, host: ReactiveElement): HTMLElement | undefined {
  const { file, publicId } = entry;
  if (!previews.has(entry)) {
    if (file instanceof File) previews.set(entry, localPreview(file));
    const module = !(file instanceof File) && publicId && storedCode.get(host);
    if (module) previews.set(entry, module.storedPreview(host, publicId));
  }
  return previews.get(entry);
}
