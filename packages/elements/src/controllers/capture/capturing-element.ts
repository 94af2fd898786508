import { html, nothing, type TemplateResult } from 'lit/html.js';
import {
  fail,
  formatTime,
  toCldError,
  upload,
  verifyResult,
  type Checkpoint,
  type UploadResult,
} from '@cld-elements/core';
import { create } from '../../base/create.js';
import { emitError } from '../../base/emit-error.js';
import { emit } from '../../base/events.js';
import { icon } from '../../base/icon.js';
import { declareProperties, flag, number, text } from '../../base/properties.js';
import { saveFile } from '../../base/save-file.js';
import { themeStyles } from '../../base/theme.styles.js';
import { UploadingElement, uploadTargetOf, verifierOf } from '../../base/uploading-element.js';
import { languageOf, translator, type Translate } from '../localizer.js';
import type { CldUploader } from '../../components/uploader/uploader.js';
import { captureStyles } from './capture.styles.js';
import type { Recording } from './recording.js';
import { captureStrings, stringForCode, type CaptureKey } from './strings.js';

export type CldCaptureEvent = CustomEvent<{ file: File; original?: File }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-capture': CldCaptureEvent;
  }
}

interface Capture {
  file: File;
  preview: HTMLCanvasElement | HTMLVideoElement;
  checkpoint?: Checkpoint;
  result?: UploadResult;
  sending?: [Promise<UploadResult>, AbortController];
  message?: [CaptureKey, Record<string, string | number>?];
}

/** What the camera and the chroma key share: recording, and reviewing, downloading and uploading what was captured. */
export class CapturingElement extends UploadingElement {
  static override styles = [themeStyles, captureStyles];

  static {
    declareProperties(this, { maxDuration: number, for: text, verify: flag });
  }

  /** A recording stops by itself after this many seconds: 600 by default. */
  declare maxDuration?: number | null;
  /** The ID of a `<cld-uploader>` that the upload button hands the file to. */
  declare for?: string | null;
  /** Sends the upload's result to the server's `verify` route. */
  declare verify?: boolean;

  #capture?: Capture;
  #recording?: Recording;
  #stopping?: Promise<File>;
  #clock?: ReturnType<typeof setInterval>;

  /** The capture under review. It stays through a failed upload, until a retake or the next capture. */
  get file(): File | undefined {
    return this.#capture?.file;
  }

  /** Whether a recording is running. */
  get recording(): boolean {
    return !!this.#recording;
  }

  /** Ends the recording. After one that ended by itself, it gives that. */
  stopRecording(): Promise<File> {
    const recording = this.#recording;
    clearInterval(this.#clock);
    this.#recording = undefined;
    this.requestUpdate();
    if (recording) {
      this.#stopping = recording
        .stop()
        .then(([file, original]) =>
          this.review(file, create('video', { controls: true, playsInline: true }), original),
        );
    }
    return (
      this.#stopping ?? Promise.reject(toCldError(new Error('Nothing is being recorded. Call startRecording() first.')))
    );
  }

  /** Discards the capture, and stops its upload. */
  retake(): void {
    this.#releaseCapture();
    this.#capture = undefined;
    this.requestUpdate();
  }

  /** Uploads the capture. After a failure it can be called again, and goes on where it stopped. */
  async upload(): Promise<UploadResult> {
    const capture = this.#capture ?? fail('invalid-file', 'There is no capture to upload.');
    const stop = new AbortController();
    const onSettled = (): void => ((capture.sending = undefined), this.requestUpdate());
    capture.sending ??= [this.#send(capture, stop.signal).finally(onSettled), stop];
    return capture.sending[0];
  }

  /** @internal */
  protected beginRecording(make: () => Recording): void {
    if (this.#recording) return;
    const recording = (this.#recording = make());
    this.retake();
    this.#clock = setInterval(() => {
      if (recording.isDue(Number(this.maxDuration) || 600))
        this.stopRecording().catch((error: unknown) => this.report(error));
      this.requestUpdate();
    }, 100);
  }

  /** @internal */
  protected review(file: File, preview: Capture['preview'], original?: File): File {
    this.retake();
    this.#capture = { file, preview };
    emit(this, 'cld-capture', { file, original });
    return file;
  }

  /**
   * Fires `cld-error` for a failure that leaves the picture as it is.
   * @internal
   */
  protected report(thrown: unknown): void {
    if ((thrown as Error)?.name !== 'AbortError' && thrown !== this.error) emitError(this, toCldError(thrown));
  }

  /**
   * Ends what runs, and keeps what was recorded.
   * @internal
   */
  protected wrapUp(): void {
    if (this.#recording) this.stopRecording().catch(Boolean);
    if (!this.isConnected) this.#releaseCapture();
  }

  /** @internal */
  protected get t(): Translate<typeof captureStrings> {
    return translator(languageOf(this), captureStrings);
  }

  /**
   * A button with an icon, or with no path one with words. A failure of its action is reported.
   * @internal
   */
  protected button(key: CaptureKey, path: string, act: () => unknown, part = ''): TemplateResult {
    const label = this.t(key);
    const onClick = (): Promise<unknown> => (async () => act())().catch((error: unknown) => this.report(error));
    return path
      ? html`<button class="icon-button" part="button ${part}" aria-label=${label} title=${label} @click=${onClick}>
          ${icon(path)}
        </button>`
      : html`<button class="button ${part}" part="button" @click=${onClick}>${label}</button>`;
  }

  /** @internal */
  protected recordButton(start: () => unknown): TemplateResult {
    return this.button('captureRecord', 'M18 12a6 6 0 1 1-12 0 6 6 0 0 1 12 0', start, 'record');
  }

  /**
   * The review, the notice and the toolbar. `tools` are the element's own, for while nothing is recorded or reviewed.
   * @internal
   */
  protected overlay(tools: unknown, notice: string, isCountdown = false): TemplateResult {
    const { t, error } = this;
    const [capture, recording] = [this.#capture, this.#recording];
    if (capture?.preview instanceof HTMLVideoElement && !capture.preview.src && this.isConnected)
      capture.preview.src = URL.createObjectURL(capture.file);
    const message = capture?.message
      ? t(...capture.message)
      : error
        ? t(stringForCode[error.code] ?? 'captureFailed')
        : capture
          ? ''
          : notice;
    return html`${capture ? html`<div part="review" role="group" aria-label=${t('captureReview')}>${capture.preview}</div>` : nothing}
      <div part="status" role="status"><span class=${isCountdown ? 'countdown' : ''}>${message}</span></div>
      <div part="toolbar">
        ${
          capture
            ? this.#reviewTools(capture)
            : recording
              ? html`${this.button('captureStop', 'M7 7h10v10H7z', () => this.stopRecording(), 'record')}<span
                    part="timer"
                    role="timer"
                    >${formatTime(recording.seconds)}</span
                  >`
              : tools
        }
      </div>`;
  }

  #reviewTools({ file, message, sending }: Capture): TemplateResult {
    const uploader = this.for
      ? ((this.getRootNode() as Document).getElementById?.(this.for) as CldUploader | null)
      : null;
    const { uploadPreset, signatureEndpoint, sign } = uploadTargetOf(this);
    const handOver = (): void => (uploader?.addFiles([file]), this.retake());
    const offered =
      (uploader || uploadPreset || signatureEndpoint || sign) && !sending && message?.[0] !== 'captureUploaded';
    return html`${this.button('captureRetake', '', () => this.retake())}${this.button('captureDownload', '', () => saveFile(file, file.name))}
    ${offered ? this.button('captureUpload', '', uploader ? handOver : () => this.upload().catch(Boolean), 'primary') : nothing}`;
  }

  #releaseCapture(): void {
    const { preview, sending } = this.#capture ?? {};
    sending?.[1].abort();
    if (!(preview instanceof HTMLVideoElement && preview.src)) return;
    URL.revokeObjectURL(preview.src);
    preview.removeAttribute('src');
    preview.load();
  }

  async #send(capture: Capture, signal: AbortSignal): Promise<UploadResult> {
    const { file } = capture;
    const say = (message?: Capture['message']): void => ((capture.message = message), this.requestUpdate());
    const item = { name: file.name, file, size: file.size, loaded: 0, status: 'uploading' } as const;
    try {
      const result = (capture.result ??= await upload(file, {
        ...uploadTargetOf(this),
        signal,
        resume: capture.checkpoint,
        onCheckpoint: (checkpoint) => (capture.checkpoint = checkpoint),
        onProgress: (progress) => {
          say(['captureUploading', { percent: Math.floor((progress.loaded / progress.total) * 100) }]);
          emit(this, 'cld-upload-progress', { item: { ...item, loaded: progress.loaded }, ...progress });
        },
      }));
      if (this.verify) await verifyResult(verifierOf(this), result, {}, signal);
      say(['captureUploaded']);
      emit(this, 'cld-upload-success', {
        item: { ...item, loaded: file.size, status: 'done', publicId: result.public_id, result },
        result,
      });
      return result;
    } catch (error) {
      say(signal.aborted ? undefined : ['captureUploadFailed', { reason: toCldError(error).message }]);
      this.report(error);
      throw error;
    }
  }

  /**
   * Renders, and keeps the keyboard in the toolbar when its buttons are exchanged.
   * @internal
   */
  protected keepingFocus(render: () => void): void {
    const root = this.renderRoot as ShadowRoot;
    const focused = root.activeElement;
    render();
    if (focused && !focused.isConnected) root.querySelector('button')?.focus();
  }
}
