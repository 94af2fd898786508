import type { Host } from '../../base/basics.js';
import { playIfAllowed } from '../../base/play-if-allowed.js';
import { loadReadable, readable, type Readable } from '../../controllers/capture/readable-media.js';
import { Job } from '../../controllers/job.js';

export interface BackdropHost extends Host {
  backgroundId?: string | null;
  backgroundVideoId?: string | null;
}

/** The picture or the looping video that shows where the key colour was. */
export class Backdrop {
  /** Once it has loaded. */
  media?: HTMLImageElement | HTMLVideoElement;

  readonly #job = new Job();

  constructor(
    private readonly host: BackdropHost,
    private readonly hooks: { onFrame(): void },
  ) {}

  /** Follows the host's attributes, and plays with the foreground. Returns whether it has turned to another asset. */
  update({ isActive, isPlaying }: { isActive: boolean; isPlaying: boolean }): boolean {
    const { host } = this;
    const name = isActive && (host.backgroundVideoId || host.backgroundId);
    const kind = host.backgroundVideoId ? 'video' : 'image';
    const source = name ? readable(host, name, kind) : undefined;
    const isAnother = this.#job.rename(source?.key ?? '');
    if (isAnother) this.media = undefined;
    if (isAnother && source) void this.#load(kind === 'video' ? this.#createVideo() : new Image(), source);

    if (this.media instanceof HTMLVideoElement) {
      if (isPlaying) void playIfAllowed(this.media);
      else this.media.pause();
    }
    return isAnother;
  }

  /** Lets go of the asset, so that the next update loads it afresh. */
  release(): void {
    this.#job.rename('');
  }

  #createVideo(): HTMLVideoElement {
    const video = document.createElement('video');
    video.muted = true;
    video.loop = true;
    video.playsInline = true;
    video.preload = 'auto';
    // Its first frame can come after its `loadeddata`.
    video.requestVideoFrameCallback(this.hooks.onFrame);
    return video;
  }

  async #load(media: HTMLImageElement | HTMLVideoElement, source: Readable): Promise<void> {
    const { signal } = this.#job;
    try {
      this.media = await loadReadable(media, source, signal);
      this.host.requestUpdate();
    } catch (error) {
      if (!signal.aborted) this.host.fail(error);
    }
  }
}
