import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { addDays, dayOf } from '@cld-elements/core';
import { startEmulator } from '@cld-elements/emulator';
import { clientOf } from '../../packages/server/src/testing/client.js';

const emulator = await startEmulator();
after(() => emulator.close());
const ago = (days) => addDays(dayOf(Date.now()), -days);
const [from, to] = [ago(12), ago(3)];
const period = `usage?from=${from}&to=${to}`;
const pathOf = (day) => `usage/${day.split('-').reverse().join('-')}`;
const callsTo = (text, cloud = emulator) => cloud.requests(text).length;
for (let age = 0; age < 40; age++)
  emulator.setUsage(ago(age), {
    transformations: { usage: 500, credits_usage: 0.5 },
    storage: { usage: 2 ** 31, credits_usage: 2 },
  });

describe('GET usage', () => {
  it('answers 1,000 concurrent requests with one call a day, and one for the limit', async () => {
    const call = clientOf(emulator);
    const before = callsTo('/usage');
    // Overlapping periods share their days.
    const replies = await Promise.all(
      Array.from({ length: 1000 }, (_, index) => call(index % 2 ? period : `usage?from=${ago(7)}&to=${to}`)),
    );
    assert.deepEqual(new Set(replies.map(({ credits }) => credits.total)), new Set([4.5, 7]));
    assert.deepEqual([replies[1].days.length, replies[1].credits.limit, callsTo('/usage') - before], [10, 25, 11]);
  });

  it('keeps settled days for good, and asks again for the rest', async () => {
    const call = clientOf({ ...emulator, maxAge: { usage: 0 } });
    assert.equal((await call('usage')).days.length, 30);
    const before = callsTo('/usage');
    await call('usage');
    assert.equal(callsTo('/usage') - before, 3);
  });

  it('retries an outage or a stall, and shows a day that keeps failing as missing', async () => {
    const call = clientOf({ ...emulator, timeout: 2000 });
    emulator.addFault({ match: pathOf(ago(4)), status: 503, count: 2 });
    emulator.addFault({ match: pathOf(ago(5)), stall: true });
    emulator.addFault({ match: pathOf(ago(6)), status: 500, count: 3 });
    const { credits, days, incomplete } = await call(period);
    assert.deepEqual(
      [credits.total, incomplete, days.filter((day) => day.missing)],
      [6.5, true, [{ date: ago(6), missing: true }]],
    );
    assert.equal((await call(period)).credits.total, 7);
  });

  it('fails when it knows no day, and takes no refusal of today for a gap', async () => {
    const { status, error } = await clientOf({ ...emulator, apiSecret: 'wrong' })(period);
    assert.deepEqual([status, /api_secret mismatch/.test(error.message)], [502, true]);
    emulator.addFault({ match: pathOf(ago(0)), status: 400 });
    const { days, incomplete } = await clientOf(emulator)('usage');
    assert.deepEqual([days.length, incomplete], [29, false]);
  });

  it('asks only once for a today that is refused, and gives up on an outage after a few days', async (t) => {
    t.after(() => emulator.clearFaults());
    const call = clientOf(emulator);
    emulator.addFault({ match: pathOf(ago(0)), status: 400, count: 9 });
    await call('usage');
    const before = callsTo('/usage');
    await call('usage');
    assert.equal(callsTo('/usage'), before);
    emulator.addFault({ match: '/usage', status: 500, count: 1000 });
    assert.equal((await call(`usage?from=${ago(90)}`)).days.filter(({ missing }) => !missing).length, 29);
    assert.ok(callsTo('/usage') - before <= 36);
  });

  it('stops calling when the headers say that the allowance is spent, and serves what it has as stale', async (t) => {
    // The allowance is renewed on the hour, which must not fall within the test.
    t.mock.timers.enable({ apis: ['Date'], now: Math.ceil(Date.now() / 3_600_000) * 3_600_000 + 60_000 });
    const limited = await startEmulator({ adminLimit: 11 });
    t.after(() => limited.close());
    const call = clientOf({ ...limited, maxAge: { usage: 0 } });
    assert.equal((await call(period)).stale, undefined);
    const again = await call(period);
    assert.deepEqual([again.stale, again.credits.limit, callsTo('/usage', limited)], [true, 25, 11]);
    const { status, error } = await call('insights?publicId=a');
    assert.deepEqual([status, /until 20/.test(error.message), callsTo('/v1_1/', limited)], [429, true, 11]);
    assert.equal((await clientOf(limited)('insights?publicId=a')).status, 429);
    t.mock.timers.setTime(Date.now() + 2 * 3_600_000);
    assert.equal((await call(period)).stale, undefined);
  });

  it('refuses a period beyond 90 days, without a call', async () => {
    const before = callsTo('/usage');
    const { status, error } = await clientOf(emulator)(`usage?from=${ago(120)}&to=${to}`);
    assert.deepEqual([status, /last 90 days/.test(error.message), callsTo('/usage')], [400, true, before]);
  });
});

describe('GET insights', () => {
  const at = (index) => new Date(1.7e12 + index * 1000).toISOString();
  const odd = ['a AND view_watch_time>0', 'x" OR video_public_id="a', 'a*', 'my clip é'].map((id) =>
    id.replace('>', '='),
  );
  emulator.addViews(
    Array.from({ length: 1200 }, (_, index) => ({
      video_public_id: 'a',
      view_ended_at: at(index >> 1),
      view_watch_time: index,
    })),
  );
  emulator.addViews(odd.map((id) => ({ video_public_id: id, view_ended_at: at(0) })));

  it('reads every page, and gives each view once, newest first', async () => {
    const before = callsTo('analytics/views');
    const { views, capped } = await clientOf(emulator)('insights?publicId=a');
    assert.deepEqual(
      [views.length, views[0].view_watch_time, views[599].view_watch_time, capped, callsTo('analytics/views') - before],
      [600, 1199, 1, false, 3],
    );
  });

  it('says when it was capped', async () => {
    const { views, capped, cap } = await clientOf({ ...emulator, maxViews: 600 })('insights?publicId=a');
    assert.deepEqual([views.length, capped, cap], [300, true, 600]);
  });

  it('lets no public ID into the expression that could change it', async () => {
    for (const id of odd) {
      const { views } = await clientOf(emulator)(`insights?publicId=${encodeURIComponent(id)}`);
      assert.deepEqual(
        views.map((view) => view.video_public_id),
        [id],
      );
      assert.doesNotMatch(emulator.requests('analytics/views').at(-1).url, /expression/);
    }
  });

  it('gives no part of a list when a page fails, but an older whole one', async () => {
    const call = clientOf({ ...emulator, maxAge: { insights: 0 } });
    const failing = () => (
      emulator.addFault({ match: 'next_cursor', status: 500, count: 3 }),
      call('insights?publicId=a')
    );
    assert.equal((await failing()).status, 502);
    await call('insights?publicId=a');
    const { views, stale } = await failing();
    assert.deepEqual([views.length, stale], [600, true]);
  });
});
