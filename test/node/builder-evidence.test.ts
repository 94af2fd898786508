// The URL builder against two things that share no code with it: the official SDK and the emulator.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { v2 as sdk } from 'cloudinary';
import fc from 'fast-check';
import sharp from 'sharp';
import { assetUrl, imageAttributes, imageUrl, parseUrl } from '@cld-elements/core';
import { parseTransformation } from '@cld-elements/emulator';
import { quadrants, startTestCloud } from '../support/test-cloud.js';

const optional = (value) => fc.option(value, { nil: undefined });
const signWith = (secret) => (payload) =>
  createHash('sha1')
    .update(payload + secret)
    .digest('base64url')
    .slice(0, 8);

describe('against the official SDK', () => {
  const size = optional(fc.integer({ min: 1, max: 3000 }));
  const step = fc.record({
    width: size,
    height: size,
    crop: fc.constantFrom('fill', 'fit', 'scale', 'pad', 'thumb'),
    gravity: optional(fc.constantFrom('face', 'north_east')),
    effect: optional(fc.constantFrom('sepia', 'blur:300')),
    background: optional(fc.constantFrom('#ff0000', 'white')),
    radius: optional(fc.constantFrom(20, 'max')),
    angle: optional(fc.integer({ min: 1, max: 359 })),
    opacity: optional(fc.integer({ min: 1, max: 100 })),
  });
  const options = fc.record({
    publicId: fc.constantFrom('sample', 'a/b/c', 'red hat', 'fjør', 'salt,pepper', 'a+b', '山田/写真', 'my_dir/x'),
    resourceType: fc.constantFrom('image', 'video'),
    type: fc.constantFrom('upload', 'private', 'authenticated'),
    version: optional(fc.integer({ min: 1 })),
    extension: optional(fc.constantFrom('jpg', 'png')),
    transformation: fc.array(step, { maxLength: 3 }),
    signed: fc.boolean(),
  });
  const official = (id, more) =>
    sdk.url(id, { cloud_name: 'acme', api_secret: 'abcd', secure: true, urlAnalytics: false, ...more });

  it('builds and signs the same URL for ordinary input, and parses what the SDK builds', () => {
    const property = fc.property(options, ({ signed, ...given }) => {
      const expected = official(given.publicId, {
        resource_type: given.resourceType,
        type: given.type,
        version: given.version,
        format: given.extension,
        transformation: structuredClone(given.transformation).map((each) => ({ ...each })),
        sign_url: signed,
      });
      assert.equal(assetUrl({ cloudName: 'acme', ...given, sign: signed ? signWith('abcd') : undefined }), expected);
      assert.equal(assetUrl(parseUrl(expected)), expected);
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });

  it('agrees on text, suffixes and fetch', () => {
    const overlay = { font_family: 'Open Sans', font_size: 30, font_weight: 'bold', text: 'Sale, 1/2 off: é' };
    const ours = { fontFamily: 'Open Sans', fontSize: 30, fontWeight: 'bold', text: overlay.text };
    const base = { cloudName: 'acme', publicId: 'f/hat' };
    assert.equal(
      assetUrl({ ...base, transformation: ours }),
      official('f/hat', { transformation: [{ overlay }, { flags: 'layer_apply' }] }),
    );
    assert.equal(
      assetUrl({ ...base, suffix: 'nice', extension: 'jpg' }),
      official('f/hat', { url_suffix: 'nice', format: 'jpg' }),
    );
    const src = 'https://example.com/a%20b.jpg?x=1&y=2';
    assert.equal(assetUrl({ cloudName: 'acme', src }), official(src, { type: 'fetch' }));
  });
});

describe('against the emulator', () => {
  let emulator, origin;
  const originSaw = [];
  before(async () => {
    const png = await quadrants(20, 10).png().toBuffer();
    origin = createServer((request, response) => (originSaw.push(request.url), response.end(png))).listen(
      0,
      '127.0.0.1',
    );
    await once(origin, 'listening');
    emulator = await startTestCloud({ fetchAllow: [`127.0.0.1:${origin.address().port}`] });
  });
  after(() => Promise.all([emulator.close(), origin.close(), origin.closeAllConnections()]));

  const deliver = async (url) => {
    const response = await fetch(url);
    assert.equal(response.status, 200, `${url}: ${response.headers.get('x-cld-error')}`);
    return sharp(await response.arrayBuffer()).metadata();
  };

  it('any overlay text comes back as typed', () => {
    const awkward = fc.constantFrom(...',/%?#\\:_$()+&= \n!', '%2C', '$(a)', '👨‍👩‍👧', '🇯🇵', '1️⃣', '❤️', '⌚', '©');
    const property = fc.property(
      fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 })), minLength: 1 }).filter(Boolean),
      (text) => {
        const { pathname } = new URL(assetUrl({ cloudName: 'acme', publicId: 'hat', transformation: { text } }));
        const [layer, ...rest] = parseTransformation(pathname.slice('/acme/image/upload/'.length, -'/hat'.length));
        assert.deepEqual([layer.source.parts.join(''), rest], [text, []]);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 3000 });
  });

  it('every crop with every gravity is delivered, at the stated width', async () => {
    for (const crop of [
      'fill',
      'lfill',
      'fill_pad',
      'pad',
      'lpad',
      'mpad',
      'crop',
      'thumb',
      'auto',
      'auto_pad',
      'scale',
      'fit',
      'limit',
    ]) {
      for (const gravity of [undefined, 'auto', 'west']) {
        const { src } = imageAttributes({
          ...emulator,
          publicId: 'small',
          aspectRatio: '4:3',
          crop,
          gravity,
          widths: [64],
        });
        const { width, height } = await deliver(src);
        assert.deepEqual([width, height], [64, /fit|limit/.test(crop) ? 32 : 48], src);
      }
    }
  });

  it("a remote image's origin gets its query unchanged", async () => {
    const src = `http://127.0.0.1:${origin.address().port}/a.jpg?w=4&s=x%2Fy`;
    assert.equal((await deliver(imageUrl({ ...emulator, src, width: 10 }))).width, 10);
    assert.deepEqual(originSaw, ['/a.jpg?w=4&s=x%2Fy']);
  });

  it("an authenticated upload's result can be signed at every width", async () => {
    const asset = await emulator.addAsset({
      publicId: 'fjør/a b',
      type: 'authenticated',
      bytes: await quadrants(200, 100).png().toBuffer(),
    });
    const { srcset } = imageAttributes({ ...emulator, asset, sign: signWith(emulator.apiSecret) });
    const widths = await Promise.all(
      srcset.split(', ').map(async (candidate) => (await deliver(candidate.split(' ')[0])).width),
    );
    assert.deepEqual(widths, [96, 192, 200]);
  });

  it('variables and suffixes are delivered', async () => {
    const transformation = { variables: { half: 'iw / 2' }, width: '$half', crop: 'scale' };
    assert.equal(
      (await deliver(imageUrl({ ...emulator, publicId: 'small', suffix: 'four colours', transformation }))).width,
      100,
    );
  });
});
