import type { ReactiveController, ReactiveElement } from 'lit';
import { CldError } from '@cld-elements/core';
import { emitError } from '../../base/events.js';
import { whenOnline } from '../../controllers/when-online.js';
import { read, type Picture } from './pictures.js';

type ReadPicture = Picture & { blob: Blob };

function nameOf(source: Blob | string): string {
  if (source instanceof File) return source.name;
  return source instanceof Blob ? 'picture' : `${source}`;
}

const isRead = (picture: Picture): picture is ReadPicture => picture.blob !== undefined;

/** A builder's pictures in their order. It reads them as they are added, while the builder is in the page. */
export class PictureList implements ReactiveController {
  pictures: Picture[] = [];

  #fromItems: Picture[] = [];
  #reading = Promise.resolve();
  #work = new AbortController();

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
    whenOnline(host, () => this.#retryDownloads());
  }

  /** It aborts when the builder leaves the page. */
  get signal(): AbortSignal {
    return this.#work.signal;
  }

  add(sources: (Blob | string)[]): Picture[] {
    const added = sources.map((source) => ({ source, name: nameOf(source) }));
    this.pictures = [...this.pictures, ...added];
    this.#readAll();
    this.host.requestUpdate();
    return added;
  }

  /** Replaces the pictures that came from the `items` property. The user's own stay. */
  setItems(sources: string[]): void {
    this.pictures = this.pictures.filter((picture) => !this.#fromItems.includes(picture));
    this.#fromItems = this.add(sources);
  }

  move(from: number, to: number): Picture | undefined {
    const picture = this.remove(from);
    if (picture) this.pictures.splice(to, 0, picture);
    return picture;
  }

  remove(index: number): Picture | undefined {
    this.host.requestUpdate();
    return this.pictures.splice(index, 1)[0];
  }

  /** Resolves, when all have been tried, to those that could be read. */
  async readable(): Promise<ReadPicture[]> {
    await this.#reading;
    return this.pictures.filter(isRead);
  }

  markUnreadable(picture: Picture, cause?: unknown): void {
    picture.isUnreadable = true;
    picture.blob = undefined;
    this.host.requestUpdate();
    const damaged = new CldError('invalid-file', 'It is damaged, or not a picture that this browser can read.');
    const { code, message, status } = cause instanceof CldError ? cause : damaged;
    emitError(this.host, new CldError(code, `${picture.name}: ${message}`, status));
  }

  /** What a removal interrupts is read on return. */
  hostUpdate(): void {
    if (!this.host.isConnected) {
      this.#work.abort();
    } else if (this.signal.aborted) {
      this.#work = new AbortController();
      this.#readAll();
    }
  }

  #retryDownloads(): void {
    for (const picture of this.pictures) {
      if (typeof picture.source === 'string') picture.isUnreadable = false;
    }
    this.#readAll();
  }

  /** One at a time, since each decoded photo takes tens of megabytes. */
  #readAll(): void {
    const { signal } = this;
    this.#reading = this.#reading.then(async () => {
      while (!signal.aborted) {
        const next = this.pictures.find((picture) => !isRead(picture) && !picture.isUnreadable);
        if (!next) return;
        await this.#read(next, signal);
      }
    });
  }

  async #read(picture: Picture, signal: AbortSignal): Promise<void> {
    try {
      Object.assign(picture, await read(picture.source, this.host, signal));
      this.host.requestUpdate();
    } catch (error) {
      if (!signal.aborted) this.markUnreadable(picture, error);
    }
  }
}
