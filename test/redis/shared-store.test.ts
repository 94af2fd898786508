import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { it } from 'node:test';
import KeyvRedis from '@keyv/redis';
import Keyv from 'keyv';
import { addDays, dayOf } from '@cld-elements/core';
import { startEmulator } from '@cld-elements/emulator';
import { scratchOrigin } from '../../packages/emulator/src/testing/scratch.js';
import { toNodeListener } from '@cld-elements/server';
import { clientOf } from '../../packages/server/src/testing/client.js';
import { scratch, until } from '../support/browser.js';
import { quadrants } from '../support/test-cloud.js';

const ago = (days) => addDays(dayOf(Date.now()), -days);
const week = (last) => `usage?from=${ago(last + 6)}&to=${ago(last)}`;

/** Two handlers, each with its own connection to a Redis that the test may stop. */
async function twoInstances(t) {
  const folder = await scratch();
  const path = join(folder, 'redis.sock');
  const redis = spawn('redis-server', ['--port', '0', '--unixsocket', path, '--dir', folder, '--save', '']);
  let log = '';
  redis.stdout.on('data', (text) => (log += text));
  await once(redis, 'spawn').catch(() => assert.fail('These tests need redis-server on the PATH.'));
  const emulator = await startEmulator();
  const stores = [0, 1].map(() => new KeyvRedis({ socket: { path } }));
  t.after(async () => {
    await Promise.allSettled(stores.map((store) => store.disconnect(true)));
    redis.kill('SIGKILL');
    await emulator.close();
    await rm(folder, { recursive: true, force: true });
  });
  await until(() => /ready to accept/i.test(log));
  await Promise.all(stores.map((store) => store.getClient()));
  const told = [];
  const [one, other] = stores.map((store) =>
    clientOf({ ...emulator, store: new Keyv({ store }), onRejected: ({ publicId }) => told.push(publicId) }),
  );
  return { redis, emulator, one, other, told, calls: () => emulator.requests('/v1_1/').length };
}

it("two instances share their cache, and see each other's webhooks", async (t) => {
  const { emulator, one, other, told, calls } = await twoInstances(t);
  const report = await one(week(2));
  assert.deepEqual([await other(week(2)), calls()], [report, 8]);

  await emulator.addAsset({ publicId: 'a', bytes: await quadrants(4, 4).png().toBuffer(), moderation: 'manual' });
  // As in Cloudinary's console: neither instance hears of it but by the webhook.
  const decide = (status) => clientOf(emulator)('moderation/review', { publicId: 'a', status });
  await decide('approved');
  assert.equal((await other('moderation?publicId=a')).status, 'approved');
  emulator.setNotificationUrl(`http://${await scratchOrigin(toNodeListener(one.handler))}/api/cld/webhook`);
  await decide('rejected');
  await until(() => told.length);
  const before = calls();
  assert.deepEqual([(await other('moderation?publicId=a')).status, calls(), told], ['rejected', before, ['a']]);
});

for (const [what, signal] of [
  ['dies', 'SIGKILL'],
  ['hangs', 'SIGSTOP'],
]) {
  it(`requests succeed when Redis ${what}, and still share their calls`, async (t) => {
    const { redis, one, other, calls } = await twoInstances(t);
    await one(week(2));
    redis.kill(signal);
    if (signal === 'SIGKILL') await once(redis, 'exit');
    const before = calls();
    for (const call of [one, other, one, other]) {
      const { status, days, incomplete } = await call(week(20));
      assert.deepEqual([status, days.length, incomplete], [200, 7, false]);
    }
    assert.equal(calls() - before, 16);
  });
}
