import { css, type PropertyValues } from '@lit/reactive-element';
import { html, nothing, render } from 'lit/html.js';
import { fail, keyFor, type Rgb } from '@cld-elements/core';
import { create } from '../../base/create.js';
import { emit } from '../../base/events.js';
import { close, icon, pause, play } from '../../base/icon.js';
import { declareProperties, flag, number, text } from '../../base/properties.js';
import { loadMedia, mediaUrl, swatch } from '../../controllers/capture/backdrop.js';
import { openCamera } from '../../controllers/capture/camera-stream.js';
import { CapturingElement } from '../../controllers/capture/capturing-element.js';
import { FramePipeline } from '../../controllers/capture/frame-pipeline.js';
import { Recording } from '../../controllers/capture/recording.js';
import { sizeOf, type Look, type Picture } from '../../controllers/capture/renderer.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { isHeld } from '../../controllers/hold.js';
import { soundOf } from './sound-of.js';

const pixelOf = (canvas: HTMLCanvasElement): Rgb =>
  [...(canvas.getContext('2d')?.getImageData(0, 0, 1, 1).data.slice(0, 3) ?? [])] as Rgb;
const hexOf = (rgb: Rgb): string => '#' + rgb.map((level) => level.toString(16).padStart(2, '0')).join('');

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

  static {
    declareProperties(this, {
      ...{ publicId: text, src: text, camera: flag, audio: flag, loop: flag, muted: flag },
      ...{ keyColor: text, tolerance: number, softness: number, spill: number },
      ...{ background: text, backgroundId: text, backgroundVideoId: text },
    });
  }

  /** The public ID of the video to key. */
  declare publicId?: string | null;
  /** Its Cloudinary URL, or any other URL to deliver through `fetch`. */
  declare src?: string | null;
  /** Keys the camera, once `play()` or the button starts it. */
  declare camera?: boolean;
  /** With `camera`, asks for the microphone too. */
  declare audio?: boolean;
  /** Starts the video again at its end. */
  declare loop?: boolean;
  /** Plays the video without its sound. */
  declare muted?: boolean;
  /** The CSS colour to remove: `#00cc22` by default. */
  declare keyColor?: string | null;
  /** How far from that colour still goes, from 0 to 100: 35 by default. */
  declare tolerance?: number | null;
  /** How wide the soft edge is, from 0 to 100: 15 by default. */
  declare softness?: number | null;
  /** How much of the colour's cast is taken off the subject, from 0 to 100: 80 by default. */
  declare spill?: number | null;
  /** A CSS colour to put behind. With nothing behind, the page shows through, and a recording has black. */
  declare background?: string | null;
  /** The public ID of a picture to put behind. */
  declare backgroundId?: string | null;
  /** The public ID of a video to loop behind. */
  declare backgroundVideoId?: string | null;

  readonly #refresh = (): void => this.requestUpdate();
  readonly #own = create('video', { className: 'source', ariaHidden: 'true', playsInline: true, preload: 'auto' });
  readonly #pipeline = new FramePipeline({
    lookFor: () => this.#look,
    onFailure: (error) => this.fail(error),
    onFirstFrame: () => {
      this.setState('ready');
      emit(this, 'cld-load', { url: this.#source.currentSrc });
    },
  });
  /** What is loaded or loading, each with what names it. */
  readonly #jobs: Record<string, [name: string, AbortController] | undefined> = {};
  #look?: Look;
  #backdrop?: Picture;
  #cameraOn = false;
  #picking = false;

  constructor() {
    super();
    this.#pipeline.element.onclick = (event) => this.#picking && this.#pick(event);
    // Media events do not bubble, and neither kind leaves its tree.
    for (const type of ['play', 'pause', 'ended']) {
      const onEvent = (): void => (type === 'ended' && this.wrapUp(), this.#refresh());
      this.addEventListener(type, onEvent, true);
      this.#own.addEventListener(type, onEvent);
    }
  }

  get #slotted(): HTMLVideoElement | null {
    return this.querySelector(':scope > :is(video, cld-video)');
  }

  get #source(): HTMLVideoElement {
    const slotted = this.#slotted;
    return (slotted instanceof HTMLVideoElement ? slotted : Object(slotted).media) ?? this.#own;
  }

  /** Plays the video, or turns the camera on. */
  async play(): Promise<void> {
    if (!this.camera) return (this.#slotted ?? this.#own).play();
    if (this.error) this.#job('source', '');
    this.#cameraOn = true;
    this.requestUpdate();
  }

  /** Pauses the video, or turns the camera off. */
  pause(): void {
    if (this.camera) this.wrapUp();
    (this.#slotted ?? this.#own).pause();
    this.#cameraOn = false;
    this.requestUpdate();
  }

  /** Records the keyed picture with its sound, and plays if need be. It ends with the video. */
  async startRecording(): Promise<void> {
    if (this.#source.paused) await this.play();
    this.beginRecording(() => new Recording(this.#pipeline, soundOf(this.#source)));
  }

  /** Runs `start` when `name` has changed, after ending what ran before. An empty name starts nothing. */
  #job(kind: string, name: string, start?: (signal: AbortSignal) => Promise<unknown>): void {
    if (name === (this.#jobs[kind]?.[0] ?? '')) return;
    this.#jobs[kind]?.[1].abort();
    const { signal } = (this.#jobs[kind] = [name, new AbortController()])[1];
    if (kind === 'source') this.#pipeline.follow();
    else this.#backdrop = undefined;
    if (kind === 'source' || this.error)
      this.setState(this.#jobs.source?.[0] ? (this.#pipeline.drawn ? 'ready' : 'loading') : 'idle');
    if (name) start?.(signal).then(this.#refresh, (error: unknown) => signal.aborted || this.fail(error));
  }

  #pick({ offsetX, offsetY }: MouseEvent): void {
    const { clientWidth, clientHeight } = this.#pipeline.element;
    const [width, height] = sizeOf(this.#source);
    const scale = Math.min(clientWidth / width, clientHeight / height);
    const [x, y] = [width / 2 + (offsetX - clientWidth / 2) / scale, height / 2 + (offsetY - clientHeight / 2) / scale];
    if (x < 0 || y < 0 || x > width || y > height) return;
    // From the unkeyed frame, and averaged over a few pixels, which are noisy.
    const sample = swatch('transparent');
    sample.getContext('2d')?.drawImage(this.#source, x - 2, y - 2, 4, 4, 0, 0, 1, 1);
    this.#choose(hexOf(pixelOf(sample)));
  }

  #choose(keyColor: string): void {
    [this.keyColor, this.#picking] = [keyColor, false];
    this.requestUpdate();
    emit(this, 'cld-change', { keyColor });
  }

  #updateMedia(changed: boolean): void {
    const { camera, audio, background, backgroundId, backgroundVideoId } = this;
    const [own, slotted, active] = [
      this.#own,
      this.#slotted,
      this.isConnected && !isHeld(this) && (this.near || this.#cameraOn),
    ];
    if (slotted?.localName === 'cld-video' && !customElements.get('cld-video'))
      void customElements.whenDefined('cld-video').then(this.#refresh);
    const id = this.src || this.publicId;
    const url = active && !slotted && !camera && id ? mediaUrl(this, id, true) : '';
    const usesCamera = active && camera && this.#cameraOn;
    const onUnplugged = (error: unknown): void => (this.wrapUp(), this.fail(error));
    this.#job('source', usesCamera ? `camera ${audio}` : active && slotted ? 'slotted' : url, async (signal) =>
      usesCamera ? openCamera(own, { audio }, signal, onUnplugged) : url && loadMedia(own, url, signal),
    );
    Object.assign(own, { loop: !!this.loop, muted: !!(camera || this.muted) });

    const behindId = active && (backgroundVideoId || backgroundId);
    const behind = behindId ? mediaUrl(this, behindId, !!backgroundVideoId) : '';
    this.#job('backdrop', behind, async (signal) => {
      const media = backgroundVideoId
        ? create('video', { muted: true, loop: true, playsInline: true, preload: 'auto' })
        : new Image();
      // A video's first frame can come after its `loadeddata`.
      if (media instanceof HTMLVideoElement) media.requestVideoFrameCallback(this.#pipeline.redraw);
      this.#backdrop = await loadMedia(media, behind, signal);
      this.#look = undefined;
    });
    if (this.#backdrop instanceof HTMLVideoElement) {
      if (this.#source.paused) this.#backdrop.pause();
      else this.#backdrop.play().catch(Boolean);
    }

    if (changed || !this.#look) {
      const colors = { 'key-color': this.keyColor || '#00cc22', background: background || 'transparent' };
      for (const [name, color] of Object.entries(colors))
        if (!CSS.supports('color', color)) fail('invalid-option', `${name} "${color}" is not a CSS colour.`);
      const settings = { tolerance: this.tolerance ?? 35, softness: this.softness ?? 15, spill: this.spill ?? 80 };
      const key = keyFor(pixelOf(swatch(colors['key-color'])).map((level) => level / 255) as Rgb, settings);
      this.#look = { key, backdrop: this.#backdrop ?? (background ? swatch(background) : undefined) };
      if (this.error?.code === 'invalid-option') this.setState(this.#pipeline.drawn ? 'ready' : 'idle');
      this.#pipeline.redraw();
    }
    this.#pipeline.follow(this.#jobs.source?.[0] && !this.error ? this.#source : undefined);
  }

  #tools(): unknown {
    const { t, camera } = this;
    if (camera && (!this.#cameraOn || this.error)) return this.button('cameraStart', '', () => this.play(), 'primary');
    if (this.error || !this.#jobs.source?.[0]) return nothing;
    const { paused } = this.#slotted ?? this.#own;
    const pick = t('keyPick');
    return html`${camera ? this.button('cameraStop', close, () => this.pause()) : this.button(paused ? 'keyPlay' : 'keyPause', paused ? play : pause, () => (paused ? this.play() : this.pause()))}
      <button
        class="icon-button"
        part="button"
        aria-label=${pick}
        title=${pick}
        aria-pressed=${this.#picking}
        @click=${() => ((this.#picking = !this.#picking), this.#refresh())}
      >
        ${icon('M4 20l1-4 9-9 3 3-9 9zm8-15l7 7m-4-6l3-3 3 3-3 3')}
      </button>
      <input
        type="color"
        aria-label=${t('keyColor')}
        .value=${hexOf(pixelOf(swatch(this.keyColor || '#00cc22')))}
        @input=${({ target }: Event) => this.#choose((target as HTMLInputElement).value)}
      />
      ${this.recordButton(() => this.startRecording())}`;
  }

  protected override update(changed: PropertyValues): void {
    try {
      super.update(changed);
      if (!this.isConnected) {
        this.wrapUp();
        this.#cameraOn = false;
      }
      this.#updateMedia(changed.size > 0);
    } catch (error) {
      this.#look = undefined;
      this.fail(error);
    }
    const classes = [this.state === 'ready' && 'clear', this.#picking && 'picking'].filter(Boolean).join(' ');
    const view = html`<div part="stage" class=${classes}>
      ${this.#own}<slot inert @slotchange=${this.#refresh}></slot
      >${this.#pipeline.element}${this.overlay(this.#tools(), '')}
    </div>`;
    this.keepingFocus(() => render(view, this.renderRoot));
  }
}
