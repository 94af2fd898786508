import { colorMatrices, delay, fail, lookUp, toCldError, type CldError, type ColorMatrix } from '@cld-elements/core';
import { create } from '../../base/create.js';
import { loadMedia, mediaUrl } from '../../controllers/capture/backdrop.js';
import { sizeOf, type Look, type Picture } from '../../controllers/capture/renderer.js';
import type { CldCamera } from './camera.js';

/** Finds the person in a frame. */
export interface Segmenter {
  /** Gives a picture of any size whose alpha is 1 on the person and 0 elsewhere. Calls never overlap. */
  segment(frame: CanvasImageSource): Promise<HTMLCanvasElement | ImageBitmap>;
  close?(): void;
}

export type CameraEffect = keyof typeof colorMatrices | `background-${'grayscale' | 'blur' | 'image'}`;

const effects: Record<string, ColorMatrix | null> = {
  ...colorMatrices,
  'background-grayscale': null,
  'background-blur': null,
  'background-image': null,
};

/** Turns a camera's `effect` into the look for each frame. Until it can hide the background, it gives none. */
export class Effect {
  /** Settles when the effect that is set now can be drawn. */
  ready: Promise<unknown> = Promise.resolve();
  loading = false;

  readonly #blurred = create('canvas');
  #key = '';
  #work = new AbortController();
  #look?: Look;
  #model?: [Promise<Segmenter>, source: unknown];
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly camera: CldCamera,
    private readonly onSettled: (error?: CldError) => void,
  ) {}

  /** Follows the camera's attributes. */
  update(): void {
    const { effect, backgroundId, modelBase, segmenter } = this.camera;
    const key = JSON.stringify([effect, backgroundId, modelBase]);
    if (key === this.#key && (!this.#model || this.#model[1] === (segmenter ?? modelBase))) return;
    this.#work.abort();
    const { signal } = (this.#work = new AbortController());
    [this.#key, this.#look, this.loading] = [key, undefined, true];
    this.ready = this.#load(effect || 'none', signal).then((look) => signal.aborted || (this.#look = look));
    const settle = (error?: CldError): void => {
      if (signal.aborted) return;
      this.loading = false;
      this.onSettled(error);
    };
    this.ready.then(
      () => settle(),
      (error: unknown) => settle(toCldError(error)),
    );
  }

  async lookFor(frame: Picture): Promise<Look | undefined> {
    const [look, model] = [this.#look, this.#model?.[0]];
    if (!look || look.tint || !model) return look && { tint: look.tint === colorMatrices.none ? undefined : look.tint };
    const masking = this.#turn.then(async () => (await model).segment(frame));
    this.#turn = masking.catch(Boolean);
    const mask = await masking.catch((error: unknown) =>
      fail('effect-unavailable', `The segmentation model failed: ${error}.`),
    );
    // The effect may have changed meanwhile, to one that hides more.
    if (look !== this.#look) return;
    return { ...look, mask, backdrop: look.backdrop ?? (look.backdropTint ? frame : this.#blur(frame)) };
  }

  release(): void {
    this.#work.abort();
    this.#closeModel();
    [this.#key, this.#look, this.loading] = ['', undefined, false];
  }

  #closeModel(): void {
    const model = this.#model?.[0];
    void this.#turn.then(async () => (await model)?.close?.()).catch(Boolean);
    this.#model = undefined;
  }

  /** Drawn this small, a frame has lost its detail even where canvas filters are missing. */
  #blur(frame: Picture): HTMLCanvasElement {
    const [width, height] = sizeOf(frame);
    const canvas = Object.assign(this.#blurred, { width: 40, height: Math.round((40 * height) / width) });
    const context = Object.assign(canvas.getContext('2d') as CanvasRenderingContext2D, {
      imageSmoothingQuality: 'high',
    });
    context.drawImage(frame, 0, 0, canvas.width, canvas.height);
    context.filter = 'blur(1px)';
    context.drawImage(canvas, 0, 0);
    return canvas;
  }

  async #load(name: string, signal: AbortSignal): Promise<Look> {
    const { camera } = this;
    const tint = lookUp(effects, 'effect', name);
    if (tint) return { tint };
    const { segmenter, modelBase, backgroundId } = camera;
    const source =
      segmenter ??
      modelBase ??
      fail('effect-unavailable', "Set model-base to where @mediapipe/selfie_segmentation's files are served.");
    if (this.#model?.[1] !== source) {
      this.#closeModel();
      const load = async (): Promise<Segmenter> =>
        typeof source === 'string' ? (await import('./mediapipe.js')).mediapipeSegmenter(source) : source();
      this.#model = [load(), source];
    }
    const waiting = new AbortController();
    const late = delay(120_000, AbortSignal.any([signal, waiting.signal])).then(() =>
      Promise.reject(new Error('it took over two minutes')),
    );
    try {
      await Promise.race([this.#model?.[0], late]);
    } catch (error) {
      if (!signal.aborted) this.#closeModel();
      fail(
        'effect-unavailable',
        `The segmentation model could not be loaded: ${(error as Error).message ?? 'its script was blocked'}. Check model-base and the Content Security Policy.`,
      );
    } finally {
      waiting.abort();
    }
    if (name !== 'background-image')
      return name === 'background-grayscale' ? { backdropTint: colorMatrices.grayscale } : {};
    const url = mediaUrl(
      camera,
      backgroundId || fail('invalid-option', 'The effect background-image needs background-id.'),
      false,
    );
    return { backdrop: await loadMedia(new Image(), url, signal) };
  }
}
