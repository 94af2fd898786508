import { addDays, dayOf, daysBetween, daysOf, type Period } from './period.js';

/** A reply of the Admin API's `usage`, for one day or undated. */
export type UsageReply = Record<string, unknown>;

export const usageItems = ['transformations', 'bandwidth', 'impressions', 'seconds_delivered', 'storage'] as const;
export type UsageItem = (typeof usageItems)[number];
export type ByItem = Record<UsageItem, number>;

export interface UsageDay {
  date: string;
  /** It could not be fetched, and has no figures. */
  missing?: true;
  credits?: ByItem;
  /** Counts, bytes and seconds. */
  amounts?: ByItem;
}

export interface AddOn {
  name: string;
  /** It can be above the limit. */
  used: number;
  limit?: number;
}

export interface UsageAccount {
  plan?: string;
  assets?: number;
  derivedAssets?: number;
  addOns: AddOn[];
  /** `image_max_size_bytes` and the like. */
  mediaLimits: Record<string, number>;
}

export interface UsageReport extends Period {
  /** `total` is null on a plan that counts no credits. */
  credits: ByItem & { total: number | null; limit?: number };
  amounts: ByItem;
  /** The days that have begun. */
  days: UsageDay[];
  /** A day is missing, so the total is a lower bound. */
  incomplete: boolean;
  /** For a period that has not ended: the credits at its end, and the day on which they reach the limit. */
  forecast?: { total: number; runsOutOn?: string };
  /** Left out when the undated call failed. */
  account?: UsageAccount;
  /** Some of it is an older copy, since Cloudinary could not be asked. */
  stale?: boolean;
}

export interface UsageInput extends Period {
  /** Each day's reply. A day without one is missing; `null` is a day that Cloudinary does not report yet. */
  replies: Readonly<Record<string, UsageReply | null | undefined>>;
  /** The undated reply, which alone has the limit. */
  current?: UsageReply;
  today?: string;
}

const numberOr = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;
const figure = (reply: UsageReply | undefined, item: string, name: string): number | undefined =>
  numberOr((reply?.[item] as UsageReply | null | undefined)?.[name]);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const hundredths = (value: number): number => Math.round(value * 100) / 100;
const byItem = (read: (item: UsageItem) => number): ByItem =>
  Object.fromEntries(usageItems.map((item) => [item, read(item)])) as ByItem;

/** Storage is a running total, so a period uses its peak. The others are each day's own. */
const combined = (days: ByItem[]): ByItem =>
  byItem((item) => {
    const values = days.map((day) => day[item]);
    return item === 'storage' ? Math.max(0, ...values) : sum(values);
  });

function accountOf(current: UsageReply): UsageAccount {
  const builtIn: string[] = [...usageItems, 'credits', 'objects'];
  return {
    plan: typeof current.plan === 'string' ? current.plan : undefined,
    assets: numberOr(current.resources),
    derivedAssets: numberOr(current.derived_resources),
    addOns: Object.keys(current).flatMap((name) => {
      const used = figure(current, name, 'usage');
      return used === undefined || builtIn.includes(name) ? [] : { name, used, limit: figure(current, name, 'limit') };
    }),
    mediaLimits: Object.fromEntries(
      Object.entries(current.media_limits ?? {}).filter(([, value]) => numberOr(value) !== undefined),
    ),
  };
}

/** The limit is a month's, and says nothing of a longer period. */
export const limitOf = ({ from, to, credits }: Pick<UsageReport, 'from' | 'to' | 'credits'>): number | undefined =>
  daysBetween(from, to) < 31 ? credits.limit : undefined;

/** Goes on at the mean of the whole days that are known. That mean also stands in for today and for missing days. */
function forecastOf({ from, to, days, credits }: UsageReport, today: string): UsageReport['forecast'] {
  const spent = days.flatMap(({ date, credits: day }) =>
    day ? { date, flow: sum(Object.values(day)) - day.storage } : [],
  );
  const whole = spent.filter(({ date }) => date < today).map(({ flow }) => flow);
  if (to < today || !whole.length) return;
  const pace = sum(whole) / whole.length;
  const todays = Math.max(pace, spent.find(({ date }) => date === today)?.flow ?? 0);
  const tonight = credits.storage + pace * days.filter(({ date }) => date < today).length + todays;
  const total = hundredths(tonight + pace * daysBetween(today, to));
  const limit = limitOf({ from, to, credits }) ?? Infinity;
  // With no day to come, there is something to say only if the credits will not last until tonight.
  if (to === today && total <= limit) return;
  if (total <= limit) return { total };
  const daysLeft = tonight >= limit ? 0 : Math.ceil((limit - tonight) / pace);
  return { total, runsOutOn: addDays(today, daysLeft) };
}

/**
 * Adds daily replies up. Only each item's `credits_usage` counts: a day's `credits` would count storage again every
 * day, and on plans that charge for impressions, bandwidth has bytes and costs nothing.
 */
export function summarizeUsage({ from, to, replies, current, today = dayOf(Date.now()) }: UsageInput): UsageReport {
  const days = daysOf({ from, to: to < today ? to : today }).flatMap((date): UsageDay[] => {
    const reply = replies[date];
    if (!reply) return reply === null ? [] : [{ date, missing: true }];
    const read = (name: string): ByItem => byItem((item) => figure(reply, item, name) ?? 0);
    return [{ date, credits: read('credits_usage'), amounts: read('usage') }];
  });
  const counted = days.some(({ date }) =>
    usageItems.some((item) => figure(replies[date] ?? undefined, item, 'credits_usage') !== undefined),
  );
  const credits = combined(days.flatMap((day) => day.credits ?? []));
  const report: UsageReport = {
    from,
    to,
    credits: {
      total: counted ? hundredths(sum(Object.values(credits))) : null,
      ...byItem((item) => hundredths(credits[item])),
      limit: figure(current, 'credits', 'limit'),
    },
    amounts: combined(days.flatMap((day) => day.amounts ?? [])),
    days,
    incomplete: days.some(({ missing }) => missing),
    account: current && accountOf(current),
  };
  return { ...report, forecast: counted ? forecastOf(report, today) : undefined };
}
