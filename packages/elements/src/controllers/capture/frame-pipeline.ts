import { CldError } from '@cld-elements/core';
import { resize } from '../../base/canvas.js';
import { sizeOf, type Picture } from '../../base/picture-size.js';
import { canvasRenderer } from './canvas-renderer.js';
import { glRenderer } from './gl-renderer.js';
import type { Look, Renderer } from './renderer.js';

/** WebKit may learn a video's size only after its data, and calls back for no frame of one that is paused. */
const firstFrameEvents = ['loadeddata', 'resize'];

export interface PipelineHooks {
  /** The look for a frame. Without one, the frame is not shown at all. */
  lookFor(frame: Picture): Look | undefined | Promise<Look | undefined>;
  onFirstFrame(): void;
  onFailure(error: unknown): void;
}

/** The preview and recordings are no larger than this. Photos are. */
const longestSide = 1920;

const crossOriginRemedy =
  'The video is from another origin. Give it the crossorigin attribute, and serve it with Access-Control-Allow-Origin.';

/** Video encoders need even sides. */
const even = (side: number): number => Math.round(side / 2) * 2;

/** Draws each frame of a video, once, as it is presented. A paused video presents none, and costs nothing. */
export class FramePipeline {
  readonly element = document.createElement('div');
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

  constructor(private readonly hooks: PipelineHooks) {
    this.element.part = 'picture';
  }

  get canvas(): HTMLCanvasElement | undefined {
    return this.#renderer?.canvas;
  }

  /** Follows a video, or with none lets go of everything. */
  follow(video?: HTMLVideoElement): void {
    if (video === this.#video) return;
    this.#video?.cancelVideoFrameCallback(this.#callback);
    for (const type of firstFrameEvents) this.#video?.removeEventListener(type, this.redraw);
    this.#blank();
    this.#video = video;
    if (!video) return;
    this.#awaitFrame(video);
    for (const type of firstFrameEvents) video.addEventListener(type, this.redraw);
    this.redraw();
  }

  /** Draws the current frame, as after a change of look. While a look is being worked out, frames are passed over. */
  readonly redraw = (): void => {
    const video = this.#video;
    this.#stale = this.#busy;
    if (!video || video.readyState < HTMLMediaElement.HAVE_CURRENT_DATA || !video.videoWidth || this.#busy) return;
    this.#busy = true;
    void this.#draw(video).finally(() => {
      this.#busy = false;
      if (this.#stale && (video.paused || video !== this.#video)) this.redraw();
    });
  };

  /** The current frame at its full size, drawn apart from the preview. */
  async snapshot(): Promise<HTMLCanvasElement | undefined> {
    if (!this.#video) return undefined;
    const frame = await createImageBitmap(this.#video);
    const look = await this.hooks.lookFor(frame);
    if (!look) {
      frame.close();
      return undefined;
    }
    const renderer = canvasRenderer();
    resize(renderer.canvas, frame.width, frame.height);
    renderer.draw(frame, look);
    frame.close();
    return renderer.canvas;
  }

  #awaitFrame(video: HTMLVideoElement): void {
    this.#callback = video.requestVideoFrameCallback(() => {
      this.#awaitFrame(video);
      this.redraw();
    });
  }

  #blank(): void {
    this.drawn = false;
    this.#drop();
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
      if (look) this.#show(video, look);
      else this.#blank();
    } catch (error) {
      this.#blank();
      const isTainted = (error as Error)?.name === 'SecurityError';
      this.hooks.onFailure(isTainted ? new CldError('cross-origin', crossOriginRemedy) : error);
    }
  }

  #show(video: HTMLVideoElement, look: Look): void {
    if (this.#usesGl) this.#renderer ??= glRenderer(this.#onContextLost);
    this.#renderer ??= canvasRenderer();
    const renderer = this.#renderer;
    const { canvas } = renderer;
    const { width, height } = sizeOf(video);
    const scale = Math.min(1, longestSide / Math.max(width, height));
    resize(canvas, even(width * scale), even(height * scale));
    renderer.draw(video, look);
    // Its context was lost while it drew.
    if (renderer !== this.#renderer) return;
    if (!canvas.parentNode) this.element.append(canvas);
    this.onFrame?.(canvas);
    if (this.drawn) return;
    this.drawn = true;
    this.hooks.onFirstFrame();
  }
}
