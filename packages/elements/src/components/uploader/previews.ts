import type { ReactiveElement } from 'lit';
import { OnDemand } from '../../controllers/on-demand.js';
import type { Entry } from './entry.js';
import { isImage } from './inspection.js';

type PreviewHost = ReactiveElement & { layout?: string | null };

// Without these, a row keeps its plain badge.
const localCode = new OnDemand('the code for previews', () => import('./local-preview.js'));
const storedCode = new OnDemand('the code for previews', () => import('./stored-preview.js'));

const previews = new WeakMap<Entry, { file?: unknown; isLarge: boolean; element?: HTMLElement }>();

function newPreview({ file, publicId }: Entry, host: PreviewHost, isLarge: boolean): HTMLElement | undefined {
  if (file instanceof File) return isImage(file) ? localCode.get(host)?.localPreview(file, { isLarge }) : undefined;
  return publicId ? storedCode.get(host)?.storedPreview(host, publicId, { isLarge }) : undefined;
}

/** An entry's thumbnail, which stays hidden until it has a picture. */
export function previewOf(entry: Entry, host: PreviewHost): HTMLElement | undefined {
  const { file } = entry;
  const isLarge = host.layout === 'tiles' || host.layout === 'button';
  const known = previews.get(entry);
  // A crop makes it another file.
  if (known?.element && known.file === file && known.isLarge === isLarge) return known.element;
  const element = newPreview(entry, host, isLarge);
  previews.set(entry, { file, isLarge, element });
  return element;
}
