// core's upload() in Node, signed by the server package as its examples set it up, against the emulator.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { createHandler, toNodeListener } from '@cld-elements/server';
import { upload } from '@cld-elements/core';
import { startEmulator } from '@cld-elements/emulator';
import { owners } from '../../packages/server/examples/app.js';
import { quadrants } from '../support/test-cloud.js';

let emulator, photo;
before(async () => {
  emulator = await startEmulator();
  photo = new File([await quadrants(20, 10).png().toBuffer()], 'hat.png');
  Object.assign(process.env, { CLOUDINARY_URL: emulator.cloudinaryUrl, PORT: '0' });
});
after(() => emulator.close());

async function routesOf(t, server) {
  if (!server.listening) await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/api/cld`;
}
const serve = (t, handler) => routesOf(t, createServer(toNodeListener(handler)).listen(0, '127.0.0.1'));
const post = (url, json, headers) =>
  fetch(url, {
    method: 'POST',
    body: JSON.stringify(json),
    headers: { 'content-type': 'application/json', ...headers },
  });

describe("the server package's examples", () => {
  for (const name of ['node', 'express', 'next-route']) {
    it(`${name}: signs within its policy, and saves a verified upload`, async (t) => {
      const example = await import(`../../packages/server/examples/${name}.js`);
      const base = await (example.server ? routesOf(t, example.server) : serve(t, example.POST));
      const anonymous = { apiBase: emulator.apiBase, signatureEndpoint: `${base}/sign` };
      const options = { ...anonymous, signatureHeaders: { cookie: 'user=7' } };

      await assert.rejects(upload(photo, anonymous), { code: 'unauthorized', status: 403 });
      await assert.rejects(upload(new File(['text'], 'a.txt'), options), { code: 'refused', status: 400 });
      const result = await upload(photo, options);
      assert.match(result.public_id, /^users\/7\//);
      assert.equal((await post(`${base}/verify`, result, options.signatureHeaders)).status, 200);
      assert.equal(owners.get(result.public_id), '7');

      const headers = options.signatureHeaders;
      assert.equal((await post(`${base}/versions/sign?publicId=shop/hero`, {}, headers)).status, 403);
      assert.equal((await fetch(`${base}/usage`, { headers })).status, 403);
    });
  }
});

describe('signed uploads', () => {
  it("cannot be turned into a delete or an overwrite of someone else's asset", async (t) => {
    const base = await serve(t, createHandler({ authorize: () => true }));
    const victim = await upload(photo, { apiBase: emulator.apiBase, signatureEndpoint: `${base}/sign` });
    const { params, signature, api_key } = await (
      await post(`${base}/sign`, { paramsToSign: { public_id: victim.public_id } })
    ).json();
    for (const action of ['destroy', 'upload']) {
      for (const fields of [
        params,
        { ...params, public_id: victim.public_id },
        { timestamp: params.timestamp, public_id: victim.public_id },
      ]) {
        const body = new FormData();
        for (const [name, value] of Object.entries({ ...fields, signature, api_key })) body.set(name, value);
        if (action === 'upload') body.set('file', new File([await quadrants(2, 2).png().toBuffer()], 'evil.png'));
        await fetch(`${emulator.apiBase}/v1_1/demo/image/${action}`, { method: 'POST', body });
      }
    }
    assert.equal(emulator.listAssets().find(({ public_id }) => public_id === victim.public_id).width, 20);
  });

  it('store one copy when the answer is lost, in chunks too', async (t) => {
    const signatureEndpoint = `${await serve(t, createHandler({ authorize: () => true, upload: { folder: 'once' } }))}/sign`;
    for (const size of [10, 6e6]) {
      const bytes = randomBytes(size);
      emulator.addFault({ match: '/upload', method: 'POST', skip: size > 5e6 ? 1 : 0, drop: 'response' });
      const loaded = [];
      const options = { apiBase: emulator.apiBase, signatureEndpoint, chunkSize: 5_242_880, retryDelay: 1 };
      const result = await upload(new File([bytes], 'a.bin'), {
        ...options,
        onProgress: (progress) => loaded.push(progress.loaded),
      });
      assert.ok(bytes.equals(Buffer.from(await (await fetch(result.secure_url)).arrayBuffer())));
      assert.equal(loaded.at(-1), size);
    }
    assert.equal(emulator.listAssets().filter(({ public_id }) => public_id.startsWith('once/')).length, 2);
  });

  it("give the app Cloudinary's own facts on request, and no secret when that fails", async (t) => {
    const [seen, logged] = [[], []];
    const onUpload = async ({ lookUp }) => seen.push(await lookUp());
    const base = await serve(
      t,
      createHandler({ authorize: () => true, onUpload, onError: (line) => logged.push(line) }),
    );
    const result = await upload(photo, { apiBase: emulator.apiBase, signatureEndpoint: `${base}/sign` });
    await post(`${base}/verify`, { ...result, width: 9999 });
    assert.deepEqual([seen[0].width, seen[0].format], [20, 'png']);

    emulator.addFault({ match: '/resources/', status: 401, error: `bad ${emulator.apiSecret}` });
    const response = await post(`${base}/verify`, result);
    assert.deepEqual([response.status, logged.length], [502, 1]);
    assert.ok(!JSON.stringify([await response.text(), seen, logged]).includes(emulator.apiSecret));
  });

  it('never take an asset that the policy named for their own lost try', async (t) => {
    const signatureEndpoint = `${await serve(t, createHandler({ authorize: () => true, upload: { publicId: 'doc' } }))}/sign`;
    let resume;
    const options = {
      apiBase: emulator.apiBase,
      signatureEndpoint,
      retryDelay: 1,
      onCheckpoint: (next) => (resume = next),
    };
    await upload(new File(['AAAA'], 'a.txt'), options);
    emulator.addFault({ match: '/upload', method: 'POST', drop: 'response' });
    await assert.rejects(upload(new File(['BBBB'], 'b.txt'), options), { code: 'exists' });
    await assert.rejects(upload(new File(['BBBB'], 'b.txt'), { ...options, resume }), { code: 'exists' });
  });
});
