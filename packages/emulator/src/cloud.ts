import type { RateLimit } from './admin/rate-limit.js';
import type { Meter } from './admin/usage.js';
import type { ViewStore } from './analytics/view-store.js';
import type { Derivatives } from './delivery/derivatives.js';
import type { DerivedCache } from './delivery/derived-cache.js';
import type { LongJobs } from './delivery/long-jobs.js';
import type { RemoteImages } from './delivery/remote-images.js';
import type { Settings } from './settings.js';
import type { AssetStore } from './store/asset-store.js';
import type { DataFolder } from './store/data-folder.js';
import type { PartialUploads } from './upload/partial-uploads.js';

/** One emulated product environment: all that a route needs to answer. */
export interface Cloud {
  settings: Settings;
  /** All that stands before `/image/upload/`. */
  deliveryBase: string;
  folder: DataFolder;
  assets: AssetStore;
  partial: PartialUploads;
  derived: DerivedCache;
  derivatives: Derivatives;
  longJobs: LongJobs;
  views: ViewStore;
  remote: RemoteImages;
  rateLimit: RateLimit;
  meter: Meter;
  /** Has closing wait for work that goes on after its request. A failure of that work is let be. */
  keep(work: Promise<unknown>): void;
  /** Aborted when the emulator closes. */
  closing: AbortSignal;
}
