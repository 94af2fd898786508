import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { upload } from '@cld-elements/core';
import { startEmulator } from '@cld-elements/emulator';
import { Refusal } from '@cld-elements/server';
import { clientOf } from '../../packages/server/src/testing/client.js';

describe('POST delete', () => {
  let emulator;
  before(async () => (emulator = await startEmulator()));
  after(() => emulator.close());

  const viewerOf = ({ request }) => ({ id: request.headers.get('x-user') });
  const as = (user) => ({ headers: { 'content-type': 'application/json', 'x-user': user } });
  const isStored = async ({ secure_url }) => (await fetch(secure_url)).ok;
  const server = (options) =>
    clientOf({ ...emulator, authorize: { sign: viewerOf, delete: viewerOf }, deleteWindow: 60, ...options });

  async function uploaded(call, options) {
    let upload_id;
    const result = await upload(new File(['text'], 'a.txt'), {
      apiBase: emulator.apiBase,
      sign: (paramsToSign) => call('sign', { paramsToSign }, as('ann')),
      onCheckpoint: ({ uploadId }) => (upload_id = uploadId),
      ...options,
    });
    return { ...result, upload_id };
  }

  it('is off without its option, whatever authorize says', async () => {
    const call = server({ deleteWindow: undefined, authorize: () => ({ id: 'ann' }) });
    const proof = await uploaded(call);
    assert.match((await call('delete', proof)).error.message, /deleteWindow/);
    assert.ok(await isStored(proof));
  });

  for (const [naming, policy] of Object.entries({
    'a random name': { folder: 'a.b/c' },
    "the viewer's own name": { folder: 'me', publicId: ({ viewer }) => `${viewer.id}.txt` },
  })) {
    it(`deletes an upload with ${naming} for its viewer alone, and tells the app once`, async () => {
      const heard = [];
      const call = server({ upload: policy, onDelete: ({ publicId, viewer }) => heard.push([publicId, viewer.id]) });
      const proof = await uploaded(call);
      assert.equal((await call('delete', proof, as('bob'))).error.code, 'not-allowed');
      assert.equal((await call('delete', { ...proof, signature: '0' }, as('ann'))).error.code, 'bad-signature');
      assert.ok(await isStored(proof));
      assert.equal((await call('delete', proof, as('ann'))).result, 'ok');
      assert.equal((await call('delete', proof, as('ann'))).result, 'not found');
      assert.deepEqual([await isStored(proof), heard], [false, [[proof.public_id, 'ann']]]);
    });
  }

  it("refuses a result alone, an upload that it did not sign, and a name that is everybody's", async () => {
    const call = server({ authorize: { sign: () => true, delete: () => true } });
    const fixed = server({ upload: { publicId: 'shared.txt' } });
    for (const [ask, proof] of [
      [call, { ...(await uploaded(call)), upload_id: undefined }],
      [call, await uploaded(call, { sign: undefined, cloudName: 'demo', uploadPreset: 'demo' })],
      [fixed, await uploaded(fixed)],
    ]) {
      assert.deepEqual([(await ask('delete', proof, as('ann'))).status, await isStored(proof)], [403, true]);
    }
  });

  it('refuses an old upload, a replaced one, and one that the app holds on to', async (t) => {
    const call = server({
      onDelete() {
        throw new Refusal(409, 'in-use', 'A listing shows it.');
      },
    });
    const proof = await uploaded(call);
    const refusal = async () => (await call('delete', proof, as('ann'))).error;
    assert.equal((await refusal()).code, 'in-use');
    await emulator.addAsset({ publicId: proof.public_id, resourceType: 'raw', bytes: Buffer.from('new') });
    assert.equal((await refusal()).code, 'superseded');
    t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 65_000 });
    assert.match((await refusal()).message, /only for 60 seconds/);
  });
});
