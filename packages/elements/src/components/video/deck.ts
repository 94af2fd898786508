import type { PlaceholderKind, VideoPlan } from '@cld-elements/core';
import { whenOnline } from '../../controllers/when-online.js';
import { Clip } from './clip.js';
import { Features } from './features.js';
import { Playback } from './playback.js';
import type { AnyPlayer } from './player.js';
import { Tracks } from './tracks.js';

/** Holds the clip for a player's source, and changes it when the source changes, fails or leaves the page. */
export class Deck {
  readonly playback: Playback;
  readonly features: Features;
  clip?: Clip;
  /** Whether the player names a video at all. */
  hasSource = false;

  readonly #tracks: Tracks;
  /** Which video the clip is of. It outlasts a removal, so that the position does. */
  #key = '';
  /** Someone has asked for the video itself, and not only for its poster. */
  #isWanted = false;

  constructor(private readonly player: AnyPlayer) {
    this.#tracks = new Tracks(player, player.media);
    this.features = new Features(player, this);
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
    this.prepare();
    return this.playback.play();
  }

  /** Has the file itself fetched, and not only its poster. */
  prepare(): void {
    this.#isWanted = true;
    this.player.requestUpdate();
  }

  startOver(): void {
    this.#key = '';
    this.#release();
    this.playback.forgetPosition();
    this.prepare();
  }

  /** With `hasChanged`, the page has set a property, which gives a clip that failed another try. */
  update(plan: VideoPlan | undefined, { isNear, hasChanged }: { isNear: boolean; hasChanged: boolean }): void {
    const { isConnected, error, srcObject } = this.player;
    this.hasSource = Boolean(plan ?? srcObject);
    const key = plan && isNear ? JSON.stringify([plan.widths, plan.sources()]) : '';
    const isAnother = key !== this.#key;
    const isFailureOver = error && (!key || hasChanged);
    if (isAnother || isFailureOver || !isConnected) this.#release();
    if (isAnother && this.#key) this.playback.forgetPosition();
    this.#key = key;

    const isActive = (key !== '' || srcObject !== null) && isConnected;
    if (isActive) this.features.update();
    // A track is fetched as soon as it is copied, so there are none until the player is active.
    const tracks = isActive ? [...this.player.querySelectorAll(':scope > track')] : [];
    this.#tracks.sync(tracks, this.features.leavesTracksToBrowser);
    if (plan && isActive) this.#updateClip(plan);
  }

  onMediaEvent(type: string): void {
    this.clip?.onMediaEvent(type);
    if (type === 'loadedmetadata' && this.player.srcObject) this.player.succeed('');
  }

  /** Lets go of everything, when the player's properties give no source that could be tried. */
  abandon(reason?: unknown): void {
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
      this.clip.update(plan, { isWanted: (this.#isWanted || preloads) && !this.features.isAwaited });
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
