import type { ReactiveController } from 'lit';
import { captionLookOf, changeCaptionLook } from '../caption-look.js';
import type { Deck } from '../deck.js';
import type { AnyPlayer } from '../player.js';
import { captionsOf, showCaptions } from '../text-tracks.js';
import { Bookmark } from './bookmark.js';
import { changePreferences, readPreferences, type Preferences } from './records.js';

const nameOf = ({ language, label }: TextTrack): string => language || label || 'on';

const baseOf = (name: string): string => name.toLowerCase().replace(/-.*/, '');

/** Gives a player what the viewer chose last time, and stores what they change. A page's own defaults are not stored. */
class Memory implements ReactiveController {
  /** The settings as they were last seen or given. */
  #known: Preferences;
  #tracks: TextTrack[] = [];

  constructor(private readonly player: AnyPlayer) {
    const { media } = player;
    const { volume, muted, speed, captionSize, captionBackground } = readPreferences();
    media.volume = volume ?? media.volume;
    media.playbackRate = speed ?? media.playbackRate;
    // With sound, the browser would refuse to start it.
    const needsSilence = media.muted && (player.autoplay || player.autoplayInView);
    if (!needsSilence) media.muted = muted ?? media.muted;
    changeCaptionLook(player, { size: captionSize, background: captionBackground });
    this.#known = this.#current;
    player.addController(this);
    for (const type of ['change', 'addtrack']) player.textTracks.addEventListener(type, () => player.requestUpdate());
  }

  hostUpdated(): void {
    if (!this.player.remember) return;
    const tracks = captionsOf(this.player);
    if (tracks.length !== this.#tracks.length || tracks.some((track) => !this.#tracks.includes(track))) {
      this.#tracks = tracks;
      this.#restoreCaptions();
      this.#known.captions = this.#current.captions;
    }
    const current = this.#current;
    const changes = Object.entries(current).filter(([name, value]) => value !== this.#known[name as keyof Preferences]);
    this.#known = current;
    if (changes.length > 0) changePreferences(Object.fromEntries(changes));
  }

  get #current(): Preferences {
    const { volume, muted, playbackRate } = this.player.media;
    const { size, background } = captionLookOf(this.player);
    const showing = captionsOf(this.player).find(({ mode }) => mode === 'showing');
    const captions = showing ? nameOf(showing) : '';
    return { volume, muted, speed: playbackRate, captions, captionSize: size, captionBackground: background };
  }

  /** A video without that language keeps its own default. */
  #restoreCaptions(): void {
    const { captions } = readPreferences();
    if (captions === undefined) return;
    const names = this.#tracks.map(nameOf);
    const index = names.includes(captions) ? names.indexOf(captions) : names.map(baseOf).indexOf(baseOf(captions));
    if (index >= 0 || captions === '') showCaptions(this.player.media, index);
  }
}

export const addMemory = (player: AnyPlayer, deck: Deck): object => [new Memory(player), new Bookmark(player, deck)];
