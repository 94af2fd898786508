import assert from 'node:assert/strict';
import { test } from 'node:test';
import { degrees, PDFDocument, rgb } from '@cantoo/pdf-lib';
import { assertRefused, bytesOf, clientOf, jsonOf } from '../testing/client.js';
import { assertColor, BLUE, GREEN, RED, WHITE } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';

/** Pages of two inches by one, with a red, a green and a blue left half. The last is turned. */
async function threePages(password?: string): Promise<Buffer> {
  const document = await PDFDocument.create();
  for (const color of [rgb(1, 0, 0), rgb(0, 1, 0), rgb(0, 0, 1)]) {
    document.addPage([144, 72]).drawRectangle({ width: 72, height: 72, color });
  }
  document.getPage(2).setRotation(degrees(90));
  if (password) document.encrypt({ userPassword: password, ownerPassword: password });
  return Buffer.from(await document.save({ useObjectStreams: false }));
}

const emulator = await scratchEmulator();
const { get, image, post } = clientOf(emulator);
const pdf = await threePages();
const uploaded = await jsonOf(post(pdf, { upload_preset: 'demo', public_id: 'doc' }));
const configure = (settings: unknown) =>
  fetch(`${emulator.url}/_emulator/settings`, { method: 'POST', body: JSON.stringify(settings) });

test('pages are counted on upload and in the details', async () => {
  assert.deepEqual([uploaded.resource_type, uploaded.format, uploaded.pages], ['image', 'pdf', 3]);
  const headers = { Authorization: `Basic ${btoa(`${emulator.apiKey}:${emulator.apiSecret}`)}` };
  const details = await jsonOf(fetch(`${emulator.url}/v1_1/demo/resources/image/upload/doc?pages=true`, { headers }));
  assert.equal(details.pages, 3);
});

test('a page is drawn at its density, upright, and then is an image', async () => {
  const first = await image('doc.png');
  assert.deepEqual(first.size, [300, 150]);
  assertColor(first.at(10, 10), RED);
  assertColor(first.at(290, 10), WHITE);
  assert.deepEqual((await image('dn_300,pg_2/doc.jpg')).size, [600, 300]);
  const turned = await image('pg_3/c_limit,w_50/f_auto/q_auto/doc', { headers: { Accept: 'image/webp' } });
  assert.deepEqual([turned.format, turned.size], ['webp', [50, 100]]);
  assertColor(turned.at(25, 10), BLUE);
  const { input, output } = await jsonOf(get('pg_3/w_15/fl_getinfo/doc.jpg'));
  assert.deepEqual([input.width, input.height, output.height], [150, 300, 30]);
});

test('a range is a smaller PDF, and q_auto is no larger a one', async () => {
  for (const [range, colors] of Object.entries({ '2-': [GREEN, BLUE], '1;3': [RED, BLUE], '2': [GREEN] })) {
    const response = await get(`pg_${range}/fl_attachment:part/doc.pdf`);
    assert.equal(response.headers.get('content-disposition'), 'attachment; filename="part.pdf"');
    const part = await emulator.addAsset({ publicId: 'part', bytes: await bytesOf(response) });
    assert.equal(part.pages, colors.length);
    for (const [index, color] of colors.entries())
      assertColor((await image(`pg_${index + 1}/part.png`)).at(9, 9), color);
  }
  const packed = await get('q_auto/doc.pdf');
  assert.equal(packed.headers.get('x-cld-emulator'), 'approximated');
  assert.ok((await bytesOf(packed)).length <= pdf.length);
});

test('bad pages and unreadable files are refused with their cause', async () => {
  await assertRefused(get('pg_9999/doc.jpg'), 400, /^Image only has 3 pages and page 9999 requested$/);
  await assertRefused(get('pg_2-4/doc.pdf'), 400, /only has 3 pages and page 4/);
  await assertRefused(get('pg_3-1/doc.pdf'), 400, /Invalid page/);
  await assertRefused(get('dn_0/doc.jpg'), 400, /Invalid density/);
  await assertRefused(get('dn_9000/doc.jpg'), 400, /Megapixels/);
  await assertRefused(get('w_100/doc.pdf'), 501, /w_100/);
  const locked = await threePages('secret');
  const asImage = (bytes: Buffer) => post(bytes, { upload_preset: 'demo' }, { path: 'image/upload' });
  await assertRefused(asImage(locked), 400, /Password-protected/);
  await assertRefused(asImage(pdf.subarray(0, 100)), 400, /Invalid PDF file/);
  assert.equal((await jsonOf(post(locked, { upload_preset: 'demo' }))).resource_type, 'raw');
});

test("a free account's block stops PDFs, raw ones too, but not their pages", async () => {
  const raw = await emulator.addAsset({ publicId: 'doc.pdf', bytes: pdf, resourceType: 'raw' });
  assert.deepEqual(await jsonOf(configure({ pdfDelivery: false })), {
    pdfDelivery: false,
    resourceList: false,
    fetchDelivery: true,
    strictTransformations: false,
  });
  for (const path of ['doc', 'doc.pdf', 'pg_2/doc.pdf']) await assertRefused(get(path), 401, /^deny or ACL failure$/);
  await assertRefused(fetch(raw.url), 401, /deny or ACL failure/);
  assertColor((await image('pg_2/doc.jpg')).at(9, 9), GREEN);
  await assertRefused(configure({ pdfDelivery: true, secret: 'x' }), 400, /Unknown setting secret/);
  await assertRefused(configure({ pdfDelivery: 'no' }), 400, /true or false/);
  await jsonOf(configure({ pdfDelivery: true, resourceList: true }));
  assert.deepEqual(await bytesOf(await get('doc.pdf')), pdf);
  await assertRefused(fetch(`${emulator.deliveryBase}/image/list/none.json`), 404, /No resources/);
});
