import type { ReactiveController } from 'lit';
import { prefersReducedMotion } from '../../base/preferences.js';
import type { Clip } from './clip.js';
import type { Deck } from './deck.js';
import type { CldVideo } from './video.js';

type Mode = 'off' | 'once' | 'in-view';

/** The share of the player that must be in view. */
const threshold = 0.5;

function modeOf({ autoplay, autoplayInView }: CldVideo): Mode {
  if (autoplayInView) return 'in-view';
  return autoplay ? 'once' : 'off';
}

/** Starts each clip once, or with `autoplay-in-view` plays it while it is in view, until the user takes over. */
export class Autoplay implements ReactiveController {
  /** The browser or the user's preference would not have it, so a play button has to show. */
  wasRefused = false;

  #clip?: Clip;
  #mode: Mode = 'off';
  #observer?: IntersectionObserver;

  constructor(
    private readonly player: CldVideo,
    private readonly deck: Deck,
  ) {
    player.addController(this);
  }

  hostUpdate(): void {
    const clip = this.player.error ? undefined : this.deck.clip;
    const mode = clip ? modeOf(this.player) : 'off';
    if (clip === this.#clip && mode === this.#mode) return;
    this.#clip = clip;
    this.#mode = mode;
    this.#observer?.disconnect();
    this.wasRefused = mode !== 'off' && prefersReducedMotion();
    if (this.wasRefused) return;
    if (mode === 'once') this.player.afterUpdate(() => this.#play());
    if (mode === 'in-view') this.#followView();
  }

  async #play(): Promise<void> {
    try {
      await this.player.play();
    } catch (error) {
      // Any other rejection is an interruption, or a failure that the player reports itself.
      this.wasRefused ||= (error as Error).name === 'NotAllowedError';
      this.player.requestUpdate();
    }
  }

  #followView(): void {
    let resumes = true;
    let wasInView = false;
    const onChange = (entries: IntersectionObserverEntry[]): void => {
      const isInView = (entries.at(-1)?.intersectionRatio ?? 0) >= threshold;
      if (isInView && resumes && !this.wasRefused) void this.#play();
      if (wasInView && !isInView) {
        // A video that the user paused stays paused when it comes back.
        resumes = !this.player.paused;
        this.player.pause();
      }
      wasInView = isInView;
    };
    this.#observer = new IntersectionObserver(onChange, { threshold });
    this.#observer.observe(this.player);
  }
}
