import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { addDays, billingCycle, daysOf, usagePeriod } from './period.js';
import { summarizeUsage } from './usage.js';

const day = (transformations, storage, more = {}) => ({
  transformations: { usage: transformations * 1000, credits_usage: transformations },
  storage: { usage: storage * 2 ** 30, credits_usage: storage },
  credits: { usage: transformations + storage, limit: 1 },
  ...more,
});
const each = (period, reply) => Object.fromEntries(daysOf(period).map((date, index) => [date, reply(index)]));
const june = { from: '2026-06-01', to: '2026-06-30' };

describe('usage periods', () => {
  for (const [start, today, from, to] of [
    [17, '2026-06-16', '2026-05-17', '2026-06-16'],
    [17, '2026-06-17', '2026-06-17', '2026-07-16'],
    [17, '2026-01-03', '2025-12-17', '2026-01-16'],
    [31, '2026-02-27', '2026-01-31', '2026-02-27'],
    [31, '2026-02-28', '2026-02-28', '2026-03-30'],
    [31, '2028-02-28', '2028-01-31', '2028-02-28'],
    [1, '2026-12-31', '2026-12-01', '2026-12-31'],
  ])
    it(`day ${start} on ${today}`, () => assert.deepEqual(billingCycle(start, today), { from, to }));

  it('cycles hold their day and follow each other with no gap', () => {
    const property = fc.property(fc.integer({ min: 1, max: 31 }), fc.nat(1500), (start, offset) => {
      const today = addDays('2026-01-01', offset);
      const { from, to } = billingCycle(start, today);
      assert.ok(from <= today && today <= to);
      assert.equal(billingCycle(start, addDays(to, 1)).from, addDays(to, 1));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('is the last 30 days by default, and names what is wrong with any other', () => {
    assert.deepEqual(usagePeriod({}, '2026-06-30'), june);
    for (const [given, message] of [
      [{ from: '2026-03-31' }, /last 90 days. Start on 2026-04-01/],
      [{ from: '2026-06-31' }, /from must be a day/],
      [{ to: '30-06-2026' }, /to must be a day/],
      [{ from: '2026-06-02', to: '2026-06-01' }, /after to/],
      [{ from: '2026-07-01', to: '2026-07-02' }, /after today/],
      [{ to: '9999-01-01' }, /90 days ahead/],
    ])
      assert.throws(() => usagePeriod(given, '2026-06-30'), message);
    assert.throws(() => billingCycle(32), /1 to 31/);
  });
});

describe('summarizeUsage', () => {
  it('sums what is used each day, and takes the peak of storage', () => {
    const replies = each(june, (index) =>
      day(index ? 0.38 : 0.49, index === 20 ? 5.97 : 5.3, {
        bandwidth: { usage: 2 ** 30 },
        impressions: { usage: 26_000, credits_usage: index ? 0.26 : 0.27 },
      }),
    );
    const report = summarizeUsage({ ...june, replies, current: { credits: { limit: 225 } }, today: '2026-07-02' });
    assert.deepEqual(report.credits, {
      ...{ total: 25.29, transformations: 11.51, bandwidth: 0, impressions: 7.81, seconds_delivered: 0 },
      ...{ storage: 5.97, limit: 225 },
    });
    assert.deepEqual([report.amounts.bandwidth, report.incomplete, report.forecast], [30 * 2 ** 30, false, undefined]);
  });

  it('takes no limit from a dated reply, and shows a missing day as missing', () => {
    const report = summarizeUsage({
      ...june,
      replies: each(june, (index) => (index === 3 ? undefined : day(1, 2))),
      today: june.to,
    });
    assert.deepEqual([report.credits.total, report.credits.limit, report.incomplete], [31, undefined, true]);
    assert.deepEqual(report.days[3], { date: '2026-06-04', missing: true });
  });

  it('forecasts from whole days, and says when the credits run out', () => {
    const replies = each(june, (index) => (index === 2 ? undefined : day(index === 10 ? 0.1 : 1, 2)));
    const at = (limit, today = '2026-06-11') =>
      summarizeUsage({ ...june, replies, current: { credits: { limit } }, today }).forecast;
    assert.deepEqual(
      [at(25), at(40), at(5), at(25, june.from)],
      [{ total: 32, runsOutOn: '2026-06-23' }, { total: 32 }, { total: 32, runsOutOn: '2026-06-11' }, undefined],
    );
  });

  it('warns on the last day of a cycle, and holds no longer period to the limit', () => {
    const current = { credits: { limit: 25 } };
    const replies = { ...each(june, () => day(0.85, 0)), [june.to]: null };
    assert.deepEqual(summarizeUsage({ ...june, replies, current, today: june.to }).forecast, {
      total: 25.5,
      runsOutOn: june.to,
    });
    assert.deepEqual(summarizeUsage({ ...june, to: '2026-07-10', replies, current, today: june.to }).forecast, {
      total: 34,
    });
  });

  it('gives no total where the plan counts no credits, and lists add-ons beyond their limit', () => {
    const current = {
      objects: { usage: 9 },
      aws_rek_tagging: { usage: 60, limit: 50 },
      impressions: null,
      resources: 4,
    };
    const report = summarizeUsage({
      ...june,
      replies: each(june, () => ({ bandwidth: { usage: 5 } })),
      current,
      today: june.to,
    });
    assert.deepEqual([report.credits.total, report.account.assets], [null, 4]);
    assert.deepEqual(report.account.addOns, [{ name: 'aws_rek_tagging', used: 60, limit: 50 }]);
  });
});
