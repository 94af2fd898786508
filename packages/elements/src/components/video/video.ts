import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { planVideo, type PlayerOptions, type SourceType, type Widths } from '@cld-elements/core';
import { seconds } from '../../base/amounts.js';
import { flag, flagOnByDefault, keyword, side, unlessAuto } from '../../base/converters.js';
import { effectNames } from '../../base/effect-names.js';
import { icon, playIcon } from '../../base/icon.js';
import { playIfAllowed } from '../../base/play-if-allowed.js';
import { pick, property } from '../../base/property.js';
import { pixelSides, setHostStyle } from '../../controllers/host-style.js';
import { translator } from '../../controllers/localizer.js';
import { PlaceholderBox } from '../../mixins/placeholder-box.js';
import { placeholderStyles } from '../../mixins/placeholder.styles.js';
import { checkForeignAttributes } from '../transformation/step-reader.js';
import { previewTimes, wordOrName } from './converters.js';
import { forwardMembers, videoMembers, type VideoMembers } from './media-element.js';
import { Player } from './player.js';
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
 * @fires {CldErrorEvent} cld-error - The video cannot be played, or a poster, a preview or a track is wrong.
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
 * @cssstate processing - Cloudinary is still rendering it, or the live stream has not begun.
 * @cssstate ready - It can be played.
 * @cssstate failed - It cannot.
 * @cssstate playing - It is not paused.
 * @cssstate buffering - It is waiting for data.
 * @cssstate inactive - The controls have faded.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- forwardMembers() adds them.
export class CldVideo extends PlaceholderBox(Player) {
  static override styles = [videoStyles, placeholderStyles];

  static {
    forwardMembers(this, videoMembers);
  }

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
  /** Plays a live stream: the one that `public-id` names, or the HLS playlist at `src`. It waits for one to begin. */
  @property({ converter: flag }) live?: boolean;
  /** An image's public ID, a URL, or `none`. By default, a frame of the video. */
  @property() poster?: string | null;
  /** Which frame: seconds, a share such as `25%`, or `auto`. By default the middle one. */
  @property({ attribute: 'poster-time' }) posterTime?: string | number | null;
  /** Loads the poster at once and ahead of other images. */
  @property({ converter: flag }) priority?: boolean;
  /** Like `autoplay`, but only while half of it is in view. */
  @property({ attribute: 'autoplay-in-view', converter: flag }) autoplayInView?: boolean;
  /** On by default. `"false"` lets an iPhone play in full screen. */
  @property({ attribute: 'playsinline', converter: flagOnByDefault }) playsInline?: boolean;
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
  declare readonly media: HTMLVideoElement;

  /**
   * Marks a player under any tag name.
   * @internal
   */
  readonly playsVideo = true;

  #lastRatio = 0;

  constructor() {
    super();
    this.media.part = 'video';
  }

  /** @internal */
  protected override get near(): boolean {
    return this.priority || super.near;
  }

  /**
   * A video in the background gets it only once it plays, so that it does not hold up the first frame.
   * @internal
   */
  protected override get needsRemote(): boolean {
    return super.needsRemote || this.#offersStart;
  }

  /** @internal */
  protected override updateSource(hasChanged: boolean): void {
    const options = this.readOptions(ownOptionsOf(this));
    const planner = this.live ? this.deck.features.livePlanner() : planVideo;
    const plan = options && planner?.(options);
    const videoRatio = this.#naturalRatio() || plan?.frame().ratio;
    setHostStyle(this, videoBox(this, options ?? ownOptionsOf(this), videoRatio));
    this.media.playsInline = this.playsInline ?? true;
    this.media.disablePictureInPicture = this.disablePictureInPicture ?? false;
    this.loadSource(plan, planner ?? planVideo, hasChanged);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.deck.clip?.poster.isSent) this.hidePlaceholder();
    else if (this.state === 'loading') this.showPlaceholder((kind) => this.deck.placeholderUrl(kind));
    else if (this.state === 'idle' && !this.srcObject) this.showPlaceholder();
    else if (this.state !== 'processing') this.hidePlaceholder();
    if (this.near) checkForeignAttributes(this);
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
      ${this.media}${this.deck.preview}${this.renderStatus(this.#statusIn(t))}${this.#renderStart(t)}
      ${this.#renderBar()}${this.overlay}
    </div>`;
  }

  #statusIn(t: VideoTranslate): string {
    if (this.state === 'failed') return t('videoFailed');
    if (this.state !== 'processing') return '';
    return t(this.live ? 'videoNotBegun' : 'videoProcessing');
  }

  #renderStart(t: VideoTranslate): TemplateResult {
    const shows = this.#offersStart && this.paused && !this.media.controls && this.state !== 'failed' && !this.overlay;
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

  /** With controls the large button is for the first start, and without them for every one. */
  get #offersStart(): boolean {
    if (!this.deck.hasSource) return false;
    if (this.controls) return this.played.length === 0 || this.ended;
    return this.preview != null || this.autoplayer.wasRefused;
  }

  /** Width over height of the last video or frame that loaded, or 0. */
  #naturalRatio(): number {
    this.#lastRatio = this.videoWidth / this.videoHeight || this.deck.clip?.poster.frameRatio || this.#lastRatio;
    return this.#lastRatio;
  }

  #onStartClick(): void {
    // The button is about to go.
    this.renderRoot.querySelector<HTMLElement>('[part=frame]')?.focus({ preventScroll: true });
    void playIfAllowed(this);
  }
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- As above.
export interface CldVideo extends VideoMembers {}
