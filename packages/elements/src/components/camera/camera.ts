import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { clamp, delay, fail } from '@cld-elements/core';
import { seconds } from '../../base/amounts.js';
import { choice, flag, keyword, type Converter } from '../../base/converters.js';
import { camera, close } from '../../base/icon.js';
import { playIfAllowed } from '../../base/play-if-allowed.js';
import { property, state } from '../../base/property.js';
import { ownWord } from '../../base/spellings.js';
import { createSourceVideo, openCamera } from '../../controllers/capture/camera-stream.js';
import { CapturingElement } from '../../controllers/capture/capturing-element.js';
import { FramePipeline } from '../../controllers/capture/frame-pipeline.js';
import { captureName, Recording } from '../../controllers/capture/recording.js';
import { captureStrings, type CaptureTranslate } from '../../controllers/capture/strings.js';
import { recordButton, textButton, toolButton } from '../../controllers/capture/tools.js';
import { Dismissal } from '../../controllers/dismissal.js';
import { translator } from '../../controllers/localizer.js';
import { whenOnline } from '../../controllers/when-online.js';
import { Effect, type CameraEffect } from './effect.js';
import type { Segmenter } from './model.js';

const flipIcon = 'M4 9h15l-4-4m5 10H5l4 4';

const longestCountdown = 60;

const otherNamesForFacing: Record<string, string> = { front: 'user', back: 'environment', rear: 'environment' };

const facingKind: Converter = (value, complain) =>
  choice('user', 'environment')(otherNamesForFacing[`${keyword(value)}`] ?? value, complain);

async function toJpeg(canvas: HTMLCanvasElement): Promise<File> {
  const type = 'image/jpeg';
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, 0.92));
  if (!blob) fail('not-ready', 'The photo could not be encoded.');
  return new File([blob], captureName('photo', 'jpg'), { type });
}

/**
 * A photo booth and recorder, with live effects. It asks for the camera only when started.
 *
 * @tag cld-camera
 * @fires {CldCaptureEvent} cld-capture - A photo or a recording is ready.
 * @fires {CldLoadEvent} cld-load - The preview shows.
 * @fires {CldUploadProgressEvent} cld-upload-progress - More of the capture has been sent.
 * @fires {CldUploadSuccessEvent} cld-upload-success - It is uploaded.
 * @fires {CldErrorEvent} cld-error - The camera, the effect or the upload has failed.
 * @csspart stage - All of it.
 * @csspart picture - The preview.
 * @csspart review - The capture under review.
 * @csspart status - The notice, or the countdown.
 * @csspart toolbar - The toolbar.
 * @csspart button - Every button.
 * @csspart record - The button that starts or stops recording.
 * @csspart timer - The length of the recording.
 * @cssstate loading - The camera or the effect is starting.
 * @cssstate ready - The preview shows.
 * @cssstate failed - It cannot.
 */
export class CldCamera extends CapturingElement {
  /** `user` by default, or `environment` for the rear camera. */
  @property({ converter: facingKind }) facing?: 'user' | 'environment' | null;
  /** One camera by its ID, in place of `facing`. */
  @property({ attribute: 'device-id' }) deviceId?: string | null;
  /** Asks for the microphone too, and records its sound. */
  @property({ converter: flag }) audio?: boolean;
  /** `photo` or `video` offers only that. */
  @property({ converter: choice('photo', 'video') }) mode?: 'photo' | 'video' | null;
  /** Seconds to count down before a photo or a recording, up to 60. */
  @property({ converter: seconds }) countdown?: number | null;
  /** Also records without the effect, and gives that as `detail.original` of `cld-capture`. */
  @property({ attribute: 'keep-original', converter: flag }) keepOriginal?: boolean;
  /** `grayscale`, `sepia`, `invert`, `vivid`, `warm`, `cool`; `background-grayscale`, `-blur` or `-image`. */
  @property({ converter: ownWord }) effect?: CameraEffect | null;
  /** The public ID of the picture for `background-image`. */
  @property({ attribute: 'background-id' }) backgroundId?: string | null;
  /** Where the files of `@mediapipe/selfie_segmentation` are served. */
  @property({ attribute: 'model-base' }) modelBase?: string | null;
  /** Makes another model to find the person with. */
  @property({ attribute: false }) segmenter?: (() => Segmenter | Promise<Segmenter>) | null;

  /** The time from `start()` to `stop()`. */
  @state() private session?: { controller: AbortController; started: Promise<void> };
  @state() private stream?: MediaStream;
  @state() private devices: MediaDeviceInfo[] = [];
  @state() private secondsLeft = 0;

  readonly #video = createSourceVideo();
  readonly #effect: Effect = new Effect(this, (error) => this.#onEffectSettled(error));
  readonly #pipeline = new FramePipeline({
    lookFor: (frame) => this.#effect.lookFor(frame),
    onFailure: (error) => this.#failEffect(error),
    onFirstFrame: () => this.succeed(''),
  });

  constructor() {
    super();
    new Dismissal(this, () => this.stop());
    whenOnline(this, () => {
      if (this.error && this.stream) this.#effect.release();
    });
  }

  /** Turns the camera on, and resolves when the preview shows. */
  start(): Promise<void> {
    // A camera that was chosen just before is the one to start.
    if (this.isConnected) this.performUpdate();
    if (this.error) this.stop();
    if (!this.session) {
      const controller = new AbortController();
      this.session = { controller, started: this.#open(controller.signal) };
    }
    return this.session.started;
  }

  /** Turns the camera off. A recording that is running is ended and kept. */
  stop(): void {
    void this.recorder.wrapUp();
    this.session?.controller.abort();
    this.#pipeline.follow();
    this.#effect.release();
    this.session = undefined;
    this.stream = undefined;
    this.secondsLeft = 0;
    this.setState('idle');
  }

  /** Takes a JPEG at the camera's full resolution, after the countdown. */
  async takePhoto(): Promise<File> {
    await this.#countDown();
    const preview = await this.#pipeline.snapshot();
    if (!preview) fail('not-ready', 'The effect is not ready, so no photo was taken.');
    const file = await toJpeg(preview);
    this.review.show({ file, preview });
    return file;
  }

  /** Starts recording, after the countdown. */
  async startRecording(): Promise<void> {
    await this.#countDown();
    const original = this.keepOriginal ? this.stream : undefined;
    this.recorder.start(() => new Recording(this.#pipeline, this.stream?.getAudioTracks() ?? [], original));
  }

  protected override willUpdate(changed: PropertyValues): void {
    const isOtherCamera = ['facing', 'deviceId', 'audio'].some((name) => changed.has(name));
    if (this.session && (isOtherCamera || !this.isConnected)) {
      this.stop();
      if (this.isConnected) this.afterUpdate(() => this.#startUnattended());
    }
    if (this.stream) this.#effect.update();
  }

  protected override render(): TemplateResult {
    const t = translator(this, captureStrings);
    const facing = this.#trackSettings.facingMode || this.facing;
    const overlay = { tools: this.#renderTools(t), notice: this.#notice(t), isCountdown: this.secondsLeft > 0 };
    return html`<div part="stage" class=${facing === 'environment' ? '' : 'mirrored'}>
      ${this.#video}${this.#pipeline.element}${this.renderOverlay(t, overlay)}
    </div>`;
  }

  #renderTools(t: CaptureTranslate): TemplateResult {
    if (!this.session) return textButton(this, t('cameraStart'), () => this.#startUnattended(), 'primary');
    const off = toolButton(this, { label: t('cameraStop'), path: close }, () => this.stop());
    if (this.state !== 'ready' || this.#effect.isLoading || this.secondsLeft > 0) return off;
    const photo = toolButton(this, { label: t('cameraPhoto'), path: camera }, () => this.takePhoto());
    const record = recordButton(this, t, () => this.startRecording());
    return html`${this.mode === 'video' ? nothing : photo} ${this.mode === 'photo' ? nothing : record}
    ${this.devices.length > 1 ? this.#renderCameraChoice(t) : nothing} ${off}`;
  }

  #renderCameraChoice(t: CaptureTranslate): TemplateResult {
    const { deviceId, facingMode } = this.#trackSettings;
    const flip = toolButton(this, { label: t('cameraFlip'), path: flipIcon }, () => this.#flip());
    const option = (device: MediaDeviceInfo, index: number): TemplateResult =>
      html`<option value=${device.deviceId} .selected=${device.deviceId === deviceId}>
        ${device.label || index + 1}
      </option>`;
    return html`${facingMode ? flip : nothing}
      <select class="field" aria-label=${t('cameraDevice')} @change=${this.#onDeviceChange}>
        ${this.devices.map(option)}
      </select>`;
  }

  protected override updated(): void {
    // A move within the page pauses a video.
    if (this.stream && this.#video.paused) void playIfAllowed(this.#video);
  }

  get #trackSettings(): MediaTrackSettings {
    return this.stream?.getVideoTracks()[0]?.getSettings() ?? {};
  }

  #notice(t: CaptureTranslate): string {
    if (this.secondsLeft > 0) return `${this.secondsLeft}`;
    if (this.#effect.isLoading) return t('cameraEffectLoading');
    return this.state === 'loading' ? t('cameraStarting') : '';
  }

  async #open(signal: AbortSignal): Promise<void> {
    this.setState('loading');
    try {
      this.stream = await this.#askForStream(signal);
    } catch (error) {
      if (!signal.aborted) this.#shutDown(error);
      throw error;
    }
    // After a failed effect the camera stays on, so that choosing another effect is enough.
    this.#effect.update();
    this.#pipeline.follow(this.#video);
    const devices = await navigator.mediaDevices.enumerateDevices();
    this.devices = devices.filter(({ kind }) => kind === 'videoinput');
    await this.#untilShowing(signal);
  }

  async #askForStream(signal: AbortSignal): Promise<MediaStream> {
    if (!this.isConnected) fail('not-ready', 'Add the camera to the page before starting it.');
    return openCamera(this.#video, this, signal, (error) => this.#shutDown(error));
  }

  async #startUnattended(): Promise<void> {
    try {
      await this.start();
    } catch {
      // It has been shown and reported, or the camera was turned off meanwhile.
    }
  }

  #shutDown(cause: unknown): void {
    this.stop();
    this.fail(cause);
  }

  /** Resolves when the preview shows with the effect that is set now, and rejects if it cannot. */
  async #untilShowing(signal: AbortSignal): Promise<void> {
    const isShowing = (): boolean => !this.#effect.isLoading && this.#pipeline.drawn;
    while (!signal.aborted && !this.error && !isShowing()) await delay(30, signal);
    signal.throwIfAborted();
    if (this.error) throw this.error;
  }

  /** Waits for the preview, and counts down over it. */
  async #countDown(): Promise<void> {
    // An effect that was set just before is the one to capture with.
    if (this.isConnected) this.performUpdate();
    const { controller, started } = this.session ?? fail('not-ready', 'The camera is off. Call start() first.');
    const { signal } = controller;
    // How it started does not matter, since another effect may have been chosen after one that failed.
    await Promise.allSettled([started]);
    await this.#untilShowing(signal);
    this.secondsLeft = clamp(Math.floor(Number(this.countdown)) || 0, 0, longestCountdown);
    while (this.secondsLeft > 0) {
      await delay(1000, signal);
      signal.throwIfAborted();
      this.secondsLeft--;
    }
    await this.#untilShowing(signal);
  }

  #onEffectSettled(error?: unknown): void {
    if (error) this.#failEffect(error);
    else this.setState(this.#pipeline.drawn ? 'ready' : 'loading');
    this.#pipeline.redraw();
    this.requestUpdate();
  }

  /** The user may be relying on the effect, so without it nothing shows and nothing more is recorded. */
  #failEffect(error: unknown): void {
    void this.recorder.wrapUp();
    this.fail(error);
  }

  #flip(): void {
    this.deviceId = null;
    this.facing = this.#trackSettings.facingMode === 'environment' ? 'user' : 'environment';
  }

  #onDeviceChange({ target }: Event): void {
    this.deviceId = (target as HTMLSelectElement).value;
  }
}
