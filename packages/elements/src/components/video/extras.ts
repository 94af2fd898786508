import { loadCode, type Thumbnail, type VideoPlan } from '@cld-elements/core';
import { prefersReducedMotion } from '../../base/preferences.js';
import { claimMediaSession } from './media-session.js';
import { playPreview } from './preview.js';
import { fetchThumbnails } from './thumbnails.js';
import type { AnyPlayer } from './player.js';

type Job = 'preview' | 'thumbnails' | 'session' | 'view';

const customDataNames = ['customData1', 'customData2', 'customData3', 'customData4', 'customData5'] as const;

/** What adds to a clip that works without it. It loads when the first of them is wanted. */
export class Extras {
  /** The `<video>` that loops excerpts over the poster. */
  preview?: HTMLVideoElement;
  /** The scrubber's thumbnails. */
  thumbnails: Thumbnail[] = [];

  readonly #jobs = new Map<Job, AbortController>();

  constructor(
    private readonly player: AnyPlayer,
    private readonly plan: VideoPlan,
  ) {}

  /** Loops excerpts over the poster, unless the video has begun. */
  startPreview(): void {
    const { player, plan } = this;
    const isUntouched = player.paused && !player.currentTime && !player.error;
    const signal = isUntouched && !prefersReducedMotion() && this.#start('preview');
    if (!signal) return;
    void playPreview(player, plan, signal, (video) => {
      this.preview = video;
      player.requestUpdate();
    });
  }

  async loadThumbnails(): Promise<void> {
    const signal = this.#start('thumbnails');
    if (!signal) return;
    const thumbnails = await fetchThumbnails(this.player, this.plan, signal);
    // While they are being made, the next hover asks again.
    if (thumbnails === 'processing') return this.stop('thumbnails');
    this.thumbnails = thumbnails;
    this.player.requestUpdate();
  }

  onPlaying(): void {
    const { player } = this;
    // Each time, since another player may have taken the media keys. A silent loop in the background should not.
    this.stop('session');
    const session = player.controls && this.#start('session');
    if (session) claimMediaSession(player, session);
    const view = player.analytics && this.#start('view');
    if (view) void this.#trackView(view);
  }

  stop(job: Job): void {
    this.#jobs.get(job)?.abort();
    this.#jobs.delete(job);
  }

  stopAll(): void {
    for (const job of this.#jobs.keys()) this.stop(job);
  }

  /** The signal for a job, or nothing if it is under way already. */
  #start(job: Job): AbortSignal | undefined {
    if (this.#jobs.has(job)) return undefined;
    const controller = new AbortController();
    this.#jobs.set(job, controller);
    return controller.signal;
  }

  async #trackView(signal: AbortSignal): Promise<void> {
    const { player } = this;
    const { cloudName, publicId } = this.plan.asset;
    if (!cloudName) return console.warn('<cld-video>: analytics need cloud-name.');
    const given = customDataNames.filter((name) => player[name] != null);
    const customData = Object.fromEntries(given.map((name) => [name, `${player[name]}`]));
    const view = { cloudName, publicId, customData, url: player.currentSrc };
    try {
      const { trackView } = await loadCode('the analytics', () => import('./analytics.js'));
      if (!signal.aborted) trackView(player.media as HTMLVideoElement, view, signal);
    } catch {
      // Content blockers stop that file, and the video must play all the same.
    }
  }
}
