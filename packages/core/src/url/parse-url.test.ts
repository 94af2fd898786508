import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { assetUrl, imageUrl, parseUrl } from '../public.js';

const CDN = 'https://res.cloudinary.com/acme';

describe('parseUrl', () => {
  for (const [url, expected, options] of [
    [
      `${CDN}/image/upload/v12/red%20hat.png`,
      { cloudName: 'acme', version: 12, publicId: 'red hat', extension: 'png' },
    ],
    [`${CDN}/image/upload/ab/hat.jpg`, { publicId: 'ab/hat', transformation: [] }],
    [`${CDN}/image/upload/v1/w_photos/hat`, { publicId: 'w_photos/hat', transformation: [] }],
    [`${CDN}/image/upload/v2shoes/hat`, { publicId: 'v2shoes/hat', version: undefined }],
    [`${CDN}/image/upload/w_9/my_hat`, { publicId: 'my_hat', transformation: ['w_9'] }],
    [`${CDN}/image/upload/c_crop,w_400/f_gif/v12/cat`, { transformation: ['c_crop,w_400', 'f_gif'], publicId: 'cat' }],
    [`${CDN}/image/upload/s--AbCd1234--/v12/hat.jpg`, { signature: 'AbCd1234' }],
    [`${CDN}/image/private/s--${'a-_9'.repeat(8)}--/w_9/hat`, { type: 'private', signature: 'a-_9'.repeat(8) }],
    [
      `${CDN}/video/upload/sp_auto/v3/clip.mp4.m3u8`,
      { resourceType: 'video', publicId: 'clip.mp4', extension: 'm3u8' },
    ],
    [`${CDN}/image/upload/release-1.2`, { publicId: 'release-1.2', extension: '' }],
    [`${CDN}/raw/upload/v3/a/b.tar.gz`, { resourceType: 'raw', publicId: 'a/b.tar.gz' }],
    [
      `${CDN}/image/fetch/w_9/https://e.com/v2/a_b/c.jpg%3Fx%3D1`,
      { publicId: 'https://e.com/v2/a_b/c.jpg?x=1', transformation: ['w_9'] },
    ],
    [`${CDN}/image/youtube/o-urnlaJpOA.jpg`, { type: 'youtube', publicId: 'o-urnlaJpOA' }],
    [`${CDN}/images/w_9/v1/f/sample/nice.jpg`, { publicId: 'f/sample', suffix: 'nice', extension: 'jpg' }],
    [`${CDN}/authenticated_images/sample/nice`, { type: 'authenticated', suffix: 'nice' }],
    [`${CDN}/files/notes.txt/nice`, { resourceType: 'raw', publicId: 'notes.txt', suffix: 'nice' }],
    [`${CDN}/image/authenticated/hat?__cld_token__=exp=1~hmac=ab&x=1`, { token: 'exp=1~hmac=ab', query: 'x=1' }],
    [
      'https://acme-res.cloudinary.com/image/upload/hat',
      { cloudName: 'acme', deliveryBase: 'https://acme-res.cloudinary.com' },
    ],
    ['http://res-3.cloudinary.com/acme/image/upload/hat', { cloudName: 'acme' }],
    ['https://img.example.com/image/upload/w_9/v1700000000/hat.jpg', { deliveryBase: 'https://img.example.com' }],
    [
      'https://media.example.com/acme/image/upload/shop/hat.png',
      { publicId: 'shop/hat', version: undefined },
      { deliveryBase: 'https://media.example.com/acme/' },
    ],
  ]) {
    it(`reads and rebuilds ${url}`, () => {
      const parsed = parseUrl(url, options);
      assert.deepEqual({ ...parsed, ...expected }, parsed);
      assert.equal(assetUrl(parsed), url);
    });
  }

  it('reads the short forms of image/upload, and drops the tracking code', () => {
    for (const url of [`${CDN}/iu/w_9/hat.jpg`, `${CDN}/w_9/hat.jpg`, `${CDN}/image/upload/w_9/hat.jpg?_a=BAM#top`]) {
      assert.equal(assetUrl(parseUrl(url)), `${CDN}/image/upload/w_9/hat.jpg`);
    }
  });

  it('takes no other URL for a Cloudinary one', () => {
    for (const url of [
      '',
      'hat',
      'https://example.com/image/upload/a.jpg',
      'https://res.cloudinary.com.example.com/a/b/c.jpg',
    ]) {
      assert.equal(parseUrl(url), undefined);
    }
  });
});

describe('build, parse and build again', () => {
  const word = fc.oneof(
    fc.constantFrom(
      'w_photos',
      'v2shoes',
      'v2_x',
      'a.b',
      'x.jpg',
      'image',
      'upload',
      'https:',
      '$a_1',
      'a,b',
      'a+b',
      's--AbCd1234--',
    ),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 }).map((text) => `a${text.replace(/[?&#\\%<>/]/g, '')}z`),
  );
  const step = fc.oneof(
    fc.constantFrom('e_sepia', 'f_gif', 'q_auto', 'q_40,w_9', 't_card', 'zz_new', '$w_5', { if: 'w > 5', quality: 9 }),
    fc.record({ text: fc.string({ unit: 'binary', minLength: 1 }), gravity: fc.constant('south') }),
    fc.record({ width: fc.integer({ min: 1, max: 4000 }), crop: fc.constantFrom('fill', 'fit') }),
  );
  const optional = (value) => fc.option(value, { nil: undefined });
  const shared = { cloudName: fc.constant('acme'), transformation: fc.array(step, { maxLength: 4 }) };
  const options = fc.oneof(
    fc.record({ ...shared, src: fc.webUrl({ withQueryParameters: true, withFragments: true }) }),
    fc.record({
      ...shared,
      deliveryBase: optional(fc.constant('https://media.example.com/acme')),
      publicId: fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join('/')),
      resourceType: fc.constantFrom('image', 'video', 'raw'),
      version: optional(fc.integer({ min: 1 })),
      suffix: optional(fc.constantFrom('nice', 'très bien')),
    }),
  );

  for (const build of [assetUrl, imageUrl]) {
    it(`gives the same URL with ${build.name}`, () => {
      const property = fc.property(options, (given) => {
        const url = build(given);
        const parsed = parseUrl(url, given);
        assert.equal(build(parsed), url);
        assert.equal(new URL(url).href, url, 'A browser sends it unchanged');
        if (given.publicId) assert.equal(parsed.publicId, given.publicId);
      });
      fc.assert(property, { seed: 2, numRuns: 2000 });
    });
  }
});
