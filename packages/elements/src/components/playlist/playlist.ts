import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { clamp } from '@cld-elements/core';
import { position, seconds } from '../../base/amounts.js';
import { flag } from '../../base/converters.js';
import { define } from '../../base/define.js';
import { emit } from '../../base/events.js';
import { ListingElement } from '../../base/listing-element.js';
import { list } from '../../base/lists.js';
import { property } from '../../base/property.js';
import { themeStyles } from '../../base/theme.styles.js';
import { Listing } from '../../controllers/listing.js';
import { translator } from '../../controllers/localizer.js';
import { shareSettings } from '../../controllers/settings.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { CldImage } from '../image/image.js';
import type { Player } from '../video/player.js';
import { CldVideo } from '../video/video.js';
import { Durations } from './durations.js';
import { entryOf, type Entry, type PlaylistItem } from './items.js';
import { PlayerSeat } from './player-seat.js';
import { playlistStyles } from './playlist.styles.js';
import { renderRow } from './rows.js';
import { playlistStrings, type PlaylistTranslate } from './strings.js';
import { UpNext } from './up-next.js';

const defaultCountdown = 5;

/**
 * A list of videos or sounds beside one player, which moves on to the next by itself.
 *
 * @tag cld-playlist
 * @role providesSettings
 * @slot - A `<cld-video>` or a `<cld-audio>` with attributes of your own, in place of the standard player.
 * @fires {CldChangeEvent} cld-change - Another item has become the current one, other than by setting `index`.
 * @fires {CldLoadEvent} cld-load - The player has loaded an item's poster or metadata.
 * @fires {CldErrorEvent} cld-error - The list or an item has failed.
 * @csspart player - The standard player.
 * @csspart list - The list.
 * @csspart item - Each item's button.
 * @csspart current - That of the current item.
 * @csspart poster - An item's picture.
 * @csspart title - Its title.
 * @csspart duration - Its duration, or that it is unavailable.
 * @csspart status - The notice that the list is empty or has failed.
 * @cssprop [--cld-playlist-width=19em] - The width of the list, beside the player.
 * @cssprop [--cld-playlist-height=14em] - Its height, below the player.
 * @cssstate loading - The list is being fetched.
 * @cssstate ready - It is here.
 * @cssstate failed - It could not be had.
 */
export class CldPlaylist extends LazyLoad(ListingElement) {
  static override styles = [themeStyles, playlistStyles];

  /** Public IDs, URLs or objects. The attribute takes JSON, or IDs between spaces. */
  @property({ converter: list }) items?: readonly PlaylistItem[] | string | null;
  /** Lists the videos that have this tag, up to 1,000. */
  @property() tag?: string | null;
  /** The current item, from 0. */
  @property({ converter: position }) index?: number | null = 0;
  /** The seconds between two items, in which the viewer can cancel: 5 by default. */
  @property({ converter: seconds }) countdown?: number | null;
  /** Goes on from the last item to the first. */
  @property({ converter: flag }) loop?: boolean;

  /** @internal */
  readonly providesSettings = true;

  readonly #listing = new Listing(this, { resourceType: 'video', read: (items) => items.map(entryOf) });
  readonly #durations = new Durations(this);
  readonly #upNext = new UpNext(this);
  readonly #seat = new PlayerSeat(this, {
    onDuration: (entry, length) => this.#onDuration(entry, length),
    onEnded: () => this.#onEnded(),
    onBroken: (entry) => this.#onBroken(entry),
  });
  /** The keys of the entries that would not play. */
  readonly #broken = new Set<string>();
  /** The way in which the list was last moved through, in which a broken item is skipped. */
  #direction = 1;

  constructor() {
    super();
    // A subclass from `cld-elements/classes` comes with nothing registered.
    define('cld-image', CldImage);
    define('cld-video', CldVideo);
  }

  /** The one player, for its time, its volume and its events. */
  get player(): Player | undefined {
    return this.#seat.player;
  }

  /** Goes to the next item, which plays if the current one does. */
  next(): void {
    this.#step(1, this.#seat.isMeantToPlay);
  }

  /** Goes to the one before. */
  previous(): void {
    this.#step(-1, this.#seat.isMeantToPlay);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const listing = this.#listing;
    try {
      super.willUpdate(changed);
      listing.update({ items: this.items, tag: this.tag, server: this.server, isNear: this.near });
      if (listing.error) throw listing.error;
      if (listing.isLoading) this.setState('loading');
      else this.setState(this.near ? 'ready' : 'idle');
    } catch (error) {
      this.fail(error);
    }
  }

  protected override render(): TemplateResult {
    const t = translator(this, playlistStrings);
    return html`<div class="container">
      <div class="layout ${this.#seat.hasSoundOnly ? 'sound' : ''}">
        <slot @slotchange=${() => this.requestUpdate()}></slot>${this.#seat.standardPlayer}
        <div class="side">
          <ol part="list" aria-label=${t('playlistLabel')}>
            ${this.#listing.entries.map((entry, index) => this.#renderRow(entry, index, t))}
          </ol>
          <p part="status" class="muted" role="status">${this.#statusIn(t)}</p>
        </div>
      </div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    shareSettings(this, changed);
    if (!this.#seat.show(this.#listing.entries[this.#place], { isNear: this.near })) return;
    this.#upNext.cancel();
    // The list alone moves, and never the page around it.
    const row = this.renderRoot.querySelector<HTMLElement>('[part~=current]');
    const rows = row?.closest('ol');
    if (row && rows) {
      rows.scrollTop = clamp(rows.scrollTop, row.offsetTop + row.offsetHeight - rows.clientHeight, row.offsetTop);
    }
  }

  /** `index`, brought into the list. */
  get #place(): number {
    return clamp(Math.trunc(this.index ?? 0) || 0, 0, Math.max(0, this.#listing.entries.length - 1));
  }

  #statusIn(t: PlaylistTranslate): string | typeof nothing {
    if (this.state === 'failed') return t('playlistFailed');
    return this.state === 'ready' && this.#listing.entries.length === 0 ? t('playlistEmpty') : nothing;
  }

  #renderRow(entry: Entry, index: number, t: PlaylistTranslate): TemplateResult {
    return renderRow({
      entry,
      t,
      duration: this.#durations.of(entry),
      isCurrent: index === this.#place,
      isBroken: this.#broken.has(entry.key),
      hasFrame: !this.#seat.hasSoundOnly,
      onChoose: () => this.#goTo(index, true),
      onSeen: () => this.#durations.ask(entry),
    });
  }

  /** The nearest item in a direction that is not known to be broken. */
  #neighbour(direction: number): number | undefined {
    const { entries } = this.#listing;
    for (let distance = 1; distance <= entries.length; distance++) {
      const place = this.#place + direction * distance;
      const index = this.loop ? (place + entries.length) % entries.length : place;
      const entry = entries[index];
      if (!entry || !this.#broken.has(entry.key)) return entry && index;
    }
    return undefined;
  }

  #step(direction: number, plays: boolean): void {
    const index = this.#neighbour(direction);
    if (index !== undefined) this.#goTo(index, plays);
    this.#direction = direction;
  }

  #goTo(index: number, plays: boolean): void {
    const isOther = index !== this.#place;
    this.#direction = 1;
    this.index = index;
    // At once, because Safari allows sound only within the gesture.
    if (this.isConnected) this.performUpdate();
    if (plays) this.#seat.play();
    if (isOther) emit(this, 'cld-change', { index });
  }

  #onDuration(entry: Entry, length: number): void {
    this.#broken.delete(entry.key);
    this.#durations.note(entry, length);
  }

  #onEnded(): void {
    const { player } = this;
    const title = this.#listing.entries[this.#neighbour(1) ?? -1]?.title;
    if (!player || title === undefined) return;
    // A browser slows the timers of a hidden page, and nobody is there to cancel.
    const secondsLeft = document.hidden ? 0 : Math.ceil(this.countdown ?? defaultCountdown);
    void this.#upNext.start({ player, title, secondsLeft, onEnd: () => this.#step(1, true) });
  }

  #onBroken(entry: Entry): void {
    this.#broken.add(entry.key);
    this.requestUpdate();
    this.#step(this.#direction, this.#seat.isMeantToPlay);
  }
}
