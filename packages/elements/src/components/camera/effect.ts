import type { ReactiveElement } from 'lit';
import { colorMatrices, fail, lookUp, type ColorMatrix } from '@cld-elements/core';
import { contextOf } from '../../base/canvas.js';
import { sizeOf, type Picture } from '../../base/picture-size.js';
import { loadReadable, readable } from '../../controllers/capture/readable-media.js';
import type { Look } from '../../controllers/capture/renderer.js';
import { Job } from '../../controllers/job.js';
import { Model, type ModelSource } from './model.js';

export type CameraEffect = keyof typeof colorMatrices | `background-${'grayscale' | 'blur' | 'image'}`;

export interface EffectHost extends ReactiveElement {
  effect?: CameraEffect | null;
  backgroundId?: string | null;
  modelBase?: string | null;
  segmenter?: Exclude<ModelSource, string> | null;
}

/** Each effect's tint. Those that have none change the background, and need the model. */
const effects: Record<string, ColorMatrix | null> = {
  ...colorMatrices,
  'background-grayscale': null,
  'background-blur': null,
  'background-image': null,
};

/** Drawn this narrow, a frame has lost its detail even where canvas filters are missing. */
const blurredWidth = 40;

/** Turns a camera's `effect` into the look for each frame. Until it can hide the background, it gives none. */
export class Effect {
  isLoading = false;

  readonly #blurred = document.createElement('canvas');
  readonly #job = new Job();
  #look?: Look;
  #model?: Model;

  constructor(
    private readonly camera: EffectHost,
    private readonly onSettled: (error?: unknown) => void,
  ) {}

  get #modelSource(): ModelSource | null | undefined {
    return this.camera.segmenter ?? this.camera.modelBase;
  }

  /** Follows the camera's attributes. */
  update(): void {
    const { effect, backgroundId, modelBase } = this.camera;
    if (this.#model && this.#model.source !== this.#modelSource) this.release();
    if (!this.#job.rename(JSON.stringify([effect, backgroundId, modelBase]))) return;
    this.#look = undefined;
    this.isLoading = true;
    void this.#prepare(effect || 'none', this.#job.signal);
  }

  async lookFor(frame: Picture): Promise<Look | undefined> {
    const look = this.#look;
    if (!look) return undefined;
    if (look.tint || !this.#model) return look.tint === colorMatrices.none ? {} : look;
    const mask = await this.#model.maskOf(frame);
    // The effect may have changed meanwhile, to one that hides more.
    if (look !== this.#look) return undefined;
    return { ...look, mask, backdrop: look.backdrop ?? (look.backdropTint ? frame : this.#blur(frame)) };
  }

  release(): void {
    this.#job.rename('');
    this.#closeModel();
    this.#look = undefined;
    this.isLoading = false;
  }

  #closeModel(): void {
    void this.#model?.close();
    this.#model = undefined;
  }

  #blur(frame: Picture): HTMLCanvasElement {
    const { width, height } = sizeOf(frame);
    const canvas = this.#blurred;
    canvas.width = blurredWidth;
    canvas.height = Math.round((blurredWidth * height) / width);
    const context = contextOf(canvas);
    context.imageSmoothingQuality = 'high';
    context.drawImage(frame, 0, 0, canvas.width, canvas.height);
    context.filter = 'blur(1px)';
    context.drawImage(canvas, 0, 0);
    return canvas;
  }

  async #prepare(name: string, signal: AbortSignal): Promise<void> {
    let look: Look | undefined;
    let failure: unknown;
    try {
      look = await this.#lookOf(name, signal);
    } catch (error) {
      failure = error;
    }
    if (signal.aborted) return;
    this.#look = look;
    this.isLoading = false;
    this.onSettled(failure);
  }

  async #lookOf(name: string, signal: AbortSignal): Promise<Look> {
    const tint = lookUp(effects, 'effect', name);
    if (tint) return { tint };
    await this.#loadModel(signal);
    if (name === 'background-blur') return {};
    if (name === 'background-grayscale') return { backdropTint: colorMatrices.grayscale };
    const id = this.camera.backgroundId || fail('invalid-option', 'The effect background-image needs background-id.');
    return { backdrop: await loadReadable(new Image(), readable(this.camera, id, 'image'), signal) };
  }

  async #loadModel(signal: AbortSignal): Promise<void> {
    const remedy = "Set model-base to where @mediapipe/selfie_segmentation's files are served.";
    this.#model ??= new Model(this.#modelSource ?? fail('effect-unavailable', remedy));
    try {
      await this.#model.load(signal);
    } catch (error) {
      // So that the next effect tries afresh. One that has only been outrun may still use it.
      if (!signal.aborted) this.#closeModel();
      throw error;
    }
  }
}
