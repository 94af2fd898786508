import { densityFor, type AssetOptions, type CldError, type PageSize, type Plain } from '@cld-elements/core';
import type { Host } from '../../base/basics.js';
import { Job } from '../../controllers/job.js';
import { OnDemand } from '../../controllers/on-demand.js';
import type { ServerLink } from '../../controllers/server-link.js';
import { whenOnline } from '../../controllers/when-online.js';
import { publicSource, thumbnailWidth, type PdfSource } from './pdf-source.js';

const portalCode = new OnDemand('the code for secure documents', () => import('./portal-source.js'));

type Viewer = Host & { secure?: boolean; pageCount: number };

/** The document that a viewer shows, and what is known of it so far. It decides the viewer's state. */
export class OpenDocument {
  /** 0 until they have been counted. */
  countedPages = 0;
  /** Width over height, by page number, for the pages that have loaded. */
  ratios: number[] = [];

  readonly #job = new Job();
  #server?: ServerLink;
  /** By page number, for the pages that have shown their whole size by coming narrower than was asked for. */
  #sizes: PageSize[] = [];
  #source?: PdfSource;
  #isCounting = false;
  #firstLoadedUrl = '';

  constructor(
    private readonly viewer: Viewer,
    private readonly hooks: { onClose(): void },
  ) {
    whenOnline(viewer, () => {
      if (viewer.error?.code === 'network') this.close();
    });
  }

  /** Where its pages come from, unless there is no document or it has failed. */
  get source(): PdfSource | undefined {
    return this.viewer.error ? undefined : this.#source;
  }

  update(options: Plain<AssetOptions> | undefined): void {
    const { viewer } = this;
    const source = options && this.#sourceFor(options);
    const key = source ? [source.pageUrl({ page: 1, width: thumbnailWidth }), source.widths, source.way].join() : '';
    const isInterrupted = !viewer.isConnected && viewer.state !== 'ready';
    if (key !== this.#job.name || isInterrupted || (!key && viewer.error)) this.#open(source, key);

    // The portal is always asked, since its answer also says whether the viewer may see the document.
    const needsCount = viewer.secure || !viewer.pageCount;
    if (this.#source && needsCount && !this.#isCounting) void this.#count(this.#source, this.#job.signal);
    if (viewer.state === 'loading' && viewer.pageCount && this.#firstLoadedUrl) viewer.succeed(this.#firstLoadedUrl);
  }

  close(): void {
    this.#job.rename('');
    this.#source = undefined;
    this.#isCounting = false;
    this.#firstLoadedUrl = '';
    this.countedPages = 0;
    this.ratios = [];
    this.#sizes = [];
    this.hooks.onClose();
  }

  /** Until a page's own size is known, it is taken to be like the others. */
  densityFor(page: number, width: number): number {
    return densityFor(width, this.#sizes[page] ?? this.#sizes.find((size) => size && size.width < Infinity));
  }

  onPageSize(page: number, size: PageSize): void {
    // What a refusal tells beats a size that the author's steps may have changed.
    if (!this.#sizes[page] || size.width === Infinity) this.#sizes[page] = size;
    this.viewer.requestUpdate();
  }

  onPageLoad(page: number, ratio: number, url: string): void {
    // A thumbnail's few pixels give the shape only roughly.
    if (Math.abs(ratio - (this.ratios[page] ?? 0)) > 0.01) this.ratios[page] = ratio;
    this.#firstLoadedUrl ||= url;
    this.viewer.requestUpdate();
  }

  /** A first page that fails means that the document has. Returns whether that is so. */
  onPageFailure(page: number, error: CldError): boolean {
    // The portal's own answer about the document says more than a page's.
    const awaitsPortal = this.viewer.secure && !this.countedPages;
    const isFatal = page === 1 && !this.#firstLoadedUrl && !awaitsPortal;
    if (isFatal) this.viewer.fail(error);
    this.viewer.requestUpdate();
    return isFatal;
  }

  #open(source: PdfSource | undefined, key: string): void {
    this.close();
    const opens = source !== undefined && this.viewer.isConnected;
    if (opens) {
      this.#source = source;
      this.#job.rename(key);
    }
    this.viewer.setState(opens ? 'loading' : 'idle');
  }

  /** Nothing, while the code for a secure document is on its way. */
  #sourceFor(options: Plain<AssetOptions>): PdfSource | undefined {
    const { viewer } = this;
    if (!viewer.secure) return publicSource(viewer, options);
    const module = portalCode.require(viewer);
    if (!module) return undefined;
    this.#server ??= new module.ServerLink(viewer, () => {
      if (viewer.state !== 'ready') this.close();
      viewer.requestUpdate();
    });
    return module.portalSource(viewer, options, this.#server.headers);
  }

  async #count(source: PdfSource, signal: AbortSignal): Promise<void> {
    this.#isCounting = true;
    try {
      const count = await source.count(signal);
      if (signal.aborted) return;
      this.countedPages = count;
      this.viewer.requestUpdate();
    } catch (error) {
      if (!signal.aborted) this.viewer.fail(error);
    }
  }
}
