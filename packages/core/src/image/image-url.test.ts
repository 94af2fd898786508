import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { imageAttributes, imageUrl, videoUrl } from '../public.js';

const hat = { cloudName: 'acme', publicId: 'hat' };
const chainOf = (url) => /upload\/(.*)\/hat/.exec(url)?.[1] ?? '';
const widthsOf = ({ srcset }) => srcset.split(', ').map((candidate) => parseInt(candidate.split(' ')[1]));

describe('imageUrl', () => {
  for (const [options, expected] of [
    [{}, 'f_auto/q_auto'],
    [{ width: 300 }, 'c_limit,w_300/f_auto/q_auto'],
    [{ width: 299.5, height: 200, gravity: 'auto' }, 'c_fill,g_auto,h_200,w_300/f_auto/q_auto'],
    [
      { width: 300, aspectRatio: '16/9', crop: 'pad', gravity: 'auto', background: '#fff' },
      'ar_16:9,b_rgb:fff,c_pad,w_300/f_auto/q_auto',
    ],
    [{ width: 9, height: 9, crop: 'fill_pad' }, 'c_fill_pad,g_auto,h_9,w_9/f_auto/q_auto'],
    [{ format: 'none', quality: 'none' }, ''],
    [{ transformation: 'c_crop,w_400/f_gif' }, 'c_crop,w_400/f_gif/q_auto'],
    [{ transformation: 'a_1,q_auto/a_2,q_auto/a_3,q_auto:eco' }, 'a_1/a_2/a_3/f_auto/q_auto:eco'],
    [{ transformation: 'q_10/a_2,q_20/a_3' }, 'a_2,q_20/a_3/f_auto'],
    [{ transformation: 'f_gif,q_10', format: 'png', quality: 80 }, 'f_png/q_80'],
    [{ transformation: 'if_w_gt_5/q_10/if_else/q_90/if_end' }, 'if_w_gt_5/q_10/if_else/q_90/if_end/f_auto'],
    [
      { vectorize: { colors: 3, paths: 50 }, accessibility: 'monochrome' },
      'e_vectorize:colors:3:paths:50/e_grayscale/f_svg/q_auto',
    ],
  ]) {
    it(`${JSON.stringify(options)} gives ${expected}`, () =>
      assert.equal(chainOf(imageUrl({ ...hat, ...options })), expected));
  }

  it('asks for a still of a video or a PDF', () => {
    const still = (record) => imageUrl({ ...hat, asset: { public_id: 'hat', ...record } });
    assert.match(still({ resource_type: 'video', format: 'mp4' }), /video\/upload\/f_auto\/q_auto\/hat\.jpg$/);
    assert.equal(
      chainOf(imageUrl({ src: videoUrl({ ...hat, streaming: true, transformation: 'so_2' }) })),
      'so_2/f_auto/q_auto',
    );
    assert.equal(chainOf(imageUrl({ src: videoUrl(hat) })), 'f_auto/q_auto');
    assert.match(still({ format: 'pdf' }), /hat\.jpg$/);
  });
});

describe('videoUrl', () => {
  it('pins f_auto to video, and adds nothing to a stream', () => {
    assert.equal(
      videoUrl({ ...hat, width: 640 }),
      'https://res.cloudinary.com/acme/video/upload/c_limit,w_640/f_auto:video/q_auto/hat',
    );
    assert.equal(chainOf(videoUrl({ ...hat, transformation: 'sp_auto' })), 'sp_auto');
  });
});

describe('imageAttributes', () => {
  it('offers the widths up to three times its own', () => {
    const attributes = imageAttributes({ ...hat, width: 300, height: 200 });
    assert.deepEqual(widthsOf(attributes), [96, 192, 320, 480, 640, 800, 960]);
    assert.equal(chainOf(attributes.src), 'ar_3:2,c_fill/c_limit,w_320/f_auto/q_auto');
    assert.deepEqual(
      [attributes.sizes, attributes.width, attributes.height],
      ['(max-width: 300px) 100vw, 300px', 300, 200],
    );
    assert.deepEqual(Object.keys(attributes), ['sizes', 'srcset', 'src', 'width', 'height']);
  });

  it('stops at the pixels that the crop of a known original has', () => {
    const asset = { public_id: 'hat', width: 1000, height: 500 };
    assert.deepEqual(widthsOf(imageAttributes({ ...hat, asset })).slice(-2), [960, 1000]);
    const square = imageAttributes({ ...hat, asset, aspectRatio: 1 });
    assert.deepEqual([widthsOf(square).at(-1), square.width, square.height], [500, 500, 500]);
  });

  it('leaves out dimensions that it cannot know', () => {
    assert.deepEqual(Object.keys(imageAttributes({ ...hat, sizes: '50vw' })), ['sizes', 'srcset', 'src']);
  });

  it('makes no srcset from a signed URL, unless it can sign each width', () => {
    const src = 'https://res.cloudinary.com/acme/image/upload/s--AbCd1234--/v12/hat.jpg';
    assert.deepEqual(imageAttributes({ src }), { src });
    const { srcset } = imageAttributes({
      src,
      widths: [10, 20],
      sign: (payload) => /w_(\d+)/.exec(payload)[1].repeat(4),
    });
    assert.match(srcset, /s--10101010--\/c_limit,w_10.* 10w, .*s--20202020--\/c_limit,w_20/);
  });
});
