import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { after, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { upload } from '@cld-elements/core';
import { scratchEmulator, scratchOrigin } from '../../packages/emulator/src/testing/scratch.js';
import { clientOf } from '../../packages/server/src/testing/client.js';
import { quadrants } from '../support/test-cloud.js';
import { pdfOf } from '../support/test-pdfs.js';

// A timeout that only a combined signal holds is lost at the first collection, so these tests collect all the time.
setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
// The pause starts after each collection. On a busy machine an interval would leave the tests no time between two.
const collector = setTimeout(() => (collect(), collector.refresh()), 40);
after(() => clearTimeout(collector));

const stalled = new EventEmitter();
const stalling = (begin) =>
  scratchOrigin((request, response) => {
    begin(request, response);
    stalled.emit('request', response);
  });
const upstreams = {
  'before its headers': await stalling(() => {}),
  'in its body': await stalling(({ url }, response) => {
    response.setHeader('content-type', url.endsWith('.pdf') ? 'application/pdf' : 'image/png').write('#');
  }),
};

const emulator = await scratchEmulator({ fetchAllow: Object.values(upstreams) });
await emulator.addAsset({ publicId: 'doc', type: 'authenticated', bytes: await pdfOf([[100, 100]]) });
const limit = { timeout: 30_000 };

for (const [where, host] of Object.entries(upstreams)) {
  describe(`an upstream that stalls ${where}`, () => {
    const viewer = () => ({ id: 'a' });
    const authorize = { 'pdf/view': viewer, 'pdf/download': viewer, media: viewer, moderation: viewer };

    for (const path of [
      'pdf/page?publicId=doc',
      'pdf/download?publicId=doc',
      'media/image/upload/a',
      'media/video/upload/sp_auto/a.m3u8',
    ]) {
      it(`ends ${path}, and is hung up on`, limit, async () => {
        const options = { deliveryBase: `http://${host}`, deliveryTimeout: 300, proxy: { folders: [''] }, authorize };
        const hungUp = once(stalled, 'request').then(([response]) => once(response, 'close'));
        const response = await clientOf({ ...emulator, ...options }).handler(
          new Request(`http://a.test/api/cld/${path}`),
        );
        const message = await response.json().then(
          ({ error }) => error.message,
          (error) => error.message,
        );
        assert.equal(message, 'Cloudinary did not answer in time.');
        await hungUp;
      });
    }

    it('ends a call to the Admin API', limit, async () => {
      const call = clientOf({ apiBase: `http://${host}`, timeout: 200, authorize });
      assert.match((await call('moderation?publicId=a')).error.message, /did not answer in time/);
    });

    it("ends a browser's call to its server", limit, async () => {
      const options = { signatureEndpoint: `http://${host}/sign`, timeout: 300, retries: 0 };
      await assert.rejects(upload(new Blob(['a']), options), { code: 'network', message: /did not answer in time/ });
    });

    /** Runs with a timer of this length made short, until the stalled upstream has been hung up on. */
    async function outwait(t, ms, begin) {
      const original = setTimeout;
      t.mock.method(globalThis, 'setTimeout', (run, wait, ...rest) => original(run, wait === ms ? 300 : wait, ...rest));
      const hungUp = once(stalled, 'request').then(([response]) => once(response, 'close'));
      return (await Promise.all([begin(), hungUp]))[0];
    }

    it("ends the emulator's download after a minute", limit, async (t) => {
      const response = await outwait(t, 60_000, () =>
        fetch(`${emulator.deliveryBase}/image/fetch/http://${host}/a.png`),
      );
      assert.match(response.headers.get('x-cld-error'), /timed out after 60 seconds/);
    });

    if (where !== 'before its headers') return;
    it("ends the emulator's webhook after 20 seconds", limit, async (t) => {
      const notifying = await scratchEmulator({ notificationUrl: `http://${host}/` });
      const file = new Blob([await quadrants(2, 2).png().toBuffer()]);
      await outwait(t, 20_000, () => upload(file, { ...notifying, uploadPreset: 'demo', timeout: 60_000 }));
      await once(stalled, 'request');
      await notifying.close();
    });
  });
}

it('does not take a client that reads slowly for a stalled upstream', limit, async () => {
  // No timer is meant to fire here, and each of many reads would wait for a collection.
  clearTimeout(collector);
  await emulator.addAsset({ publicId: 'large.bin', bytes: Buffer.alloc(20e6) });
  const { handler } = clientOf({ ...emulator, deliveryTimeout: 2000, proxy: { folders: [''] } });
  const response = await handler(new Request('http://a.test/api/cld/media/raw/upload/large.bin'));
  await sleep(2200);
  assert.equal((await response.arrayBuffer()).byteLength, 20e6);
});
