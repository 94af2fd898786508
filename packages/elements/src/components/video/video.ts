import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { planVideo, type Plain, type PlayerOptions, type SourceType, type Widths } from '@cld-elements/core';
import { seconds } from '../../base/amounts.js';
import { AssetElement } from '../../base/asset-element.js';
import { flag, flagOnByDefault, keyword, side, unlessAuto } from '../../base/converters.js';
import { effectNames } from '../../base/effect-names.js';
import { emitError } from '../../base/events.js';
import { icon } from '../../base/icon.js';
import { playIfAllowed } from '../../base/play-if-allowed.js';
import { hasNewInput, pick, property, state } from '../../base/property.js';
import { AssetSource } from '../../controllers/asset-source.js';
import { pixelSides, setHostStyle } from '../../controllers/host-style.js';
import { translator } from '../../controllers/localizer.js';
import type { Needs } from '../../controllers/signing/needs.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { PlaceholderBox } from '../../mixins/placeholder-box.js';
import { placeholderStyles } from '../../mixins/placeholder.styles.js';
import { checkForeignAttributes, stepReader } from '../transformation/step-reader.js';
import { Autoplay } from './autoplay.js';
import { playIcon } from './controls/buttons.js';
import { defineControls } from './controls/define-controls.js';
import { controlsKind, corsKind, preloadKind, previewTimes, wordOrName } from './converters.js';
import { Deck } from './deck.js';
import { Echoes } from './echoes.js';
import { applyAttributes, forwardMembers, mediaEvents, type ForwardedMembers } from './media-element.js';
import type { CldRequestEvent } from './player-state.js';
import { planPoster } from './poster.js';
import { remoteCode } from './remote-code.js';
import type { Remote } from './remote.js';
import { videoStrings, type VideoTranslate } from './strings.js';
import { videoBox } from './video-box.js';
import { videoStyles } from './video.styles.js';

/** The properties that go into the URLs, beside those that name the asset. */
const urlOptions = [
  'aspectRatio',
  'crop',
  'gravity',
  'background',
  ...effectNames,
  'quality',
  'widths',
  'sourceTypes',
  'streaming',
] as const;

export const ownOptionsOf = (player: CldVideo): PlayerOptions => ({
  ...pick(player, urlOptions),
  ...pixelSides(player),
  format: player.format || player.fetchFormat,
});

/**
 * A video player with the properties, methods and events of `<video>`. It fetches a poster when it nears the viewport,
 * and no video until someone wants it.
 *
 * @tag cld-video
 * @role playsVideo
 * @slot - `<track>` and `<cld-transformation>` children. Anything else shows when the video fails.
 * @slot controls - Controls to show in the bar, in place of the standard ones.
 * @slot start - The icon of the large play button.
 * @fires {CldLoadEvent} cld-load - The poster or the video's metadata has loaded, whichever came first.
 * @fires {CldErrorEvent} cld-error - The video cannot be played, or a poster or a preview that you named is wrong.
 * @csspart frame - All of the player.
 * @csspart video - The `<video>`.
 * @csspart preview - The `<video>` of the preview.
 * @csspart placeholder - What shows until the poster has loaded.
 * @csspart status - The spinner, or the notice while it is being processed or has failed.
 * @csspart start - The large play button.
 * @csspart bar - The control bar.
 * @csspart control - Each standard control in it. It is also a part named like its tag without `cld-`.
 * @cssprop [--cld-video-accent=--cld-accent] - The played part of the scrubber.
 * @cssprop [--cld-control-size=2.5em] - The size of each control.
 * @cssstate loading - The poster has been requested.
 * @cssstate processing - Cloudinary is still rendering it.
 * @cssstate ready - It can be played.
 * @cssstate failed - It cannot.
 * @cssstate playing - It is not paused.
 * @cssstate buffering - It is waiting for data.
 * @cssstate inactive - The controls have faded.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- forwardMembers() adds them.
export class CldVideo extends PlaceholderBox(LazyLoad(AssetElement)) {
  static override styles = [videoStyles, placeholderStyles];

  /** @internal */
  static readonly forwardedEvents = mediaEvents;

  static {
    forwardMembers(this);
  }

  /** The video's title, for screen readers and the lock screen. */
  @property() label?: string | null;
  /** The width in CSS pixels, at most that of the container. Without it, the player fills its container's width. */
  @property({ converter: side }) width?: number | null;
  /** The height in CSS pixels. With `width`, it gives the shape to crop to. */
  @property({ converter: side }) height?: number | null;
  /** The shape to crop to and to hold while loading: `1.5`, `16:9` or `16/9`. */
  @property({ attribute: 'aspect-ratio', converter: unlessAuto }) aspectRatio?: string | number | null;
  /** How the video is brought to that shape: `fill` by default, `fit` or `pad`. */
  @property({ converter: keyword }) crop?: string | null;
  /** What a crop keeps: `auto`, or a compass point. */
  @property({ converter: keyword }) gravity?: string | null;
  /** What fills the bars of a padding crop: a colour, or `blurred`. */
  @property({ converter: keyword }) background?: string | null;
  /** `auto` by default; a container such as `mp4`; or `none` to keep the original's. */
  @property({ converter: keyword }) format?: string | null;
  /** Another name for `format`, as in Cloudinary's own SDKs. */
  @property({ attribute: 'fetch-format', converter: keyword }) fetchFormat?: string | null;
  /** `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  @property({ converter: keyword }) quality?: string | number | null;
  /** An effect with its arguments, such as `sepia` or `blur:300`. It and the next four apply after the crop. */
  @property() effect?: string | null;
  /** Degrees to rotate, or `hflip` or `vflip`. */
  @property({ converter: keyword }) angle?: string | number | null;
  /** Rounds the corners: pixels of the delivered picture, or `max`. */
  @property({ converter: keyword }) radius?: string | number | null;
  /** Such as `4px solid #f00`. */
  @property({ converter: keyword }) border?: string | null;
  /** 0 to 100. */
  @property() opacity?: string | number | null;
  /** The widths to choose from: `480 640 960 1280 1920` by default. */
  @property() widths?: Widths | null;
  /** Encodings in order of preference, such as `webm:vp9 mp4:h264`. The property also takes objects. */
  @property({ attribute: 'source-types' }) sourceTypes?: string | readonly SourceType[] | null;
  /** Adaptive HLS, with `sp_auto` or the profile named here. */
  @property({ converter: wordOrName }) streaming?: string | boolean | null;
  /** An image's public ID, a URL, or `none`. By default, a frame of the video. */
  @property() poster?: string | null;
  /** Which frame: seconds, a share such as `25%`, or `auto`. By default the middle one. */
  @property({ attribute: 'poster-time' }) posterTime?: string | number | null;
  /** Loads the poster at once and ahead of other images. */
  @property({ converter: flag }) priority?: boolean;
  /** Shows the controls; `native` shows the browser's. */
  @property({ converter: controlsKind }) controls?: boolean | 'native';
  /** Plays once it nears the viewport, unless the user prefers reduced motion. Browsers allow that only when muted. */
  @property({ converter: flag }) autoplay?: boolean;
  /** Like `autoplay`, but only while half of it is in view. */
  @property({ attribute: 'autoplay-in-view', converter: flag }) autoplayInView?: boolean;
  /** Starts again at the end. */
  @property({ converter: flag }) loop?: boolean;
  /** `none` by default. `metadata` and `auto` fetch video once it nears the viewport. */
  @property({ converter: preloadKind }) preload?: '' | 'none' | 'metadata' | 'auto' | null;
  /** On by default. `"false"` lets an iPhone play in full screen. */
  @property({ attribute: 'playsinline', converter: flagOnByDefault }) playsInline?: boolean;
  /** As on `<video>`. It is `anonymous` by default when there are tracks. */
  @property({ attribute: 'crossorigin', converter: corsKind }) crossOrigin?: string | null;
  /** As on `<video>`. */
  @property({ attribute: 'disablepictureinpicture', converter: flag }) disablePictureInPicture?: boolean;
  /** On hover or focus, loops excerpts: four spread evenly, those at the times given (`0 12 24 36`), or `auto`. */
  @property({ converter: previewTimes }) preview?: string | boolean | null;
  /** The seconds in each excerpt: 2 by default. */
  @property({ attribute: 'preview-duration', converter: seconds }) previewDuration?: number | null;
  /** Reports each playback to Cloudinary's video analytics, which stores a visitor ID in the browser. */
  @property({ converter: flag }) analytics?: boolean;
  /** Reported with each view, as for an A/B test. */
  @property({ attribute: 'custom-data1' }) customData1?: string | null;
  /** Likewise. */
  @property({ attribute: 'custom-data2' }) customData2?: string | null;
  /** Likewise. */
  @property({ attribute: 'custom-data3' }) customData3?: string | null;
  /** Likewise. */
  @property({ attribute: 'custom-data4' }) customData4?: string | null;
  /** Likewise. */
  @property({ attribute: 'custom-data5' }) customData5?: string | null;

  /** The inner `<video>`, for drawing to a canvas. */
  readonly media: HTMLVideoElement = document.createElement('video');

  /**
   * Marks a player under any tag name.
   * @internal
   */
  readonly playsVideo = true;

  /** It works the controls and the keys, and loads when the player may first need that. */
  @state() private remoteControl?: Remote;

  readonly #source = new AssetSource(this, stepReader);
  readonly #deck: Deck = new Deck(this);
  readonly #autoplay: Autoplay = new Autoplay(this, this.#deck);
  readonly #echoes = new Echoes();

  constructor() {
    super();
    // A subclass from `cld-elements/classes` comes with nothing registered.
    defineControls();
    this.media.part = 'video';
    this.addEventListener('focusin', () => this.requestUpdate());
    this.addEventListener('cld-request', (event) => this.#onRequest(event));
    for (const type of mediaEvents) this.media.addEventListener(type, () => this.#onMediaEvent(type));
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
    const time = this.#deck.playback.position;
    this.#echoes.note(time);
    return time;
  }

  set currentTime(time: number) {
    if (time == null || this.#echoes.includes(Number(time), this)) return;
    this.fastSeek(Number(time));
  }

  /** False from the moment that playing is asked for, also while the video is being prepared. */
  get paused(): boolean {
    return this.media.paused && !this.#deck.playback.isStarting;
  }

  /** The URL that is playing, once there is one. */
  get currentSrc(): string {
    return this.#deck.playback.source?.url ?? '';
  }

  /** Plays. It resolves when playback begins, which may be after Cloudinary has processed the video. */
  play(): Promise<void> {
    // A source that was set just before is the one to play.
    if (this.isConnected) this.performUpdate();
    const started = this.#deck.play();
    // At once, because Safari allows sound only within the gesture.
    if (this.isConnected) this.performUpdate();
    return started;
  }

  /** Pauses. */
  pause(): void {
    this.#deck.playback.pause();
    this.requestUpdate();
  }

  /** Starts over with the source, and fetches its metadata. */
  load(): void {
    this.#deck.startOver();
  }

  /** Seeks, however short the distance. Before the video has loaded, it sets where playback will start. */
  fastSeek(time: number): void {
    // A source that was set just before is the one to seek in.
    if (this.hasUpdated) this.performUpdate();
    this.#deck.playback.seek(time);
    this.#echoes.clear();
  }

  /** @internal */
  protected override get near(): boolean {
    return this.priority || this.#deck.isInUse || super.near;
  }

  protected override willUpdate(changed: PropertyValues): void {
    try {
      super.willUpdate(changed);
      this.#loadSource(hasNewInput(this, changed));
    } catch (error) {
      this.#deck.abandon(error);
      this.fail(error);
    }
    if (this.#deck.clip?.poster.isSent) this.hidePlaceholder();
    else if (this.state === 'loading') this.showPlaceholder((kind) => this.#deck.placeholderUrl(kind));
    else if (this.state === 'idle') this.showPlaceholder();
    else if (this.state !== 'processing') this.hidePlaceholder();

    if (this.near) checkForeignAttributes(this);
    if (this.#needsRemote) this.#makeRemote(remoteCode.get(this));
    // The browser's controls also stand in where the code for ours did not load.
    const usesNative = this.controls === 'native' || (this.controls === true && remoteCode.hasFailed);
    this.media.controls = usesNative && Boolean(this.currentSrc);
    const isHeldUp = this.state === 'processing' || this.state === 'failed';
    this.toggleState('playing', !this.paused);
    this.toggleState('buffering', !this.paused && !isHeldUp && this.readyState < HTMLMediaElement.HAVE_FUTURE_DATA);
  }

  protected override render(): TemplateResult {
    const t = translator(this, videoStrings);
    // With no bar and no start button left, the frame itself is what the keyboard can pause.
    const takesKeys = this.controls === true || (!this.controls && !this.paused && this.#offersStart);
    return html`<div
      part="frame"
      role="group"
      aria-label=${this.label || t('videoPlayer')}
      tabindex=${takesKeys ? 0 : -1}
      @slotchange=${() => this.requestUpdate()}
    >
      ${this.media}${this.#deck.preview}${this.#renderStatus(t)}${this.#renderStart(t)}${this.#renderBar()}
    </div>`;
  }

  #renderStatus(t: VideoTranslate): TemplateResult {
    const hasFailed = this.state === 'failed';
    const progress = this.state === 'processing' ? t('videoProcessing') : '';
    return html`<div part="status">
      <span role="status">${hasFailed ? t('videoFailed') : progress}</span>
      <slot ?hidden=${!hasFailed}></slot>
    </div>`;
  }

  #renderStart(t: VideoTranslate): TemplateResult {
    const shows = this.#offersStart && this.paused && !this.media.controls && this.state !== 'failed';
    return html`<button part="start" aria-label=${t('videoPlay')} ?hidden=${!shows} @click=${this.#onStartClick}>
      <slot name="start">${icon(playIcon)}</slot>
    </button>`;
  }

  #renderBar(): TemplateResult {
    const hasOwnControls = !this.controls && this.querySelector(':scope > [slot=controls]') !== null;
    const shows = (this.controls === true || hasOwnControls) && this.remoteControl && this.state !== 'failed';
    return html`<div part="bar" ?hidden=${!shows}>
      <slot name="controls">${this.controls === true ? this.remoteControl?.standardControls : nothing}</slot>
    </div>`;
  }

  /** A video in the background gets it only once it plays, so that it does not hold up the first frame. */
  get #needsRemote(): boolean {
    const isInUse = this.played.length > 0 || this.matches(':focus-within');
    return Boolean(this.controls) || this.#offersStart || isInUse || this.childElementCount > 0;
  }

  /** With controls the large button is for the first start, and without them for every one. */
  get #offersStart(): boolean {
    if (!this.#deck.hasSource) return false;
    if (this.controls) return this.played.length === 0 || this.ended;
    return this.preview != null || this.#autoplay.wasRefused;
  }

  #loadSource(hasChanged: boolean): void {
    const options = this.#source.read<PlayerOptions>(ownOptionsOf(this));
    const plan = options && planVideo(options);

    const videoRatio = this.#deck.naturalRatio() || plan?.frame().ratio;
    setHostStyle(this, videoBox(this, options ?? ownOptionsOf(this), videoRatio));

    applyAttributes(this, this.media);
    const signed = options && this.#source.signed(options, (each) => this.#needsFor(each), this.near);
    this.#deck.update(signed === options ? plan : signed && planVideo(signed), { isNear: this.near, hasChanged });
  }

  #needsFor(options: Plain<PlayerOptions>): Needs {
    const video = planVideo(options);
    return { video, picture: planPoster(this, video), placeholder: this.placeholder };
  }

  #makeRemote(module: typeof import('./remote.js') | undefined): void {
    if (module) this.remoteControl ??= new module.Remote(this, this.#deck);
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
    this.#deck.onMediaEvent(type);
    this.requestUpdate();
    this.dispatchEvent(new Event(type));
  }

  #onStartClick(): void {
    // The button is about to go.
    this.renderRoot.querySelector<HTMLElement>('[part=frame]')?.focus({ preventScroll: true });
    void playIfAllowed(this);
  }
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- As above.
export interface CldVideo extends ForwardedMembers {}
