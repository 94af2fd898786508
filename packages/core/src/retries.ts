import { backoff, delay } from './backoff.js';
import { explainFailure, retriesFor } from './delivery-failure.js';
import { CldError } from './error.js';

/** Video takes longer to render than an image: this is about five minutes. */
const whileProcessing = 40;

/** Decides, for one URL that keeps failing, whether to load it again. */
export class Retries {
  readonly #spent: Record<string, number> = {};

  constructor(private readonly onProcessing: () => void) {}

  /** Resolves to nothing when it is time to try again, or to the error once that is of no use. */
  async waitOrExplain(url: string, signal: AbortSignal, unready?: boolean): Promise<CldError | undefined> {
    let error = await explainFailure(url, signal);
    const emptyPlaylist = unready && error.code === 'decode';
    if (emptyPlaylist) error = new CldError('processing', `The stream ${url} is not ready. Try again later.`);
    const { code } = error;
    const spent = (this.#spent[code] = (this.#spent[code] ?? -1) + 1);
    // A playlist with nothing in it may never fill, and a file is there to fall back on.
    const allowed = emptyPlaylist
      ? 5
      : code === 'processing'
        ? whileProcessing
        : code === 'decode'
          ? 1
          : retriesFor(error);
    if (signal.aborted || spent >= allowed) return error;
    if (code === 'processing') this.onProcessing();
    if (code !== 'decode') await delay(backoff(spent), signal);
  }
}
