import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import Keyv from 'keyv';
import { imageAttributes, upload, videoUrl } from '@cld-elements/core';
import { startEmulator } from '@cld-elements/emulator';
import { until } from '../../packages/emulator/src/testing/client.js';
import { scratchOrigin } from '../../packages/emulator/src/testing/scratch.js';
import { toNodeListener } from '@cld-elements/server';
import { clientOf, notify } from '../../packages/server/src/testing/client.js';
import { quadrants } from '../support/test-cloud.js';

const emulator = await startEmulator({ moderationDelay: 0 });
after(() => emulator.close());
const bytes = await quadrants(400, 200).png().toBuffer();
const add = (publicId, more) => emulator.addAsset({ publicId, bytes, moderation: 'manual', tags: ['cat'], ...more });
const secret = emulator.apiSecret;

function app(options) {
  const told = [];
  const tell = ({ publicId, status }) => told.push(`${publicId} ${status}`);
  return Object.assign(clientOf({ ...emulator, onApproved: tell, onRejected: tell, ...options }), { told });
}
const verdict = ({ public_id, version, secure_url }, moderation_status, more) => ({
  ...{ notification_type: 'moderation', public_id, version, secure_url, moderation_status, ...more },
});

describe('moderation', () => {
  it('gives tags only once a reviewer has approved, under an action of its own', async () => {
    const { version } = await add('one');
    const visitor = app({ authorize: ({ action }) => action === 'moderation' });
    const decision = { publicId: 'one', status: 'approved', version };
    assert.deepEqual(await visitor('moderation?publicId=one'), { status: 'pending', tags: [], version });
    assert.equal((await visitor('moderation/review', decision)).status, 403);
    const reviewer = app();
    await reviewer('moderation?publicId=one');
    await reviewer('moderation/review', decision);
    assert.deepEqual(await reviewer('moderation?publicId=one'), { status: 'approved', tags: ['cat'], version });
    assert.deepEqual(reviewer.told, ['one approved']);
  });

  it('calls a rejected asset rejected, though Cloudinary marks it as a placeholder', async () => {
    await add('banned');
    assert.equal((await app()('moderation/review', { publicId: 'banned', status: 'rejected' })).status, 'rejected');
    assert.equal((await app()('moderation?publicId=banned')).status, 'rejected');
  });

  it('takes no verdict for an upload that was replaced since', async () => {
    const { version } = await add('swapped');
    await add('swapped');
    const call = app();
    assert.equal((await call('moderation/review', { publicId: 'swapped', status: 'approved', version })).status, 409);
    assert.equal((await call('moderation?publicId=swapped')).status, 'pending');
  });

  it('does not go back to an old approval when the store returns from an outage', async (t) => {
    await add('flaky');
    const store = new Keyv();
    const [one, other] = [app({ store }), app({ store })];
    await one('moderation/review', { publicId: 'flaky', status: 'approved' });
    await one('moderation?publicId=flaky');
    const outage = t.mock.method(store, 'set', () => Promise.reject(new Error('down')));
    await one('moderation/review', { publicId: 'flaky', status: 'rejected' });
    outage.mock.restore();
    t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 120_000 });
    assert.equal((await one('moderation?publicId=flaky')).status, 'rejected');
    assert.equal((await other('moderation?publicId=flaky')).status, 'rejected');
  });

  it('calls nothing approved that is missing, unmoderated, or cannot be checked', async () => {
    await add('plain', { moderation: undefined });
    const call = app({ maxAge: { moderation: 0 } });
    assert.equal((await call('moderation?publicId=nothing')).status, 'missing');
    assert.equal((await call('moderation?publicId=plain')).status, 'unknown');
    assert.equal((await call('moderation?publicId=one')).status, 'approved');
    emulator.addFault({ match: 'upload/one', status: 500, count: 3 });
    assert.equal((await call('moderation?publicId=one')).status, 502);
  });

  it("is required by the policy, whatever the browser asks, and ends in the app's hook", async (t) => {
    const policy = { moderation: ['aws_rek'], tagging: 'aws_rek_tagging', allow: ['moderation'] };
    const call = app({ upload: policy });
    emulator.setNotificationUrl(`http://${await scratchOrigin(toNodeListener(call.handler))}/api/cld/webhook`);
    t.after(() => emulator.setNotificationUrl(undefined));
    const send = (name) =>
      upload(new File([bytes], name), {
        ...emulator,
        params: { moderation: 'manual' },
        sign: (paramsToSign) => call('sign', { paramsToSign }),
      });
    const [fine, unsafe] = [await send('fine.png'), await send('unsafe.png')];
    await until(() => call.told.length === 2);
    assert.deepEqual(new Set(call.told), new Set([`${fine.public_id} approved`, `${unsafe.public_id} rejected`]));
    assert.deepEqual((await call(`moderation?publicId=${fine.public_id}`)).tags, ['landscape']);
  });
});

describe('POST webhook', () => {
  it('accepts the published vector without authorize, and nothing altered, old or from the future', async (t) => {
    const heard = [];
    const call = app({ apiSecret: 'abcd', authorize: undefined, onNotification: (each) => heard.push(each.public_id) });
    const headers = { 'x-cld-timestamp': '1315060510', 'x-cld-signature': 'a60a831816895d42a7e83205983ddb0d9bd47d38' };
    const post = async (body, more) => (await call('webhook', {}, { body, headers: { ...headers, ...more } })).status;
    const body = '{"public_id":"sample"}';
    t.mock.timers.enable({ apis: ['Date'], now: 1315060510_000 });
    assert.deepEqual(await Promise.all([post(body), post(body)]), [200, 200]);
    assert.deepEqual(
      [
        await post(body),
        await post(`${body} `),
        await post(body, { 'x-cld-signature': '' }),
        await post(body, { 'x-cld-timestamp': '1315060511' }),
      ],
      [200, 401, 401, 401],
    );
    for (const [signing, status] of [
      [{ age: 7201 }, 401],
      [{ age: -301 }, 401],
      [{ age: 7200, algorithm: 'sha256' }, 200],
    ])
      assert.equal((await notify(call, { public_id: 'b' }, { secret: 'abcd', ...signing })).status, status);
    assert.deepEqual(heard, ['sample', 'b']);
  });

  it('refreshes the cache, and tells a verdict once, in whatever order it arrives', async () => {
    const asset = await add('late');
    const call = app();
    await call('moderation?publicId=late');
    for (const status of ['approved', 'rejected']) await app()('moderation/review', { publicId: 'late', status });
    const [approved, rejected] = [verdict(asset, 'approved'), verdict(asset, 'rejected')];
    await Promise.all([rejected, rejected, approved].map((each) => notify(call, each, { secret })));
    await notify(call, approved, { secret });
    assert.deepEqual([call.told, (await call('moderation?publicId=late')).status], [['late rejected'], 'rejected']);
  });

  it('counts a repeated verdict as the newest, against one from between the two', async (t) => {
    const asset = await add('again');
    await app()('moderation/review', { publicId: 'again', status: 'approved' });
    const [call, start] = [app(), Date.now()];
    t.mock.timers.enable({ apis: ['Date'], now: start });
    await notify(call, verdict(asset, 'approved'), { secret });
    t.mock.timers.tick(20_000);
    await notify(call, verdict(asset, 'approved'), { secret });
    emulator.addFault({ match: 'upload/again', status: 420, count: 2 });
    const rejectedAfter = (wait) => verdict(asset, 'rejected', { moderation_updated_at: new Date(start + wait) });
    await notify(call, rejectedAfter(10_000), { secret });
    assert.deepEqual(call.told, ['again approved']);
    await notify(call, rejectedAfter(30_000), { secret });
    assert.deepEqual(call.told, ['again approved', 'again rejected']);
  });

  for (const [shape, naming] of Object.entries({
    'at the top': (public_id) => ({ public_id }),
    'in a list': (id) => ({ public_ids: ['other', id] }),
    'by asset ID': (public_id) => ({ resources: { abc123: { public_id } } }),
    'deep inside': (id) => ({ change: [{ to_public_id: id }] }),
  })) {
    it(`forgets an asset that a notification of an unknown kind names ${shape}`, async () => {
      const [publicId, call] = [shape.replaceAll(' ', '-'), app()];
      await add(publicId);
      await call(`moderation?publicId=${publicId}`);
      await app()('moderation/review', { publicId, status: 'approved' });
      assert.equal((await call(`moderation?publicId=${publicId}`)).status, 'pending');
      assert.equal((await notify(call, { notification_type: 'novelty', ...naming(publicId) }, { secret })).status, 200);
      assert.equal((await call(`moderation?publicId=${publicId}`)).status, 'approved');
    });
  }

  it('tells the verdict of a summary', async () => {
    const [asset, call] = [await add('summed'), app()];
    await app()('moderation/review', { publicId: 'summed', status: 'approved' });
    await notify(call, verdict(asset, 'approved', { notification_type: 'moderation_summary' }), { secret });
    assert.deepEqual(call.told, ['summed approved']);
  });

  it("does not take one add-on's approval for all", async () => {
    const call = app();
    await notify(call, verdict(await add('half'), 'approved'), { secret });
    assert.deepEqual(call.told, []);
  });

  it('has Cloudinary try again when a hook throws, or an approval cannot be checked', async () => {
    const asset = await add('retried');
    let tries = 0;
    const call = app({ onRejected: () => assert.ok(++tries > 1) });
    emulator.addFault({ match: 'upload/retried', status: 420, count: 4 });
    const statuses = [];
    for (const status of ['approved', 'rejected', 'rejected', 'rejected'])
      statuses.push((await notify(call, verdict(asset, status), { secret })).status);
    assert.deepEqual([statuses, tries], [[429, 500, 200, 200], 2]);
  });
});

describe('POST urls', () => {
  const where = { deliveryBase: emulator.deliveryBase, type: 'authenticated' };
  const urls = imageAttributes({ ...where, publicId: 'ugc/a', width: 100 }).srcset.match(/http\S+/g);
  const call = app({ urls: { folders: ['ugc'], approvedOnly: true } });

  it('signs a whole srcset, once its asset is approved', async () => {
    await add('ugc/a', { type: 'authenticated' });
    assert.match((await call('urls', { urls })).error.message, /not approved: its status is pending/);
    await call('moderation/review', { publicId: 'ugc/a', type: 'authenticated', status: 'approved' });
    const statuses = (list) => Promise.all(list.map(async (url) => (await fetch(url, { method: 'HEAD' })).status));
    assert.ok(urls.length > 2);
    assert.deepEqual(new Set(await statuses(urls)), new Set([401]));
    assert.deepEqual(
      await statuses((await call('urls', { urls })).urls),
      urls.map(() => 200),
    );
  });

  it('signs nothing on an approval that it cannot check', async () => {
    const wary = app({ urls: { folders: ['ugc'], approvedOnly: true }, maxAge: { moderation: 0 } });
    assert.equal((await wary('urls', { urls })).status, 200);
    emulator.addFault({ match: '/resources/', status: 420, count: 2 });
    assert.equal((await wary('moderation?publicId=ugc/a&type=authenticated')).stale, true);
    assert.equal((await wary('urls', { urls })).status, 429);
  });

  it('signs nothing outside its policy', async () => {
    for (const url of [
      urls[0].replace('ugc/a', 'ugc/b'),
      urls[0].replace('authenticated/', 'authenticated/l_secret/'),
      urls[0].replace(/w_\d+/, 'w_8001'),
      videoUrl({ ...where, publicId: 'ugc/a' }),
    ])
      assert.equal((await call('urls', { urls: [urls[0], url] })).status, 403, url);
    for (const id of ['ugc-not/a', 'other'])
      assert.match((await call('urls', { urls: [urls[0].replace('ugc/a', id)] })).error.message, /urls.folders/);
    assert.equal((await app()('urls', { urls })).status, 403);
    assert.equal((await call('urls', { urls: ['nonsense'] })).status, 400);
  });
});
