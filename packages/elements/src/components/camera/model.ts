import { delay, fail, loadCode } from '@cld-elements/core';

/** Finds the person in a frame. */
export interface Segmenter {
  /** Gives a picture of any size whose alpha is 1 on the person and 0 elsewhere. Calls never overlap. */
  segment(frame: CanvasImageSource): Promise<HTMLCanvasElement | ImageBitmap>;
  close?(): void;
}

/** The page's own way to make a segmenter, or where MediaPipe's files are. */
export type ModelSource = (() => Segmenter | Promise<Segmenter>) | string;

const longestLoad = 120_000;

async function create(source: ModelSource): Promise<Segmenter> {
  if (typeof source !== 'string') return source();
  const { mediapipeSegmenter } = await loadCode('the code for the model', () => import('./mediapipe.js'));
  return mediapipeSegmenter(source);
}

async function giveUp(signal: AbortSignal): Promise<never> {
  await delay(longestLoad, signal);
  throw new Error('it took over two minutes');
}

/** A segmenter from its loading to its closing. It is given one frame at a time. */
export class Model {
  readonly #segmenter: Promise<Segmenter>;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(readonly source: ModelSource) {
    this.#segmenter = create(source);
  }

  /** Resolves when it can be used, and rejects if it cannot or the signal aborts. */
  async load(signal: AbortSignal): Promise<void> {
    const waiting = new AbortController();
    try {
      await Promise.race([this.#segmenter, giveUp(AbortSignal.any([signal, waiting.signal]))]);
    } catch (error) {
      const reason = error instanceof Error ? error.message : error;
      const remedy = 'Check model-base and the Content Security Policy.';
      fail('effect-unavailable', `The segmentation model could not be loaded: ${reason}. ${remedy}`);
    } finally {
      waiting.abort();
    }
  }

  async maskOf(frame: CanvasImageSource): Promise<HTMLCanvasElement | ImageBitmap> {
    const masking = this.#turn.then(async () => (await this.#segmenter).segment(frame));
    this.#turn = Promise.allSettled([masking]);
    try {
      return await masking;
    } catch (error) {
      return fail('effect-unavailable', `The segmentation model failed: ${error}.`);
    }
  }

  /** Closes it, once it has finished with the frame that it has. */
  async close(): Promise<void> {
    try {
      await this.#turn;
      const segmenter = await this.#segmenter;
      await segmenter.close?.();
    } catch {
      // One that never loaded holds nothing.
    }
  }
}
