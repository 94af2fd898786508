import * as v from 'valibot';
import {
  addDays,
  CldError,
  dayOf,
  daysOf,
  summarizeUsage,
  usagePeriod,
  type Period,
  type UsageReply,
  type UsageReport,
} from '@cld-elements/core';
import { AdminFailure, callAdmin } from '../admin-api.js';
import { Refusal } from '../refusal.js';
import { readQuery, type Route } from '../route.js';
import type { Settings } from '../settings.js';

const query = v.object({ from: v.optional(v.string()), to: v.optional(v.string()) });

const callsAtOnce = 6;

function replyFor(
  settings: Settings,
  today: string,
  day: string | undefined,
  failures: unknown[],
): Promise<UsageReply> {
  return settings.cache.get<UsageReply>({
    key: ['usage', day ?? 'current'],
    // A day is settled once a whole day has passed since, and Cloudinary's own count has reached it.
    maxAge: ({ last_updated: counted = today }) =>
      day && day < addDays(today, -1) && day <= `${counted}` ? Infinity : (settings.maxAge?.usage ?? 900) * 1000,
    async load() {
      // By then it is no passing fault, and each further day would only spend the allowance.
      if (failures.length >= callsAtOnce) throw failures.at(-1);
      // The date is written as Cloudinary's own SDKs write it.
      const path = day ? ['usage', day.split('-').reverse().join('-')] : ['usage'];
      return callAdmin<UsageReply>(settings, path).catch((error: unknown) => {
        // Cloudinary may not report a day before it is over. That answer is kept like any other.
        if (day === today && error instanceof AdminFailure && error.upstreamStatus === 400) return { tooEarly: true };
        // Counted here, because the cache may answer with an older reply in its place.
        failures.push(error);
        throw error;
      });
    },
  });
}

async function report(settings: Settings, { from, to }: Period, today: string): Promise<UsageReport> {
  const failures: unknown[] = [];
  // A call that another request began fails without this one's `load` having run.
  const read = (day?: string): Promise<UsageReply | undefined> =>
    replyFor(settings, today, day, failures).catch((error: unknown) => {
      if (!failures.includes(error)) failures.push(error);
      return undefined;
    });
  const replies: Record<string, UsageReply | null | undefined> = {};
  const waiting = daysOf({ from, to: to < today ? to : today });

  const current = await read();
  const work = async (): Promise<void> => {
    for (let day = waiting.pop(); day; day = waiting.pop()) {
      const reply = await read(day);
      if (!reply?.tooEarly) replies[day] = reply;
      // Yesterday's copy of that answer says nothing of the day that has since ended, which stays missing.
      else if (day === today) replies[day] = null;
    }
  };
  await Promise.all(Array.from({ length: callsAtOnce }, work));

  const known = Object.values(replies).filter(Boolean);
  if (!known.length) throw failures.at(-1) ?? new Refusal(404, 'not-found', 'Cloudinary does not report today yet.');
  const stale = [current, ...known].some((reply) => reply?.stale) || undefined;
  return { ...summarizeUsage({ from, to, replies, current, today }), stale };
}

/** `GET usage`: the credits of a period, from one Admin API call a day and one for the limit. */
export const usage: Route = async (request, settings) => {
  await settings.authorize(request, 'usage', {});
  const today = dayOf(Date.now());
  let period: Period;
  try {
    period = usagePeriod(readQuery(request, query), today);
  } catch (error) {
    throw error instanceof CldError ? new Refusal(400, 'invalid-request', error.message) : error;
  }
  return settings.cache.merged(`usage ${period.from} ${period.to}`, () => report(settings, period, today));
};
