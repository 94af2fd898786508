// What an account's settings and caps do, as far as Cloudinary does not document it. A check of a setting that this
// account does not have says so, and shows nothing.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { before, describe, it } from 'node:test';
import sharp from 'sharp';
import {
  assetUrl,
  failureOf,
  imageUrl,
  pictureFallback,
  planImage,
  planVideo,
  refusesTransformations,
  videoFallback,
  videoUrl,
} from '@cld-elements/core';
import { fourSeconds } from '../../packages/emulator/src/testing/videos.js';
import { checkAccount } from '../../packages/server/src/account-check/check-account.js';
import { signing } from '../../packages/server/src/delivery.js';
import { clientOf } from '../../packages/server/src/testing/client.js';
import { quadrants, solid } from '../support/test-cloud.js';
import { pdfOf } from '../support/test-pdfs.js';
import { account, api, delivered, folder, get, store } from './account.js';

/** The error that an element would make of a URL, if it is refused. */
async function refusalOf(url) {
  const response = await get(url);
  await response.body?.cancel();
  return response.ok ? undefined : failureOf(url, response);
}

describe(`the settings of ${account.cloudName}`, () => {
  let picture, where, findings, limits;
  const named = (name, more?) => ({ ...where, publicId: `${folder}/${name}`, ...more });
  /** Signed, so that the same checks hold on an account with strict transformations. */
  const signed = (name, more?) => named(name, { ...signing({ ...account, ...where }), ...more });
  const isOn = (name) => findings.find((finding) => finding.name === name).status === 'stops';

  before(async () => {
    picture = await store('picture', await quadrants(400, 200).png().toBuffer(), { tags: folder });
    await store('paper', await pdfOf([[90, 90]]));
    await store('clip', await fourSeconds('640x360'), { resourceType: 'video' });
    where = { deliveryBase: /^.*?(?=\/image\/upload\/)/.exec(picture.secure_url)[0] };
    findings = await checkAccount({ ...account, ...where });
    limits = findings.find(({ name }) => name === 'caps').values;
  });

  it('has cld-account find what a real request finds', async () => {
    const refusals = {
      strict: await refusalOf(imageUrl(named('picture', { width: 96 }))),
      pdf: await refusalOf(assetUrl(named('paper', { extension: 'pdf' }))),
      lists: await refusalOf(assetUrl({ ...where, type: 'list', publicId: folder, extension: 'json' })),
    };
    for (const [name, refusal] of Object.entries(refusals))
      assert.equal(refusal?.status, isOn(name) ? 401 : undefined, name);
    if (refusals.pdf) assert.match(refusals.pdf.message, /Allow delivery of PDF/);
  });

  it('with strict transformations, delivers the original and what is signed, and nothing else', async (t) => {
    if (!isOn('strict')) return t.diagnostic('This account has no strict transformations.');
    await delivered(picture.secure_url);
    await delivered(imageUrl(signed('picture', { width: 96 })));
    for (const url of [imageUrl(named('picture', { width: 192 })), assetUrl(named('picture'))]) {
      assert.ok(refusesTransformations(await refusalOf(url)), url);
    }
  });

  it('names "type fetch" when it restricts fetching', async (t) => {
    if (!isOn('fetch')) return t.diagnostic('This account does not restrict fetch as a whole.');
    const { message } = await refusalOf(
      assetUrl({ ...where, type: 'fetch', publicId: 'https://example.invalid/a.jpg' }),
    );
    assert.match(message, /"Fetched URL"/);
  });

  it('lists a folder in either mode', async () => {
    const { resources, items = resources } = await clientOf({ ...account, ...where })(`assets?folder=${folder}`);
    assert.ok(items.some(({ public_id }) => public_id === picture.public_id));
    const { mode } = findings.find(({ name }) => name === 'folders').values;
    assert.equal(
      (await api('GET', `resources/by_asset_folder?asset_folder=${folder}`)).status,
      mode === 'fixed' ? 404 : 200,
    );
  });

  it('still says of a rejected asset that it is rejected', async () => {
    const bytes = await solid(9, 9, '#000').png().toBuffer();
    const { public_id: publicId } = await store('rejected', bytes, { params: { moderation: 'manual' } });
    const call = clientOf({ ...account, ...where, maxAge: { moderation: 0 } });
    await call('moderation/review', { publicId, status: 'rejected' });
    assert.equal((await call(`moderation?publicId=${publicId}`)).status, 'rejected');
  });

  it('pads a large portrait that is limited first', async () => {
    await store('portrait', await quadrants(3650, 5480).jpeg().toBuffer());
    const url = planImage(signed('portrait', { aspectRatio: '16:9', crop: 'pad' })).url(320);
    const { width, height } = await sharp(await delivered(url)).metadata();
    assert.deepEqual([width, height], [320, 180]);
  });

  it('says by how much an animation is over its cap, and delivers it narrower', async (t) => {
    if (!(limits.animatedPixels <= 50e6))
      return t.diagnostic('This account allows larger animations than is tried here.');
    const colors = Array.from({ length: 13 }, (_, index) => `#${index.toString(16)}00`);
    const frames = await Promise.all(colors.map((color) => solid(1000, 1000, color).png().toBuffer()));
    await store(
      'moving',
      await sharp(frames, { join: { animated: true } })
        .gif({ effort: 1 })
        .toBuffer(),
    );
    // An original that is over the cap could not be uploaded, so this one is enlarged.
    const plan = planImage(signed('moving', { aspectRatio: 1, crop: 'scale', widths: '96 2000' }));
    const refusal = await refusalOf(plan.url(2000));
    assert.match(refusal.message, /50 Megapixels\. Requested [\d.]+ Megapixels/);
    await delivered(pictureFallback(plan, plan.url(2000), refusal));
  });

  it('delivers a video as it was uploaded, with no extension', async () => {
    const original = await delivered(assetUrl(signed('clip', { resourceType: 'video' })));
    assert.ok(original.equals(await fourSeconds('640x360')));
  });

  it('refuses sp_auto after a resize, and takes q_auto with a named profile', async () => {
    const stream = (transformation) =>
      assetUrl(signed('clip', { resourceType: 'video', extension: 'm3u8', transformation }));
    assert.equal((await refusalOf(stream('c_limit,w_320/sp_auto')))?.status, 400);
    assert.match(`${await delivered(stream('q_auto/sp_sd'))}`, /^#EXTM3U/);
  });

  it("delivers the children that a signed stream's playlist names", async () => {
    const master = videoUrl(signed('clip', { streaming: true }));
    const child = new URL(/^[^#\s].*/m.exec(`${await delivered(master)}`)[0].trim(), master).href;
    assert.ok(child.startsWith(`${where.deliveryBase}/`), child);
    assert.match(`${await delivered(child)}`, /^#EXTM3U/);
  });

  it('counts a credit for each 1,000 transformations', async (t) => {
    const { transformations: { usage, credits_usage } = {} } = await (await api('GET', 'usage')).json();
    if (credits_usage === undefined) return t.diagnostic('This plan has no credits.');
    assert.ok(Math.abs(credits_usage - usage / 1000) <= 0.01, `${usage} transformations, ${credits_usage} credits`);
  });

  it('refuses to derive from a video over its cap, and delivers the original', async (t) => {
    const path = process.env.CLD_LARGE_VIDEO;
    if (!path) return t.diagnostic("Set CLD_LARGE_VIDEO to a file over the plan's cap, which is 40 MB on a free one.");
    await store('large', await readFile(path), { resourceType: 'video' });
    const plan = planVideo(signed('large'));
    const refusal = await refusalOf(plan.sources(640)[0].url);
    assert.equal((await delivered(videoFallback(plan, refusal), { range: 'bytes=0-99' })).status, 206);
  });
});
