import type { ReactiveController, ReactiveElement } from 'lit';
import { playIfAllowed } from '../../base/play-if-allowed.js';
import type { AnyPlayer } from '../video/player.js';
import type { Entry } from './items.js';

export interface SeatHooks {
  onDuration(entry: Entry, seconds: number): void;
  onEnded(): void;
  onBroken(entry: Entry): void;
}

const overridable = ['poster', 'captions', 'chapters'] as const;

type Overrides = Partial<Record<(typeof overridable)[number], unknown>>;

const noAsset = { publicId: null, src: null, asset: null, version: null, type: null, transformation: null };

/** Holds a playlist's one player, which is the page's own child or else a standard one, and gives it each entry. */
export class PlayerSeat implements ReactiveController {
  player?: AnyPlayer;
  /** Whether the viewer has started it and not stopped it. An item that fails does not change that. */
  isMeantToPlay = false;

  #standard?: AnyPlayer;
  #entry?: Entry;
  /** What the page has set on the player, for the entries that do not say. */
  #defaults: Overrides = {};
  /** What the seat has set. Any other value is the page's. */
  #given: Overrides = {};
  #listening?: AbortController;

  constructor(
    private readonly host: ReactiveElement,
    private readonly hooks: SeatHooks,
  ) {
    host.addController(this);
  }

  /** For the playlist to render, unless the page has brought a player. */
  get standardPlayer(): HTMLElement | undefined {
    return this.player === this.#standard ? this.#standard : undefined;
  }

  get hasSoundOnly(): boolean {
    return this.player?.media instanceof HTMLAudioElement;
  }

  hostUpdate(): void {
    const children = [...this.host.children];
    const awaited = children.find((child) => !child.matches(':defined'));
    if (awaited) void customElements.whenDefined(awaited.localName).then(() => this.host.requestUpdate());
    const own = children.find((child): child is AnyPlayer => 'media' in child && 'overlay' in child);
    const player = own ?? (awaited ? undefined : this.#makeStandard());
    if (player !== this.player) this.#seat(player);
  }

  /** Returns whether that is another entry than the one before. */
  show(entry: Entry | undefined, { isNear }: { isNear: boolean }): boolean {
    const { player } = this;
    if (!player) return false;
    const isOther = entry?.key !== this.#entry?.key;
    const wasPlaying = !player.paused;
    if (isNear && player === this.#standard) player.loading = 'eager';
    if (entry !== this.#entry) this.#give(player, entry, isOther);
    this.#entry = entry;
    if (isOther && entry && wasPlaying) this.play();
    return isOther;
  }

  play(): void {
    this.isMeantToPlay = true;
    if (this.player) void playIfAllowed(this.player);
  }

  /** An equal entry in a new list leaves the asset alone, since setting that would try a failed one again. */
  #give(player: AnyPlayer, entry: Entry | undefined, isOther: boolean): void {
    if (isOther) Object.assign(player, { ...noAsset, ...entry?.name });
    player.label = entry?.title;
    // A sound has its waveform in place of a poster.
    for (const name of overridable.filter((each) => each !== 'poster' || player.playsVideo)) {
      if (player[name] !== this.#given[name]) this.#defaults[name] = player[name];
      const value = entry?.[name] ?? this.#defaults[name];
      if (value !== player[name]) Object.assign(player, { [name]: value });
      this.#given[name] = player[name];
    }
  }

  #makeStandard(): AnyPlayer {
    this.#standard ??= Object.assign(document.createElement('cld-video'), { controls: true, part: 'player' });
    return this.#standard;
  }

  #seat(player: AnyPlayer | undefined): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    this.player = player;
    this.#entry = undefined;
    if (!player) return;
    this.#defaults = {};
    this.#given = {};
    for (const type of ['play', 'pause', 'loadedmetadata', 'ended', 'cld-error']) {
      player.addEventListener(type, () => this.#onEvent(type, player), { signal: this.#listening.signal });
    }
  }

  #onEvent(type: string, player: AnyPlayer): void {
    const entry = this.#entry;
    if (!entry) return;
    if (type === 'play' || type === 'pause') this.isMeantToPlay = !player.paused;
    if (type === 'loadedmetadata') this.hooks.onDuration(entry, player.duration);
    if (type === 'ended') this.hooks.onEnded();
    // Offline, every item would fail in turn.
    const isBroken = type === 'cld-error' && player.error && player.error.code !== 'network';
    // After the event, so that the page hears of the failure while its item is the current one.
    if (isBroken) queueMicrotask(() => entry.key === this.#entry?.key && this.hooks.onBroken(entry));
  }
}
