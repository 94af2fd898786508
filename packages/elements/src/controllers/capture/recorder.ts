import type { ReactiveController } from 'lit';
import { CldError } from '@cld-elements/core';
import type { Host } from '../../base/basics.js';
import type { Recording } from './recording.js';
import type { Review } from './review.js';
import { attempt } from './tools.js';

const defaultMaxDuration = 600;

/** Runs one recording at a time, ends it at its limit, and puts the result up for review. */
export class Recorder implements ReactiveController {
  #recording?: Recording;
  #lastFile?: Promise<File>;
  #clock?: ReturnType<typeof setInterval>;

  constructor(
    private readonly host: Host & { maxDuration?: number | null },
    private readonly review: Review,
  ) {
    host.addController(this);
  }

  get isRecording(): boolean {
    return this.#recording !== undefined;
  }

  get seconds(): number {
    return this.#recording?.seconds ?? 0;
  }

  /** Starts the recording that `make` gives, unless one is running. */
  start(make: () => Recording): void {
    if (this.#recording) return;
    this.#recording = make();
    this.review.discard();
    this.#clock = setInterval(() => this.#tick(), 100);
  }

  /** With none running, it gives the last one. */
  stop(): Promise<File> {
    const recording = this.#recording;
    clearInterval(this.#clock);
    this.#recording = undefined;
    this.host.requestUpdate();
    if (recording) this.#lastFile = this.#finish(recording);
    const none = 'Nothing is being recorded. Call startRecording() first.';
    return this.#lastFile ?? Promise.reject(new CldError('unexpected', none));
  }

  /** Ends what is running because its picture is going away, and keeps what was recorded. */
  async wrapUp(): Promise<void> {
    try {
      if (this.#recording) await this.stop();
    } catch {
      // It was too short to keep, and nobody asked for it.
    }
  }

  hostUpdate(): void {
    if (!this.host.isConnected) void this.wrapUp();
  }

  #tick(): void {
    const limit = Number(this.host.maxDuration) || defaultMaxDuration;
    if (this.#recording?.isDue(limit)) void attempt(this.host, () => this.stop());
    this.host.requestUpdate();
  }

  async #finish(recording: Recording): Promise<File> {
    const { file, original } = await recording.stop();
    const preview = document.createElement('video');
    preview.controls = true;
    preview.playsInline = true;
    this.review.show({ file, preview, original });
    return file;
  }
}
