import type { Thumbnail, VideoPlan } from '@cld-elements/core';
import { prefersReducedMotion } from '../../base/preferences.js';
import type { CldVideo } from './video.js';

type Job = 'preview' | 'thumbnails' | 'session' | 'view';

const customDataNames = ['customData1', 'customData2', 'customData3', 'customData4', 'customData5'] as const;

/** What adds to a clip that works without it. The code for each loads when it is first wanted. */
export class Extras {
  /** The `<video>` that loops excerpts over the poster. */
  preview?: HTMLVideoElement;
  /** The scrubber's thumbnails. */
  thumbnails: Thumbnail[] = [];

  readonly #jobs = new Map<Job, AbortController>();

  constructor(
    private readonly player: CldVideo,
    private readonly plan: VideoPlan,
  ) {}

  /** Starts the preview, if the player has one and has not yet played. */
  startPreview(): void {
    const { player, plan } = this;
    const isUntouched = player.paused && !player.currentTime && !player.error;
    if (player.preview == null || !isUntouched || prefersReducedMotion()) return;
    void this.#run('preview', async (signal) => {
      const { playPreview } = await import('./preview.js');
      await playPreview(player, plan, signal, (video) => {
        this.preview = video;
        player.requestUpdate();
      });
    });
  }

  loadThumbnails(): void {
    void this.#run('thumbnails', async (signal) => {
      const { fetchThumbnails } = await import('./thumbnails.js');
      const thumbnails = await fetchThumbnails(this.plan, signal);
      // While they are being made, the next hover asks again.
      if (thumbnails === 'processing') return this.stop('thumbnails');
      this.thumbnails = thumbnails;
      this.player.requestUpdate();
    });
  }

  onPlaying(): void {
    // A silent loop in the background should not take the media keys.
    if (this.player.controls) this.#claimMediaSession();
    if (this.player.analytics) void this.#run('view', (signal) => this.#trackView(signal));
  }

  stop(job: Job): void {
    this.#jobs.get(job)?.abort();
    this.#jobs.delete(job);
  }

  stopAll(): void {
    for (const job of this.#jobs.keys()) this.stop(job);
  }

  /** Starts a job, unless it is under way. */
  async #run(job: Job, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (this.#jobs.has(job)) return;
    const controller = new AbortController();
    this.#jobs.set(job, controller);
    try {
      await work(controller.signal);
    } catch {
      // Its code did not load, as when a content blocker stops the analytics. The video plays all the same.
    }
  }

  /** Each time that it plays, since another player may have taken the keys meanwhile. */
  #claimMediaSession(): void {
    this.stop('session');
    void this.#run('session', async (signal) => {
      const { claimMediaSession } = await import('./media-session.js');
      if (!signal.aborted) claimMediaSession(this.player, signal);
    });
  }

  async #trackView(signal: AbortSignal): Promise<void> {
    const { player } = this;
    const { cloudName, publicId } = this.plan.asset;
    if (!cloudName) return console.warn('<cld-video>: analytics need cloud-name.');
    const given = customDataNames.filter((name) => player[name] != null);
    const customData = Object.fromEntries(given.map((name) => [name, `${player[name]}`]));
    const view = { cloudName, publicId, customData, url: player.currentSrc };
    const { trackView } = await import('./analytics.js');
    if (!signal.aborted) trackView(player.media, view, signal);
  }
}
