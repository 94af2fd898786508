import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { defaultWidths, estimateCredits } from './public.js';

const figuresOf = (options) => {
  const { urls, derivatives, transformations } = estimateCredits(options);
  return [urls.length, derivatives, transformations];
};

describe('estimateCredits', () => {
  for (const [name, options, expected] of [
    ['each width in each format', { widths: '400 800', aspectRatio: 1 }, [2, 6, 6]],
    ['a fixed format once', { widths: '400 800', format: 'jpg' }, [2, 2, 2]],
    ['an AVIF by its megapixels', { widths: '3000', aspectRatio: 1, formats: ['avif'] }, [1, 1, 5]],
    ['a placeholder', { widths: '400', placeholder: 'predominant-color', formats: ['webp'] }, [2, 2, 2]],
    ['a paid effect with each derivative', { transformation: 'e_background_removal', formats: ['webp'] }, [2, 2, 152]],
    ['a baseline as any other step', { transformation: 'bl_cutout', formats: ['webp'] }, [12, 12, 12]],
    ['no width beyond a known original', { asset: { public_id: 'a', width: 200, height: 200 } }, [3, 9, 9]],
    ['nothing for an SVG', { src: 'https://res.cloudinary.com/acme/image/upload/a.svg' }, [0, 0, 0]],
    [
      'a video by the second, and its poster',
      { resourceType: 'video', duration: 10, videoWidths: '1280 1920', imageWidths: '640', format: 'mp4' },
      [3, 5, 20 + 40 + 3],
    ],
  ]) {
    it(`counts ${name}`, () => assert.deepEqual(figuresOf(options), expected));
  }

  it('gives a credit for each 1,000', () =>
    assert.equal(estimateCredits({ widths: '400', format: 'jpg' }).credits, 0.001));

  it('says what it cannot count', () => {
    assert.throws(() => estimateCredits({ resourceType: 'video' }), /Give its duration/);
    assert.throws(() => estimateCredits({ resourceType: 'video', duration: 5, streaming: true }), /no estimate/);
  });
});

it("gives the figures of the docs' shop", () => {
  const few = { aspectRatio: '1:1', imageWidths: '320 640 1280' };
  const paid = { aspectRatio: '1:1', transformation: 'e_background_removal' };
  const video = { resourceType: 'video', duration: 30 };
  const shop = [
    { aspectRatio: '1:1' },
    few,
    { ...few, format: 'webp' },
    paid,
    { ...paid, widths: defaultWidths },
    video,
    { ...video, videoWidths: '1280', format: 'mp4', imageWidths: few.imageWidths },
  ];
  assert.deepEqual(
    shop.map((options) => estimateCredits(options).transformations),
    [48, 9, 3, 457, 2748, 1135, 70],
  );
});
