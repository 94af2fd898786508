// Delivery URLs from Cloudinary's and unpic's public repositories.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { assetUrl, imageAttributes, parseUrl } from '@cld-elements/core';

const urls = JSON.parse(readFileSync(join(process.env.CLD_CORPUS, 'urls/delivery-urls.json'), 'utf8')).map(
  ({ url }) => url,
);

const shared = 'https://res.cloudinary.com';

/** Cloudinary would not deliver these. Most are from the SDKs' tests of escaping and of errors. */
const undeliverable = new Map([
  ['http://res.cloudinary.com/demo/video/fetch/w_100/sample', /not an http\(s\) URL/],
  [`${shared}/demo/image/upload/sample%3F`, /cannot have "\?"/],
  [`${shared}/demo/image/upload/sample%3Fparam%3Dtest`, /cannot have "\?"/],
  [`${shared}/demo/image/upload/public%25id`, /cannot have "%"/],
  [`${shared}/demo/image/upload/w_abc/sample.jpg`, /a size must be above 0/],
]);

/** An example of a mistake: without `image/`, all after the cloud name is the ID of an image that does not exist. */
const mistaken = `${shared}/demo/upload/c_scale,w_300/sample.jpg`;

/** Nothing in these paths tells them from any other site's, so they need `delivery-base`. */
const ownHosts = [
  'https://something.cloudfront.net',
  'http://hello.com/test123',
  'http://a2.hello.com/test123',
  'http://hello.com/demo',
];

const optionsFor = (url) => ({ deliveryBase: ownHosts.find((base) => url.startsWith(`${base}/`)) });
const rebuilt = (url) => assetUrl(parseUrl(url, optionsFor(url)));
const withoutTracking = (url) => url.replace(/[?&]_a=\w*$/, '');

/** Other spellings of the same URL, which are written out so that one picture has one URL. */
const respellings = [
  ['a doubled slash', /(?<=\/upload(\/.*)?)\/\//, '/'],
  ['iu for image/upload', /\/iu\//, '/image/upload/'],
  ['videos for video/upload, with no suffix', /\/videos\/(?=[^/]+$)/, '/video/upload/'],
  ['the root path', /(?<=-res\.cloudinary\.com|\/\/res\.cloudinary\.com\/demo)\//, '/image/upload/'],
];

describe('real delivery URLs', () => {
  const deliverable = urls.filter((url) => !undeliverable.has(url) && url !== mistaken);

  it('parse and build again unchanged, less the tracking code, or in their long form', (t) => {
    const changed = deliverable.filter((url) => rebuilt(url) !== withoutTracking(url));
    const reasons = changed.map(
      (url) => respellings.find(([, short, long]) => url.replace(short, long) === rebuilt(url))?.[0] ?? url,
    );
    t.diagnostic(`${deliverable.length - changed.length} of ${urls.length} unchanged, ${changed.length} respelled`);
    assert.deepEqual(new Set(reasons), new Set(respellings.map(([reason]) => reason)));
    assert.equal(changed.length, 13);
  });

  it('are refused with the cause where Cloudinary would not deliver them', () => {
    for (const [url, cause] of undeliverable) {
      assert.ok(urls.includes(url), url);
      assert.throws(() => rebuilt(url), cause);
    }
    assert.equal(parseUrl(mistaken).publicId, 'upload/c_scale,w_300/sample');
  });

  it('keep their asset, their type and their own steps in a responsive image', () => {
    const ownSteps = ({ transformation }) =>
      transformation.flatMap((step) => step.split(',')).filter((part) => !/^[fq]_/.test(part));
    for (const url of deliverable.filter((each) => parseUrl(each, optionsFor(each)).resourceType === 'image')) {
      const before = parseUrl(rebuilt(url), optionsFor(url));
      const after = parseUrl(imageAttributes({ src: url, ...optionsFor(url) }).src, optionsFor(url));
      assert.deepEqual(
        [after.publicId, after.type, after.version],
        [before.publicId, before.type, before.version],
        url,
      );
      assert.deepEqual(ownSteps(after).slice(0, ownSteps(before).length), ownSteps(before), url);
    }
  });
});
