import { html, type PropertyValues, type TemplateResult } from 'lit';
import type { Plain, PlayerOptions, VideoPlan } from '@cld-elements/core';
import { AssetElement } from '../../base/asset-element.js';
import { flag } from '../../base/converters.js';
import { emitError } from '../../base/events.js';
import { hasNewInput, property, state } from '../../base/property.js';
import { AssetSource } from '../../controllers/asset-source.js';
import type { Needs } from '../../controllers/signing/needs.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { stepReader } from '../transformation/step-reader.js';
import { Autoplay } from './autoplay.js';
import { defineControls } from './controls/define-controls.js';
import { controlsKind, corsKind, languageList, preloadKind, rememberKind } from './converters.js';
import { Deck } from './deck.js';
import { Echoes } from './echoes.js';
import { applyAttributes, forwardMembers, mediaEvents, mediaMembers, type MediaMembers } from './media-element.js';
import type { CldRequestEvent } from './player-state.js';
import { planPoster } from './poster.js';
import { remoteCode } from './remote-code.js';
import type { Remote } from './remote.js';
import type { CldVideo } from './video.js';

/** A player as its parts see it. What only a video has may be missing. */
export type AnyPlayer = Player & Partial<Omit<CldVideo, keyof Player>>;

export type Planner = (options: Plain<PlayerOptions>) => VideoPlan;

/** The interface of a media element, which `<cld-video>` and `<cld-audio>` share. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- forwardMembers() adds them.
export class Player extends LazyLoad(AssetElement) {
  /** @internal */
  static readonly forwardedEvents = mediaEvents;

  static {
    forwardMembers(this, mediaMembers);
  }

  /** The title, for screen readers and the lock screen. */
  @property() label?: string | null;
  /** Shows the controls; `native` shows the browser's. */
  @property({ converter: controlsKind }) controls?: boolean | 'native';
  /** Plays once it nears the viewport, unless the user prefers reduced motion. Browsers allow that only when muted. */
  @property({ converter: flag }) autoplay?: boolean;
  /** Starts again at the end. */
  @property({ converter: flag }) loop?: boolean;
  /** `none` by default. `metadata` and `auto` fetch the file once it nears the viewport. */
  @property({ converter: preloadKind }) preload?: '' | 'none' | 'metadata' | 'auto' | null;
  /** As on `<video>`. It is `anonymous` by default when there are tracks. */
  @property({ attribute: 'crossorigin', converter: corsKind }) crossOrigin?: string | null;
  /** Loads the asset's own transcript as captions: in the spoken language, or in those listed, such as `en de`. */
  @property({ converter: languageList }) captions?: string | boolean | readonly string[] | null;
  /** Loads the asset's own chapters. */
  @property({ converter: flag }) chapters?: boolean;
  /** Keeps the volume, the speed and the captions across visits; with `position`, also the place in each asset. */
  @property({ converter: rememberKind }) remember?: boolean | 'position' | null;
  /** Offers no AirPlay or casting. */
  @property({ attribute: 'disableremoteplayback', converter: flag }) disableRemotePlayback?: boolean;

  /** The inner media element. */
  readonly media: HTMLMediaElement = this.createMedia();

  /**
   * What the element around the player shows over it, in full screen too.
   * @internal
   */
  @state() overlay?: TemplateResult;

  /**
   * It works the controls and the keys, and loads when the player may first need that.
   * @internal
   */
  @state() protected remoteControl?: Remote;

  /** @internal */
  protected readonly deck: Deck = new Deck(this);
  /** @internal */
  protected readonly autoplayer: Autoplay = new Autoplay(this, this.deck);

  readonly #source = new AssetSource(this, stepReader);
  readonly #echoes = new Echoes();

  constructor() {
    super();
    // A subclass from `cld-elements/classes` comes with nothing registered.
    defineControls();
    this.addEventListener('focusin', () => this.requestUpdate());
    this.addEventListener('cld-request', (event) => this.#onRequest(event));
    for (const type of mediaEvents) this.media.addEventListener(type, () => this.#onMediaEvent(type));
  }

  /** Whether it has the `muted` attribute. */
  @property({ noAccessor: true, attribute: false })
  get defaultMuted(): boolean {
    return this.hasAttribute('muted');
  }

  set defaultMuted(value: boolean) {
    if (value != null) this.toggleAttribute('muted', flag(value));
  }

  /** Leaves controls out, of ours as of the browser's: `nofullscreen`, `noplaybackrate`, `noremoteplayback`. */
  @property({ noAccessor: true, attribute: 'controlslist' })
  get controlsList(): DOMTokenList | string {
    return Reflect.get(this.media, 'controlsList') ?? this.media.getAttribute('controlslist') ?? '';
  }

  set controlsList(words: DOMTokenList | string | null) {
    this.media.setAttribute('controlslist', `${words ?? ''}`);
    this.requestUpdate();
  }

  /** A stream to play, such as a camera's. It beats the asset. */
  @property({ noAccessor: true, attribute: false })
  get srcObject(): MediaProvider | null {
    return this.media.srcObject ?? null;
  }

  set srcObject(stream: MediaProvider | null) {
    if ((stream ?? null) === this.srcObject) return;
    this.deck.abandon();
    this.media.srcObject = stream ?? null;
    this.requestUpdate();
  }

  /** As on `<video>`. */
  @property({ noAccessor: true, converter: flag })
  get muted(): boolean {
    return this.media.muted;
  }

  set muted(value: boolean) {
    this.media.muted = flag(value);
  }

  /** As on `<video>`. Writing back a time that was just read does not seek, so a two-way binding cannot stutter. */
  @property({ noAccessor: true, attribute: false })
  get currentTime(): number {
    const time = this.deck.playback.position;
    this.#echoes.note(time);
    return time;
  }

  set currentTime(time: number) {
    if (time == null || this.#echoes.includes(Number(time), this)) return;
    this.fastSeek(Number(time));
  }

  /** False from the moment that playing is asked for, also while it is being prepared. */
  get paused(): boolean {
    return this.media.paused && !this.deck.playback.isStarting;
  }

  /** The URL that is playing, once there is one. */
  get currentSrc(): string {
    return this.deck.playback.source?.url ?? '';
  }

  /** Plays. It resolves when playback begins, which may be after Cloudinary has processed the file. */
  play(): Promise<void> {
    // A source that was set just before is the one to play.
    if (this.isConnected) this.performUpdate();
    const started = this.deck.play();
    // At once, because Safari allows sound only within the gesture.
    if (this.isConnected) this.performUpdate();
    return started;
  }

  /** Pauses. */
  pause(): void {
    this.deck.playback.pause();
    this.requestUpdate();
  }

  /** Starts over with the source, and fetches its metadata. */
  load(): void {
    this.deck.startOver();
  }

  /** Seeks, however short the distance. Before the file has loaded, it sets where playback will start. */
  fastSeek(time: number): void {
    // A source that was set just before is the one to seek in.
    if (this.hasUpdated) this.performUpdate();
    this.deck.playback.seek(time);
    this.#echoes.clear();
  }

  /** @internal */
  protected createMedia(): HTMLMediaElement {
    return document.createElement('video');
  }

  /**
   * Reads the properties, and gives `loadSource` its plan. With `hasChanged`, the page has set one of them.
   * @internal
   */
  protected updateSource?(hasChanged: boolean): void;

  /** @internal */
  protected override get near(): boolean {
    return this.deck.isInUse || super.near;
  }

  /** @internal */
  protected get needsRemote(): boolean {
    const isInUse = this.played.length > 0 || this.matches(':focus-within');
    return Boolean(this.controls) || isInUse || this.childElementCount > 0;
  }

  protected override willUpdate(changed: PropertyValues): void {
    try {
      super.willUpdate(changed);
      applyAttributes(this, this.media);
      this.updateSource?.(hasNewInput(this, changed));
    } catch (error) {
      this.deck.abandon(error);
      this.fail(error);
    }
    if (this.needsRemote) this.#makeRemote(remoteCode.get(this));
    // The browser's controls also stand in where the code for ours did not load.
    const usesNative = this.controls === 'native' || (this.controls === true && remoteCode.hasFailed);
    this.media.controls = usesNative && Boolean(this.currentSrc || this.srcObject);
    const isHeldUp = this.state === 'processing' || this.state === 'failed';
    this.toggleState('playing', !this.paused);
    this.toggleState('buffering', !this.paused && !isHeldUp && this.readyState < HTMLMediaElement.HAVE_FUTURE_DATA);
  }

  /**
   * The asset with its settings and steps, if there is one to play.
   * @internal
   */
  protected readOptions(own: PlayerOptions): Plain<PlayerOptions> | undefined {
    return this.srcObject ? undefined : this.#source.read(own);
  }

  /** @internal */
  protected loadSource(plan: VideoPlan | undefined, planner: Planner, hasChanged: boolean): void {
    const needsFor = (options: Plain<PlayerOptions>): Needs => {
      const video = planner(options);
      return { video, picture: planPoster(this, video), placeholder: (this as AnyPlayer).placeholder };
    };
    const options = plan?.options;
    const signed = options && this.#source.signed(options, needsFor, this.near);
    this.deck.update(signed === options ? plan : signed && planner(signed), { isNear: this.near, hasChanged });
  }

  /** @internal */
  protected renderStatus(words: string): TemplateResult {
    return html`<div part="status">
      <span role="status">${words}</span>
      <slot ?hidden=${this.state !== 'failed'}></slot>
    </div>`;
  }

  #makeRemote(module: typeof import('./remote.js') | undefined): void {
    if (module) this.remoteControl ??= new module.Remote(this, this.deck);
  }

  /** A control of the page's own may be the first to need the remote. */
  async #onRequest(event: CldRequestEvent): Promise<void> {
    event.stopPropagation();
    try {
      if (!this.remoteControl) this.#makeRemote(await remoteCode.load());
      await this.remoteControl?.act(event.detail.action, event.detail.value);
    } catch (error) {
      emitError(this, error);
    }
  }

  #onMediaEvent(type: string): void {
    this.deck.onMediaEvent(type);
    this.requestUpdate();
    this.dispatchEvent(new Event(type));
  }
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- As above.
export interface Player extends MediaMembers {}
