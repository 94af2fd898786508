import { html, type PropertyValues, type TemplateResult } from 'lit';
import { formatTime, type UploadResult } from '@cld-elements/core';
import { seconds } from '../../base/amounts.js';
import { flag } from '../../base/converters.js';
import { property } from '../../base/property.js';
import { elementId } from '../../base/spellings.js';
import { themeStyles } from '../../base/theme.styles.js';
import { UploadingElement } from '../../base/uploading-element.js';
import { keepFocus } from '../keep-focus.js';
import { wordsOf } from '../reasons/reason.js';
import { captureStyles } from './capture.styles.js';
import { Recorder } from './recorder.js';
import { Review } from './review.js';
import { stringForCode, type CaptureTranslate } from './strings.js';
import { toolButton } from './tools.js';

export type CldCaptureEvent = CustomEvent<{ file: File; original?: File }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-capture': CldCaptureEvent;
  }
}

export interface Overlay {
  /** The element's own tools, for while nothing is recorded or reviewed. */
  tools: unknown;
  notice?: string;
  isCountdown?: boolean;
}

/** What the camera and the chroma key share: recording, and reviewing, downloading and uploading what was captured. */
export class CapturingElement extends UploadingElement {
  static override styles = [themeStyles, captureStyles];

  /** A recording stops by itself after this many seconds: 600 by default. */
  @property({ attribute: 'max-duration', converter: seconds }) maxDuration?: number | null;
  /** The ID of a `<cld-uploader>` that the upload button hands the file to. */
  @property({ converter: elementId }) for?: string | null;
  /** Sends the upload's result to the server's `verify` route. */
  @property({ converter: flag }) verify?: boolean;

  /** @internal */
  protected readonly review: Review = new Review(this);
  /** @internal */
  protected readonly recorder: Recorder = new Recorder(this, this.review);

  /** The capture under review. It stays through a failed upload, until a retake or the next capture. */
  get file(): File | undefined {
    return this.review.file;
  }

  /** Whether a recording is running. */
  get recording(): boolean {
    return this.recorder.isRecording;
  }

  /** Ends the recording. After one that ended by itself, it gives that. */
  stopRecording(): Promise<File> {
    return this.recorder.stop();
  }

  /** Discards the capture, and stops its upload. */
  retake(): void {
    this.review.discard();
  }

  /** Uploads the capture. After a failure it can be called again, and goes on where it stopped. */
  upload(): Promise<UploadResult> {
    return this.review.upload();
  }

  protected override update(changed: PropertyValues): void {
    // The keyboard stays in the toolbar when its buttons are exchanged.
    const findHeir = (): HTMLElement | null => this.renderRoot.querySelector('button');
    keepFocus(this.renderRoot, () => super.update(changed), findHeir);
  }

  /**
   * The review, the notice and the toolbar, which lie over the picture.
   * @internal
   */
  protected renderOverlay(t: CaptureTranslate, { tools, notice = '', isCountdown }: Overlay): TemplateResult {
    return html`${this.review.render(t)}
      <div part="status" role="status">
        <span class=${isCountdown ? 'countdown' : ''}>${this.#statusText(t, notice)}</span>
      </div>
      <div part="toolbar">${this.#renderTools(t, tools)}</div>`;
  }

  #statusText(t: CaptureTranslate, notice: string): string {
    const { message, file } = this.review;
    if (message) return wordsOf(this, t, message);
    if (this.error) return t(stringForCode[this.error.code] ?? 'captureFailed');
    return file ? '' : notice;
  }

  #renderTools(t: CaptureTranslate, own: unknown): unknown {
    if (this.file) return this.review.renderTools(t);
    if (!this.recording) return own;
    const stop = { label: t('captureStop'), path: 'M7 7h10v10H7z', part: 'record' };
    return html`${toolButton(this, stop, () => this.stopRecording())}
      <span part="timer" role="timer">${formatTime(this.recorder.seconds)}</span>`;
  }
}
