import { badRequest } from '../refusal.js';
import type { Asset } from '../store/asset.js';
import type { AdminCall } from './resources.js';

const DAY_MS = 86_400_000;
const GB = 2 ** 30;
const CREDIT_LIMIT = 25;

interface Item {
  usage: number;
  credits_usage?: number;
  limit?: number;
}

/** Items of a usage report, under Cloudinary's names. */
export type UsageItems = Record<string, Item>;

const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10);
const priced = (usage: number, perCredit: number): Item => ({
  usage,
  credits_usage: Math.round((usage / perCredit) * 100) / 100,
});

/** Counts what this run delivers, by UTC day. */
export class Meter {
  readonly #days = new Map<string, { bytes: number; requests: number; derived: Set<string> }>();
  /** Figures that were set by hand, by day or under `current`. */
  readonly given = new Map<string, UsageItems>();

  /** `derived` names the rendering, if it is one. Each costs one transformation. */
  count(bytes: number, derived?: string): void {
    const today = dayOf(Date.now());
    const day = this.#days.get(today) ?? { bytes: 0, requests: 0, derived: new Set() };
    this.#days.set(today, day);
    day.bytes += bytes;
    day.requests++;
    if (derived) day.derived.add(derived);
  }

  /** The items of one day. Storage is all that was there by its end. */
  items(date: string, assets: Asset[]): UsageItems {
    const day = this.#days.get(date);
    const stored = assets.filter(({ createdAt }) => createdAt.slice(0, 10) <= date);
    return {
      transformations: priced(day?.derived.size ?? 0, 1000),
      objects: { usage: stored.length },
      bandwidth: priced(day?.bytes ?? 0, GB),
      storage: priced(
        stored.reduce((total, { bytes }) => total + bytes, 0),
        GB,
      ),
      ...this.given.get(date),
    };
  }

  totals(): { requests: number; derived_resources: number } {
    const days = [...this.#days.values()];
    return {
      requests: days.reduce((total, { requests }) => total + requests, 0),
      derived_resources: days.reduce((total, { derived }) => total + derived.size, 0),
    };
  }
}

/** The SDKs write `DD-MM-YYYY`, and the API's description `YYYY-MM-DD`. */
function readDate(written: string): string {
  const date = written.replace(/^(\d\d)-(\d\d)-(\d{4})$/, '$3-$2-$1');
  const time = Date.parse(date);
  if (Number.isNaN(time) || dayOf(time) !== date) throw badRequest(`Invalid date ${written}`);
  if (time > Date.now() || time < Date.now() - 92 * DAY_MS) {
    throw badRequest('The date must be within the last 3 months');
  }
  return date;
}

/** The last 30 days, with today's storage. */
function rolling(meter: Meter, assets: Asset[]): UsageItems {
  const [total = {}, ...earlier] = Array.from({ length: 30 }, (_, age) =>
    structuredClone(meter.items(dayOf(Date.now() - age * DAY_MS), assets)),
  );
  for (const [name, item] of earlier.flatMap((day) => Object.entries(day))) {
    if (name === 'storage' || name === 'objects') continue;
    const sum = total[name] ?? { usage: 0 };
    total[name] = sum;
    sum.usage += item.usage;
    if (item.credits_usage) sum.credits_usage = (sum.credits_usage ?? 0) + item.credits_usage;
  }
  return { ...total, ...meter.given.get('current') };
}

/** Answers `GET usage`. Only the undated report has the limit. */
export function usageReport({ cloud: { meter, assets, settings }, parameters, path }: AdminCall): object {
  const written = path.date ?? parameters.text('date');
  const date = written === undefined ? undefined : readDate(written);
  const items = date ? meter.items(date, assets.all()) : rolling(meter, assets.all());
  const credits = Object.values(items).reduce((total, { credits_usage = 0 }) => total + credits_usage, 0);
  const size = settings.maxFileSize;
  return {
    plan: settings.freeAccount ? 'Free' : 'Emulator',
    last_updated: dayOf(Date.now()),
    date_requested: `${date ?? dayOf(Date.now())}T00:00:00Z`,
    credits: { usage: Math.round(credits * 100) / 100, limit: date ? undefined : CREDIT_LIMIT },
    ...items,
    ...meter.totals(),
    resources: assets.all().length,
    media_limits: {
      image_max_size_bytes: size,
      video_max_size_bytes: size,
      raw_max_size_bytes: size,
      image_max_px: settings.maxImagePixels,
      asset_max_total_px: settings.maxAnimatedPixels,
    },
  };
}
