// The part of `MediaLoader` that a page needs only once something has failed.
import {
  Attempts,
  backoff,
  briefPatience,
  checkComponents,
  CldError,
  delay,
  explainFailure,
  longPatience,
  parseUrl,
  pictureFallback,
  resolveAsset,
  toCldError,
  videoFallback,
  type ImagePlan,
  type VideoPlan,
} from '@cld-elements/core';

/** The plan that a URL is from. With one, a refusal of this library's own steps is answered with a fallback. */
export interface Plans {
  picture?: ImagePlan;
  video?: VideoPlan;
}

/** It is time to try again, with another URL if one is given. */
export interface Retry {
  url?: string;
}

export interface Symptoms extends Plans {
  url: string;
  /** It is a stream whose playlist had nothing in it. */
  isEmptyStream?: boolean;
  /** It is a live stream, which may not have begun. */
  isLive?: boolean;
}

export interface DiagnosisOptions {
  /** How long to wait for Cloudinary to render it: `brief`, the default, is about a minute, and `long` about five. */
  patience?: 'brief' | 'long';
  /** Cloudinary is still rendering the file, which will be asked for again. */
  onProcessing?(): void;
}

/** Such a playlist may never fill, and a file is there to fall back on. */
const emptyStreamPatience = { ...longPatience, processing: 5 };

/** What a live stream answers before it has begun is not documented: it may be missing, empty or in the making. */
const beforeLiveCodes = new Set(['not-found', 'processing', 'server-error']);
const liveInterval = 3000;

/** Names the author's mistake, where the steps break a known rule. That says more than Cloudinary's reason. */
function mistakeIn({ picture, video }: Plans): CldError | undefined {
  const options = picture?.options ?? video?.options;
  if (!options) return undefined;
  try {
    const asset = resolveAsset(options);
    const url = picture?.url(picture.widths[0]) ?? video?.sources().at(-1)?.url ?? '';
    const steps = parseUrl(url, asset)?.transformation ?? [];
    if (!asset.fixedUrl) checkComponents(steps, asset);
    return undefined;
  } catch (error) {
    return toCldError(error);
  }
}

/** Follows the failures of one download. Media elements tell nothing of why they failed, so this asks the server. */
export class Diagnosis {
  readonly #attempts = new Attempts();
  readonly #fallbacks = new Set<string>();
  /** Why the first fallback was needed, which says more than why that failed in turn. */
  #refusal?: CldError;

  constructor(private readonly options: DiagnosisOptions) {}

  /** Resolves when it is time to try again, or to the error once that is of no use. */
  async examine(symptoms: Symptoms, signal: AbortSignal): Promise<CldError | Retry> {
    const { url, isEmptyStream } = symptoms;
    let error = await explainFailure(url, signal);
    const hasNotBegun = beforeLiveCodes.has(error.code) || (isEmptyStream && error.code === 'decode');
    if (symptoms.isLive && hasNotBegun && !signal.aborted) {
      this.options.onProcessing?.();
      await delay(backoff(0, liveInterval), signal);
      return {};
    }
    let patience = this.options.patience === 'long' ? longPatience : briefPatience;
    if (isEmptyStream && error.code === 'decode') {
      error = new CldError('processing', `The stream ${url} is not ready. Try again later.`);
      patience = emptyStreamPatience;
    }
    const wait = this.#attempts.waitAfter(error, patience);
    if (signal.aborted) return error;
    if (wait === undefined) return mistakeIn(symptoms) ?? this.#fallBack(symptoms, error);
    if (error.code === 'processing') this.options.onProcessing?.();
    if (wait > 0) await delay(wait, signal);
    return {};
  }

  #fallBack({ url: refused, picture, video }: Symptoms, error: CldError): CldError | Retry {
    const url = picture ? pictureFallback(picture, refused, error) : video && videoFallback(video, error);
    if (!url || this.#fallbacks.has(url)) return error.code === 'network' ? error : (this.#refusal ?? error);
    if (!this.#refusal) console.warn(`<cld-elements>: ${error.message} Trying ${url} in its place.`);
    this.#refusal ??= error;
    this.#fallbacks.add(url);
    return { url };
  }
}
