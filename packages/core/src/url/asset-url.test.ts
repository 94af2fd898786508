import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { describe, it } from 'node:test';
import { Cloudinary, CloudinaryImage, Transformation } from '@cloudinary/url-gen';
import { sepia } from '@cloudinary/url-gen/actions/effect';
import { source } from '@cloudinary/url-gen/actions/overlay';
import { fill } from '@cloudinary/url-gen/actions/resize';
import { text } from '@cloudinary/url-gen/qualifiers/source';
import { TextStyle } from '@cloudinary/url-gen/qualifiers/textStyle';
import { CloudinaryFile } from '@cloudinary/url-gen/assets/CloudinaryFile';
import fc from 'fast-check';
import { assetUrl, imageUrl, videoUrl } from '../public.js';
import { deliveryBaseOf } from './url-gen-config.js';

const CDN = 'https://res.cloudinary.com/acme';
const path = (options, build = assetUrl) => build({ cloudName: 'acme', ...options }).replace(CDN, '');
const chain = (transformation) => path({ publicId: 'x', transformation }).slice('/image/upload/'.length, -2);

describe('naming an asset', () => {
  for (const [options, expected] of [
    [{ publicId: 'salt,pepper' }, '/image/upload/salt%2Cpepper'],
    [{ publicId: 'fjør' }, '/image/upload/fj%C3%B8r'],
    [{ publicId: 'a+b' }, '/image/upload/a%2Bb'],
    [{ publicId: 'w_photos/hat' }, '/image/upload/v1/w_photos/hat'],
    [{ publicId: 'v2shoes/hat' }, '/image/upload/v1/v2shoes/hat'],
    [{ publicId: 'a/hat', forceVersion: false }, '/image/upload/a/hat'],
    [{ publicId: 'hat', version: 'v12', type: 'private' }, '/image/private/v12/hat'],
    [{ publicId: 'clip.mp4', resourceType: 'video' }, '/video/upload/clip.mp4.mp4'],
    [{ publicId: 'notes.v2.docx', resourceType: 'raw' }, '/raw/upload/notes.v2.docx'],
    [{ publicId: 'f/sample', suffix: 'nice', extension: 'jpg' }, '/images/v1/f/sample/nice.jpg'],
    [{ publicId: 'my_hat', suffix: 'red hat' }, '/images/v1/my_hat/red%20hat'],
    [
      { publicId: 'hat', type: 'authenticated', token: 'exp=1~hmac=ab' },
      '/image/authenticated/hat?__cld_token__=exp=1~hmac=ab',
    ],
    [{ src: `${CDN}/image/upload/v12/red%20hat.png` }, '/image/upload/v12/red%20hat.png'],
    [{ src: 'https://example.com/a.jpg?w=4&s=x%2Fy' }, '/image/fetch/https://example.com/a.jpg%3Fw%3D4%26s%3Dx%252Fy'],
    [{ src: 'https://example.com/é//日.jpg#h' }, '/image/fetch/https://example.com/%C3%A9//%E6%97%A5.jpg%23h'],
    [{ src: 'https://example.com/a/../../../b.jpg' }, '/image/fetch/https://example.com/b.jpg'],
    [{ asset: { public_id: 'a.b', format: 'gif', version: 3, signature: 'x' } }, '/image/upload/v3/a.b.gif'],
  ]) {
    it(JSON.stringify(options), () => assert.equal(path(options), expected));
  }

  for (const [options, words] of [
    [{ publicId: '50% off' }, '"%"'],
    [{ publicId: 'a#b' }, '"#"'],
    [{ publicId: 'a/../b' }, '".."'],
    [{ publicId: 'hat ' }, '" "'],
    [{ publicId: 'https://example.com/a.jpg' }, 'use src'],
    [{ src: 'hat' }, 'use public-id'],
    [{ src: 'javascript:alert(1)' }, 'not an http(s) URL'],
    [{ src: `${CDN}/image/upload/100%.png` }, '%25'],
    [{ publicId: 'hat', version: '../1' }, 'a number'],
    [{ publicId: 'hat', suffix: 'a.b' }, 'suffix'],
    [{ publicId: 'hat', suffix: 'a', type: 'youtube' }, 'suffix'],
    [{ asset: { error: 'Upload failed' } }, 'public_id'],
    [{}, 'public-id'],
  ]) {
    it(`refuses ${JSON.stringify(options)}`, () =>
      assert.throws(
        () => path(options),
        (error) => error.code === 'invalid-asset' && error.message.includes(words),
      ));
  }

  it("keeps a URL's own cloud, and sends the configured cloud through its delivery base", () => {
    const settings = { cloudName: 'acme', deliveryBase: '/media/' };
    assert.equal(assetUrl({ ...settings, src: `${CDN}/image/upload/hat` }), '/media/image/upload/hat');
    const foreign = 'https://res.cloudinary.com/other/image/upload/hat';
    assert.equal(assetUrl({ ...settings, src: foreign }), foreign);
  });

  it('signs the transformation and the ID, as in the published vector', () => {
    const sign = (payload) => createHash('sha1').update(`${payload}abcd`).digest('base64url').slice(0, 8);
    const options = {
      publicId: 'sample',
      extension: 'jpg',
      version: 5,
      transformation: { width: 300, crop: 'fill' },
      sign,
    };
    assert.equal(path(options), '/image/upload/s--ONu9bsJg--/c_fill,w_300/v5/sample.jpg');
  });

  it('adds nothing to what a signature or a token covers', () => {
    for (const src of [
      `${CDN}/image/upload/s--AbCd1234--/v12/hat.jpg?_a=B`,
      `${CDN}/image/authenticated/hat?__cld_token__=hmac=1`,
    ]) {
      assert.equal(imageUrl({ src, width: 100, transformation: 'e_sepia' }), src);
      assert.equal(videoUrl({ src }), src);
    }
    assert.equal(path({ publicId: 'hat', signature: 'AbCd1234' }, imageUrl), '/image/upload/s--AbCd1234--/hat');
  });
});

describe('steps', () => {
  for (const [steps, expected] of [
    [' /c_fill, w_100//e_sepia/ ', 'c_fill,w_100/e_sepia'],
    [['a_90', null, false, [{ x: 0, y: -2, radius: undefined }]], 'a_90/x_0,y_-2'],
    [{ ki: 2, zz: 'new', raw: 'fl_future' }, 'ki_2,zz_new,fl_future'],
    [{ aspectRatio: '16 / 9', background: '#0af8', flags: ['a', 'b'] }, 'ar_16:9,b_rgb:0af8,fl_a,fl_b'],
    [{ startOffset: '25%', named: 'card', defaultImage: 'a/b.png' }, 'd_a:b.png,so_25p,t_card'],
    [{ effect: 'gen_remove:prompt_salt, pepper/oil' }, 'e_gen_remove:prompt_salt%252C%20pepper%252Foil'],
    [
      { overlay: 'a/b/c', width: 9, gravity: 'south', effect: 'multiply' },
      'l_a:b:c,w_9/e_multiply,fl_layer_apply,g_south',
    ],
    [{ underlay: 'bg', steps: [{ opacity: 50 }] }, 'u_bg/o_50/fl_layer_apply'],
    [{ overlay: 'video:a/clip', flags: 'splice', startOffset: 0 }, 'fl_splice,l_video:a:clip/fl_layer_apply,so_0'],
    [{ overlay: 'https://e.com/a?b=~~' }, 'l_fetch:aHR0cHM6Ly9lLmNvbS9hP2I9fn4/fl_layer_apply'],
    [{ text: 'One,, two / three' }, 'l_text:Arial_40:One%252C%252C%20two%20%252F%20three/fl_layer_apply'],
    [{ text: '100%\nHi 🎉' }, 'l_text:Arial_40:100%2525%0AHi%20%25F0%259F%258E%2589/fl_layer_apply'],
    [
      { text: 'a', fontFamily: 'Open Sans', fontSize: 9, fontStyle: 'italic center' },
      'l_text:Open%20Sans_9_italic_center:a/fl_layer_apply',
    ],
    [[{ text: '', color: 'red' }, 'a_1'], 'a_1'],
    ['l_text:Arial_40:Hi 🎉 #1%20x', 'l_text:Arial_40:Hi%20%25F0%259F%258E%2589%20%25231%20x'],
    [
      { if: 'w>500 && ar <= 1.5', effect: 'sepia', else: 'a_90' },
      'if_w_gt_500_and_ar_lte_1.5/e_sepia/if_else/a_90/if_end',
    ],
    [{ if: 'w != 1 || h != 2', angle: 1 }, 'if_w_ne_1_or_h_ne_2/a_1/if_end'],
    [{ variables: { $a: 'iw / 2 - 5', b: '!x, y!' }, width: '$a' }, '$a_iw_div_2_sub_5,$b_!x%252C%20y!/w_$a'],
    [{ if: 'width == 640', width: 'iw / 2', x: -5 }, 'if_w_eq_640/w_iw_div_2,x_-5/if_end'],
    [[fill(10, 20), sepia()], 'c_fill,h_20,w_10/e_sepia'],
    [new Transformation().resize(fill(10)).effect(sepia()), 'c_fill,w_10/e_sepia'],
    [
      source(text('#1, 5% 🎉', new TextStyle('Arial', 9))),
      'l_text:Arial_9:%25231%252C%205%2525%20%25F0%259F%258E%2589/fl_layer_apply',
    ],
  ]) {
    it(expected, () => assert.equal(chain(steps), expected));
  }
});

describe('what Cloudinary refuses', () => {
  for (const [transformation, words, options] of [
    ['w_0', 'above 0'],
    ['c_fill,h_abc', 'above 0'],
    [{ width: '10em' }, 'no unit'],
    [{ width: NaN }, 'above 0'],
    ...['scale', 'fit', 'limit', 'mfit', 'pad', 'lpad', 'mpad'].map((mode) => [
      `c_${mode},g_auto:subject,w_9`,
      'g_auto needs',
    ]),
    ['g_auto,w_9', 'g_auto needs'],
    [{ overlay: 'logo', gravity: 'auto' }, 'g_auto needs'],
    ['c_fill_pad,w_9,h_9', 'needs g_auto'],
    ['c_auto,g_auto,w_9', 'two of'],
    ['b_gen_fill,c_fill,w_9', 'c_pad'],
    ['c_fill,g_auto,w_9/e_zoompan', 'e_zoompan'],
    ['l_authenticated:logo', 'signature'],
    ['e_upscale', 'uploaded', { src: 'https://example.com/a.jpg' }],
    ['c_thumb,g_auto,w_9', 'on video', { resourceType: 'video' }],
    ['sp_auto/q_auto', 'streaming profile', { resourceType: 'video' }],
  ]) {
    it(`is never built: ${JSON.stringify(transformation)}`, () =>
      assert.throws(
        () => path({ publicId: 'x', transformation, ...options }),
        (error) => error.code === 'invalid-transformation' && error.message.includes(words),
      ));
  }

  it('leaves what it accepts alone', () => {
    for (const steps of ['w_auto:100', 'w_iw_div_2,h_ih', 'w_0.5', 'c_future,g_auto', 'fl_getinfo,g_auto']) {
      assert.equal(chain(steps), steps);
    }
  });
});

describe('url-gen objects', () => {
  it('keep their cloud, host, version and steps, and lose the tracking code', () => {
    const cloud = new Cloudinary({ cloud: { cloudName: 'own' }, url: { privateCdn: true } });
    const asset = cloud.image('a+b').setVersion(7).effect(sepia());
    assert.equal(
      imageUrl({ cloudName: 'acme', deliveryBase: '/media', asset, transformation: 'a_90' }),
      'https://own-res.cloudinary.com/image/upload/e_sepia/a_90/f_auto/q_auto/v7/a%2Bb',
    );
    assert.equal(path({ asset: new CloudinaryImage('hat.png') }), '/image/upload/hat.png');
  });

  it('choose the same host as url-gen does', () => {
    for (const url of [
      { privateCdn: true },
      { secureDistribution: 'h.test' },
      { secureDistribution: 'h.test', privateCdn: true },
      { secure: false, cname: 'h.test:81' },
      { cname: 'ignored.test' },
    ]) {
      const config = { cloud: { cloudName: 'acme' }, url: { ...url, analytics: false } };
      assert.equal(`${deliveryBaseOf(config) ?? CDN}/image/upload/x`, new Cloudinary(config).image('x').toURL());
    }
  });
});

it("puts a URL's parts together as url-gen's CloudinaryFile does", () => {
  const word = fc.stringMatching(/^[a-u]{4,8}$/);
  const kinds = ['image/upload', 'image/private', 'image/authenticated', 'video/upload', 'raw/upload'];
  const parts = fc.record(
    {
      kind: fc.constantFrom(...kinds),
      path: fc.array(word, { minLength: 1, maxLength: 3 }),
      version: fc.integer({ min: 1 }),
      suffix: word,
      signature: word,
      transformation: fc.constant('c_fill,w_90/e_sepia'),
    },
    { requiredKeys: ['kind', 'path'] },
  );
  const property = fc.property(parts, ({ kind, path, transformation = '', ...others }) => {
    const [resourceType, type] = kind.split('/');
    const publicId = path.join('/');
    const file = Object.assign(new CloudinaryFile(publicId, { cloudName: 'acme' }), {
      assetType: resourceType,
      deliveryType: type,
      ...others,
    });
    assert.equal(
      assetUrl({ cloudName: 'acme', publicId, resourceType, type, transformation, ...others }),
      file.createCloudinaryURL(transformation),
    );
  });
  fc.assert(property, { seed: 17, numRuns: 500 });
});
