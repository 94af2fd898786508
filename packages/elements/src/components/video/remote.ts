import type { ReactiveController } from 'lit';
import { clamp } from '@cld-elements/core';
import { addStyles } from '../../base/add-styles.js';
import { playIfAllowed } from '../../base/play-if-allowed.js';
import { Dismissal } from '../../controllers/dismissal.js';
import { Activity } from './activity.js';
import { barStyles } from './bar.styles.js';
import { standardControls } from './controls/standard-controls.js';
import type { Deck } from './deck.js';
import type { PlayerAction, PlayerState } from './player-state.js';
import { isFullscreen, isInPictureInPicture, toggleFullscreen, togglePictureInPicture } from './presentation.js';
import { previewOnIntent } from './preview-intent.js';
import { shortcutFor } from './shortcuts.js';
import { captionsOf, chaptersOf, showCaptions } from './text-tracks.js';
import type { CldVideo } from './video.js';

export { createView } from './controls/create-view.js';

const rangesOf = (ranges: TimeRanges): [number, number][] =>
  Array.from({ length: ranges.length }, (_, index) => [ranges.start(index), ranges.end(index)]);

/** Carries out what a player's controls, keys and picture ask for, and sends its state down to the controls. */
export class Remote implements ReactiveController {
  readonly standardControls = standardControls;

  readonly #activity: Activity;

  constructor(
    private readonly player: CldVideo,
    private readonly deck: Deck,
  ) {
    player.addController(this);
    addStyles(player, barStyles);
    this.#activity = new Activity(player);
    new Dismissal(player, () => this.#onDismiss());
    previewOnIntent(player, deck);
    player.addEventListener('cld-request', (event) => this.#onRequest(event));
    player.addEventListener('fullscreenchange', () => player.requestUpdate());
    player.addEventListener('keydown', (event) => this.#onKey(event));
    player.media.addEventListener('click', () => this.#onPictureClick());
    for (const type of ['change', 'addtrack']) player.textTracks.addEventListener(type, () => player.requestUpdate());
  }

  async act(action: PlayerAction, value?: number): Promise<void> {
    try {
      const outcome = this.#perform(action, value);
      this.player.requestUpdate();
      await outcome;
    } catch {
      // What a browser refuses, such as full screen without a gesture, leaves the state as it was.
    }
  }

  hostUpdated(): void {
    const { player } = this;
    const playerState = this.#readState();
    for (const element of [...player.querySelectorAll('*'), ...player.renderRoot.querySelectorAll('slot > *')]) {
      if ('playerState' in element) element.playerState = playerState;
    }
  }

  /** 0 until it is known, and for a stream that has no end. */
  get #duration(): number {
    const { duration } = this.player.media;
    return Number.isFinite(duration) ? duration : 0;
  }

  get #frame(): HTMLElement | null {
    return this.player.renderRoot.querySelector('[part=frame]');
  }

  #readState(): PlayerState {
    const { player, deck } = this;
    const { buffered, volume, muted, playbackRate } = player.media;
    const captions = captionsOf(player.media);
    const { stream, position } = deck.playback;
    return {
      paused: player.paused,
      currentTime: position,
      duration: this.#duration,
      buffered: rangesOf(buffered),
      volume,
      muted,
      playbackRate,
      qualities: stream?.heights ?? [],
      quality: stream?.quality ?? -1,
      captions: captions.map(({ label, language }, index) => label || language || `${index + 1}`),
      caption: captions.findIndex(({ mode }) => mode === 'showing'),
      chapters: chaptersOf(player.media),
      thumbnails: deck.clip?.extras?.thumbnails ?? [],
      pip: isInPictureInPicture(player),
      fullscreen: isFullscreen(player),
    };
  }

  #perform(action: PlayerAction, value?: number): unknown {
    const { player } = this;
    const amount = value ?? 0;
    const index = value ?? -1;
    const actions: Record<PlayerAction, () => unknown> = {
      toggle: () => (player.paused ? playIfAllowed(player) : player.pause()),
      seek: () => this.#seek(amount),
      skip: () => this.#skip(amount),
      mute: () => this.#toggleMute(),
      volume: () => this.#setVolume(amount),
      speed: () => this.#setSpeed(amount),
      quality: () => this.#setQuality(index),
      captions: () => showCaptions(player.media, index),
      thumbnails: () => this.#loadThumbnails(),
      pip: () => togglePictureInPicture(player),
      fullscreen: () => toggleFullscreen(player),
      update: () => player.requestUpdate(),
    };
    return actions[action]();
  }

  /** Past the `currentTime` setter, which would take a small step for a binding's echo. */
  #seek(time: number): void {
    this.player.fastSeek(clamp(time, 0, this.#duration || Infinity));
  }

  #skip(seconds: number): void {
    if (this.#duration) this.#seek(this.deck.playback.position + seconds);
  }

  #toggleMute(): void {
    const { media } = this.player;
    media.muted = !media.muted && media.volume > 0;
    if (media.volume === 0) media.volume = 0.5;
  }

  #setVolume(level: number): void {
    const { media } = this.player;
    const volume = clamp(level, 0, 1);
    media.volume = volume;
    media.muted = volume === 0;
  }

  #setSpeed(rate: number): void {
    this.player.media.playbackRate = rate;
  }

  #setQuality(index: number): void {
    const { stream } = this.deck.playback;
    if (stream) stream.quality = index;
  }

  #loadThumbnails(): void {
    if (this.#duration) void this.deck.clip?.withExtras((extras) => extras.loadThumbnails());
  }

  /** A silent video can go on, and so can one that has a window of its own. */
  #onDismiss(): void {
    const { player } = this;
    if (!player.muted && !isInPictureInPicture(player)) player.pause();
  }

  /** A menu that kept the focus after a choice by mouse would open again at the next Space. */
  #onRequest(event: Event): void {
    const focused = (event.composedPath()[0] as Element).shadowRoot?.activeElement;
    const isChoice = focused instanceof HTMLSelectElement && this.#activity.isByPointer;
    if (isChoice) this.#frame?.focus({ preventScroll: true });
  }

  #onPictureClick(): void {
    const { controls, preview, media } = this.player;
    if (this.#activity.wasWokenByTouch || media.controls) return;
    if (controls || preview != null) void this.act('toggle');
  }

  #onKey(event: KeyboardEvent): void {
    const { player } = this;
    // A click also gives the focus to a video in the background, which has nothing to work and should leave the keys.
    const isWorkable = this.#frame?.matches('[tabindex="0"], :has(> :is([part=start], [part=bar]):not([hidden]))');
    const isOnFrame = isWorkable && event.composedPath()[0] === this.#frame;
    const request = player.controls === true || isOnFrame ? shortcutFor(event, this.#readState()) : undefined;
    if (!request) return;
    event.preventDefault();
    void this.act(request.action, request.value);
  }
}
