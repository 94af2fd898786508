import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Emulator } from '../index.js';
import { assertRefused, jsonOf } from '../testing/client.js';
import { scratchEmulator, scratchFolder } from '../testing/scratch.js';

const NOON = Date.parse('2026-05-13T12:00:00Z');
const CHROME = 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36';

/** A view that plays for `watched` seconds, and ends `hours` after noon. */
function beacon(publicId: string, watched: number, hours: number, cloudName = 'demo') {
  const end = NOON + hours * 3_600_000;
  const videoUrl = `http://127.0.0.1/${cloudName}/video/upload/q_auto/v1/${publicId}.mp4`;
  const events = [
    {
      eventName: 'viewStart',
      eventTime: end - 99_000,
      eventDetails: { customerData: { videoData: { cloudName, publicId } } },
    },
    { eventName: 'loadMetadata', eventTime: end - 98_000, eventDetails: { videoDuration: 30, videoUrl } },
    { eventName: 'play', eventTime: end - 90_000, eventDetails: {} },
    { eventName: 'pause', eventTime: end - 89_000, eventDetails: {} },
    { eventName: 'play', eventTime: end - (watched - 1) * 1000, eventDetails: {} },
    { eventName: 'viewEnd', eventTime: end, eventDetails: {} },
  ];
  return { userId: 'a'.repeat(32), viewId: String(hours).repeat(32), events: JSON.stringify(events) };
}

const send = ({ url }: Emulator, body: FormData | URLSearchParams) =>
  fetch(`${url}/v1/video-analytics`, { method: 'POST', body, headers: { 'User-Agent': CHROME } });

const data = await scratchFolder();
const first = await scratchEmulator({ data });
const form = new FormData();
for (const [name, value] of Object.entries(beacon('pets/dog', 12, 0))) form.append(name, value);
await jsonOf(send(first, form));
for (const fields of [beacon('cat', 5, 1), beacon('pets/dog', 5, 2), beacon('cat', 9, 3, 'other')]) {
  await jsonOf(send(first, new URLSearchParams(fields)));
}
await first.close();

const emulator = await scratchEmulator({ data });
const headers = { Authorization: `Basic ${btoa(`${emulator.apiKey}:${emulator.apiSecret}`)}` };
const list = (query: Record<string, string>) =>
  fetch(`${emulator.url}/v1_1/demo/video/analytics/views?${new URLSearchParams(query)}`, { headers });
const hoursOf = (page: { data: { view_ended_at: string }[] }) =>
  page.data.map((row) => (Date.parse(row.view_ended_at) - NOON) / 3_600_000);

test('beacons outlive a restart, and are shown as they came', async () => {
  assert.equal(emulator.views().length, 4);
  const shown = await jsonOf(fetch(`${emulator.url}/_emulator/views?match=pets/dog`));
  assert.deepEqual(shown, emulator.views('pets/dog'));
  assert.deepEqual(shown[0]!.events, JSON.parse(beacon('pets/dog', 12, 0).events));
});

test("this cloud's views are listed, filtered, sorted and paged", async () => {
  const all = await jsonOf(list({}));
  assert.deepEqual(hoursOf(all), [2, 1, 0]);
  assert.deepEqual(all.data[2], {
    video_public_id: 'pets/dog',
    video_duration: 30,
    video_transformation: 'q_auto',
    video_extension: 'mp4',
    viewer_application_name: 'Chrome',
    viewer_location_country_code: null,
    viewer_os_identifier: 'Linux',
    view_watch_time: 12,
    view_ended_at: '2026-05-13T12:00:00.000Z',
  });
  const expression = `video_public_id=pets/dog AND view_ended_at>${NOON / 1000} AND view_ended_at<2026-05-14`;
  assert.deepEqual(hoursOf(await jsonOf(list({ expression }))), [2]);
  const page = await jsonOf(list({ sort_by: 'view_watch_time', max_results: '1' }));
  const rest = await jsonOf(list({ sort_by: 'view_watch_time', next_cursor: page.next_cursor }));
  assert.deepEqual([hoursOf(page), hoursOf(rest), rest.next_cursor], [[1], [2, 0], undefined]);
});

test('bad beacons and queries are refused', async () => {
  await assertRefused(send(emulator, new URLSearchParams({ userId: 'a' })), 400, /viewId/);
  await assertRefused(send(emulator, new URLSearchParams({ ...beacon('a', 1, 0), events: '[1]' })), 400, /JSON array/);
  await assertRefused(list({ expression: 'colour=red' }), 400, /unknown field colour/);
  await assertRefused(list({ expression: 'video_public_id=a OR video_public_id=b' }), 501, /OR/);
  await assertRefused(list({ sort_by: 'name' }), 400, /sort_by/);
  await assertRefused(fetch(`${emulator.url}/v1_1/demo/video/analytics/views`), 401, /credentials/);
});
