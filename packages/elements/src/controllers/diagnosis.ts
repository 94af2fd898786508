// The part of `MediaLoader` that a page needs only once something has failed.
import { Attempts, briefPatience, CldError, delay, explainFailure, longPatience } from '@cld-elements/core';

export interface Symptoms {
  url: string;
  /** It is a stream whose playlist had nothing in it. */
  isEmptyStream?: boolean;
}

export interface DiagnosisOptions {
  /** How long to wait for Cloudinary to render it: `brief`, the default, is about a minute, and `long` about five. */
  patience?: 'brief' | 'long';
  /** Cloudinary is still rendering the file, which will be asked for again. */
  onProcessing?(): void;
}

/** Such a playlist may never fill, and a file is there to fall back on. */
const emptyStreamPatience = { ...longPatience, processing: 5 };

/** Follows the failures of one download. Media elements tell nothing of why they failed, so this asks the server. */
export class Diagnosis {
  readonly #attempts = new Attempts();

  constructor(private readonly options: DiagnosisOptions) {}

  /** Resolves to nothing when it is time to try again, or to the error once that is of no use. */
  async examine({ url, isEmptyStream }: Symptoms, signal: AbortSignal): Promise<CldError | undefined> {
    let error = await explainFailure(url, signal);
    let patience = this.options.patience === 'long' ? longPatience : briefPatience;
    if (isEmptyStream && error.code === 'decode') {
      error = new CldError('processing', `The stream ${url} is not ready. Try again later.`);
      patience = emptyStreamPatience;
    }
    const wait = this.#attempts.waitAfter(error, patience);
    if (wait === undefined || signal.aborted) return error;
    if (error.code === 'processing') this.options.onProcessing?.();
    if (wait > 0) await delay(wait, signal);
    return undefined;
  }
}
