import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import sharp from 'sharp';
import { emptyProject, tarball } from '../support/project.js';
import { quadrants } from '../support/test-cloud.js';
import { pdfOf, renderPdf } from '../support/test-pdfs.js';
import { inBackground } from './background.js';

const app = `
  import { createServer } from 'node:http';
  import { createHandler, toNodeListener } from '@cld-elements/server';
  const handler = createHandler({ apiBase: process.env.API_BASE, authorize: { sign: () => true } });
  const server = createServer(toNodeListener(handler));
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

const portal = `
  import { createServer } from 'node:http';
  import { createHandler, toNodeListener } from '@cld-elements/server';
  const { API_BASE: apiBase } = process.env;
  const authorize = { 'pdf/download': () => ({ id: 'Иван' }) };
  const server = createServer(toNodeListener(createHandler({ apiBase, deliveryBase: apiBase + '/demo', authorize })));
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

/** Each line that the types must refuse is marked. */
const typed = `
  import { createHandler, type Authorization } from '@cld-elements/server';
  createHandler({ authorize: { restore: ({ publicId, action }) => publicId.startsWith(action), assets: ({ tag }) => !tag } });
  createHandler({ authorize: ({ action, publicId }) => action === 'media' && !!publicId });
  createHandler({ authorize: async (asked: Authorization) => ({ id: asked.action }) });
  // @ts-expect-error -- It is no action.
  createHandler({ authorize: { upload: () => true } });
  // @ts-expect-error -- Signing is about no asset.
  createHandler({ authorize: { sign: ({ publicId }) => !!publicId } });`;

const cloudinaryUrl = 'cloudinary://123456789012345:emulator-secret@demo';

describe('the server and the emulator, each installed alone from its tarball', () => {
  const stack = [];
  let emulator, server, serverProject;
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
    serverProject = await installed('cld-elements-server', { 'app.js': app, 'portal.js': portal });
    server = await inBackground(serverProject, ['app.js'], {
      CLOUDINARY_URL: cloudinaryUrl,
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

  for (const [format, file] of [
    ['esm', 'bundle.mjs'],
    ['cjs', 'bundle.cjs'],
  ]) {
    it(`the server, bundled into one ${format} file with nothing beside it, stamps a Cyrillic name`, async (t) => {
      const alone = await emptyProject();
      t.after(alone.remove);
      const entryPoints = [serverProject.path('portal.js')];
      await build({ entryPoints, outfile: alone.path(file), bundle: true, platform: 'node', format });
      const bundled = await inBackground(alone, [file], { CLOUDINARY_URL: cloudinaryUrl, API_BASE: emulator.url });
      t.after(bundled.stop);

      const body = new FormData();
      for (const [name, value] of Object.entries({ public_id: format, type: 'authenticated' })) body.set(name, value);
      body.set('file', new Blob([await pdfOf([[200, 200]])]), 'paper.pdf');
      const headers = { authorization: `Basic ${btoa('123456789012345:emulator-secret')}` };
      await fetch(`${emulator.url}/v1_1/demo/image/upload`, { method: 'POST', body, headers });
      const response = await fetch(`${bundled.url}/api/cld/pdf/download?publicId=${format}`);
      const [page] = await renderPdf(await response.arrayBuffer(), 1);
      assert.ok(page.text.includes('Иван') && page.grey.some((level) => level < 230));
    });
  }

  it("the server's command checks the emulator's account", async () => {
    const env = { ...process.env, CLOUDINARY_URL: `${cloudinaryUrl}?upload_prefix=${emulator.url}` };
    const { status, stdout } = spawnSync(serverProject.path('node_modules/.bin/cld-account'), ['check'], { env });
    assert.deepEqual([status, /Will stop an element: Lists\.$/m.test(`${stdout}`)], [1, true]);
  });

  it("the server's types give each action its own argument", async () => {
    await serverProject.write({ 'typed.ts': typed });
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    const types = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
    const tsc = resolve('node_modules/typescript/bin/tsc');
    assert.equal((await serverProject.run(process.execPath, [tsc, ...flags, ...types, 'typed.ts'])).stdout, '');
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
