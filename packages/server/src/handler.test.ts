import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { routes } from './handler.js';
import { createHandler, Refusal } from './index.js';
import { account, clientOf } from './testing/client.js';

/** Without these options a route is off, and refuses before it asks anybody. */
const everyRoute = { deleteWindow: 600 };

const requests = {
  'media/image/upload/a': undefined,
  'pdf/info?publicId=a': undefined,
  'pdf/page?publicId=a': undefined,
  'pdf/download?publicId=a': undefined,
  'assets?tag=a': undefined,
  sign: { paramsToSign: {} },
  verify: { public_id: 'a', version: 1, signature: 'x' },
  delete: { public_id: 'a', version: 1, signature: 'x', resource_type: 'image', type: 'upload', upload_id: 'a' },
  urls: { urls: ['/image/authenticated/a'] },
  usage: undefined,
  'insights?publicId=a': undefined,
  'moderation?publicId=a': undefined,
  'moderation/preview?publicId=a': undefined,
  'moderation/review': { publicId: 'a', status: 'approved' },
  'versions?publicId=a': undefined,
  'versions/file?publicId=a&versionId=b': undefined,
  'versions/restore': { publicId: 'a', versionId: 'b' },
  'versions/sign?publicId=a': {},
  'versions/verify': { public_id: 'a', version: 1, signature: 'x' },
};

describe('the handler', () => {
  it('has a refusal test below for every route but the webhook', () => {
    const tested = Object.keys(requests).map((path) => path.replace(/\?.*|(?<=^media\/).*/, ''));
    assert.deepEqual(
      Object.keys(routes).filter((path) => !tested.includes(path.replace('*', ''))),
      ['webhook'],
    );
  });

  for (const [path, body] of Object.entries(requests)) {
    it(`refuses ${path} unless authorize answers true or a viewer`, async () => {
      for (const authorize of [
        undefined,
        ...[false, null, undefined, {}, { id: '' }, 'yes', 1].map((answer) => async () => answer),
      ]) {
        const { status, error } = await clientOf({ ...everyRoute, authorize })(path, body);
        assert.deepEqual([status, error.code], [403, 'forbidden']);
      }
    });
  }

  for (const [path, body] of Object.entries(requests)) {
    it(`asks one key of the map about ${path}, and names that key once while it lacks`, async () => {
      const unlisted = clientOf({ ...everyRoute, authorize: {} });
      assert.deepEqual([(await unlisted(path, body)).status, (await unlisted(path, body)).status], [403, 403]);
      assert.equal(unlisted.logged.length, 1);
      const [, key] = /action "(.+)" got 403.*add that key to authorize/.exec(unlisted.logged[0]);

      const asked = [];
      const listed = clientOf({ ...everyRoute, authorize: { [key]: ({ action }) => void asked.push(action) } });
      assert.deepEqual([(await listed(path, body)).status, asked, listed.logged], [403, [key], []]);
    });
  }

  for (const [what, init, status] of [
    ['a form post', { headers: { 'content-type': 'text/plain' } }, 415],
    ['broken JSON', { body: '{' }, 400],
    ['the wrong shape', { body: '{"paramsToSign":{"tags":{"a":1}}}' }, 400],
    ['a GET', { method: 'GET', body: null }, 405],
    [
      'a body that never ends',
      { body: new ReadableStream({ pull: (next) => next.enqueue(new Uint8Array(50_000)) }), duplex: 'half' },
      413,
    ],
  ]) {
    it(`answers ${status} to ${what}`, async () => {
      const reply = await clientOf()('sign', {}, init);
      assert.equal(reply.status, status);
      assert.match(reply.error.message, /\w.*\.$/);
    });
  }

  it('serves only under basePath', async () => {
    assert.equal((await clientOf({ basePath: '/other' })('sign', requests.sign)).error.code, 'no-route');
    assert.equal((await clientOf({ basePath: '/api/cld/' })('sign/', requests.sign)).status, 200);
  });

  it("keeps the secret out of replies and logs, and passes a hook's own refusal on", async () => {
    const throwing = (thrown) => clientOf({ authorize: () => Promise.reject(thrown) });
    for (const thrown of [
      new Error(`auth 1234:${account.apiSecret}`),
      { request_options: { auth: account.apiSecret } },
    ]) {
      const call = throwing(thrown);
      const reply = await call('sign', requests.sign);
      assert.deepEqual([reply.status, call.logged.length], [500, 1]);
      assert.ok(!JSON.stringify([reply, call.logged]).includes(account.apiSecret));
    }
    assert.deepEqual(await throwing(new Refusal(402, 'quota', 'Full.'))('sign', requests.sign), {
      status: 402,
      error: { code: 'quota', message: 'Full.' },
    });
  });

  it('is made without an account, answers 500 while that lacks, and works once it is there', async (t) => {
    t.after(() => delete process.env.CLOUDINARY_URL);
    delete process.env.CLOUDINARY_URL;
    const call = clientOf({ apiKey: undefined, apiSecret: undefined });
    assert.equal((await call('sign', requests.sign)).status, 500);
    assert.match(call.logged[0], /lacks apiKey, apiSecret\..*set CLOUDINARY_URL/);

    process.env.CLOUDINARY_URL = 'https://99:hush@acme';
    assert.equal((await call('sign', requests.sign)).status, 500);
    assert.match(call.logged[1], /CLOUDINARY_URL is set, but does not have the form/);
    assert.doesNotMatch(call.logged[1], /hush/);

    process.env.CLOUDINARY_URL = 'cloudinary://99:hush@acme';
    assert.equal((await call('sign', requests.sign)).api_key, '99');
  });

  it('says at start-up what is unsafe', () => {
    for (const name of ['public_id', 'public_id_prefix', 'overwrite', 'version', 'use_filename', 'from_public_id']) {
      assert.throws(() => createHandler({ ...account, upload: { allow: [name] } }), new RegExp(name));
    }
    assert.throws(() => createHandler({ ...account, upload: { overwrite: true } }), /publicId/);
  });
});
