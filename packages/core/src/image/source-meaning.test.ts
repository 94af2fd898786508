import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Cloudinary } from '@cloudinary/url-gen';
import { effectCounts } from '../credits.js';
import { originalUrl, planImage, planVideo } from '../index.js';
import { imageAttributes, imageUrl, videoUrl } from '../public.js';

const CDN = 'https://res.cloudinary.com/acme';
const hat = { cloudName: 'acme', publicId: 'hat' };
const urlsOf = ({ srcset, src }) => srcset?.match(/http\S+/g) ?? [src];
const widthsOf = ({ srcset }) => srcset.match(/\d+(?=w(,|$))/g).map(Number);

describe('a src', () => {
  for (const [steps, width, height, widest] of [
    ['c_fill,h_100,w_100', 100, 100, 100],
    ['w_500', 500, undefined, 500],
    ['w_500/l_logo,dpr_0.5/fl_layer_apply/e_blur_region,w_9', 500, undefined, 500],
    ['ar_2:1,c_fill,h_100', 200, 100, 200],
    ['c_fill,h_100,w_100/dpr_2.0', 100, 100, 200],
    ['c_fill,h_90,w_120/l_logo/w_20/fl_layer_apply/l_text:Arial_9:a,w_30', 120, 90, 120],
    ['w_50/l_a/fl_layer_apply/c_fill,h_300,w_300/l_b/fl_layer_apply', 300, 300, 300],
  ]) {
    it(`keeps the size of ${steps}`, () => {
      const src = `${CDN}/image/upload/${steps}/a.jpg`;
      const attributes = imageAttributes({ src });
      assert.deepEqual([attributes.width, attributes.height, widthsOf(attributes).at(-1)], [width, height, widest]);
      assert.equal(urlsOf(attributes).at(-1), imageUrl({ src }));
    });
  }

  it('claims no size that its steps leave open', () => {
    const open = [
      'w_0.5',
      'e_pixelate_region,h_80,w_200,x_17',
      'w_auto',
      'w_iw_div_2',
      'c_fit,h_9,w_90',
      'c_mfit,w_90',
      'w_90/a_90',
      'w_90/t_card',
      'if_w_gt_5/w_90/if_end',
    ];
    for (const steps of open) {
      assert.equal(widthsOf(imageAttributes({ src: `${CDN}/image/upload/${steps}/a.jpg` })).at(-1), 3840, steps);
    }
  });

  it('keeps the size of a video, which is then made once', () => {
    const plan = planVideo({ src: `${CDN}/video/upload/w_400/dog.mp4` });
    assert.deepEqual(
      [plan.widths, plan.sources(400)[0].url],
      [[400], `${CDN}/video/upload/w_400/f_auto:video/q_auto/dog.mp4`],
    );
  });

  it('stays a vector', () => {
    const logo = `${CDN}/image/upload/v1/logo.svg`;
    for (const options of [
      { src: logo },
      { src: logo, width: 200, height: 100 },
      { cloudName: 'acme', asset: { public_id: 'logo', version: 1, format: 'svg' } },
      { asset: new Cloudinary({ cloud: { cloudName: 'acme' } }).image('logo.svg').setVersion(1) },
    ]) {
      assert.deepEqual(urlsOf(imageAttributes(options)), [logo]);
    }
    for (const src of [`${CDN}/image/upload/e_vectorize/a.svg`, `${CDN}/image/fetch/https://e.com/a.svg`]) {
      assert.deepEqual(urlsOf(imageAttributes({ src })), [src]);
    }
  });

  it('becomes pixels where the author asks for what takes them', () => {
    for (const options of [
      { format: 'png' },
      { effect: 'sepia' },
      { transformation: 'a_9' },
      { aspectRatio: 1, gravity: 'auto' },
    ]) {
      assert.match(imageAttributes({ src: `${CDN}/image/upload/logo.svg`, ...options }).src, /f_(auto|png)/);
    }
  });

  for (const [path, expected] of [
    ['video/upload/du_2/dog.gif', 'video/upload/du_2/f_auto:animated/q_auto/dog.gif'],
    ['video/upload/fl_animated,fl_awebp/dog.webp', 'video/upload/fl_animated,fl_awebp/f_auto:animated/q_auto/dog.webp'],
    ['video/upload/f_gif/dog', 'video/upload/f_gif/q_auto/dog'],
    ['image/upload/e_zoompan/a.gif', 'image/upload/e_zoompan/f_auto:animated/q_auto/a.gif'],
    ['image/upload/cat.gif', 'image/upload/f_auto/q_auto/cat.gif'],
    ['image/facebook/zuck.jpg', 'image/facebook/f_auto/q_auto/zuck.jpg'],
    ['image/youtube/https://youtu.be/a%3Fb%3D1', 'image/youtube/f_auto/q_auto/https://youtu.be/a%3Fb%3D1'],
    ['raw/upload/v1/a.png', 'raw/upload/v1/a.png'],
  ]) {
    it(`keeps the motion and the type of ${path}`, () =>
      assert.equal(imageUrl({ src: `${CDN}/${path}` }), `${CDN}/${expected}`));
  }

  it("does not drop the author's step from a raw file", () =>
    assert.match(imageUrl({ src: `${CDN}/raw/upload/a.png`, effect: 'blur' }), /e_blur/));

  it('is untouched when it is a live stream, or an uploaded playlist', () => {
    for (const url of [`${CDN}/video/live/show_hls.m3u8`, `${CDN}/raw/upload/v1/own.m3u8`]) {
      assert.deepEqual(planVideo({ src: url, streaming: true }).sources(640), [{ url, mediaType: '', streams: true }]);
      assert.equal(videoUrl({ src: url, width: 640 }).includes('c_limit'), false);
    }
  });
});

describe('a stream', () => {
  it('has no resize before sp_auto', () => {
    const options = { ...hat, streaming: true, width: 640, height: 360 };
    const [stream, file] = planVideo(options).sources(640);
    assert.deepEqual([stream.url, videoUrl(options)], Array(2).fill(`${CDN}/video/upload/sp_auto/hat.m3u8`));
    assert.match(file.url, /ar_16:9,c_fill/);
  });

  it("keeps the author's cut, and with a named profile the quality", () => {
    assert.match(videoUrl({ ...hat, streaming: true, aspectRatio: 1, gravity: 'west' }), /g_west\/sp_auto/);
    assert.match(videoUrl({ ...hat, streaming: true, crop: 'crop', width: 9, height: 9 }), /c_crop,h_9,w_9\/sp_auto/);
    assert.match(videoUrl({ src: `${CDN}/video/upload/q_auto/sp_hd/hat.m3u8` }), /upload\/q_auto\/sp_hd\/hat.m3u8/);
  });
});

it("has no original to fall back on when one encoding has a step of the author's", () => {
  const originalWith = (transformation) => originalUrl({ ...hat, sourceTypes: [{ type: 'mp4', transformation }] });
  assert.deepEqual(['e_blur:2000', 'br_1m'].map(originalWith), [undefined, `${CDN}/image/upload/hat`]);
});

describe('a paid effect', () => {
  const urlGen = new Cloudinary({ cloud: { cloudName: 'acme' } })
    .image('hat')
    .addTransformation('e_gen_remove:prompt_cat');
  for (const options of [
    ...Object.keys(effectCounts).map((effect) => ({
      transformation: effect === 'b_gen_fill' ? 'b_gen_fill,c_pad,ar_1' : effect,
    })),
    { src: `${CDN}/image/upload/e_background_removal/hat.png` },
    { effect: 'background_removal' },
    { aspectRatio: 2, crop: 'pad', background: 'gen_fill' },
    { transformation: [{ effect: 'upscale' }] },
    { transformation: 'bl_cutout/e_enhance' },
  ]) {
    it(`is asked for at two widths: ${JSON.stringify(options)}`, () =>
      assert.deepEqual(widthsOf(imageAttributes({ ...hat, ...options })), [640, 1920]));
  }

  it("is rationed in a url-gen object, and on the site's own ladder, and gets no placeholder", () => {
    assert.deepEqual(widthsOf(imageAttributes({ asset: urlGen, imageWidths: '300 700 1100 1500' })), [700, 1500]);
    assert.equal(planImage({ ...hat, transformation: 'e_enhance' }).placeholderUrl('blur'), undefined);
  });

  it("has every width with a baseline, or with the author's own widths", () => {
    assert.equal(widthsOf(imageAttributes({ ...hat, transformation: 'bl_cutout' })).length, 12);
    assert.deepEqual(widthsOf(imageAttributes({ ...hat, transformation: 'e_enhance', widths: '1 2 3' })), [1, 2, 3]);
  });
});

describe('one picture', () => {
  it('has one URL, however its shape is spelled', () => {
    const shapes = [
      ...['3:2', '3/2', 1.5, '1.50', '6x4', '1.5:1'].map((aspectRatio) => ({ aspectRatio })),
      { width: 900, height: 600 },
    ];
    const urls = shapes.map((shape) => planImage({ ...hat, ...shape }).url(640));
    assert.deepEqual(new Set(urls), new Set([`${CDN}/image/upload/ar_3:2,c_fill/c_limit,w_640/f_auto/q_auto/hat`]));
  });

  it("takes the site's quality only where nothing else names one", () => {
    const qualityOf = (options) => /q_[^/]+/.exec(imageUrl({ ...hat, defaultQuality: 'auto:eco', ...options }))?.[0];
    const cases = [
      {},
      { quality: 50 },
      { transformation: 'q_90' },
      { defaultQuality: 'none' },
      { defaultQuality: '70%' },
    ];
    assert.deepEqual(cases.map(qualityOf), ['q_auto:eco', 'q_50', 'q_90', undefined, 'q_70']);
  });
});
