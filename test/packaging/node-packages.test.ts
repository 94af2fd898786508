import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import sharp from 'sharp';
import { emptyProject, tarball } from '../support/project.js';
import { quadrants } from '../support/test-cloud.js';
import { pdfOf } from '../support/test-pdfs.js';
import { inBackground } from './background.js';

const app = `
  import { createServer } from 'node:http';
  import { createHandler, toNodeListener } from '@cld-elements/server';
  const handler = createHandler({ apiBase: process.env.API_BASE, authorize: () => true });
  const server = createServer(toNodeListener(handler));
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

describe('the server and the emulator, each installed alone from its tarball', () => {
  const stack = [];
  let emulator, server;
  async function installed(name, files) {
    const project = await emptyProject();
    stack.push(project.remove);
    await project.write(files);
    await project.install(await tarball(name));
    return project;
  }

  before(async () => {
    const media = {
      'media/hat.png': await quadrants(80, 40).png().toBuffer(),
      'media/paper.pdf': await pdfOf([[200, 100]]),
    };
    const cloud = await installed('cld-elements-emulator', media);
    emulator = await inBackground(cloud, ['node_modules/.bin/cld-emulator', '--data', 'data', '--media', 'media']);
    stack.push(emulator.stop);
    server = await inBackground(await installed('cld-elements-server', { 'app.js': app }), ['app.js'], {
      CLOUDINARY_URL: 'cloudinary://123456789012345:emulator-secret@demo',
      API_BASE: emulator.url,
    });
    stack.push(server.stop);
  });
  after(async () => {
    for (const close of stack.reverse()) await close();
  });

  it('the emulator transforms an image, draws text and renders a PDF', async () => {
    for (const path of [
      'c_scale,w_40/hat.webp',
      'l_text:Arial_20:Hi/fl_layer_apply/c_scale,w_40/hat.webp',
      'pg_1/c_scale,w_40/paper.webp',
    ]) {
      const response = await fetch(`${emulator.url}/demo/image/upload/${path}`);
      assert.equal(response.headers.get('x-cld-error'), null);
      const { format, width, height } = await sharp(await response.arrayBuffer()).metadata();
      assert.deepEqual([format, width, height], ['webp', 40, 20], path);
    }
  });

  it('the server signs an upload that the emulator accepts', async () => {
    const paramsToSign = { timestamp: Math.round(Date.now() / 1000) };
    const headers = { 'content-type': 'application/json' };
    const answer = await fetch(`${server.url}/api/cld/sign`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ paramsToSign }),
    });
    const { signature, api_key, params } = await answer.json();
    const body = new FormData();
    for (const [name, value] of Object.entries({ ...params, signature, api_key })) body.set(name, value);
    body.set('file', new Blob([await quadrants(30, 10).png().toBuffer()]), 'hat.png');
    const result = await (await fetch(`${emulator.url}/v1_1/demo/image/upload`, { method: 'POST', body })).json();
    assert.deepEqual([result.error, result.width], [undefined, 30]);
  });
});
