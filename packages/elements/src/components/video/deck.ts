import type { PlaceholderKind, VideoPlan } from '@cld-elements/core';
import { whenOnline } from '../../controllers/when-online.js';
import { Clip } from './clip.js';
import { Playback } from './playback.js';
import { Tracks } from './tracks.js';
import type { CldVideo } from './video.js';

/** Holds the clip for a player's source, and changes it when the source changes, fails or leaves the page. */
export class Deck {
  readonly playback: Playback;
  clip?: Clip;
  /** Whether the player names a video at all. */
  hasSource = false;

  readonly #tracks: Tracks;
  /** Which video the clip is of. It outlasts a removal, so that the position does. */
  #key = '';
  /** Someone has asked for the video itself, and not only for its poster. */
  #isWanted = false;
  #naturalRatio = 0;

  constructor(private readonly player: CldVideo) {
    this.#tracks = new Tracks(player, player.media);
    this.playback = new Playback(player.media, {
      onChange: () => player.requestUpdate(),
      onProcessing: () => player.setState('processing'),
      onFailure: (error) => this.clip?.fail(error),
    });
    whenOnline(player, () => {
      if (player.error?.code === 'network') this.#release();
    });
  }

  /** Whether loading has begun, or has been asked for. */
  get isInUse(): boolean {
    return this.#isWanted || this.#key !== '';
  }

  /** The `<video>` of the preview, while there is one. */
  get preview(): HTMLVideoElement | undefined {
    return this.clip?.extras?.preview;
  }

  /** Width over height of the last video or frame that loaded, or 0. */
  naturalRatio(): number {
    const { videoWidth, videoHeight } = this.player.media;
    this.#naturalRatio = videoWidth / videoHeight || this.clip?.poster.frameRatio || this.#naturalRatio;
    return this.#naturalRatio;
  }

  /** The URL of the poster's placeholder. A kind that does not exist fails the clip. */
  placeholderUrl(kind: PlaceholderKind): string | undefined {
    try {
      return this.clip?.poster.plan?.placeholderUrl(kind);
    } catch (error) {
      this.clip?.fail(error);
      return undefined;
    }
  }

  /** After a failure, this is a new try. */
  play(): Promise<void> {
    if (this.player.error) this.#release();
    this.#isWanted = true;
    this.player.requestUpdate();
    return this.playback.play();
  }

  startOver(): void {
    this.#key = '';
    this.#release();
    this.playback.forgetPosition();
    this.#isWanted = true;
    this.player.requestUpdate();
  }

  /** With `hasChanged`, the page has set a property, which gives a clip that failed another try. */
  update(plan: VideoPlan | undefined, { isNear, hasChanged }: { isNear: boolean; hasChanged: boolean }): void {
    const { isConnected, error } = this.player;
    this.hasSource = plan !== undefined;
    const key = plan && isNear ? JSON.stringify([plan.widths, plan.sources()]) : '';
    const isAnother = key !== this.#key;
    const isFailureOver = error && (!key || hasChanged);
    if (isAnother || isFailureOver || !isConnected) this.#release();
    if (isAnother && this.#key) this.playback.forgetPosition();
    this.#key = key;

    const isActive = key !== '' && isConnected;
    // A track is fetched as soon as it is copied, so there are none until the player is active.
    this.#tracks.sync(isActive ? [...this.player.querySelectorAll(':scope > track')] : []);
    if (plan && isActive) this.#updateClip(plan);
  }

  onMediaEvent(type: string): void {
    this.clip?.onMediaEvent(type);
  }

  /** Lets go of everything, when the player's properties give no source that could be tried. */
  abandon(reason: unknown): void {
    this.clip?.end();
    this.clip = undefined;
    this.playback.stop(reason);
    this.#key = '';
    this.#isWanted = false;
  }

  #updateClip(plan: VideoPlan): void {
    const { preload } = this.player;
    const preloads = preload != null && preload !== 'none';
    this.clip ??= new Clip(this.player, plan, this.playback);
    try {
      this.clip.update(plan, { isWanted: this.#isWanted || preloads });
    } catch (error) {
      this.clip.fail(error);
    }
  }

  /** Ends the clip. A request to play that has not yet reached a source carries over to the next. */
  #release(): void {
    this.clip?.end();
    this.clip = undefined;
    if (this.playback.source || !this.player.isConnected) {
      this.playback.stop();
      this.#isWanted = false;
    }
    this.player.setState('idle');
  }
}
