import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { v2 as cloudinary } from 'cloudinary';
import fc from 'fast-check';
import { signatureOf } from '../signature.js';
import { clientOf } from '../testing/client.js';

const now = () => Math.floor(Date.now() / 1000);
const nonce = 'a1'.repeat(12);
const sign = (paramsToSign, options) =>
  clientOf(options)('sign', { paramsToSign: { timestamp: now(), ...paramsToSign } });

describe('POST sign', () => {
  it('gives the published signature for what it may sign unchanged', async (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: 1315060510_000 });
    const reply = await sign(
      { context: 'a=b&c', tags: ['x', 'y'] },
      { apiSecret: 'abcd', upload: { allow: ['tags', 'context'] } },
    );
    assert.equal(reply.signature, '485c05114f491a2f7b49fcfacb479d661b515cbf');
    assert.deepEqual([reply.api_key, reply.cloud_name], ['1234', 'acme']);
  });

  it('signs any fields as the official SDK does', () => {
    const fields = fc.dictionary(fc.stringMatching(/^[a-z][a-z_]{0,12}$/), fc.string({ unit: 'grapheme' }));
    fc.assert(
      fc.property(fields, fc.constantFrom('sha1', 'sha256'), (params, signatureAlgorithm) => {
        const expected = cloudinary.utils.api_sign_request(params, 'abcd', signatureAlgorithm);
        assert.equal(signatureOf(params, { apiSecret: 'abcd', signatureAlgorithm }), expected);
      }),
      { seed: 1 },
    );
  });

  it("adds the policy's folder, preset, formats and parameters, and forbids overwriting", async () => {
    const upload = {
      folder: ({ viewer }) => `users/${viewer.id}`,
      preset: 'p',
      formats: ['jpg', 'png'],
      params: { type: 'private' },
    };
    const { params, timestamp } = await sign({}, { authorize: () => ({ id: 7 }), upload });
    assert.deepEqual(params, {
      folder: 'users/7',
      upload_preset: 'p',
      allowed_formats: 'jpg,png',
      overwrite: 'false',
      type: 'private',
      timestamp: `${timestamp}`,
    });
    assert.equal((await sign({ folder: 'a/b' }, { upload: { folder: 'a' } })).params.folder, 'a/b');
  });

  for (const [params, status, words] of [
    [{ public_id: 'victim' }, 403, 'chooses public IDs'],
    [{ public_id: nonce, overwrite: true }, 403, 'overwriting'],
    [{ public_ids: ['victim'] }, 403, '"public_ids"'],
    [{ from_public_id: 'victim', to_public_id: 'mine' }, 403, '"from_public_id"'],
    [{ version: 1 }, 403, '"version"'],
    [{ tags: 'featured' }, 403, 'upload.allow'],
    [{ eager: 'w_9000' }, 403, '"eager"'],
    [{ notification_url: 'https://example.com' }, 403, '"notification_url"'],
    [{ folder: 'mine-too' }, 403, '"mine"'],
    [{ folder: 'mine/../theirs' }, 400, 'folder'],
    [{ folder: 'mine/a&public_id=victim' }, 400, 'folder'],
    [{ upload_preset: 'admin' }, 403, 'preset'],
    [{ allowed_formats: 'jpg,svg' }, 403, '"svg"'],
    [{ timestamp: now() - 7200 }, 400, 'five minutes'],
    [{ timestamp: now() + 86_400 }, 400, 'five minutes'],
    [{ timestamp: 'soon' }, 400, 'timestamp'],
  ]) {
    it(`refuses ${JSON.stringify(params).replace(/\d{10}/, '…')}`, async () => {
      const reply = await sign(params, { upload: { folder: 'mine', formats: ['jpg'] } });
      assert.deepEqual([reply.status, reply.signature], [status, undefined]);
      assert.ok(reply.error.message.includes(words), reply.error.message);
    });
  }

  it("never signs the ID that it is given: it derives one, steady for a viewer and unlike anyone else's", async () => {
    const idFor = async (id, public_id) => (await sign({ public_id }, { authorize: () => ({ id }) })).params.public_id;
    const first = await idFor('a', nonce);
    assert.equal(await idFor('a', nonce), first);
    assert.equal(
      new Set([nonce, first, await idFor('b', nonce), await idFor('b', first), await idFor('a', first)]).size,
      5,
    );
  });

  it("lets the app name and replace a viewer's own asset", async () => {
    const upload = { publicId: ({ viewer }) => viewer && `avatars/${viewer.id}`, overwrite: true };
    const { params } = await sign({ public_id: 'avatars/b' }, { authorize: () => ({ id: 'a' }), upload });
    assert.deepEqual([params.public_id, params.overwrite], ['avatars/a', 'true']);
    assert.equal(
      (await sign({ public_id: nonce }, { upload })).status,
      500,
      'A policy that gives no name signs nothing',
    );
  });
});
