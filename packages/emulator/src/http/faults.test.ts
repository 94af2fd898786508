import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { assertRefused, bytesOf, clientOf, jsonOf, until } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';

const emulator = await scratchEmulator();
const { get, post } = clientOf(emulator);
const png = await quadrants();
await emulator.addAsset({ publicId: 'hat', bytes: png });
afterEach(() => emulator.clearFaults());

async function statuses(count: number, path = 'hat'): Promise<number[]> {
  const seen = [];
  while (seen.length < count) seen.push((await get(path)).status);
  return seen;
}

test('faults are counted, skipped and taken in order', async () => {
  emulator.addFault({ match: 'hat', status: 423, count: 2, skip: 1 });
  emulator.addFault({ match: 'hat', method: 'post', status: 500 });
  emulator.addFault({ match: 'other', status: 500 });
  assert.deepEqual(await statuses(4), [200, 423, 423, 200]);
});

test('a preflight consumes no fault, and the reply to one is readable across origins', async () => {
  emulator.addFault({ status: 420, error: 'Slow down' });
  assert.equal((await get('hat', { method: 'OPTIONS' })).status, 204);
  const response = await post(Buffer.alloc(3_000_000), { upload_preset: 'demo' });
  assert.deepEqual([response.status, response.headers.get('access-control-allow-origin')], [420, '*']);
  assert.deepEqual(await response.json(), { error: { message: 'Slow down' } });
});

test('a dropped request stores nothing, and a dropped response stores the file', async () => {
  for (const drop of ['request', 'response'] as const) {
    emulator.addFault({ drop });
    await assert.rejects(post(png, { upload_preset: 'demo', public_id: drop }));
    assert.equal(emulator.requests().at(-1)!.status, 0);
  }
  assert.deepEqual([(await get('request')).status, (await get('response')).status], [404, 200]);
});

test('a stalled or delayed request is logged on arrival, and others overtake it', async () => {
  for (const [match, fault] of Object.entries({ stalled: { stall: true }, delayed: { latency: 600_000 } })) {
    emulator.addFault({ match, ...fault });
    const leave = new AbortController();
    const held = assert.rejects(get(`hat?${match}`, { signal: leave.signal }));
    await until(() => emulator.requests(match).length === 1);
    assert.deepEqual([await statuses(1), emulator.requests(match)[0]!.status], [[200], 0]);
    leave.abort();
    await held;
  }
});

test('a bandwidth cap delivers everything, a slice at a time, in both directions', async () => {
  emulator.addFault({ match: 'slow', bandwidth: png.length * 2 });
  const response = await get('hat?slow');
  assert.ok(emulator.requests('slow')[0]!.bytes < png.length);
  assert.deepEqual(await bytesOf(response), png);

  emulator.addFault({ match: 'raw/upload', bandwidth: 100_000 });
  const upload = jsonOf(post(Buffer.alloc(50_000), { upload_preset: 'demo' }, { path: 'raw/upload' }));
  await until(() => emulator.requests('raw/upload')[0]?.received);
  assert.ok(emulator.requests('raw/upload')[0]!.received < 50_000);
  assert.equal((await upload).bytes, 50_000);
});

test('the same switches work over HTTP, for loopback pages only', async () => {
  const control = (path: string, init: RequestInit = {}, origin = 'http://localhost:8000') =>
    fetch(`${emulator.url}/_emulator/${path}`, { ...init, headers: { origin } });
  const add = (fault: object, origin?: string) =>
    control('faults', { method: 'POST', body: JSON.stringify(fault) }, origin);
  await add({ match: 'one', status: 503 });
  await add({ match: 'two', status: 503 });
  await control('faults?match=one', { method: 'DELETE' });
  assert.deepEqual([await statuses(1, 'hat?one'), await statuses(1, 'hat?two')], [[200], [503]]);
  assert.deepEqual(await jsonOf(control('requests?match=one')), [
    {
      method: 'GET',
      url: '/demo/image/upload/hat?one',
      status: 200,
      bytes: png.length,
      received: 0,
      headers: { accept: '*/*' },
    },
  ]);
  for (const origin of ['https://localhost.example', 'null']) await assertRefused(add({}, origin), 403, /loopback/);
  await assertRefused(add({ staus: 500 }), 400, /Unknown fault field "staus"/);
  await assertRefused(add({ drop: true }), 400, /drop must be "request" or "response"/);
});

test('closing does not wait for a stalled request', async () => {
  const other = await scratchEmulator();
  other.addFault({ stall: true });
  const held = assert.rejects(clientOf(other).get('hat'));
  await until(() => other.requests().length === 1);
  await other.close();
  await held;
});
