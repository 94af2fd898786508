import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import Keyv from 'keyv';
import { startEmulator } from '@cld-elements/emulator';
import { fourSeconds } from '../../packages/emulator/src/testing/videos.js';
import { clientOf } from '../../packages/server/src/testing/client.js';
import { quadrants, startTestCloud } from '../support/test-cloud.js';

const emulator = await startTestCloud();
const bytes = await quadrants(4, 2).png().toBuffer();
const calls = () => emulator.requests('/resources/').length;
const idsOf = ({ items }) => items.map(({ public_id }) => public_id).sort();

describe('GET assets', () => {
  after(() => emulator.close());

  it('pages by cursor, and gives out only what a gallery needs of public assets', async () => {
    await emulator.addAsset({ publicId: 'album/hidden', type: 'authenticated', bytes, tags: ['album'] });
    const asked = [];
    const call = clientOf({
      ...emulator,
      pageSize: 2,
      authorize: ({ action, folder, tag }) => !!asked.push([action, folder, tag]),
    });
    for (const query of ['tag=album', 'folder=album']) {
      const first = await call(`assets?${query}`);
      const second = await call(`assets?${query}&cursor=${encodeURIComponent(first.nextCursor)}`);
      const items = [...first.items, ...second.items];
      assert.deepEqual([idsOf({ items }), second.nextCursor], [['album/one', 'album/two'], undefined]);
      assert.doesNotMatch(JSON.stringify(items), /internal|http|hidden/);
    }
    assert.deepEqual(
      [asked[0], asked[2]],
      [
        ['assets', undefined, 'album'],
        ['assets', 'album', undefined],
      ],
    );
  });

  it('makes one call for a crowd, and again only after an upload is verified on any instance', async () => {
    const store = new Keyv();
    const [one, other] = [clientOf({ ...emulator, store }), clientOf({ ...emulator, store })];
    const before = calls();
    await Promise.all(Array.from({ length: 50 }, () => one('assets?folder=fresh')));
    assert.deepEqual([idsOf(await other('assets?folder=fresh')), calls() - before], [[], 1]);
    await other('verify', await emulator.addAsset({ publicId: 'fresh/new', bytes }));
    assert.deepEqual(idsOf(await one('assets?folder=fresh')), ['fresh/new']);
  });

  it('never shows a failure as an empty list, and does not keep it', async () => {
    const call = clientOf(emulator);
    // An outage is tried three times, and a spent allowance once.
    for (const [status, count, expected] of [
      [500, 3, 502],
      [420, 1, 429],
    ]) {
      emulator.addFault({ match: '/resources/', status, count });
      assert.equal((await call('assets?tag=album')).status, expected);
    }
    assert.equal((await call('assets?tag=album')).items.length, 2);
  });

  it("lists a fixed folder's pictures and videos, page by page, and none of its subfolders'", async (t) => {
    const fixed = await startEmulator({ folderMode: 'fixed' });
    t.after(() => fixed.close());
    for (const publicId of ['trip/a', 'trip/b', 'trip/c', 'trip/private/d', 'trips/e']) {
      await fixed.addAsset({ publicId, bytes });
    }
    await fixed.addAsset({ publicId: 'trip/film', bytes: await fourSeconds('64x36') });
    const call = clientOf({ ...fixed, pageSize: 2 });
    const first = await call('assets?folder=trip');
    const second = await call(`assets?folder=trip&cursor=${first.nextCursor}`);
    assert.deepEqual(
      [idsOf(first), idsOf(second), second.nextCursor],
      [['trip/a', 'trip/b'], ['trip/c', 'trip/film'], undefined],
    );
    assert.deepEqual(idsOf(await call('assets?folder=trip&resourceType=video')), ['trip/film']);
    assert.deepEqual(await call('assets?folder=nowhere'), { status: 200, items: [] });
  });

  it('also lists by prefix when the call for asset folders is refused as a bad request', async () => {
    emulator.addFault({ match: 'by_asset_folder', status: 400 });
    assert.deepEqual(idsOf(await clientOf(emulator)('assets?folder=album')), ['album/one', 'album/two']);
  });

  it('refuses a query that names nothing, both, or a way out', async () => {
    for (const query of ['', 'tag=a&folder=b', 'tag=../../usage', 'folder=a&cursor=%20', 'tag=a&resourceType=raw']) {
      assert.equal((await clientOf(emulator)(`assets?${query}`)).status, 400, query);
    }
  });
});
