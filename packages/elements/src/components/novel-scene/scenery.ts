import {
  delay,
  planImage,
  Retries,
  toCldError,
  widthFor,
  type Character,
  type CldError,
  type ImageOptions,
  type Line,
  type Plain,
} from '@cld-elements/core';
import { create } from '../../base/create.js';
import { reload } from '../../base/reload.js';
import { unloadImage } from '../../base/unload-image.js';
import type { Settings } from '../../base/page.js';

/** A URL to load, or why there can be none. */
type Source = string | CldError;

/** An image by public ID or URL, at the width in device pixels at which it shows. */
export function sourceOf(id: string, width: number, options: Plain<ImageOptions>): Source {
  try {
    const plan = planImage({ ...options, ...(/^(https?|data|blob):/.test(id) ? { src: id } : { publicId: id }) });
    return plan.url(plan.widths[0] && widthFor(width, plan.widths));
  } catch (error) {
    return toCldError(error);
  }
}

/** Resolves when the image is decoded, or to why it cannot be shown. A failed one hides itself. */
export async function loadInto(
  image: HTMLImageElement,
  source: Source,
  signal: AbortSignal,
): Promise<CldError | undefined> {
  const retries = new Retries(() => undefined);
  let error = typeof source === 'string' ? undefined : source;
  let settle: (() => void) | undefined;
  image.onload = image.onerror = () => settle?.();
  signal.addEventListener('abort', () => (image.complete || unloadImage(image), settle?.()));
  while (!error && !signal.aborted) {
    if (image.getAttribute('src') === source) reload(image);
    else image.src = `${source}`;
    // Chromium never answers `decode()` for a download that is cancelled, and holds the image for it.
    await new Promise<void>((resolve) => (settle = resolve));
    if (image.naturalWidth) await image.decode().catch(Boolean);
    if (image.naturalWidth || signal.aborted) break;
    error = await retries.waitOrExplain(`${source}`, signal);
  }
  image.hidden = !!error;
  return error;
}

/** A background with its characters, built off stage so that it can be shown whole. */
export class Scenery {
  readonly element = create('div', { className: 'scenery' });
  /** Resolves, once every picture has loaded or failed, to the failures. */
  readonly loaded: Promise<CldError[]>;
  isLoaded = false;

  readonly #loading = new AbortController();
  readonly #cast: [Character, HTMLElement][] = [];

  constructor({ background, characters, transformation }: Line, width: number, settings: Settings) {
    const add = (part: string, source: Source): [HTMLElement, Promise<CldError | undefined>] => {
      const image = this.element.appendChild(create('img', { part, alt: '', draggable: false, hidden: true }));
      return [image, loadInto(image, source, this.#loading.signal)];
    };
    const loads = background
      ? [add('background', sourceOf(background, width, { ...settings, transformation, aspectRatio: '16:9' }))[1]]
      : [];
    for (const character of characters ?? []) {
      const { id, expression, position = 'center' } = character;
      const [image, load] = add(
        'character',
        sourceOf(expression ? `${id}_${expression}` : id, width / 4, { ...settings, transformation }),
      );
      image.className = position;
      this.#cast.push([character, image]);
      loads.push(load);
    }
    // With nothing to load it would be ready inside a ResizeObserver's callback, where a change of layout is an error.
    if (!loads.length) loads.push(delay(0, this.#loading.signal).then(() => undefined));
    this.loaded = Promise.all(loads).then((errors) => ((this.isLoaded = true), errors.flatMap((error) => error ?? [])));
  }

  /** Dims all but the speaker. Narration dims nobody, and nor is a character dimmed who is alone and has no name. */
  light(speaker?: string | null): void {
    for (const [{ id, name }, image] of this.#cast) {
      const speaks = (name || id.replace(/.*\//, '')).toLowerCase() === speaker?.toLowerCase();
      image.classList.toggle('dimmed', !!speaker && !speaks && (this.#cast.length > 1 || !!name));
    }
  }

  cancel(): void {
    this.#loading.abort();
  }
}
