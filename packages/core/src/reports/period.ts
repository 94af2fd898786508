import { fail } from '../error.js';

/** A run of UTC days, written `YYYY-MM-DD`. Both ends count. */
export interface Period {
  from: string;
  to: string;
}

/** How far back Cloudinary reports usage. */
const reach = 90;
const dayLength = 86_400_000;

/** The UTC day of a time. */
export const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10);

export const addDays = (day: string, count: number): string => dayOf(Date.parse(day) + count * dayLength);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / dayLength;

export const daysOf = ({ from, to }: Period): string[] =>
  Array.from({ length: daysBetween(from, to) + 1 }, (_, index) => addDays(from, index));

/** Returns the day, or throws. `Date` alone would read February 30 as a day in March. */
export function checkDay(name: string, day: string): string {
  const time = Date.parse(day);
  if (/^\d{4}-\d\d-\d\d$/.test(day) && !isNaN(time) && dayOf(time) === day) return day;
  fail('invalid-option', `${name} must be a day written YYYY-MM-DD, not "${day.slice(0, 40)}".`);
}

/** The billing cycle that holds `today`. In a month without `startDay`, it starts on that month's last day. */
export function billingCycle(startDay: number, today = dayOf(Date.now())): Period {
  if (!Number.isInteger(startDay) || startDay < 1 || startDay > 31) {
    fail('invalid-option', `cycle-start, the cycle's first day, must be from 1 to 31, not "${startDay}".`);
  }
  const now = new Date(today);
  const start = (offset: number): string => {
    const year = now.getUTCFullYear();
    const month = now.getUTCMonth() + offset;
    const lastOfMonth = Date.UTC(year, month + 1, 0);
    return dayOf(Math.min(Date.UTC(year, month, startDay), lastOfMonth));
  };
  const offset = start(0) <= today ? 0 : -1;
  return { from: start(offset), to: addDays(start(offset + 1), -1) };
}

/** Fills in the ends, which are the last 30 days by default, and throws for days that Cloudinary cannot report. */
export function usagePeriod(given: { from?: string | null; to?: string | null }, today = dayOf(Date.now())): Period {
  const to = checkDay('to', given.to || today);
  const from = checkDay('from', given.from || addDays(to < today ? to : today, -29));
  if (from > to) fail('invalid-option', `from (${from}) must not be after to (${to}).`);
  if (from > today) fail('invalid-option', `from (${from}) must not be after today, which is ${today} in UTC.`);
  const earliest = addDays(today, -reach);
  const latest = addDays(today, reach);
  if (from < earliest) {
    fail('invalid-option', `Cloudinary reports only the last ${reach} days. Start on ${earliest} or later.`);
  }
  if (to > latest) fail('invalid-option', `A forecast reaches ${reach} days ahead. End on ${latest} or earlier.`);
  return { from, to };
}
