import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import sharp from 'sharp';
import { startEmulator } from '@cld-elements/emulator';
import { scratchOrigin } from '../../packages/emulator/src/testing/scratch.js';
import { createHandler } from '@cld-elements/server';
import { changed, pdfOf, renderPdf, slant } from '../support/test-pdfs.js';

const emulator = await startEmulator();
const original = await pdfOf([0, 90, 180, 270].map((rotation) => [400, 600, undefined, rotation]));
await emulator.addAsset({ publicId: 'docs/plan', type: 'authenticated', bytes: original });
await emulator.addAsset({
  publicId: 'broken.pdf',
  type: 'authenticated',
  resourceType: 'raw',
  bytes: original.subarray(0, 200),
});

const portal = (viewer, options) => {
  const handler = createHandler({
    ...emulator,
    authorize: { 'pdf/view': () => viewer, 'pdf/download': () => viewer },
    onError: () => {},
    ...options,
  });
  return (path, query = '', id = 'docs/plan') =>
    handler(new Request(`http://app.test/api/cld/pdf/${path}?publicId=${id}&${query}`));
};
const refusal = async (response) => [response.status, (await response.json()).error.code];

describe('the secure PDF portal', () => {
  after(() => emulator.close());

  it('stamps every page, upright however the page is turned', async () => {
    const [before, stamped] = [
      await renderPdf(original),
      await renderPdf(await (await portal({ id: 'zoe@example.com' })('download')).arrayBuffer()),
    ];
    assert.deepEqual(
      stamped.map((page, at) => [changed(before[at], page) > 0.01, slant(before[at], page)]),
      Array(4).fill([true, 30]),
    );
  });

  it('stamps a range, and tells the audit log before it goes out', async () => {
    const log = [];
    const response = await portal({ id: 7, name: 'Zoë' }, { onDownload: ({ request, ...entry }) => log.push(entry) })(
      'download',
      'range=4, 1-2',
    );
    assert.equal(response.headers.get('content-disposition'), "attachment; filename*=UTF-8''plan.pdf");
    assert.deepEqual(
      (await renderPdf(await response.arrayBuffer())).map(({ text, width }) => [text.includes('Zoë'), width]),
      [
        [true, 200],
        [true, 300],
        [true, 300],
      ],
    );
    assert.deepEqual(log, [{ publicId: 'docs/plan', viewer: { id: '7', name: 'Zoë' }, pages: [1, 2, 4] }]);
    assert.equal((await portal({ id: 7 }, { onDownload: () => assert.fail('No log') })('download')).status, 500);
  });

  it('draws a name in the first font that has it, and otherwise sends nothing', async () => {
    const fonts = [readFileSync('node_modules/@expo-google-fonts/m-plus-1p/700Bold/MPLUS1p_700Bold.ttf')];
    for (const [id, options] of [['Иван'], ['Zoe\u0308'], ['山田', { pdf: { fonts } }]]) {
      const [page] = await renderPdf(await (await portal({ id }, options)('download', 'range=1')).arrayBuffer());
      assert.ok(page.text.includes(id.normalize()) && page.grey.some((level) => level < 230), id);
    }
    const { error } = await (await portal({ id: 'Mr 山田' })('download')).json();
    assert.match(error.message, /no font has "山田"/);
  });

  it('bakes the identity into each page image, whatever the request says', async () => {
    const image = async (id, query) =>
      Buffer.from(await (await portal({ id })('page', `format=png&${query}`)).arrayBuffer());
    const marked = await image('alice', 'width=640');
    assert.ok((await sharp(marked).stats()).channels[0].min < 230);
    for (const edit of ['watermark=', 'watermark=bob', 'viewer=bob', 'transformation=w_9', 'type=upload']) {
      assert.ok(marked.equals(await image('alice', `width=640&${edit}`)), edit);
    }
    assert.ok(!marked.equals(await image('bob', 'width=640')));
    assert.ok((await sharp(await image('a'.repeat(120), 'width=1')).stats()).channels[0].min < 250, 'A thumbnail too');
  });

  it('shows no URL of Cloudinary, and no edit of its own reaches an unmarked file', async () => {
    const get = portal({ id: 'alice' });
    const replies = [await get('info'), await get('page'), await get('download')];
    for (const [query, status] of [
      ['format=pdf', 400],
      ['page=1-4', 400],
      ['page=0', 400],
      ['page=5', 404],
      ['width=9/fl_attachment', 400],
    ]) {
      replies.push(await get('page', query));
      assert.equal(replies.at(-1).status, status, query);
    }
    for (const id of ['docs/plan.pdf', '../docs/plan', 'docs/plan%23'])
      assert.notEqual((await get('page', '', id)).status, 200, id);
    emulator.addFault({
      match: '/image/authenticated/s--',
      status: 500,
      error: `at ${emulator.deliveryBase}/s--AbCd1234--/x`,
    });
    replies.push(await get('download'));
    for (const reply of replies)
      assert.doesNotMatch(JSON.stringify([...reply.headers]) + (await reply.text()), /127\.0\.0\.1|s--/);
    assert.equal((await fetch(`${emulator.deliveryBase}/image/authenticated/pg_1/v1/docs/plan.jpg`)).status, 401);
  });

  it('answers 502 when Cloudinary answers a page or a file with something else', async () => {
    for (const path of ['page', 'download']) {
      const origin = await scratchOrigin((_, response) =>
        response.setHeader('content-type', 'text/html').end('<p>Oops'),
      );
      const response = await portal({ id: 'a' }, { deliveryBase: `http://${origin}` })(path);
      assert.deepEqual([response.status, (await response.json()).error.message.includes('text/html')], [502, true]);
    }
  });

  it('asks authorize each time, and serves nobody without a name to stamp', async () => {
    const answers = [{ id: 'a' }, false];
    const get = portal(undefined, { authorize: () => answers.shift() });
    assert.deepEqual([(await get('page')).status, (await get('page')).status], [200, 403]);
    for (const viewer of [true, { id: ' \u200b' }]) {
      for (const path of ['page', 'download'])
        assert.deepEqual(await refusal(await portal(viewer)(path)), [403, 'no-identity']);
    }
  });

  it('refuses a damaged file, a bad range, an account that blocks PDFs, and a large file before fetching it', async () => {
    const get = portal({ id: 'a' });
    assert.deepEqual(await refusal(await get('download', '', 'broken.pdf')), [422, 'corrupt']);
    assert.deepEqual(await refusal(await get('download', 'range=9')), [400, 'invalid-request']);
    emulator.addFault({ match: 'plan.pdf', status: 401, error: 'deny or ACL failure' });
    assert.deepEqual(await refusal(await get('download')), [403, 'pdf-delivery-blocked']);
    const fetched = emulator.requests('plan.pdf').length;
    assert.deepEqual(await refusal(await portal({ id: 'a' }, { pdf: { maxBytes: 100 } })('download')), [
      413,
      'too-large',
    ]);
    assert.equal(emulator.requests('plan.pdf').length, fetched);
  });
});
