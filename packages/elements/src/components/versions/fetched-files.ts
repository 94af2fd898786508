import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { fetchServerFile, toCldError, type CldError, type HeaderSource } from '@cld-elements/core';
import { drawPicture } from '../../base/draw-picture.js';

/** A picture as a canvas, or a video as a `blob:` URL. */
type FetchedFile = HTMLCanvasElement | string;

interface Download {
  stop: AbortController;
  file?: FetchedFile;
}

interface Options {
  headers: HeaderSource;
  onError(url: string, error: CldError): void;
}

/** Fetches the versions that show, since an `<img>` or a `<video>` can send no headers. It holds no others. */
export class FetchedFiles implements ReactiveController {
  readonly #downloads = new Map<string, Download>();
  readonly #shown = new Set<string>();

  constructor(
    private readonly host: Element & ReactiveControllerHost,
    private readonly options: Options,
  ) {
    host.addController(this);
  }

  /** The file, or nothing while it is on its way. Call it while rendering, for each version that shows. */
  get(url: string, kind: 'image' | 'video'): FetchedFile | undefined {
    if (!this.host.isConnected) return undefined;
    this.#shown.add(url);
    if (!this.#downloads.has(url)) void this.#fetch(url, kind);
    return this.#downloads.get(url)?.file;
  }

  hostUpdated(): void {
    for (const [url, { stop, file }] of this.#downloads) {
      if (this.#shown.has(url)) continue;
      stop.abort();
      if (typeof file === 'string') URL.revokeObjectURL(file);
      this.#downloads.delete(url);
    }
    this.#shown.clear();
  }

  async #fetch(url: string, kind: 'image' | 'video'): Promise<void> {
    const download: Download = { stop: new AbortController() };
    const { signal } = download.stop;
    this.#downloads.set(url, download);
    try {
      const blob = await fetchServerFile(url, { headers: this.options.headers, signal });
      signal.throwIfAborted();
      download.file = kind === 'video' ? URL.createObjectURL(blob) : await drawPicture(blob, url);
      this.host.requestUpdate();
    } catch (error) {
      if (!signal.aborted) this.options.onError(url, toCldError(error));
    }
  }
}
