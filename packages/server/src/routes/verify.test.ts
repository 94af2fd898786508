import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { verifyUpload } from '../index.js';
import { account, clientOf } from '../testing/client.js';

const proof = { public_id: 'sample', version: 1315060510, signature: '912d90b6fe28aa6820cf928bc440a65a0f36e002' };

describe('POST verify', () => {
  it('accepts the published vector, and gives the app nothing that is not signed', async () => {
    const [asked, saved] = [[], []];
    const call = clientOf({
      apiSecret: 'abcd',
      authorize: ({ action, publicId }) => (asked.push([action, publicId]), { id: 'a' }),
      onUpload: ({ request, lookUp, ...rest }) => saved.push(rest),
    });
    assert.equal((await call('verify', { ...proof, secure_url: 'https://evil.test/a.jpg', bytes: 1 })).status, 200);
    assert.deepEqual(asked, [['verify', 'sample']]);
    assert.deepEqual(saved, [{ publicId: 'sample', version: 1315060510, viewer: { id: 'a' } }]);
  });

  it('refuses any change, without calling the app', async () => {
    const call = clientOf({ apiSecret: 'abcd', onUpload: () => assert.fail('Called') });
    for (const change of [
      { public_id: 'other' },
      { version: 1 },
      { signature: '' },
      { signature: proof.signature + '0' },
    ]) {
      assert.equal((await call('verify', { ...proof, ...change })).error.code, 'bad-signature');
    }
    assert.equal((await call('verify', { ...proof, public_id: 'a&version=1' })).status, 400);
  });

  it('does not report success when the app could not save', async () => {
    const call = clientOf({ apiSecret: 'abcd', onUpload: () => Promise.reject(new Error('Disk full')) });
    assert.equal((await call('verify', proof)).status, 500);
    assert.match(call.logged[0], /Disk full/);
  });

  it("is also a function, for a form's value", () => {
    const secret = { ...account, apiSecret: 'abcd' };
    assert.deepEqual(verifyUpload(JSON.stringify(proof), secret), { publicId: 'sample', version: 1315060510 });
    assert.throws(() => verifyUpload('sample', secret), /value-format/);
    assert.throws(() => verifyUpload(proof, account), { code: 'bad-signature' });
  });

  it('gives nobody an upload from outside their own folder', async () => {
    const call = clientOf({
      apiSecret: 'abcd',
      upload: { folder: () => 'users/bob' },
      onUpload: () => assert.fail('Called'),
    });
    assert.equal((await call('verify', proof)).error.code, 'not-allowed');
  });
});
