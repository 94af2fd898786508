import assert from 'node:assert/strict';
import { once } from 'node:events';
import { truncate } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, describe, it } from 'node:test';
import { seeded } from '../../scripts/samples/canvas.js';
import { until } from '../support/browser.js';
import { chunk, ended, pick, sha1, stored, uploaderBench } from '../support/uploader-page.js';

const { cloud, visit, write, close } = await uploaderBench();

describe('<cld-uploader> under stress', () => {
  after(close);

  it('loses and doubles none of 200 files under random faults', async () => {
    const random = seeded(3);
    const contents = new Map();
    for (let index = 0; index < 200; index++) {
      const size = index % 25 === 0 ? chunk * (1 + random() * 2) : 1 + random() * 20_000;
      contents.set(`f${index}.bin`, Buffer.alloc(Math.ceil(size), `${index}:${random()}`));
    }
    const kinds = [
      { drop: 'request' },
      { drop: 'response' },
      { drop: 'response' },
      { status: 500 },
      { status: 503 },
      { status: 420 },
    ];
    for (let index = 0; index < 70; index++) {
      const kind = index % 10 === 0 ? { stall: true } : kinds[Math.floor(random() * kinds.length)];
      cloud.addFault({ match: '/auto/upload', method: 'POST', skip: Math.floor(random() * 200), ...kind });
    }
    const start = cloud.requests('/auto/upload').length;
    const page = await visit('multiple concurrency="6" retries="1" timeout="1000" tags="stress"');
    await pick(page, await Promise.all([...contents].map(([name, bytes]) => write(name, bytes))));
    const { results, failed } = await ended(page);
    assert.ok(
      cloud
        .requests('/auto/upload')
        .slice(start)
        .filter(({ status }) => status !== 200).length >= 40,
      'The faults struck',
    );
    assert.deepEqual(
      [...results.map((result) => `${result.original_filename}.bin`), ...failed].sort(),
      [...contents.keys()].sort(),
    );

    // Trying the failed ones again must not double those that had in fact arrived.
    cloud.clearFaults();
    await page.evaluate('up.timeout = null, up.resume()');
    const all = await page.evaluate('up.upload()');
    for (const result of all) assert.equal(await stored(result), sha1(contents.get(`${result.original_filename}.bin`)));
    assert.deepEqual([all.length, cloud.listAssets().filter(({ tags }) => tags.includes('stress')).length], [200, 200]);
  });

  it('sends 2 GB with under 50 MB of heap', async (t) => {
    // A sink, since only the browser is measured and the emulator would write all of it to disk twice.
    let received = 0;
    const sink = createServer(async (request, response) => {
      await once(
        request.on('data', ({ length }) => (received += length)),
        'end',
      );
      response.writeHead(200, {
        'access-control-allow-origin': '*',
        'access-control-allow-headers': '*',
        'access-control-max-age': 600,
      });
      response.end('{"public_id":"large","bytes":2e9}');
    }).listen(0, '127.0.0.1');
    t.after(() => sink.close().closeAllConnections());
    await once(sink, 'listening');
    const [page, file] = [await visit('', `http://127.0.0.1:${sink.address().port}`), await write('large.bin', '')];
    await truncate(file, 2e9);

    const session = await page.context().newCDPSession(page);
    const heap = () =>
      session
        .send('Runtime.getHeapUsage')
        .then(({ usedSize, backingStorageSize = 0 }) => usedSize + backingStorageSize);
    const sizes = [await heap()];
    await pick(page, file);
    await until(async () => (sizes.push(await heap()), page.evaluate('!!window.ended')), 180);
    const growth = Math.max(...sizes) - sizes[0];
    t.diagnostic(`The heap grew by ${(growth / 1e6).toFixed(1)} MB`);
    assert.ok(received > 2e9 && growth < 50e6, `${received} bytes sent, and the heap grew by ${growth}`);
  });
});
