import { isUrl, planImage, widthFor, type CldError, type ImagePlan, type VideoPlan } from '@cld-elements/core';
import { pixelRatioOf } from '../../base/pixel-ratio.js';
import { pick } from '../../base/property.js';
import { MediaLoader } from '../../controllers/media-loader.js';
import { deliverySettings } from '../../controllers/settings.js';
import type { CldVideo } from './video.js';

export interface PosterHooks {
  onStart(): void;
  onProcessing(): void;
  onLoad(url: string): void;
  onFailure(error: CldError): void;
}

/** What a poster that is a picture of its own shares with the video. */
const sharedOptions = ['aspectRatio', 'width', 'height'] as const;

/** The URLs of a player's poster, unless that is given as a URL or there is none. */
export function planPoster(player: CldVideo, video: VideoPlan): ImagePlan | undefined {
  const { poster, posterTime } = player;
  const time = posterTime === '' ? null : posterTime;
  if (!poster) return video.sealed ? undefined : video.frame(time);
  if (poster === 'none' || isUrl(poster)) return undefined;
  const { signed, ...settings } = deliverySettings(player);
  const { options } = video;
  return planImage({
    ...settings,
    ...pick(options, sharedOptions),
    publicId: poster,
    sign: signed ? options.sign : undefined,
  });
}

/** Chooses and loads a poster. A `<video>` would say nothing of how that went, so an image goes first. */
export class Poster {
  /** Its URLs, unless it was given as one or there is none. */
  plan?: ImagePlan;
  /** Width over height, once a frame of the video has loaded. */
  frameRatio = 0;

  readonly #loader: MediaLoader;
  #image?: HTMLImageElement;
  #key = '';

  constructor(
    private readonly player: CldVideo,
    private readonly hooks: PosterHooks,
  ) {
    const { onProcessing, onFailure } = hooks;
    this.#loader = new MediaLoader({ patience: 'long', onProcessing, onFailure, onLoad: () => this.#show() });
  }

  /** Whether it is a frame of the video, and not a picture that the page has named. */
  get isFrame(): boolean {
    return !this.player.poster;
  }

  update(video: VideoPlan): void {
    const { player } = this;
    const givenUrl = player.poster && isUrl(player.poster) ? player.poster : '';
    const plan = planPoster(player, video);
    this.plan = plan;
    const key = plan?.url() ?? givenUrl;
    if (key === this.#key) return;
    this.clear();
    this.#key = key;
    if (key) this.#load(plan?.url(widthFor(player.clientWidth * pixelRatioOf(player), plan.widths)) ?? givenUrl);
  }

  clear(): void {
    this.#loader.unload();
    this.player.media.removeAttribute('poster');
  }

  #load(url: string): void {
    this.#image = new Image();
    // The same mode as the video's, so that it finds the picture in the cache.
    this.#image.crossOrigin = this.player.media.crossOrigin;
    this.#image.fetchPriority = this.player.priority ? 'high' : 'auto';
    this.#loader.load(this.#image, url, { picture: this.plan });
    this.hooks.onStart();
  }

  #show(): void {
    const image = this.#image as HTMLImageElement;
    const url = image.getAttribute('src') ?? '';
    this.player.media.poster = url;
    if (this.isFrame) this.frameRatio = image.naturalWidth / image.naturalHeight;
    this.hooks.onLoad(url);
  }
}
