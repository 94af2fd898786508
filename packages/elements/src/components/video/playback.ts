import { CldError, loadCode, type ErrorCode, type VideoPlan, type VideoSource } from '@cld-elements/core';
import { MediaLoader } from '../../controllers/media-loader.js';
import { unload } from '../../controllers/media-source.js';
import type { Stream } from './hls.js';

export interface PlaybackHooks {
  onChange(): void;
  onProcessing(): void;
  onFailure(error: CldError): void;
}

interface PlayRequest {
  resolve?(): void;
  reject?(reason: unknown): void;
}

/** After these, another encoding of the same video could fare better. */
const encodingErrors = new Set<ErrorCode>(['decode', 'refused', 'server-error']);

/** Chromium says "maybe" to HLS and then fails on some streams, so only Apple's own support is trusted. */
const playsHlsItself = (video: HTMLMediaElement): boolean =>
  video.canPlayType('application/vnd.apple.mpegurl') !== '' && ('ManagedMediaSource' in window || !window.MediaSource);

/** Gets one of a list of sources playing. A request to play outlasts retries and changes of source among them. */
export class Playback {
  stream?: Stream;

  readonly #loader = new MediaLoader({
    patience: 'long',
    onProcessing: () => this.hooks.onProcessing(),
    onFailure: (error) => this.#onSourceFailed(error),
  });
  #plan?: VideoPlan;
  #sources: VideoSource[] = [];
  /** It lasts while a source is attached. */
  #attachment?: AbortController;
  #requests: PlayRequest[] = [];
  /** Where to start when a source is next attached. */
  #startAt = 0;

  constructor(
    private readonly video: HTMLMediaElement,
    private readonly hooks: PlaybackHooks,
  ) {
    video.addEventListener('playing', () => {
      for (const { resolve } of this.#requests.splice(0)) resolve?.();
    });
    video.addEventListener('error', () => this.#recover());
    video.addEventListener('loadedmetadata', () => {
      if (this.#startAt) video.currentTime = this.#startAt;
      this.#startAt = 0;
    });
  }

  /** The source that is being tried. */
  get source(): VideoSource | undefined {
    return this.#sources[0];
  }

  /** Whether someone has asked to play and it has not yet begun. */
  get isStarting(): boolean {
    return this.#requests.length > 0;
  }

  /** Where the video is, or will start. */
  get position(): number {
    return this.#startAt || this.video.currentTime;
  }

  start(plan: VideoPlan, width: number): void {
    this.#plan = plan;
    const playable = plan.sources(width).filter(({ mediaType }) => !mediaType || this.video.canPlayType(mediaType));
    if (!playable[0]) throw new CldError('decode', 'This browser can play none of the source-types. Add mp4:h264.');
    this.#sources = playable;
    this.#attach();
  }

  /** Lets go of the source, its requests and its decoder. The position is kept. */
  stop(reason?: unknown): void {
    if (this.source) this.#detach();
    this.#loader.cancel();
    this.#sources = [];
    this.#reject(reason);
  }

  play(): Promise<void> {
    if (!this.video.paused && this.video.readyState >= HTMLMediaElement.HAVE_FUTURE_DATA) return Promise.resolve();
    const started = new Promise<void>((resolve, reject) => this.#requests.push({ resolve, reject }));
    void this.#resume();
    return started;
  }

  pause(): void {
    this.video.pause();
    this.#reject();
  }

  seek(time: number): void {
    if (this.video.readyState) this.video.currentTime = time;
    else this.#startAt = time;
  }

  /** Has the next source start at its beginning. */
  forgetPosition(): void {
    this.#startAt = 0;
  }

  #reject(reason: unknown = new DOMException('The request to play was interrupted.', 'AbortError')): void {
    for (const { reject } of this.#requests.splice(0)) reject?.(reason);
  }

  async #resume(): Promise<void> {
    if (!this.isStarting || !(this.source ?? this.video.srcObject)) return;
    try {
      await this.video.play();
    } catch (error) {
      // Any other rejection comes from a source that failed or was replaced, and is handled there.
      if ((error as Error).name === 'NotAllowedError') this.#reject(error);
      this.hooks.onChange();
    }
  }

  /** Loading resets the speed, which is the user's choice. */
  #keepingSpeed(load: () => void): void {
    const { playbackRate } = this.video;
    load();
    this.video.playbackRate = playbackRate;
  }

  #detach(): void {
    const { video } = this;
    if (video.readyState && video.currentTime && !this.source?.isLive) this.#startAt = video.currentTime;
    this.#keepingSpeed(() => {
      this.#attachment?.abort();
      unload(video);
    });
    this.#attachment = undefined;
    this.stream = undefined;
  }

  #attach(): void {
    const { video, source } = this;
    if (!source) return;
    this.#attachment = new AbortController();
    if (source.streams && !playsHlsItself(video)) void this.#attachStream(source, this.#attachment.signal);
    else this.#keepingSpeed(() => video.setAttribute('src', source.url));
    // Even before a stream is attached, since Safari grants sound only within the gesture.
    void this.#resume();
  }

  async #attachStream(source: VideoSource, signal: AbortSignal): Promise<void> {
    try {
      const { playStream } = await loadCode('the code for streams', () => import('./hls.js'));
      if (signal.aborted) return;
      this.#keepingSpeed(() => {
        this.stream = playStream(this.video, source, this.#startAt, signal, {
          onChange: this.hooks.onChange,
          onFailure: (isEmptyStream) => this.#recover({ isEmptyStream }),
        });
      });
      void this.#resume();
    } catch {
      if (!signal.aborted) this.#recover();
    }
  }

  #recover({ isEmptyStream = false } = {}): void {
    const { source } = this;
    if (!source || !this.#attachment) return;
    // What was playing goes on, though nobody waits for that.
    if (!this.video.paused && !this.isStarting) this.#requests.push({});
    this.#detach();
    // A stream has the files to fall back on, and a file the original.
    const video = source.streams ? undefined : this.#plan;
    void this.#loader.recover({ url: source.url, isLive: source.isLive, isEmptyStream, video }, ({ url }) => {
      if (url) this.#sources = [{ url, mediaType: '', streams: false }];
      this.#attach();
    });
  }

  /** A stream falls back on a file whatever went wrong. */
  #onSourceFailed(error: CldError): void {
    const [failed, ...others] = this.#sources;
    const hasHope = others.length > 0 && (failed?.streams || encodingErrors.has(error.code));
    if (!hasHope) return this.hooks.onFailure(error);
    this.#loader.cancel();
    this.#sources = others;
    this.#attach();
  }
}
