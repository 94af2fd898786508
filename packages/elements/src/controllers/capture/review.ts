import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import {
  fail,
  upload,
  verifyResult,
  type Checkpoint,
  type UploadProgress,
  type UploadResult,
} from '@cld-elements/core';
import { emit } from '../../base/events.js';
import { saveFile } from '../../base/save-file.js';
import { uploadedItem } from '../../base/upload-events.js';
import type { UploadingElement } from '../../base/uploading-element.js';
import { Dismissal } from '../dismissal.js';
import type { Message } from '../localizer.js';
import { unload } from '../media-source.js';
import { canUpload, uploadTargetOf, verifierOf } from '../upload-target.js';
import type { captureStrings, CaptureTranslate } from './strings.js';
import { report, textButton } from './tools.js';

type ReviewHost = UploadingElement & { for?: string | null; verify?: boolean };

/** What `for` names. */
type FileTaker = HTMLElement & { addFiles(files: File[]): unknown };

export interface Captured {
  file: File;
  preview: HTMLCanvasElement | HTMLVideoElement;
  /** The same recording without its effect. */
  original?: File;
}

interface Capture extends Captured {
  checkpoint?: Checkpoint;
  result?: UploadResult;
  sending?: { done: Promise<UploadResult>; request: AbortController };
  message?: Message<typeof captureStrings>;
}

/** The photo or recording that was last captured, until it is discarded: its preview, and its upload. */
export class Review implements ReactiveController {
  #capture?: Capture;

  constructor(private readonly host: ReviewHost) {
    host.addController(this);
    new Dismissal(host, () => this.#silence());
  }

  get file(): File | undefined {
    return this.#capture?.file;
  }

  /** How its upload stands. */
  get message(): Capture['message'] {
    return this.#capture?.message;
  }

  show(captured: Captured): void {
    this.discard();
    this.#capture = { ...captured };
    emit(this.host, 'cld-capture', { file: captured.file, original: captured.original });
  }

  discard(): void {
    this.#release();
    this.#capture = undefined;
    this.host.requestUpdate();
  }

  async upload(): Promise<UploadResult> {
    const capture = this.#capture ?? fail('invalid-file', 'There is no capture to upload.');
    if (!capture.sending) {
      const request = new AbortController();
      const done = this.#send(capture, request.signal).finally(() => {
        capture.sending = undefined;
        this.host.requestUpdate();
      });
      capture.sending = { request, done };
    }
    return capture.sending.done;
  }

  /** A recording has its URL and its decoder only while the host is in the page. */
  hostUpdate(): void {
    if (!this.host.isConnected) return this.#release();
    const capture = this.#capture;
    if (capture?.preview instanceof HTMLVideoElement) capture.preview.src ||= URL.createObjectURL(capture.file);
  }

  render(t: CaptureTranslate): TemplateResult | typeof nothing {
    if (!this.#capture) return nothing;
    return html`<div part="review" role="group" aria-label=${t('captureReview')}>${this.#capture.preview}</div>`;
  }

  renderTools(t: CaptureTranslate): TemplateResult | typeof nothing {
    const { host } = this;
    if (!this.#capture) return nothing;
    const { file, message, sending } = this.#capture;
    const hasTarget = this.#taker !== null || canUpload(host);
    const offersUpload = hasTarget && !sending && message?.key !== 'captureUploaded';
    return html`${textButton(host, t('captureRetake'), () => this.discard())}
    ${textButton(host, t('captureDownload'), () => saveFile(file, file.name))}
    ${offersUpload ? textButton(host, t('captureUpload'), () => this.#onUploadClick(file), 'primary') : nothing}`;
  }

  get #taker(): FileTaker | null {
    const root = this.host.getRootNode() as Partial<Document>;
    if (!this.host.for || !root.getElementById) return null;
    return root.getElementById(this.host.for) as FileTaker | null;
  }

  async #onUploadClick(file: File): Promise<void> {
    const taker = this.#taker;
    if (taker) {
      taker.addFiles([file]);
      return this.discard();
    }
    try {
      await this.upload();
    } catch {
      // It has been shown and reported.
    }
  }

  #silence(): void {
    const preview = this.#capture?.preview;
    if (preview instanceof HTMLVideoElement) preview.pause();
  }

  #release(): void {
    const { preview, sending } = this.#capture ?? {};
    sending?.request.abort();
    if (!(preview instanceof HTMLVideoElement) || !preview.src) return;
    URL.revokeObjectURL(preview.src);
    unload(preview);
  }

  #say(capture: Capture, message: Capture['message']): void {
    capture.message = message;
    this.host.requestUpdate();
  }

  /** When only the verification failed, the file is not sent again. */
  async #send(capture: Capture, signal: AbortSignal): Promise<UploadResult> {
    const { host } = this;
    try {
      capture.result ??= await upload(capture.file, {
        ...uploadTargetOf(host),
        signal,
        resume: capture.checkpoint,
        onCheckpoint(checkpoint) {
          capture.checkpoint = checkpoint;
        },
        onProgress: (progress) => this.#onProgress(capture, progress),
      });
      const { file, result } = capture;
      if (host.verify) await verifyResult(verifierOf(host), result, {}, signal);
      this.#say(capture, { key: 'captureUploaded' });
      emit(host, 'cld-upload-success', { item: uploadedItem(file, result), result });
      return result;
    } catch (error) {
      this.#say(capture, signal.aborted ? undefined : { key: 'captureUploadFailed', cause: error });
      report(host, error);
      throw error;
    }
  }

  #onProgress(capture: Capture, progress: UploadProgress): void {
    const { file } = capture;
    const { loaded, total } = progress;
    this.#say(capture, { key: 'captureUploading', values: { percent: Math.floor((loaded / total) * 100) } });
    const item = { name: file.name, file, size: file.size, loaded, status: 'uploading' } as const;
    emit(this.host, 'cld-upload-progress', { item, ...progress });
  }
}
