import {
  CldError,
  planImage,
  widthFor,
  type ImageOptions,
  type ImagePlan,
  type Plain,
  type Retries,
  type Thumbnail,
  type VideoPlan,
} from '@cld-elements/core';
import { emitError } from '../../base/emit-error.js';
import { emit } from '../../base/events.js';
import type { Playback } from './playback.js';
import { loadPoster } from './poster.js';
import { customDataNames } from './video-attributes.js';
import type { CldVideo } from './video.js';

export const onDemand = (): Promise<typeof import('./on-demand.js')> => import('./on-demand.js');

/** All that a player holds for one source. `end()` lets go of it at once, so nothing carries over to the next. */
export class Clip {
  thumbnails?: Thumbnail[];
  posterRatio = 0;

  /** What is under way, by name. */
  readonly #jobs = new Map<string, AbortController>();
  #posterKey?: string;
  #announced = false;

  constructor(
    private readonly player: CldVideo,
    private readonly plan: VideoPlan,
    private readonly playback: Playback,
  ) {}

  end(): void {
    for (const name of this.#jobs.keys()) this.#stop(name);
  }

  /** Brings the poster up to date, and attaches the video if it is wanted. Returns the poster's plan. */
  update(options: Plain<ImageOptions>, wanted: boolean): ImagePlan | undefined {
    const { player, plan, playback } = this;
    const { poster, posterTime } = player;
    if (!player.analytics) this.#stop('view');
    if (player.error) return;

    const isUrl = /^(https?:|data:|blob:|\.*\/)/.test(`${poster}`);
    const { cloudName, deliveryBase, aspectRatio, width, height } = options;
    const posterPlan =
      poster === 'none' || isUrl || (!poster && plan.sealed)
        ? undefined
        : poster
          ? planImage({ cloudName, deliveryBase, aspectRatio, width, height, publicId: poster })
          : plan.frame(posterTime || posterTime === 0 ? posterTime : null);
    const key = isUrl ? `${poster}` : (posterPlan?.url() ?? '');
    if (key !== this.#posterKey) {
      this.#posterKey = key;
      this.#stop('poster');
      const url = posterPlan?.url(widthFor(player.clientWidth * devicePixelRatio, posterPlan.widths)) ?? key;
      if (url) this.#loadPoster(url, !poster);
    }

    if (wanted && !playback.source) {
      // Twice the pixels is all that shows in motion. With controls it may go full screen, and is not fetched again.
      const needed = Math.max(player.clientWidth * Math.min(2, devicePixelRatio), player.controls ? 1280 : 0);
      playback.start(plan.sources(widthFor(needed || 1280, plan.widths)));
    }
    return posterPlan;
  }

  onMediaEvent(type: string): void {
    const { player, playback } = this;
    if (!playback.source) return;
    if (type === 'loadedmetadata') this.#ready(playback.source.url);
    if (type === 'play') this.preview(false);
    if (type === 'ended') this.#stop('view');
    if (type !== 'playing') return;
    // A silent loop in the background should not take the media keys.
    if (player.controls) this.#withExtras('session', (extras, signal) => extras.claimMediaSession(player, signal));
    if (player.analytics && !this.#jobs.has('view')) this.#trackView();
  }

  preview(on: boolean): void {
    if (!on || this.player.error) return this.#stop('preview');
    if (this.#jobs.has('preview') || matchMedia('(prefers-reduced-motion)').matches) return;
    this.#withExtras('preview', (extras, signal) => extras.showPreview(this.player, this.plan, signal));
  }

  loadThumbnails(): void {
    if (this.#jobs.has('thumbnails')) return;
    this.#withExtras('thumbnails', async (extras, signal) => {
      this.thumbnails = await extras.loadThumbnails(this.plan, signal);
      if (!this.thumbnails) this.#stop('thumbnails');
      this.player.requestUpdate();
    });
  }

  async retries(): Promise<Retries> {
    return new (await onDemand()).Retries(() => this.player.setState('processing'));
  }

  fail(error: unknown): void {
    this.end();
    this.playback.stop(error);
    this.player.fail(error);
    this.player.dispatchEvent(new Event('error'));
  }

  #signal(name: string): AbortSignal {
    const job = this.#jobs.get(name) ?? new AbortController();
    this.#jobs.set(name, job);
    return job.signal;
  }

  #stop(name: string): void {
    this.#jobs.get(name)?.abort();
    this.#jobs.delete(name);
  }

  /** These only add to a player that works without them, so code that fails to load is let be. */
  #withExtras(name: string, use: (extras: Awaited<ReturnType<typeof onDemand>>, signal: AbortSignal) => unknown): void {
    const signal = this.#signal(name);
    onDemand().then((extras) => signal.aborted || use(extras, signal), Boolean);
  }

  #ready(url: string): void {
    this.player.setState('ready');
    if (!this.#announced) emit(this.player, 'cld-load', { url });
    this.#announced = true;
  }

  #loadPoster(url: string, isFrame: boolean): void {
    const { player, playback } = this;
    // Once the video itself has been asked for, it alone decides the state.
    const decides = (): boolean => !playback.source || player.state === 'loading';
    if (player.state === 'idle') player.setState('loading');
    const image = loadPoster(player.media, url, this.#signal('poster'), {
      retries: async () => new (await onDemand()).Retries(() => decides() && player.setState('processing')),
      onLoad: () => {
        if (isFrame) this.posterRatio = image.naturalWidth / image.naturalHeight;
        if (decides()) this.#ready(url);
      },
      onFailure: (error = new CldError('network', `Could not load ${url}. Check the connection.`)) => {
        // A frame that is missing or forbidden means that the video is. Any other poster can be done without.
        if (isFrame && !playback.source && /not-found|unauthorized/.test(error.code)) return this.fail(error);
        if (!isFrame) emitError(player, error);
        if (!playback.source) player.setState('ready');
      },
    });
    image.fetchPriority = player.priority ? 'high' : 'auto';
  }

  #trackView(): void {
    const { player } = this;
    const { cloudName, publicId } = this.plan.asset;
    const signal = this.#signal('view');
    const customData = Object.fromEntries(
      customDataNames.flatMap((name) => (player[name] == null ? [] : [[name, `${player[name]}`]])),
    );
    if (!cloudName) return console.warn('<cld-video>: analytics need cloud-name.');
    const view = { cloudName, publicId, customData, url: player.currentSrc };
    // Content blockers stop this file, and the video must play all the same.
    import('./analytics.js').then(({ trackView }) => signal.aborted || trackView(player.media, view, signal), Boolean);
  }
}
