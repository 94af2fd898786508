import type { ReactiveElement } from 'lit';
import { OnDemand } from '../../controllers/on-demand.js';
import type { Entry } from './entry.js';
import { isImage } from './inspection.js';

/** Enough for a dense screen: in a row, and on a tile or the button. */
const previewWidths = { small: 192, large: 480 };

type PreviewHost = ReactiveElement & { layout?: string | null };

/** Only an asset with no local file needs the URL builder. Without it, the row keeps its plain badge. */
const storedCode = new OnDemand('the code for previews', () => import('./stored-preview.js'));

const previews = new WeakMap<Entry, { file?: unknown; isLarge: boolean; element?: HTMLElement }>();
/** Photos are decoded one at a time, since each takes tens of megabytes. */
let turn = Promise.resolve();

async function draw(file: File, canvas: HTMLCanvasElement, width: number): Promise<void> {
  // A row that has gone before its turn needs no picture.
  if (!canvas.isConnected) return;
  try {
    const bitmap = await createImageBitmap(file);
    canvas.width = width;
    canvas.height = Math.ceil((width * bitmap.height) / bitmap.width);
    // Drawn, since Chromium ignores a photo's orientation in a bitmap that is handed to a canvas whole.
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.imageSmoothingQuality = 'medium';
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    bitmap.close();
    canvas.hidden = false;
  } catch {
    // The browser cannot decode it, and the row keeps its plain badge.
  }
}

/** A canvas holds only the small picture, and needs no `blob:` in a Content Security Policy. */
function localPreview(file: File, width: number): HTMLCanvasElement | undefined {
  if (!isImage(file)) return undefined;
  const canvas = document.createElement('canvas');
  canvas.hidden = true;
  turn = turn.then(() => draw(file, canvas, width));
  return canvas;
}

/** An entry's thumbnail, which stays hidden until it has a picture. */
export function previewOf(entry: Entry, host: PreviewHost): HTMLElement | undefined {
  const { file, publicId } = entry;
  const isLarge = host.layout === 'tiles' || host.layout === 'button';
  const known = previews.get(entry);
  // A crop makes it another file.
  if (known && known.file === file && known.isLarge === isLarge) return known.element;
  const module = !(file instanceof File) && publicId && storedCode.get(host);
  if (module) previews.set(entry, { file, isLarge, element: module.storedPreview(host, publicId, { isLarge }) });
  if (file instanceof File) {
    const element = localPreview(file, isLarge ? previewWidths.large : previewWidths.small);
    previews.set(entry, { file, isLarge, element });
  }
  return previews.get(entry)?.element;
}
