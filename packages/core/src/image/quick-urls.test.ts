import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { toPlain } from '../plain-options.js';
import { planImage } from './image-plan.js';
import { withQuickUrls } from './quick-urls.js';

const oneOf = (...values) => fc.constantFrom(undefined, ...values);
const base = 'https://res.cloudinary.com/acme/image/upload';

const options = fc.record({
  cloudName: fc.constant('acme'),
  publicId: fc.constantFrom('hat', 'shop/red hat', 'c_limit,w_96/hat', 'a.b'),
  src: oneOf(
    undefined,
    `${base}/w_500/v1/hat.jpg`,
    `${base}/c_limit,w_96/hat.svg`,
    'https://example.com/c_limit,w_96/a.png',
  ),
  asset: oneOf(undefined, undefined, { public_id: 'hat', width: 700, height: 500 }),
  transformation: oneOf('e_sepia', 'c_fill,h_300,w_400', 'c_limit,w_96', 'f_png/q_50'),
  width: oneOf(400),
  height: oneOf(250),
  aspectRatio: oneOf('16:9', 1),
  crop: oneOf('fill', 'fit', 'pad', 'thumb', 'crop', 'scale'),
  gravity: oneOf('auto', 'north'),
  background: oneOf('#f00'),
  format: oneOf('none', 'png'),
  quality: oneOf('none', 50),
  effect: oneOf('blur'),
  widths: oneOf('300', '200 400 800'),
  token: oneOf('exp=1~hmac=a'),
});

it("quick URLs are the builder's own, at every width", () => {
  const urlsOf = (plan) => [undefined, ...plan.widths].map((width) => plan.url(width));
  const outcome = (make) => {
    try {
      return urlsOf(make());
    } catch (error) {
      return error.code;
    }
  };
  fc.assert(
    fc.property(options, (each) => {
      const plan = () => planImage(toPlain(each));
      assert.deepEqual(
        outcome(() => withQuickUrls(plan())),
        outcome(plan),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
