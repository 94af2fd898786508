import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyFor, type Rgb } from '@cld-elements/core';
import { percentage } from '../../base/amounts.js';
import { flag } from '../../base/converters.js';
import { emit } from '../../base/events.js';
import { close, icon, pause, play } from '../../base/icon.js';
import { hasNewInput, property, state } from '../../base/property.js';
import { cssColor } from '../../base/spellings.js';
import { CapturingElement } from '../../controllers/capture/capturing-element.js';
import { FramePipeline } from '../../controllers/capture/frame-pipeline.js';
import { Recording } from '../../controllers/capture/recording.js';
import type { Look } from '../../controllers/capture/renderer.js';
import { captureStrings, type CaptureTranslate } from '../../controllers/capture/strings.js';
import { recordButton, textButton, toolButton } from '../../controllers/capture/tools.js';
import { Dismissal } from '../../controllers/dismissal.js';
import { isHeld } from '../../controllers/hold.js';
import { keptProperty } from '../../controllers/kept-state.js';
import { translator } from '../../controllers/localizer.js';
import { whenOnline } from '../../controllers/when-online.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { Backdrop } from './backdrop.js';
import { checkColor, colorUnder, hexOf, rgbOf, swatch } from './colors.js';
import { Foreground } from './foreground.js';
import { soundOf } from './sound-of.js';

const defaultKeyColor = '#00cc22';
const pickIcon = 'M4 20l1-4 9-9 3 3-9 9zm8-15l7 7m-4-6l3-3 3 3-3 3';

/**
 * Removes a green screen, or any other colour, from a video or the camera as it plays, and records the result.
 *
 * @tag cld-chroma-key
 * @slot - A `<video>` or a `<cld-video>` to key, in place of `public-id`.
 * @fires {CldLoadEvent} cld-load - The first keyed frame shows.
 * @fires {CldChangeEvent} cld-change - The user picked `detail.keyColor`.
 * @fires {CldCaptureEvent} cld-capture - A recording is ready.
 * @fires {CldUploadProgressEvent} cld-upload-progress - More of it has been sent.
 * @fires {CldUploadSuccessEvent} cld-upload-success - It is uploaded.
 * @fires {CldErrorEvent} cld-error - The video, the background or the upload has failed.
 * @csspart stage - All of it.
 * @csspart picture - The keyed picture.
 * @csspart review - The recording under review.
 * @csspart status - The notice.
 * @csspart toolbar - The toolbar.
 * @csspart button - Every button.
 * @csspart record - The button that starts or stops recording.
 * @csspart timer - The length of the recording.
 * @cssstate loading - The video is on its way.
 * @cssstate ready - A keyed frame shows.
 * @cssstate failed - It cannot.
 */
export class CldChromaKey extends LazyLoad(CapturingElement) {
  static override styles = [
    ...CapturingElement.styles,
    css`
      :host {
        aspect-ratio: 16 / 9;
      }
    `,
  ];

  /** The public ID of the video to key. */
  @property({ attribute: 'public-id' }) publicId?: string | null;
  /** Its Cloudinary URL, or any other URL to deliver through `fetch`. */
  @property() src?: string | null;
  /** Keys the camera, once `play()` or the button starts it. */
  @property({ converter: flag }) camera?: boolean;
  /** With `camera`, asks for the microphone too. */
  @property({ converter: flag }) audio?: boolean;
  /** Starts the video again at its end. */
  @property({ converter: flag }) loop?: boolean;
  /** Plays the video without its sound. */
  @property({ converter: flag }) muted?: boolean;
  /** The CSS colour to remove: `#00cc22` by default. */
  @property({ attribute: 'key-color', converter: cssColor }) keyColor?: string | null;
  /** How far from that colour still goes, from 0 to 100: 35 by default. */
  @property({ converter: percentage }) tolerance?: number | null;
  /** How wide the soft edge is, from 0 to 100: 15 by default. */
  @property({ converter: percentage }) softness?: number | null;
  /** How much of the colour's cast is taken off the subject, from 0 to 100: 80 by default. */
  @property({ converter: percentage }) spill?: number | null;
  /** A CSS colour to put behind. With nothing behind, the page shows through, and a recording has black. */
  @property({ converter: cssColor }) background?: string | null;
  /** The public ID of a picture to put behind. */
  @property({ attribute: 'background-id' }) backgroundId?: string | null;
  /** The public ID of a video to loop behind. */
  @property({ attribute: 'background-video-id' }) backgroundVideoId?: string | null;

  @state() private isCameraOn = false;
  /** The next click on the picture chooses the key colour. */
  @state() private isPicking = false;

  readonly #foreground: Foreground = new Foreground(this, { onEnd: () => this.recorder.wrapUp() });
  readonly #backdrop: Backdrop = new Backdrop(this, { onFrame: () => this.#pipeline.redraw() });
  readonly #pipeline = new FramePipeline({
    lookFor: () => this.#look,
    onFailure: (error) => this.fail(error),
    onFirstFrame: () => this.succeed(this.#foreground.video.currentSrc),
  });
  readonly #kept = keptProperty(this, 'keyColor');
  #look?: Look;
  /** The backdrop that the look was made with. */
  #lookBackdrop?: Look['backdrop'];

  constructor() {
    super();
    this.#pipeline.element.addEventListener('click', (event) => this.#onPictureClick(event));
    new Dismissal(this, () => this.pause());
    whenOnline(this, () => {
      if (this.error?.code !== 'network') return;
      this.#foreground.release();
      this.#backdrop.release();
    });
  }

  /** Plays the video, or turns the camera on. */
  async play(): Promise<void> {
    if (!this.camera) return this.#foreground.player.play();
    if (this.error) {
      this.#foreground.release();
      this.setState('idle');
    }
    this.isCameraOn = true;
  }

  /** Pauses the video, or turns the camera off. */
  pause(): void {
    if (this.camera) void this.recorder.wrapUp();
    this.#foreground.player.pause();
    this.isCameraOn = false;
  }

  /** Records the keyed picture with its sound, and plays if need be. It ends with the video. */
  async startRecording(): Promise<void> {
    if (this.#foreground.video.paused) await this.play();
    this.recorder.start(() => new Recording(this.#pipeline, soundOf(this.#foreground.video)));
  }

  protected override willUpdate(changed: PropertyValues): void {
    try {
      super.willUpdate(changed);
      if (!this.isConnected) {
        void this.recorder.wrapUp();
        this.isCameraOn = false;
      }
      this.#loadMedia();
      const isStale = !this.#look || this.#lookBackdrop !== this.#backdrop.media;
      if (isStale || hasNewInput(this, changed)) this.#makeLook();
      this.#pipeline.follow(this.#foreground.isOpen && !this.error ? this.#foreground.video : undefined);
    } catch (error) {
      this.#look = undefined;
      this.fail(error);
    }
  }

  protected override render(): TemplateResult {
    const t = translator(this, captureStrings);
    return html`<div part="stage" class="${this.state === 'ready' ? 'clear' : ''} ${this.isPicking ? 'picking' : ''}">
      ${this.#foreground.ownVideo}
      <slot inert @slotchange=${() => this.requestUpdate()}></slot>
      ${this.#pipeline.element}${this.renderOverlay(t, { tools: this.#renderTools(t) })}
    </div>`;
  }

  #renderTools(t: CaptureTranslate): TemplateResult | typeof nothing {
    const needsCamera = this.camera && (!this.isCameraOn || this.error);
    if (needsCamera) return textButton(this, t('cameraStart'), () => this.play(), 'primary');
    if (this.error || !this.#foreground.isOpen) return nothing;
    return html`${this.#renderPlayButton(t)}
      <button
        class="icon-button"
        part="button"
        aria-label=${t('keyPick')}
        title=${t('keyPick')}
        aria-pressed=${this.isPicking}
        @click=${this.#togglePicking}
      >
        ${icon(pickIcon)}
      </button>
      <input
        type="color"
        aria-label=${t('keyColor')}
        .value=${hexOf(rgbOf(this.keyColor || defaultKeyColor))}
        @input=${({ target }: Event) => this.#choose((target as HTMLInputElement).value)}
      />
      ${recordButton(this, t, () => this.startRecording())}`;
  }

  #renderPlayButton(t: CaptureTranslate): TemplateResult {
    if (this.camera) return toolButton(this, { label: t('cameraStop'), path: close }, () => this.pause());
    if (this.#foreground.player.paused) return toolButton(this, { label: t('keyPlay'), path: play }, () => this.play());
    return toolButton(this, { label: t('keyPause'), path: pause }, () => this.pause());
  }

  #loadMedia(): void {
    const isActive = this.isConnected && !isHeld(this) && (this.near || this.isCameraOn);
    if (this.#foreground.update({ isActive, isCameraOn: this.isCameraOn })) {
      this.#pipeline.follow();
      this.#clearFailure();
    }
    const isNewBackdrop = this.#backdrop.update({ isActive, isPlaying: !this.#foreground.video.paused });
    if (isNewBackdrop && this.error) this.#clearFailure();
  }

  /** Gives the element the state that it has when nothing is wrong. */
  #clearFailure(): void {
    if (!this.#foreground.isOpen) this.setState('idle');
    else this.setState(this.#pipeline.drawn ? 'ready' : 'loading');
  }

  #makeLook(): void {
    const { background } = this;
    const keyColor = this.keyColor || defaultKeyColor;
    checkColor('key-color', keyColor);
    if (background) checkColor('background', background);
    const color = rgbOf(keyColor).map((level) => level / 255) as Rgb;
    const key = keyFor(color, {
      tolerance: this.tolerance ?? 35,
      softness: this.softness ?? 15,
      spill: this.spill ?? 80,
    });
    this.#lookBackdrop = this.#backdrop.media;
    this.#look = { key, backdrop: this.#lookBackdrop ?? (background ? swatch(background) : undefined) };
    if (this.error?.code === 'invalid-option') this.#clearFailure();
    this.#pipeline.redraw();
  }

  #togglePicking(): void {
    this.isPicking = !this.isPicking;
  }

  #onPictureClick(event: MouseEvent): void {
    const color = this.isPicking && colorUnder(event, this.#pipeline.element, this.#foreground.video);
    if (color) this.#choose(hexOf(color));
  }

  #choose(keyColor: string): void {
    this.keyColor = keyColor;
    this.#kept.keep();
    this.isPicking = false;
    emit(this, 'cld-change', { keyColor });
  }
}
