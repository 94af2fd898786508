import type { ReactiveController } from 'lit';
import type { Clip } from '../clip.js';
import type { Deck } from '../deck.js';
import type { AnyPlayer } from '../player.js';
import { readPosition, writePosition } from './records.js';

/** While it plays, the place is stored each time that it has moved by this many seconds. */
const step = 2;

/** Whoever has come this far has seen it all. */
const finishedShare = 0.98;

/** The same asset has another length when it is trimmed. A signature or a token changes, and is no part of it. */
function nameOf({ plan }: Clip): string {
  const { cloudName, deliveryBase, type, publicId, components } = plan.asset;
  return [cloudName || deliveryBase, type || 'upload', ...components, publicId].join('/');
}

/** With `remember="position"`, starts each asset where the viewer left it. */
export class Bookmark implements ReactiveController {
  #clip?: Clip;
  #stored = 0;
  readonly #onLeave = (): void => this.#store();

  constructor(
    private readonly player: AnyPlayer,
    private readonly deck: Deck,
  ) {
    player.addController(this);
    for (const type of ['pause', 'seeked', 'ended']) player.media.addEventListener(type, () => this.#store());
    player.media.addEventListener('timeupdate', () => {
      if (Math.abs(player.media.currentTime - this.#stored) >= step) this.#store();
    });
  }

  hostConnected(): void {
    addEventListener('pagehide', this.#onLeave);
  }

  hostDisconnected(): void {
    removeEventListener('pagehide', this.#onLeave);
    this.#store();
  }

  hostUpdate(): void {
    const { player, deck } = this;
    const clip = player.remember === 'position' && !player.live ? deck.clip : undefined;
    if (clip === this.#clip) return;
    this.#clip = clip;
    this.#stored = clip ? readPosition(nameOf(clip)) : 0;
    // A time that the page has set comes first.
    if (this.#stored > 0 && deck.playback.position === 0) deck.playback.seek(this.#stored);
  }

  #store(): void {
    const { readyState, currentTime, duration } = this.player.media;
    if (!this.#clip || this.#clip !== this.deck.clip || readyState === 0) return;
    this.#stored = currentTime;
    writePosition(nameOf(this.#clip), currentTime >= duration * finishedShare ? 0 : currentTime);
  }
}
