import { parseDeliveryUrl, type DeliveryUrl } from '../delivery/delivery-url.js';
import { dig, type Beacon, type ViewEvent } from './beacon.js';

/** A view as the analytics API describes it. */
export interface ViewRow {
  video_public_id: string;
  video_duration: number | null;
  video_transformation: string | null;
  video_extension: string | null;
  viewer_application_name: string | null;
  viewer_location_country_code: string | null;
  viewer_os_identifier: string | null;
  view_watch_time: number | null;
  view_ended_at: string;
}

export const EMPTY_ROW = {
  video_duration: null,
  video_transformation: null,
  video_extension: null,
  viewer_application_name: null,
  viewer_location_country_code: null,
  viewer_os_identifier: null,
  view_watch_time: null,
};

// In order: Edge also claims to be Chrome, Chrome to be Safari, and Android to be Linux.
const BROWSERS = { Edge: /Edg\w*\//, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ };
const SYSTEMS = { Android: /Android/, iOS: /iPhone|iPad/, Windows: /Windows/, 'Mac OS X': /Mac OS X/, Linux: /Linux/ };

const firstMatch = (names: Record<string, RegExp>, userAgent = ''): string | null =>
  Object.entries(names).find(([, pattern]) => pattern.test(userAgent))?.[0] ?? null;

/** Whole seconds from each `play` to the `pause` or the end that follows it. */
function watchTime(events: ViewEvent[]): number {
  let total = 0;
  let since: number | undefined;
  for (const [index, { eventName, eventTime }] of events.entries()) {
    if (eventName === 'play') since ??= eventTime;
    if (since !== undefined && (eventName === 'pause' || eventName === 'viewEnd' || index === events.length - 1)) {
      total += Math.max(0, eventTime - since);
      since = undefined;
    }
  }
  return Math.round(total / 1000);
}

function parseVideoUrl(address: unknown): (DeliveryUrl & { cloudName?: string }) | undefined {
  const [, cloudName, path] = /\/([^/]+)\/(videos?\/[^?#]+)/.exec(String(address)) ?? [];
  try {
    return path ? { ...parseDeliveryUrl(path), cloudName } : undefined;
  } catch {
    // The tracker reports any source, and one that is not Cloudinary's names no asset.
    return undefined;
  }
}

/** Undefined for a view that is not of a video in this cloud. */
export function rowOf({ events, userAgent, receivedAt }: Beacon, cloudName: string): ViewRow | undefined {
  const details = (name: string): unknown => events.findLast(({ eventName }) => eventName === name)?.eventDetails;
  const start = details('viewStart');
  const metadata = details('loadMetadata');
  const url = parseVideoUrl(dig(metadata, 'videoUrl')) ?? parseVideoUrl(dig(start, 'videoUrl'));
  const video = dig(start, 'customerData', 'videoData') ?? url;
  const publicId = dig(video, 'publicId');
  if (typeof publicId !== 'string' || dig(video, 'cloudName') !== cloudName) return undefined;
  const duration = dig(metadata, 'videoDuration');
  return {
    video_public_id: publicId,
    video_duration: typeof duration === 'number' ? duration : null,
    video_transformation: url?.transformation || null,
    video_extension: url?.format ?? null,
    viewer_application_name: firstMatch(BROWSERS, userAgent),
    viewer_location_country_code: null,
    viewer_os_identifier: firstMatch(SYSTEMS, userAgent),
    view_watch_time: watchTime(events),
    view_ended_at: new Date(events.at(-1)?.eventTime ?? receivedAt).toISOString(),
  };
}
