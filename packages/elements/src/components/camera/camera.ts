import type { PropertyValues } from '@lit/reactive-element';
import { html, nothing, render } from 'lit/html.js';
import { delay, fail } from '@cld-elements/core';
import { create } from '../../base/create.js';
import { emit } from '../../base/events.js';
import { close } from '../../base/icon.js';
import { declareProperties, flag, number, object, text } from '../../base/properties.js';
import { openCamera } from '../../controllers/capture/camera-stream.js';
import { CapturingElement } from '../../controllers/capture/capturing-element.js';
import { FramePipeline } from '../../controllers/capture/frame-pipeline.js';
import { captureName, Recording } from '../../controllers/capture/recording.js';
import { Effect, type CameraEffect, type Segmenter } from './effect.js';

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
  static {
    declareProperties(this, {
      ...{ facing: text, deviceId: text, audio: flag, mode: text, countdown: number, keepOriginal: flag },
      ...{ effect: text, backgroundId: text, modelBase: text, segmenter: object },
    });
  }

  /** `user` by default, or `environment` for the rear camera. */
  declare facing?: 'user' | 'environment' | null;
  /** One camera by its ID, in place of `facing`. */
  declare deviceId?: string | null;
  /** Asks for the microphone too, and records its sound. */
  declare audio?: boolean;
  /** `photo` or `video` offers only that. */
  declare mode?: 'photo' | 'video' | null;
  /** Seconds to count down before a photo or a recording, up to 60. */
  declare countdown?: number | null;
  /** Also records without the effect, and gives that as `detail.original` of `cld-capture`. */
  declare keepOriginal?: boolean;
  /** `grayscale`, `sepia`, `invert`, `vivid`, `warm`, `cool`; `background-grayscale`, `-blur` or `-image`. */
  declare effect?: CameraEffect | null;
  /** The public ID of the picture for `background-image`. */
  declare backgroundId?: string | null;
  /** Where the files of `@mediapipe/selfie_segmentation` are served. */
  declare modelBase?: string | null;
  /** Makes another model to find the person with. */
  declare segmenter?: (() => Segmenter | Promise<Segmenter>) | null;

  readonly #video = create('video', { className: 'source', ariaHidden: 'true' });
  readonly #effect = new Effect(this, (error) => {
    if (error) this.#failEffect(error);
    else this.setState(this.#pipeline.drawn ? 'ready' : 'loading');
    this.#pipeline.redraw();
    this.requestUpdate();
  });
  readonly #pipeline: FramePipeline = new FramePipeline({
    lookFor: (frame) => this.#effect.lookFor(frame),
    onFailure: (error) => this.#failEffect(error),
    onFirstFrame: () => {
      this.setState('ready');
      emit(this, 'cld-load', { url: '' });
    },
  });
  #session?: [AbortController, started: Promise<void>];
  #stream?: MediaStream;
  #devices: MediaDeviceInfo[] = [];
  #count = 0;

  /** Turns the camera on, and resolves when the preview shows. */
  start(): Promise<void> {
    if (this.isConnected) this.performUpdate();
    if (this.error) this.stop();
    const session = new AbortController();
    return (this.#session ??= [session, this.#start(session.signal)])[1];
  }

  /** Turns the camera off. A recording that is running is ended and kept. */
  stop(): void {
    this.wrapUp();
    this.#session?.[0].abort();
    this.#pipeline.follow();
    this.#effect.release();
    [this.#session, this.#stream, this.#count] = [undefined, undefined, 0];
    this.setState('idle');
    this.requestUpdate();
  }

  /** Takes a JPEG at the camera's full resolution, after the countdown. */
  async takePhoto(): Promise<File> {
    await this.#prepare();
    const canvas =
      (await this.#pipeline.snapshot()) ?? fail('not-ready', 'The effect is not ready, so no photo was taken.');
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/jpeg', 0.92));
    return this.review(
      new File([blob ?? fail('not-ready', 'The photo could not be encoded.')], captureName('photo', 'jpg'), {
        type: 'image/jpeg',
      }),
      canvas,
    );
  }

  /** Starts recording, after the countdown. */
  async startRecording(): Promise<void> {
    const stream = await this.#prepare();
    this.beginRecording(
      () => new Recording(this.#pipeline, stream.getAudioTracks(), this.keepOriginal ? stream : undefined),
    );
  }

  async #start(signal: AbortSignal): Promise<void> {
    try {
      if (!this.isConnected) fail('not-ready', 'Add the camera to the page before starting it.');
      this.setState('loading');
      this.#stream = await openCamera(this.#video, this, signal, (error) => (this.stop(), this.fail(error)));
      this.#effect.update();
      this.#pipeline.follow(this.#video);
      this.#devices = (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'videoinput');
      await this.#showing(signal);
    } catch (error) {
      // After a failed effect the camera stays on, so that choosing another effect is enough.
      if (!signal.aborted && !this.#stream) this.stop();
      if (!signal.aborted || (!this.#session && (error as Error).name !== 'AbortError')) this.fail(error);
      throw error;
    }
  }

  /** Resolves when the preview shows with the effect that is set now, and rejects if it cannot. */
  async #showing(signal: AbortSignal): Promise<void> {
    while (!signal.aborted && !this.error && (this.#effect.loading || !this.#pipeline.drawn)) await delay(30, signal);
    signal.throwIfAborted();
    if (this.error) throw this.error;
  }

  async #prepare(): Promise<MediaStream> {
    if (this.isConnected) this.performUpdate();
    const [{ signal }, started] = this.#session ?? fail('not-ready', 'The camera is off. Call start() first.');
    await started.catch(Boolean);
    await this.#showing(signal);
    for (
      this.#count = Math.min(60, Math.floor(Number(this.countdown)) || 0);
      this.#count > 0 && !signal.aborted;
      this.#count--
    ) {
      this.requestUpdate();
      await delay(1000, signal);
    }
    this.requestUpdate();
    await this.#showing(signal);
    return this.#stream as MediaStream;
  }

  /** The user may be relying on the effect, so without it nothing shows and nothing more is recorded. */
  #failEffect(error: unknown): void {
    this.wrapUp();
    this.fail(error);
  }

  #tools(): unknown {
    const { mode, t } = this;
    if (!this.#session) return this.button('cameraStart', '', () => this.start().catch(Boolean), 'primary');
    const off = this.button('cameraStop', close, () => this.stop());
    if (this.state !== 'ready' || this.#effect.loading || this.#count > 0) return off;
    const { deviceId, facingMode } = this.#stream?.getVideoTracks()[0]?.getSettings() ?? {};
    const flip = (): unknown =>
      Object.assign(this, { deviceId: null, facing: facingMode === 'environment' ? 'user' : 'environment' });
    const several = this.#devices.length > 1;
    return html`${mode === 'video' ? nothing : this.button('cameraPhoto', 'M3 8h4l2-3h6l2 3h4v11H3zm12 5a3 3 0 1 1-6 0 3 3 0 0 1 6 0', () => this.takePhoto())}
    ${mode === 'photo' ? nothing : this.recordButton(() => this.startRecording())}
    ${several && facingMode ? this.button('cameraFlip', 'M4 9h15l-4-4m5 10H5l4 4', flip) : nothing}
    ${
      several
        ? html`<select
            class="field"
            aria-label=${t('cameraDevice')}
            @change=${({ target }: Event) => (this.deviceId = (target as HTMLSelectElement).value)}
          >
            ${this.#devices.map((device, at) => html`<option value=${device.deviceId} .selected=${device.deviceId === deviceId}>${device.label || at + 1}</option>`)}
          </select>`
        : nothing
    }
    ${off}`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const otherCamera = ['facing', 'deviceId', 'audio'].some((name) => changed.has(name));
    if (!this.isConnected) this.wrapUp();
    if (this.#session && (!this.isConnected || otherCamera)) {
      this.stop();
      if (this.isConnected) queueMicrotask(() => void this.start().catch(Boolean));
    }
    if (this.#stream) this.#effect.update();
    // A move within the page pauses a video.
    if (this.#stream && this.#video.paused) this.#video.play().catch(Boolean);

    const { t } = this;
    const facing = this.#stream?.getVideoTracks()[0]?.getSettings().facingMode || this.facing;
    const notice =
      this.#count > 0
        ? `${this.#count}`
        : this.#effect.loading
          ? t('cameraEffectLoading')
          : this.state === 'loading'
            ? t('cameraStarting')
            : '';
    const view = html`<div part="stage" class=${facing === 'environment' ? '' : 'mirrored'}>
      ${this.#video}${this.#pipeline.element}${this.overlay(this.#tools(), notice, this.#count > 0)}
    </div>`;
    this.keepingFocus(() => render(view, this.renderRoot));
  }
}
