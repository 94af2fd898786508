import { dayOf } from './period.js';
import { endOf, type ViewRow } from './views.js';

/** What views say about a video. A figure is null when no row supports it. */
export interface Insights {
  views: number;
  /** In seconds, replays included. */
  averageWatchTime: number | null;
  /** The mean share of the video that a view lasted, from 0 to 1. A view counts at most once through. */
  watchRate: number | null;
  /** In seconds, from the newest view that has it. */
  duration: number | null;
  /** Views by country code, most first. `''` is an unknown country. */
  countries: [code: string, views: number][];
  /** Views by UTC day, oldest first. Days without any are left out. */
  timeline: [day: string, views: number][];
  /** For 0%, 5% … 100% of the duration, the share of views that lasted so long. */
  retention: number[];
  /** Views that lasted under 3 s, under 10 s, up to 30 s, and longer. */
  dropOff: [number, number, number, number];
  /** Whether people leave early: within 30 s, or within the first half of a clip that is under a minute. */
  earlyDropOff: boolean | null;
}

export const retentionSteps = 20;

const mean = (values: number[]): number | null =>
  values.length ? values.reduce((total, value) => total + value, 0) / values.length : null;

function tally(keys: string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Watch time comes in whole seconds, so 12 s of a 12.4 s clip is all of it. */
const shareWatched = (time: number, length: number): number => (time > 0 && time > length - 1 ? 1 : time / length);

function dropOffOf(times: number[]): Insights['dropOff'] {
  const count = (isWithin: (time: number) => boolean): number => times.filter(isWithin).length;
  return [
    count((time) => time < 3),
    count((time) => time >= 3 && time < 10),
    count((time) => time >= 10 && time <= 30),
    count((time) => time > 30),
  ];
}

function retentionOf(shares: number[]): number[] {
  if (!shares.length) return [];
  return Array.from(
    { length: retentionSteps + 1 },
    (_, step) => shares.filter((share) => share >= step / retentionSteps).length / shares.length,
  );
}

/** Takes views as `distinctViews` gives them. */
export function summarizeViews(views: readonly ViewRow[]): Insights {
  const duration = views.find(({ video_duration }) => Number(video_duration) > 0)?.video_duration ?? null;
  const times: number[] = [];
  const shares: number[] = [];
  for (const { view_watch_time: time, video_duration: ownLength } of views) {
    if (!(typeof time === 'number' && time >= 0)) continue;
    times.push(time);
    const length = Number(ownLength) > 0 ? ownLength : duration;
    if (length) shares.push(shareWatched(time, length));
  }
  const averageWatchTime = mean(times);

  return {
    views: views.length,
    averageWatchTime,
    watchRate: mean(shares),
    duration,
    countries: tally(views.map((view) => view.viewer_location_country_code ?? '')).sort(([, a], [, b]) => b - a),
    timeline: tally(views.map((view) => dayOf(endOf(view)))),
    retention: retentionOf(shares),
    dropOff: dropOffOf(times),
    earlyDropOff: averageWatchTime === null ? null : averageWatchTime < Math.min(30, (duration ?? Infinity) / 2),
  };
}
