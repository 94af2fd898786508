// What the library relies on and Cloudinary does not document, checked against the account in CLOUDINARY_URL.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { before, describe, it } from 'node:test';
import sharp from 'sharp';
import {
  addDays,
  assetUrl,
  countPages,
  dayOf,
  fetchTag,
  imageUrl,
  parseThumbnails,
  parseUrl,
  pdfPageUrl,
  pdfUrl,
  placeholders,
  planVideo,
  posterUrl,
  previewUrl,
  thumbnailsUrl,
  upload,
  videoUrl,
} from '@cld-elements/core';
import { fourSeconds } from '../../packages/emulator/src/testing/videos.js';
import { verifyUpload } from '@cld-elements/server';
import { signedReply } from '../../packages/server/src/signature.js';
import { clientOf } from '../../packages/server/src/testing/client.js';
import { quadrants } from '../support/test-cloud.js';
import { pdfOf } from '../support/test-pdfs.js';
import { account, api, claim, delivered, folder, get, store } from './account.js';

const { signal } = new AbortController();
const png = await quadrants(400, 200).png().toBuffer();
const sizeOf = async (bytes) =>
  sharp(bytes)
    .metadata()
    .then(({ width, height }) => [width, height]);

describe(`the account ${account.cloudName} at ${account.apiBase}`, () => {
  let picture, where, server;
  const named = (name, more?) => ({ ...where, publicId: `${folder}/${name}`, ...more });
  before(async () => {
    picture = await store('a+b, é.v2', png, { tags: folder, context: { alt: 'x=y|z & \\' } });
    // The account's own answer says where it delivers from.
    where = { deliveryBase: /^.*?(?=\/image\/upload\/)/.exec(picture.secure_url)[0] };
    server = (options?) => clientOf({ ...account, ...where, ...options });
  });

  describe('uploads', () => {
    it('takes a signature over "&" and escaped context, and signs its reply', () => {
      assert.deepEqual(
        [picture.context.custom, verifyUpload(picture).publicId],
        [{ alt: 'x=y|z & \\' }, picture.public_id],
      );
    });

    it('joins chunks, the first and the last of which come alone', async () => {
      const bytes = randomBytes(5 * 1024 ** 2 + 4000);
      const result = await store('chunks.bin', bytes, { resourceType: 'raw', chunkSize: 5 * 1024 ** 2 });
      assert.ok(bytes.equals(await delivered(result.secure_url)));
    });

    it('lets a browser send the chunk headers', async () => {
      const asked = {
        origin: 'http://localhost',
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'content-range,x-unique-upload-id',
      };
      const { headers } = await fetch(`${account.apiBase}/v1_1/${account.cloudName}/auto/upload`, {
        method: 'OPTIONS',
        headers: asked,
      });
      for (const name of [/content-range|\*/i, /x-unique-upload-id|\*/i])
        assert.match(headers.get('access-control-allow-headers'), name);
    });

    it('says that a taken ID exists, that a signature is stale, and that a preset is unknown', async () => {
      await assert.rejects(store('a+b, é.v2', png, { params: { overwrite: false } }), { code: 'exists' });
      const { params, signature, api_key } = signedReply(
        { timestamp: '1315060510', public_id: claim(`${folder}/stale`) },
        account,
      );
      const body = new URLSearchParams({
        ...params,
        signature,
        api_key,
        file: `data:image/png;base64,${png.toString('base64')}`,
      });
      const stale = await fetch(`${account.apiBase}/v1_1/${account.cloudName}/image/upload`, { method: 'POST', body });
      assert.match((await stale.json()).error.message, /^Stale request/);
      await assert.rejects(upload(new File([png], 'a.png'), { ...account, uploadPreset: folder }), /preset/i);
    });

    it('puts `folder` before the public ID', async () => {
      const { params, signature, api_key } = signedReply(
        { timestamp: `${Math.floor(Date.now() / 1000)}`, folder, public_id: 'inside' },
        account,
      );
      claim(`${folder}/inside`);
      const file = `data:image/png;base64,${png.toString('base64')}`;
      const { public_id } = await (await api('POST', 'image/upload', { ...params, signature, api_key, file })).json();
      assert.equal(claim(public_id), `${folder}/inside`);
    });
  });

  describe('images', () => {
    it('delivers an ID with a dot, a plus and a comma, to a page on another origin', async () => {
      const bytes = await delivered(imageUrl(named('a+b, é.v2', { width: 100, height: 100 })));
      assert.deepEqual([await sizeOf(bytes), bytes.headers.get('access-control-allow-origin')], [[100, 100], '*']);
      assert.equal(parseUrl(picture.secure_url, where).publicId, picture.public_id);
    });

    it('takes doubly encoded commas, slashes, percent signs and emoji in text', async () => {
      const plain = await delivered(imageUrl(named('a+b, é.v2', { format: 'png' })));
      const transformation = { text: 'a, b / 100% 🎉', fontSize: 30 };
      assert.ok(!plain.equals(await delivered(imageUrl(named('a+b, é.v2', { format: 'png', transformation })))));
    });

    it('makes each placeholder, of under 2 kB', async () => {
      for (const transformation of Object.values(placeholders))
        assert.ok((await delivered(assetUrl(named('a+b, é.v2', { transformation })))).length < 2000, transformation);
    });

    it('gives a page the reason for a failure', async () => {
      const { status, headers } = await get(imageUrl(named('missing')));
      assert.deepEqual([status, /not found/i.test(headers.get('x-cld-error'))], [404, true]);
      assert.match(headers.get('access-control-expose-headers'), /x-cld-error/i);
    });

    it('lists a tag, or refuses with 401 or 403', async (t) => {
      const list = await fetchTag(where, folder, signal).catch(
        (error) => (assert.equal(error.code, 'unauthorized'), undefined),
      );
      if (!list) return t.diagnostic('This account restricts lists.');
      assert.deepEqual(
        list.items.map(({ public_id, context }) => [public_id, context.custom.alt]),
        [[picture.public_id, 'x=y|z & \\']],
      );
      assert.deepEqual((await fetchTag(where, `${folder}-none`, signal)).items, []);
    });
  });

  describe('videos', () => {
    before(async () => store('clip', await fourSeconds('640x360'), { resourceType: 'video' }));

    it('answers a range, and has a poster and a spliced preview', async () => {
      await delivered(videoUrl(named('clip')));
      assert.equal((await delivered(videoUrl(named('clip')), { range: 'bytes=0-99' })).status, 206);
      assert.deepEqual(await sizeOf(await delivered(posterUrl(named('clip', { width: 320 })))), [320, 180]);
      const preview = await delivered(previewUrl(planVideo(named('clip')), '0 2', 1, 320));
      assert.match(preview.headers.get('content-type'), /^video\//);
    });

    it('streams with sp_auto, and keeps a sheet of thumbnails beside its cues', async () => {
      assert.match(`${await delivered(videoUrl(named('clip', { streaming: true })))}`, /^#EXTM3U/);
      const url = thumbnailsUrl(planVideo(named('clip')));
      const [{ box, url: sheet }] = parseThumbnails(`${await delivered(url)}`, url);
      assert.ok((await sizeOf(await delivered(sheet)))[0] >= box[2]);
    });

    it('takes a query for the views of one ID', async () => {
      const { status, views } = await server()(`insights?publicId=${folder}/clip`);
      assert.deepEqual([status, views], [200, []]);
    });
  });

  describe('PDFs', () => {
    for (const pages of [1, 3]) {
      it(`counts ${pages} from outside, draws a page, and delivers the file or refuses with 401`, async (t) => {
        await store(`pages-${pages}`, await pdfOf(Array(pages).fill([300, 400])));
        const urlOf = (page) => pdfPageUrl(named(`pages-${pages}`), { page, width: 96 });
        assert.deepEqual(
          [await countPages(urlOf, signal), (await sizeOf(await delivered(urlOf(pages))))[0]],
          [pages, 96],
        );
        const { status } = await get(pdfUrl(named(`pages-${pages}`)));
        assert.ok([200, 401].includes(status));
        if (status === 401) t.diagnostic('This account does not deliver PDFs.');
      });
    }
  });

  describe('the Admin API', () => {
    it('reports a day, its credits by item, and its rate limit as a date', async () => {
      const day = addDays(dayOf(Date.now()), -2);
      const { days, incomplete, credits, account: facts } = await server()(`usage?from=${day}&to=${day}`);
      assert.deepEqual(
        [days.map(({ date }) => date), incomplete, typeof credits.total, typeof facts.plan],
        [[day], false, 'number', 'string'],
      );
      const dated = await api('GET', `usage/${day.split('-').reverse().join('-')}`);
      assert.equal((await dated.json()).date_requested.slice(0, 10), day);
      assert.ok(Date.parse(dated.headers.get('x-featureratelimit-reset')) > Date.now() - 60_000);
    });

    it('holds an upload as pending, takes a verdict, and then delivers it by a signed URL alone', async () => {
      const { public_id: publicId } = await store('held', png, {
        params: { type: 'authenticated', moderation: 'manual' },
      });
      const call = server({ urls: { folders: [folder], approvedOnly: true } });
      const urls = [imageUrl(named('held', { type: 'authenticated', width: 96 }))];
      assert.match((await call('urls', { urls })).error.message, /pending/);
      assert.equal(
        (await call('moderation/review', { publicId, type: 'authenticated', status: 'approved' })).status,
        'approved',
      );
      await delivered((await call('urls', { urls })).urls[0]);
      assert.equal((await get(urls[0])).status, 401);
    });

    it('keeps, gives out and restores a backup', async () => {
      const { public_id: publicId } = await store('kept', png, { params: { backup: true } });
      await store('kept', await quadrants(40, 20).png().toBuffer(), { params: { backup: true } });
      const call = server();
      const { versions, backups } = await call(`versions?publicId=${publicId}`);
      assert.deepEqual([backups, versions.map(({ current }) => current)], [true, [true, false]]);
      const versionId = versions[1].version_id;
      const file = await call.handler(
        new Request(`http://app.test/api/cld/versions/file?publicId=${publicId}&versionId=${versionId}`),
      );
      assert.ok(png.equals(Buffer.from(await file.arrayBuffer())));
      assert.equal((await call('versions/restore', { publicId, versionId })).status, 200);
      assert.equal(
        (await call(`versions?publicId=${publicId}`)).versions.find(({ current }) => current).bytes,
        png.length,
      );
    });
  });
});
