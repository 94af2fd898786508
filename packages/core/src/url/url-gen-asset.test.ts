import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Cloudinary } from '@cloudinary/url-gen';
import { sepia } from '@cloudinary/url-gen/actions/effect';
import { source } from '@cloudinary/url-gen/actions/overlay';
import { fill } from '@cloudinary/url-gen/actions/resize';
import { set } from '@cloudinary/url-gen/actions/variable';
import { text } from '@cloudinary/url-gen/qualifiers/source';
import { TextStyle } from '@cloudinary/url-gen/qualifiers/textStyle';
import fc from 'fast-check';
import { assetUrl, imageAttributes, imageUrl, posterUrl, videoUrl } from '../public.js';

const CDN = 'https://res.cloudinary.com/acme';
const cloudWith = (url = {}) => new Cloudinary({ cloud: { cloudName: 'acme' }, url });
const cloud = cloudWith();

const decodeAgain = (once) => once.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);

/** What Cloudinary reads in a URL: each parameter decoded twice, where `$(name)` after the first pass is a variable. */
function meaningOf(url) {
  const [location, query = ''] = url.split('?');
  const read = (part) =>
    decodeURIComponent(part)
      .split(/(\$\(\w+\))/)
      .map(decodeAgain);
  return {
    path: location.split('/').map((segment) => segment.split(',').map(read)),
    query: [...new URLSearchParams(query)].filter(([name]) => name !== '_a'),
  };
}

describe('a url-gen object', () => {
  const words = fc
    .array(
      fc.constantFrom(
        'Hello',
        ' ',
        '%20',
        ', ',
        ' / ',
        '100%',
        '? ',
        '=',
        '&',
        '+',
        'é',
        '日本',
        '🎉',
        '$(name)',
        ':',
        '!',
      ),
      { maxLength: 5 },
    )
    .map((pieces) => `x${pieces.join(' ')}x`);
  const step = fc.oneof(
    words.map((typed) => (asset) => asset.overlay(source(text(typed, new TextStyle('Open Sans', 40))))),
    words.map(
      (typed) => (asset) => asset.addTransformation(`l_text:Arial_40:${typed.replace(/[,/]/g, encodeURIComponent)}`),
    ),
    fc.constantFrom('Zoë, hi', 'a b', 5).map((value) => (asset) => asset.addVariable(set('name', value))),
    fc.integer({ min: 1, max: 999 }).map((width) => (asset) => asset.resize(fill(width, '$name'))),
    fc.constant((asset) => asset.effect(sepia())),
  );
  const assets = fc
    .record({
      kind: fc.constantFrom('image', 'video'),
      folder: fc.constantFrom('', 'shop/', 'my_dir/', 'v2shoes/', 'v123/shop/'),
      name: fc.constantFrom('hat', 'red hat', 'salt,pepper', 'fjør', 'release-1.2'),
      ending: fc.constantFrom('', '.png', '.mp4', '.JPG'),
      type: fc.constantFrom(undefined, 'private', 'authenticated', 'facebook'),
      steps: fc.array(step, { maxLength: 3 }),
      url: fc.record(
        {
          forceVersion: fc.boolean(),
          privateCdn: fc.boolean(),
          analytics: fc.boolean(),
          queryParams: fc.constantFrom('_i=abc&x=1', { _i: 'a b', n: 2 }, { __cld_token__: 'exp=1~acl=/*~hmac=ab' }),
        },
        { requiredKeys: [] },
      ),
    })
    .map(({ kind, folder, name, ending, type, steps, url }) => {
      const bare = cloudWith(url)[kind](folder + name + ending);
      return steps.reduce((asset, apply) => apply(asset), bare.setDeliveryType(type));
    });

  it('means what its own toURL() means', () => {
    const property = fc.property(assets, (asset) => {
      assert.deepEqual(meaningOf(assetUrl({ asset })), meaningOf(asset.toURL()));
      assert.doesNotMatch(assetUrl({ asset }), /[?&]_a=/);
    });
    fc.assert(property, { seed: 18, numRuns: 1500 });
  });

  it('gains a width, a format and a quality, and nothing else', () => {
    const property = fc.property(assets, (asset) => {
      const build = asset.assetType === 'video' ? videoUrl : imageUrl;
      const [before, after, ...more] = build({ asset, width: 77 }).split(/\/c_limit,w_77\/f_auto(?::video)?\/q_auto/);
      assert.deepEqual([meaningOf(before + after), more], [meaningOf(asset.toURL()), []]);
    });
    fc.assert(property, { seed: 18, numRuns: 500 });
  });

  it('shows text that was escaped by hand as url-gen does', () => {
    const asset = cloud.image('hat').addTransformation('l_text:Arial_40:Hello%20World');
    assert.equal(assetUrl({ asset }), `${CDN}/image/upload/l_text:Arial_40:Hello%20World/hat`);
  });

  it('has its extension replaced for a poster, a stream and an encoding', () => {
    const asset = cloud.video('dog.mp4');
    assert.equal(posterUrl({ asset }), `${CDN}/video/upload/so_50p/f_auto/q_auto/dog.jpg`);
    assert.equal(videoUrl({ asset, streaming: true }), `${CDN}/video/upload/sp_auto/dog.m3u8`);
  });

  it('is used byte for byte when a signature or a token is for that URL alone', () => {
    const tokens = ['exp=1~hmac=ab', 'exp=1~acl=/acme/image/upload/a*~hmac=ab'];
    for (const asset of [
      cloudWith({ analytics: false }).image('a+b').addTransformation('l_text:Arial_9:a%20b').setSignature('AbCd1234'),
      ...tokens.map((token) => cloudWith({ analytics: false, queryParams: { __cld_token__: token } }).image('a+b')),
    ]) {
      assert.deepEqual(imageAttributes({ asset }), { src: asset.toURL() });
      const proxied = imageUrl({ asset, cloudName: 'acme', deliveryBase: '/media' });
      assert.equal(proxied, asset.toURL().replace(CDN, '/media'));
    }
  });
});
