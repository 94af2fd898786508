import type { Host } from '../../base/basics.js';
import { loadReadable, mediaUrl } from '../../controllers/capture/readable-media.js';
import { Job } from '../../controllers/job.js';
import { playIfAllowed } from '../../controllers/media-source.js';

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
    const url = name ? mediaUrl(host, name, kind) : '';
    const isAnother = this.#job.rename(url);
    if (isAnother) this.media = undefined;
    if (isAnother && url) void this.#load(kind === 'video' ? this.#createVideo() : new Image(), url);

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

  async #load(media: HTMLImageElement | HTMLVideoElement, url: string): Promise<void> {
    const { signal } = this.#job;
    try {
      this.media = await loadReadable(media, url, signal);
      this.host.requestUpdate();
    } catch (error) {
      if (!signal.aborted) this.host.fail(error);
    }
  }
}
