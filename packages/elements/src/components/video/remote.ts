import type { ReactiveController } from 'lit';
import { clamp } from '@cld-elements/core';
import { addStyles } from '../../base/add-styles.js';
import { playIfAllowed } from '../../base/play-if-allowed.js';
import { Dismissal } from '../../controllers/dismissal.js';
import { Activity } from './activity.js';
import { barStyles } from './bar.styles.js';
import { captionLookOf, changeCaptionLook } from './caption-look.js';
import { Casting } from './casting.js';
import { standardControls } from './controls/standard-controls.js';
import type { Deck } from './deck.js';
import { PictureGestures } from './picture-gestures.js';
import type { PlayerAction, PlayerState } from './player-state.js';
import type { AnyPlayer } from './player.js';
import {
  isFullscreen,
  isInPictureInPicture,
  isLeftOut,
  toggleFullscreen,
  togglePictureInPicture,
} from './presentation.js';
import { previewOnIntent } from './preview-intent.js';
import { shortcutFor } from './shortcuts.js';
import { captionsOf, chaptersOf, showCaptions } from './text-tracks.js';
import { Timeline } from './timeline.js';

export { createView, renderView } from './controls/views.js';

const isPlaced = (cue: TextTrackCue): boolean => (cue as VTTCue).line !== 'auto' || (cue as VTTCue).vertical !== '';

/** Carries out what a player's controls, keys and picture ask for, and sends its state down to the controls. */
export class Remote implements ReactiveController {
  readonly standardControls = standardControls;

  readonly #activity: Activity;
  readonly #casting: Casting;
  readonly #timeline: Timeline;
  /** The captions that showed last, which the key turns on again. */
  #lastCaptions?: TextTrack;

  constructor(
    private readonly player: AnyPlayer,
    private readonly deck: Deck,
  ) {
    player.addController(this);
    this.#activity = new Activity(player, { fades: Boolean(player.playsVideo) });
    this.#casting = new Casting(player);
    this.#timeline = new Timeline(player, deck);
    if (player.playsVideo) addStyles(player, barStyles);
    new PictureGestures(player, this.#activity, (action, value) => this.act(action, value));
    new Dismissal(player, () => this.#onDismiss());
    previewOnIntent(player, deck);
    player.addEventListener('cld-request', (event) => this.#onRequest(event));
    player.addEventListener('fullscreenchange', () => player.requestUpdate());
    player.addEventListener('keydown', (event) => this.#onKey(event));
    player.media.addEventListener('cuechange', () => player.requestUpdate(), true);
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
    const showing = captionsOf(player).find(({ mode }) => mode === 'showing');
    this.#lastCaptions = showing ?? this.#lastCaptions;
    // The bar lifts captions out of its way, but not one whose author has chosen its place.
    player.media.classList.toggle('placed-cues', [...(showing?.activeCues ?? [])].some(isPlaced));
    for (const element of [...player.querySelectorAll('*'), ...player.renderRoot.querySelectorAll('slot > *')]) {
      if ('playerState' in element) element.playerState = playerState;
    }
  }

  get #frame(): HTMLElement | null {
    return this.player.renderRoot.querySelector('[part=frame]');
  }

  #readState(): PlayerState {
    const { player, deck } = this;
    const { volume, muted, playbackRate } = player.media;
    const captions = captionsOf(player.media);
    const { stream } = deck.playback;
    const look = captionLookOf(player);
    return {
      paused: player.paused,
      ...this.#timeline.read(),
      volume,
      muted,
      playbackRate,
      hasFixedSpeed: isLeftOut(player, 'noplaybackrate'),
      qualities: stream?.heights ?? [],
      quality: stream?.quality ?? -1,
      captions: captions.map(({ label, language }, index) => label || language || `${index + 1}`),
      caption: captions.findIndex(({ mode }) => mode === 'showing'),
      captionSize: look.size,
      captionBackground: look.background,
      chapters: chaptersOf(player.media),
      thumbnails: deck.clip?.extras?.thumbnails ?? [],
      waveform: player.playsVideo ? undefined : deck.clip?.poster.url,
      casting: this.#casting.state,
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
      seek: () => this.#timeline.seek(amount),
      seekShare: () => this.#timeline.seekShare(amount),
      skip: () => this.#timeline.skip(amount),
      live: () => this.#goLive(),
      mute: () => this.#toggleMute(),
      volume: () => this.#setVolume(amount),
      speed: () => this.#setSpeed(amount),
      quality: () => this.#setQuality(index),
      captions: () => showCaptions(player.media, index),
      captionSize: () => changeCaptionLook(player, { size: value }),
      captionBackground: () => changeCaptionLook(player, { background: value }),
      cast: () => player.remote.prompt(),
      thumbnails: () => this.#loadThumbnails(),
      pip: () => togglePictureInPicture(player),
      fullscreen: () => toggleFullscreen(player),
      update: () => player.requestUpdate(),
    };
    return actions[action]();
  }

  #goLive(): Promise<unknown> {
    this.deck.features.live?.catchUp();
    return playIfAllowed(this.player);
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
    if (this.player.playsVideo && this.player.duration > 0) {
      void this.deck.clip?.withExtras((extras) => extras.loadThumbnails());
    }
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

  #onKey(event: KeyboardEvent): void {
    const { player } = this;
    // A click also gives the focus to a video in the background, which has nothing to work and should leave the keys.
    const isWorkable = this.#frame?.matches('[tabindex="0"], :has(> :is([part=start], [part=bar]):not([hidden]))');
    const isOnFrame = isWorkable && event.composedPath()[0] === this.#frame;
    if (player.controls !== true && !isOnFrame) return;
    // Sound has no picture to show captions in.
    const state = { ...this.#readState(), ...(!player.playsVideo && { captions: [] }) };
    const request = shortcutFor(event, state, Math.max(0, captionsOf(player).indexOf(this.#lastCaptions as TextTrack)));
    if (!request) return;
    event.preventDefault();
    void this.act(request.action, request.value);
  }
}
