import { CldError, type Retries, type VideoSource } from '@cld-elements/core';
import type { Stream } from './hls.js';

export interface PlaybackHooks {
  onChange(): void;
  onFailure(error: CldError): void;
  retries(): Promise<Retries>;
}

/** Gets one of a list of sources playing. A request to play outlasts retries and changes of source among them. */
export class Playback {
  stream?: Stream;
  /** Where to start when a source is next attached. */
  startAt = 0;

  #sources: VideoSource[] = [];
  #attempt?: AbortController;
  #retries?: Retries;
  #waiting: [resolve: () => void, reject: (reason: unknown) => void][] = [];

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly hooks: PlaybackHooks,
  ) {
    video.addEventListener('playing', () => this.#waiting.splice(0).forEach(([resolve]) => resolve()));
    video.addEventListener('error', () => void this.#recover());
    video.addEventListener('loadedmetadata', () => {
      if (this.startAt) video.currentTime = this.startAt;
      this.startAt = 0;
    });
  }

  /** The source that is being tried. */
  get source(): VideoSource | undefined {
    return this.#sources[0];
  }

  /** Whether someone has asked to play and it has not yet begun. */
  get starting(): boolean {
    return this.#waiting.length > 0;
  }

  start(sources: VideoSource[]): void {
    const playable = sources.filter(({ mediaType }) => !mediaType || this.video.canPlayType(mediaType));
    if (!playable[0]) throw new CldError('decode', 'This browser can play none of the source-types. Add mp4:h264.');
    this.#sources = playable;
    this.#attach();
  }

  /** Lets go of the source, its requests and its decoder. */
  stop(reason?: unknown): void {
    if (this.source) this.#detach();
    [this.#sources, this.#retries] = [[], undefined];
    this.#reject(reason);
  }

  play(): Promise<void> {
    if (!this.video.paused && this.video.readyState > 2) return Promise.resolve();
    const started = new Promise<void>((resolve, reject) => this.#waiting.push([resolve, reject]));
    this.#resume();
    return started;
  }

  pause(): void {
    this.video.pause();
    this.#reject();
  }

  #reject(reason: unknown = new DOMException('The request to play was interrupted.', 'AbortError')): void {
    for (const [, reject] of this.#waiting.splice(0)) reject(reason);
  }

  #resume(): void {
    if (!this.starting || !this.source) return;
    // Any other rejection comes from a source that failed or was replaced, and is handled there.
    this.video.play().catch((error: DOMException) => {
      if (error.name === 'NotAllowedError') this.#reject(error);
      this.hooks.onChange();
    });
  }

  #detach(): void {
    const { video } = this;
    const { playbackRate } = video;
    this.startAt = (video.readyState && video.currentTime) || this.startAt;
    this.#attempt?.abort();
    this.stream = this.#attempt = undefined;
    video.removeAttribute('src');
    video.load();
    // Loading would reset it.
    video.playbackRate = playbackRate;
  }

  #attach(): void {
    const { video, source } = this;
    const { playbackRate } = video;
    const { signal } = (this.#attempt = new AbortController());
    const attached = (): void => {
      video.playbackRate = playbackRate;
      this.#resume();
    };
    // Chromium says "maybe" to HLS and then fails on some streams, so only Apple's own support is trusted.
    const native =
      video.canPlayType('application/vnd.apple.mpegurl') && ('ManagedMediaSource' in window || !window.MediaSource);
    if (!source?.streams || native) {
      video.src = source?.url ?? '';
      return attached();
    }
    // Within the gesture, which is when Safari grants sound.
    this.#resume();
    import('./hls.js')
      .then(({ playStream }) => {
        if (signal.aborted) return;
        const onFailure = (unready: boolean): void => void this.#recover(unready);
        this.stream = playStream(video, source.url, this.startAt, signal, { onChange: this.hooks.onChange, onFailure });
        attached();
      })
      .catch(() => void (signal.aborted || this.#recover()));
  }

  async #recover(unready?: boolean): Promise<void> {
    const { source, hooks } = this;
    if (!source || !this.#attempt || !(this.video.src || source.streams)) return;
    if (!this.video.paused && !this.starting) this.#waiting.push([Boolean, Boolean]);
    this.#detach();
    const { signal } = (this.#attempt = new AbortController());
    const retries = (this.#retries ??= await hooks.retries().catch(() => undefined));
    const error = retries
      ? await retries.waitOrExplain(source.url, signal, unready)
      : new CldError('network', `Could not load ${source.url}. Check the connection.`);
    if (signal.aborted) return;
    // A stream falls back on a file whatever went wrong. A file gives way only if the next could fare better.
    if (error && (!this.#sources[1] || !(source.streams || /decode|refused|server/.test(error.code))))
      return hooks.onFailure(error);
    if (error) [this.#sources, this.#retries] = [this.#sources.slice(1), undefined];
    this.#attach();
  }
}
