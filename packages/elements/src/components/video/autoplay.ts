import type { ReactiveController } from 'lit';
import { loadCode } from '@cld-elements/core';
import { prefersReducedMotion } from '../../base/preferences.js';
import type { Clip } from './clip.js';
import type { Deck } from './deck.js';
import type { AnyPlayer } from './player.js';

type Mode = 'off' | 'once' | 'in-view';

function modeOf({ autoplay, autoplayInView }: AnyPlayer): Mode {
  if (autoplayInView) return 'in-view';
  return autoplay ? 'once' : 'off';
}

/** Starts each clip once, or with `autoplay-in-view` plays it while it is in view, until the user takes over. */
export class Autoplay implements ReactiveController {
  /** The browser or the user's preference would not have it, so a play button has to show. */
  wasRefused = false;

  #clip?: Clip;
  #mode: Mode = 'off';
  #following?: AbortController;

  constructor(
    private readonly player: AnyPlayer,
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
    this.#following?.abort();
    this.#following = new AbortController();
    this.wasRefused = mode !== 'off' && prefersReducedMotion();
    if (this.wasRefused) return;
    if (mode === 'once') this.player.afterUpdate(() => this.#play());
    if (mode === 'in-view') void this.#followView(this.#following.signal);
  }

  async #play(): Promise<void> {
    if (this.wasRefused) return;
    try {
      await this.player.play();
    } catch (error) {
      // Any other rejection is an interruption, or a failure that the player reports itself.
      this.wasRefused ||= (error as Error).name === 'NotAllowedError';
      this.player.requestUpdate();
    }
  }

  async #followView(signal: AbortSignal): Promise<void> {
    try {
      const { playWhileInView } = await loadCode('the code for autoplay', () => import('./in-view.js'));
      if (!signal.aborted) playWhileInView(this.player, () => this.#play(), signal);
    } catch {
      // Without that code, the user can still start it.
      this.wasRefused = true;
      this.player.requestUpdate();
    }
  }
}
