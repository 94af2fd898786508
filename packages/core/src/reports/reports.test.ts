import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toCsv } from './csv.js';
import { summarizeViews } from './insights.js';
import { moderationOf } from './moderation.js';
import { orderVersions } from './versions.js';
import { distinctViews, filterViews } from './views.js';

const row = (time, more = {}) => ({
  video_public_id: 'a',
  view_ended_at: '2026-06-01T23:59:59Z',
  video_duration: 100,
  view_watch_time: time,
  ...more,
});
const times = (views) => views.map((view) => view.view_watch_time);

describe('views', () => {
  it('keeps the longest of rows that are one view, newest first', () => {
    const rows = [
      row(null),
      row(9, { view_ended_at: '2026-06-01T23:59:59.000Z', viewer_os_identifier: null }),
      row(4),
      row(1, { viewer_os_identifier: 'iOS' }),
      row(2, { viewer_application_name: 'iOS' }),
      row(3, { viewer_location_country_code: 'DE' }),
      row(5, { video_public_id: 'b' }),
      row(6, { view_ended_at: '2026-06-02T00:00:00Z' }),
      row(7, { view_ended_at: null }),
    ];
    assert.deepEqual(times(distinctViews(rows)), [6, 9, 1, 2, 3, 5]);
  });

  it('filters by UTC day and by field, and an unknown time is not zero', () => {
    const views = [
      row(0),
      row(null),
      row(5, { view_ended_at: '2026-06-01T23:00:00-02:00', viewer_os_identifier: 'iOS' }),
    ];
    for (const [filter, expected] of [
      [{ skipEmpty: true }, [null, 5]],
      [{ to: '2026-06-01' }, [0, null]],
      [{ from: '2026-06-02' }, [5]],
      [{ os: 'iOS' }, [5]],
      [{ os: 'iOS', country: 'DE' }, []],
    ])
      assert.deepEqual(times(filterViews(views, filter)), expected);
  });

  it('counts a replay once in the rate, and leaves unknown times out of every mean', () => {
    const insights = summarizeViews([row(313), row(null), row(2), row(3), row(10), row(30, { video_duration: null })]);
    assert.deepEqual([insights.views, insights.averageWatchTime, insights.dropOff], [6, 71.6, [1, 1, 2, 1]]);
    assert.equal(insights.watchRate.toFixed(3), '0.290');
    assert.deepEqual(
      [0, 2, 6, 7, 20].map((step) => insights.retention[step]),
      [1, 0.6, 0.4, 0.2, 0.2],
    );
    assert.deepEqual([insights.countries, insights.timeline], [[['', 6]], [['2026-06-01', 6]]]);
  });

  it('warns of an early drop-off, against the duration for a short clip', () => {
    const early = (time, video_duration) => summarizeViews([row(time, { video_duration })]).earlyDropOff;
    assert.deepEqual(
      [early(29, 600), early(30, 600), early(9, 10), early(4, 10), early(29, null), early(null, 10)],
      [true, false, false, true, true, null],
    );
    assert.equal(summarizeViews([row(12, { video_duration: 12.4 })]).retention[20], 1);
    const { averageWatchTime, watchRate, retention } = summarizeViews([]);
    assert.deepEqual([averageWatchTime, watchRate, retention], [null, null, []]);
  });
});

it('a CSV cell that looks like a formula stays text', () => {
  assert.equal(
    toCsv([
      ['=1+1', '+1', '-1', '@A1', ' =1', '\t1', 'a;=1', '="é,"'],
      [1.5, null, 'a-b'],
    ]),
    `\ufeff'=1+1,'+1,'-1,'@A1,' =1,"'\t1","a;=1","'=""é,"""\r\n1.5,,a-b\r\n`,
  );
});

it('only an asset that passed every moderation is approved, and has tags', () => {
  const steps = (...statuses) => ({ moderation: statuses.map((status) => ({ status })) });
  for (const [record, status] of [
    [steps('approved', 'approved'), 'approved'],
    [steps('approved', 'queued'), 'pending'],
    [steps('rejected', 'aborted'), 'rejected'],
    [steps('Approved'), 'unknown'],
    [steps('approved', undefined), 'unknown'],
    [steps(), 'unknown'],
    [{ status: 'active' }, 'unknown'],
    [{ moderation_status: 'approved', ...steps('rejected', 'approved') }, 'approved'],
    [{ moderation_status: 'approved', ...steps('approved', 'pending') }, 'pending'],
    [{ moderation_status: 'approved', placeholder: true }, 'missing'],
  ]) {
    const report = moderationOf({ ...record, tags: ['cat'] });
    assert.deepEqual([report.status, report.tags], [status, status === 'approved' ? ['cat'] : []]);
  }
});

it('a history is ordered by number, with one current version', () => {
  const history = orderVersions([{ version: '999' }, { version: 'v1000' }, { version: 999 }]);
  assert.deepEqual(
    history.map(({ version, current }) => [version, current]),
    [
      [1000, true],
      [999, false],
    ],
  );
  assert.equal(orderVersions([{ version: 1, current: false }])[0].current, false);
  assert.throws(() => orderVersions([{ version: 1 }, null]), /Entry 2/);
});
