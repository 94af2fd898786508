import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { imageShell } from '@cld-elements/elements/shells';
import { LookAlikes } from './look-alikes.js';

const attributes = fc.record(
  {
    'public-id': fc.constantFrom('hat', 'shop/hat', 'a_b/c-d/e', 'v2/hat', 'w_96', 'red hat', 'a.svg', ' hat', 'a?b'),
    alt: fc.constantFrom('', ' A "hat" & <b> ', '$&'),
    width: fc.constantFrom('400', 'wide'),
    'aspect-ratio': fc.constant('4:3'),
    type: fc.constantFrom('private', 'fetch', 'authenticated', 'youtube'),
    version: fc.constant('12'),
    suffix: fc.constant('nice-hat'),
    src: fc.constant('https://example.com/a.png'),
    priority: fc.constant(''),
  },
  { requiredKeys: ['public-id'] },
);

it('an image that looks like an earlier one gets the shell that it would get by itself', () => {
  const images = new LookAlikes();
  const places = [{ settings: { cloudName: 'acme' } }, { settings: { cloudName: 'other', quality: '50' } }];
  const outcome = (make) => {
    try {
      return make();
    } catch ({ message }) {
      return message;
    }
  };
  fc.assert(
    fc.property(attributes, fc.constantFrom(...places), (given, around) => {
      const tag = { tagName: 'cld-image', attributes: given, children: [] };
      assert.deepEqual(
        outcome(() => images.shellOf(tag, around)),
        outcome(() => imageShell(tag, around)),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
