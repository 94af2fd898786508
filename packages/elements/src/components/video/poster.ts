import {
  isUrl,
  parseUrl,
  planImage,
  widthFor,
  type CldError,
  type ImagePlan,
  type VideoPlan,
} from '@cld-elements/core';
import { pixelRatioOf } from '../../base/pixel-ratio.js';
import { pick } from '../../base/property.js';
import { MediaLoader } from '../../controllers/media-loader.js';
import type { DeliverySettings } from '../../controllers/settings.js';
import { takeSent } from '../../controllers/shells/sent-pictures.js';
import type { AnyPlayer } from './player.js';

export interface PosterHooks {
  onStart(): void;
  onProcessing(): void;
  onLoad(url: string): void;
  onFailure(error: CldError): void;
}

/** What a poster that is a picture of its own shares with the video. */
const sharedOptions = [
  'cloudName',
  'deliveryBase',
  'imageWidths',
  'defaultQuality',
  'aspectRatio',
  'width',
  'height',
] as const;

/** The URLs of a player's poster, unless that is given as a URL or there is none. */
export function planPoster({ poster, posterTime }: AnyPlayer, video: VideoPlan): ImagePlan | undefined {
  const time = posterTime === '' ? null : posterTime;
  if (!poster) return video.sealed ? undefined : video.frame(time);
  if (poster === 'none' || isUrl(poster)) return undefined;
  const { signed, sign } = video.options as VideoPlan['options'] & DeliverySettings;
  return planImage({ ...pick(video.options, sharedOptions), publicId: poster, sign: signed ? sign : undefined });
}

export const givenPosterUrl = ({ poster }: AnyPlayer): string => (poster && isUrl(poster) ? poster : '');

/** Chooses and loads a poster. A `<video>` would say nothing of how that went, so an image goes first. */
export class Poster {
  /** Its URLs, unless it was given as one or there is none. */
  plan?: ImagePlan;
  /** Width over height, once a frame of the video has loaded. */
  frameRatio = 0;
  /** Once it has loaded. */
  url?: string;

  readonly #loader: MediaLoader;
  #image?: HTMLImageElement;
  #key = '';

  constructor(
    private readonly player: AnyPlayer,
    private readonly hooks: PosterHooks,
  ) {
    const { onProcessing, onFailure } = hooks;
    this.#loader = new MediaLoader({ patience: 'long', onProcessing, onFailure, onLoad: () => this.#show() });
  }

  /** Whether it is a frame of the video, and not a picture that the page has named. */
  get isFrame(): boolean {
    return !this.player.poster;
  }

  /** Whether it came from a server, and so needs no placeholder. */
  get isSent(): boolean {
    return this.#image?.isConnected ?? false;
  }

  update(video: VideoPlan): void {
    const { player } = this;
    const givenUrl = givenPosterUrl(player);
    const plan = planPoster(player, video);
    this.plan = plan;
    const key = plan?.url() ?? givenUrl;
    const sent = takeSent(player, key);
    if (key === this.#key) return;
    this.clear();
    this.#key = key;
    if (sent) this.#adopt(sent);
    else if (plan) {
      this.#load(plan.url(widthFor(player.clientWidth * pixelRatioOf(player), plan.widths)), { isForeign: false });
    } else if (key) this.#load(key, { isForeign: !parseUrl(key, video.options) });
  }

  /** A poster from a server lies under the `<video>`, which shows its own copy only a moment after it has been given it. */
  removeSent(): void {
    this.#image?.remove();
  }

  clear(): void {
    this.#loader.unload();
    this.removeSent();
    this.url = undefined;
    this.player.media.removeAttribute('poster');
  }

  #adopt(image: HTMLImageElement): void {
    this.#image = image;
    image.alt = '';
    image.removeAttribute('part');
    this.player.renderRoot.prepend(image);
    this.hooks.onStart();
    // It may have loaded already, and its shape then needs an update of its own.
    this.player.afterUpdate(() => this.#loader.adopt(image, { picture: this.plan }));
  }

  #load(url: string, { isForeign }: { isForeign: boolean }): void {
    this.#image = new Image();
    // The same mode as the video's, so that it finds the picture in the cache. Another host may send no CORS headers.
    this.#image.crossOrigin = isForeign ? null : this.player.media.crossOrigin;
    this.#image.fetchPriority = this.player.priority ? 'high' : 'auto';
    this.#loader.load(this.#image, url, { picture: this.plan });
    this.hooks.onStart();
  }

  #show(): void {
    const image = this.#image as HTMLImageElement;
    const url = image.srcset ? image.currentSrc : (image.getAttribute('src') ?? '');
    const { media, renderRoot } = this.player;
    this.url = url;
    // A `<video>` with `crossorigin` would ask for it with CORS, so then the picture itself lies underneath.
    if (media.crossOrigin && !image.crossOrigin) renderRoot.prepend(Object.assign(image, { alt: '' }));
    else media.setAttribute('poster', url);
    if (this.isFrame) this.frameRatio = image.naturalWidth / image.naturalHeight;
    this.hooks.onLoad(url);
  }
}
