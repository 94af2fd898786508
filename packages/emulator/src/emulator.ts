import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { RateLimit } from './admin/rate-limit.js';
import { Meter, type UsageItems } from './admin/usage.js';
import type { Beacon } from './analytics/beacon.js';
import { EMPTY_ROW, type ViewRow } from './analytics/view-row.js';
import { ViewStore } from './analytics/view-store.js';
import type { Cloud } from './cloud.js';
import { Derivatives } from './delivery/derivatives.js';
import { DerivedCache } from './delivery/derived-cache.js';
import { LongJobs } from './delivery/long-jobs.js';
import { RemoteImages } from './delivery/remote-images.js';
import type { Controls } from './http/control.js';
import { Exchange } from './http/exchange.js';
import { Faults, type Fault } from './http/faults.js';
import { RequestLog, type LoggedRequest } from './http/request-log.js';
import { moderate } from './moderation/verdicts.js';
import { codeOf } from './refusal.js';
import { dispatch } from './router.js';
import { resolveSettings, type EmulatorOptions, type Settings } from './settings.js';
import { addAsset, type NewAsset } from './store/add-asset.js';
import { AssetStore } from './store/asset-store.js';
import { DataFolder } from './store/data-folder.js';
import { describeResource, type Resource, type UploadResult } from './store/descriptions.js';
import { readMedia, type SkippedFile } from './store/media-folder.js';
import { PartialUploads } from './upload/partial-uploads.js';

export interface Emulator {
  /** The origin, such as `http://127.0.0.1:4010`. */
  url: string;
  cloudName: string;
  apiKey: string;
  apiSecret: string;
  /** All that stands before `/image/upload/`. */
  deliveryBase: string;
  /** All that stands before `/v1_1/`. */
  apiBase: string;
  /** A `CLOUDINARY_URL` that aims the official SDK at this emulator. */
  cloudinaryUrl: string;
  /** The files of the media folders that did not become assets. */
  skipped: SkippedFile[];
  /** Stores an asset without a request, replacing any of the same name. */
  addAsset(asset: NewAsset): Promise<UploadResult>;
  /** Every media file and upload. */
  listAssets(): Resource[];
  addFault(fault: Fault): void;
  /** Removes the faults whose `match` contains the text, or all of them. */
  clearFaults(match?: string): void;
  /** The latest requests whose URL contains the text, oldest first. */
  requests(match?: string): LoggedRequest[];
  /** The video analytics beacons whose JSON contains the text, oldest first. */
  views(match?: string): Beacon[];
  /** Adds rows to the analytics API until the emulator closes. Fields that are left out are null. */
  addViews(rows: (Partial<ViewRow> & Pick<ViewRow, 'video_public_id' | 'view_ended_at'>)[]): void;
  /** Replaces items in the usage report of a `YYYY-MM-DD` day, or in the undated one with `current`. */
  setUsage(day: string, items: UsageItems): void;
  /** Sends webhooks here from now on. */
  setNotificationUrl(url: string | undefined): void;
  /** Drops the chunks of every unfinished upload. */
  forgetPartialUploads(): Promise<void>;
  /** Cuts open connections, kills running ffmpeg jobs, and resolves once the data folder is released. */
  close(): Promise<void>;
}

async function listen(port: number): Promise<Server> {
  // Node's default of five minutes would cut off a large or throttled upload.
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 120_000, maxHeaderSize: 65_536 });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return server;
  } catch (cause) {
    if (codeOf(cause) !== 'EADDRINUSE') throw cause;
    const error = new Error(`Port ${port} is in use. Choose another, or 0 for any free port.`, { cause });
    throw Object.assign(error, { code: 'EADDRINUSE' });
  }
}

function cloudinaryUrlOf({ key, secret, cloud }: Settings, url: string): string {
  // The SDK does not decode the credentials, so they get only the escaping that a URL forces on them.
  return Object.assign(new URL(`cloudinary://${cloud}?upload_prefix=${url}`), { username: key, password: secret }).href;
}

async function serve(settings: Settings, folder: DataFolder): Promise<Emulator> {
  const assets = await AssetStore.open(folder);
  const partial = await PartialUploads.open(folder, assets);
  const derived = await DerivedCache.open(folder);
  const views = await ViewStore.open(folder);
  const media = await readMedia(settings.media, folder.root);
  for (const asset of media.assets) assets.mount(asset);

  const server = await listen(settings.port);
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const deliveryBase = `${url}/${settings.cloud}`;
  const shutdown = new AbortController();
  setMaxListeners(0, shutdown.signal);
  const working = new Set<Promise<unknown>>();
  const cloud: Cloud = {
    settings,
    deliveryBase,
    folder,
    assets,
    partial,
    derived,
    derivatives: new Derivatives(),
    views,
    longJobs: new LongJobs(settings.videoJobs, settings.renderWait),
    remote: new RemoteImages(),
    rateLimit: new RateLimit(settings.adminLimit),
    meter: new Meter(),
    keep(work) {
      const kept = work.catch(() => undefined).finally(() => working.delete(kept));
      working.add(kept);
    },
    closing: shutdown.signal,
  };
  const controls: Controls = {
    faults: new Faults(),
    log: new RequestLog(),
    settings,
    views,
    forgetPartialUploads: () => partial.forget(),
  };

  server.on('request', (request, response) => cloud.keep(dispatch(cloud, controls, new Exchange(request, response))));
  for (const asset of assets.all()) moderate(cloud, asset);

  let closed: Promise<void> | undefined;
  async function close(): Promise<void> {
    shutdown.abort();
    const stopped = once(server.close(), 'close');
    server.closeAllConnections();
    await Promise.all([stopped, ...working]);
    await cloud.longJobs.idle();
    await folder.close();
  }

  return {
    url,
    cloudName: settings.cloud,
    apiKey: settings.key,
    apiSecret: settings.secret,
    deliveryBase,
    apiBase: url,
    cloudinaryUrl: cloudinaryUrlOf(settings, url),
    skipped: media.skipped,
    addAsset: (asset) => addAsset(cloud, asset),
    listAssets: () => assets.all().flatMap((asset) => (asset.type === 'fetch' ? [] : describeResource(cloud, asset))),
    addFault: (fault) => controls.faults.add(fault),
    clearFaults: (match) => controls.faults.clear(match),
    requests: (match) => controls.log.matching(match),
    views: (match) => views.matching(match),
    addViews: (rows) => rows.forEach((row) => views.given.push({ ...EMPTY_ROW, ...row })),
    setUsage(day, items) {
      cloud.meter.given.set(day, structuredClone(items));
    },
    setNotificationUrl(address) {
      settings.notificationUrl = address;
    },
    forgetPartialUploads: controls.forgetPartialUploads,
    close() {
      closed ??= close();
      return closed;
    },
  };
}

/** Starts a local stand-in for Cloudinary on a loopback port. */
export async function startEmulator(options: EmulatorOptions = {}): Promise<Emulator> {
  const settings = resolveSettings(options);
  const folder = await DataFolder.open(settings.data);
  try {
    return await serve(settings, folder);
  } catch (error) {
    await folder.close();
    throw error;
  }
}
