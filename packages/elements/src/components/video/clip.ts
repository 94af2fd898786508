import { loadCode, widthFor, type CldError, type VideoPlan } from '@cld-elements/core';
import { emitError } from '../../base/events.js';
import { pixelRatioOf } from '../../base/pixel-ratio.js';
import type { Extras } from './extras.js';
import type { Playback } from './playback.js';
import { Poster } from './poster.js';
import type { AnyPlayer } from './player.js';

/** The width for a player that has none yet, or that may go full screen, since a video is not fetched twice. */
const roomyWidth = 1280;

const goneCodes = ['not-found', 'unauthorized', 'invalid-transformation'];

/** All that a player holds for one source. `end()` lets go of it at once, so nothing carries over to the next. */
export class Clip {
  readonly poster: Poster;
  /** Once one of them has been wanted. */
  extras?: Extras;

  #hasLoaded = false;
  #hasEnded = false;

  constructor(
    private readonly player: AnyPlayer,
    readonly plan: VideoPlan,
    private readonly playback: Playback,
  ) {
    this.poster = new Poster(player, {
      onStart: () => {
        if (player.state === 'idle') player.setState('loading');
      },
      onProcessing: () => {
        if (this.#posterDecides) player.setState('processing');
      },
      onLoad: (url) => {
        if (this.#posterDecides) this.#becomeReady(url);
      },
      onFailure: (error) => this.#onPosterFailure(error),
    });
  }

  /** Once the video itself has been asked for, it alone decides the player's state. */
  get #posterDecides(): boolean {
    return !this.playback.source || this.player.state === 'loading';
  }

  /** Brings the poster up to date, and attaches the video if it is wanted. */
  update(latest: VideoPlan, { isWanted }: { isWanted: boolean }): void {
    const { player, plan, playback } = this;
    if (!player.analytics) this.extras?.stop('view');
    if (player.error) return;
    this.poster.update(latest);
    if (!isWanted || playback.source) return;
    // Twice the pixels is all that shows in motion.
    const shown = player.clientWidth * (pixelRatioOf(player) / Math.max(1, devicePixelRatio / 2));
    const needed = player.controls || !shown ? Math.max(shown, roomyWidth) : shown;
    playback.start(plan, widthFor(needed, plan.widths));
  }

  onMediaEvent(type: string): void {
    const { controls, analytics } = this.player;
    const { source } = this.playback;
    if (!source) return;
    if (type === 'loadedmetadata') this.#becomeReady(source.url);
    if (type === 'playing') this.poster.removeSent();
    if (type === 'play') this.extras?.stop('preview');
    if (type === 'playing' && (controls || analytics)) void this.withExtras((extras) => extras.onPlaying());
    if (type === 'ended') this.extras?.stop('view');
  }

  /** Calls back once the code for the extras is here, unless the clip has ended by then. */
  async withExtras(use: (extras: Extras) => void): Promise<void> {
    try {
      const { Extras } = await loadCode('the extras', () => import('./extras.js'));
      if (this.#hasEnded) return;
      this.extras ??= new Extras(this.player, this.plan);
      use(this.extras);
    } catch {
      // They only add to a player that works without them.
    }
  }

  /** The clip stays, failed, until something changes. A new one would only fail again, without end. */
  fail(error: unknown): void {
    const { player } = this;
    this.end();
    this.playback.stop(error);
    player.fail(error);
    player.afterUpdate(() => player.dispatchEvent(new Event('error')));
  }

  end(): void {
    this.poster.clear();
    this.extras?.stopAll();
    this.#hasEnded = true;
  }

  #becomeReady(url: string): void {
    const isFirst = !this.#hasLoaded;
    this.#hasLoaded = true;
    if (isFirst) this.player.succeed(url);
    else this.player.setState('ready');
  }

  /** A frame that is missing, forbidden or wrongly asked for means that the video is. Any other poster can be done without. */
  #onPosterFailure(error: CldError): void {
    const { player, playback, poster } = this;
    // An account may refuse a sound's waveform and still deliver the sound.
    const isGone = (player.playsVideo ? goneCodes : ['not-found']).includes(error.code);
    if (poster.isFrame && isGone && !playback.source) return this.fail(error);
    if (!poster.isFrame) emitError(player, error);
    if (!playback.source) player.setState('ready');
  }
}
