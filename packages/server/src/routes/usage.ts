import * as v from 'valibot';
import { CldError } from '../../../core/src/error.js';
import { addDays, dayOf, daysOf, usagePeriod, type Period } from '../../../core/src/reports/period.js';
import { summarizeUsage, type UsageReply, type UsageReport } from '../../../core/src/reports/usage.js';
import { callAdmin } from '../admin-api.js';
import type { Settings } from '../options.js';
import { Refusal } from '../refusal.js';
import { authorized, readQuery, type Route } from '../route.js';

const query = v.object({ from: v.optional(v.string()), to: v.optional(v.string()) });

const callsAtOnce = 6;

function replyFor(settings: Settings, today: string, day?: string): Promise<UsageReply> {
  return settings.cache.get<UsageReply>({
    key: ['usage', day ?? 'current'],
    // A day is settled once a whole day has passed since, and Cloudinary's own count has reached it.
    maxAge: ({ last_updated: counted = today }) =>
      day && day < addDays(today, -1) && day <= `${counted}` ? Infinity : (settings.maxAge?.usage ?? 900) * 1000,
    // The date is written as Cloudinary's own SDKs write it.
    load: () => callAdmin(settings, day ? ['usage', day.split('-').reverse().join('-')] : ['usage']),
  });
}

async function report(settings: Settings, { from, to }: Period, today: string): Promise<UsageReport> {
  const failures: unknown[] = [];
  const noted = (error: unknown): undefined => void failures.push(error);
  const replies: Record<string, UsageReply | null | undefined> = {};
  const waiting = daysOf({ from, to: to < today ? to : today });

  const current = await replyFor(settings, today).catch(noted);
  const work = async (): Promise<void> => {
    for (let day; (day = waiting.pop());) {
      // Cloudinary may not report a day before it is over.
      const early = day === today;
      replies[day] = await replyFor(settings, today, day).catch((error: Error) =>
        early && error.cause === 400 ? null : noted(error),
      );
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
  await authorized(settings, request, 'usage');
  const today = dayOf(Date.now());
  let period: Period;
  try {
    period = usagePeriod(readQuery(request, query), today);
  } catch (error) {
    throw error instanceof CldError ? new Refusal(400, 'invalid-request', error.message) : error;
  }
  return settings.cache.merged(`usage ${period.from} ${period.to}`, () => report(settings, period, today));
};
