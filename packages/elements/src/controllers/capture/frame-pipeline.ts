import { CldError } from '@cld-elements/core';
import { create } from '../../base/create.js';
import { canvasRenderer } from './canvas-renderer.js';
import { glRenderer } from './gl-renderer.js';
import { sizeOf, type Look, type Picture, type Renderer } from './renderer.js';

export interface PipelineHooks {
  /** The look for a frame. Without one, the frame is not shown at all. */
  lookFor(frame: Picture): Look | undefined | Promise<Look | undefined>;
  onFirstFrame(): void;
  onFailure(error: unknown): void;
}

/** The preview and recordings are no larger than this. Photos are. */
const longestSide = 1920;

/** Draws each frame of a video, once, as it is presented. A paused video presents none, and costs nothing. */
export class FramePipeline {
  readonly element = create('div', { part: 'picture' });
  /** Whether a frame shows. */
  drawn = false;
  /** Hears of each frame. */
  onFrame?: (canvas: HTMLCanvasElement) => void;

  #video?: HTMLVideoElement;
  #renderer?: Renderer;
  #usesGl = true;
  #callback = 0;
  #busy = false;
  #stale = false;

  constructor(private readonly hooks: PipelineHooks) {}

  get canvas(): HTMLCanvasElement | undefined {
    return this.#renderer?.canvas;
  }

  /** Follows a video, or with none lets go of everything. */
  follow(video?: HTMLVideoElement): void {
    if (video === this.#video) return;
    this.#video?.cancelVideoFrameCallback(this.#callback);
    this.#video?.removeEventListener('loadeddata', this.redraw);
    this.#drop();
    [this.#video, this.drawn] = [video, false];
    const next = (): void => {
      this.#callback = video?.requestVideoFrameCallback(() => (next(), this.redraw())) ?? 0;
    };
    next();
    video?.addEventListener('loadeddata', this.redraw);
    this.redraw();
  }

  /** Draws the current frame, as after a change of look. While a look is being worked out, frames are passed over. */
  readonly redraw = (): void => {
    const video = this.#video;
    this.#stale = this.#busy;
    if (!video || video.readyState < 2 || !video.videoWidth || this.#busy) return;
    this.#busy = true;
    void this.#draw(video).finally(() => {
      this.#busy = false;
      if (this.#stale && (video.paused || video !== this.#video)) this.redraw();
    });
  };

  /** The current frame at its full size, drawn apart from the preview. */
  async snapshot(): Promise<HTMLCanvasElement | undefined> {
    const frame = this.#video && (await createImageBitmap(this.#video));
    const look = frame && (await this.hooks.lookFor(frame));
    if (!frame || !look) return void frame?.close();
    const renderer = canvasRenderer();
    [renderer.canvas.width, renderer.canvas.height] = sizeOf(frame);
    renderer.draw(frame, look);
    frame.close();
    return renderer.canvas;
  }

  #drop(): void {
    this.#renderer?.dispose();
    this.#renderer = undefined;
    this.element.replaceChildren();
  }

  readonly #onContextLost = (): void => {
    this.#usesGl = false;
    this.#drop();
    this.redraw();
  };

  async #draw(video: HTMLVideoElement): Promise<void> {
    try {
      const look = await this.hooks.lookFor(video);
      if (video !== this.#video || !video.videoWidth) return;
      if (!look) return void ((this.drawn = false), this.#drop());
      const renderer = (this.#renderer ??= (this.#usesGl && glRenderer(this.#onContextLost)) || canvasRenderer());
      const { canvas } = renderer;
      const scale = Math.min(1, longestSide / Math.max(...sizeOf(video)));
      const [width, height] = sizeOf(video).map((side) => Math.round((side * scale) / 2) * 2);
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      renderer.draw(video, look);
      if (renderer !== this.#renderer) return;
      if (!canvas.parentNode) this.element.append(canvas);
      this.onFrame?.(canvas);
      if (this.drawn) return;
      this.drawn = true;
      this.hooks.onFirstFrame();
    } catch (error) {
      this.drawn = false;
      this.#drop();
      const tainted = (error as Error)?.name === 'SecurityError';
      const remedy =
        'The video is from another origin. Give it the crossorigin attribute, and serve it with Access-Control-Allow-Origin.';
      this.hooks.onFailure(tainted ? new CldError('cross-origin', remedy) : error);
    }
  }
}
