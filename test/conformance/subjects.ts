import { addFault, unique } from '../../packages/elements/src/testing/cloud.js';

/**
 * What the suite cannot read from the manifest. Every tag needs an entry.
 *
 * - `properties()`: those of a working element. Where it loads, they hold a `version` that marks its requests.
 * - `loads`: it fetches something by itself, lazily, and fires `cld-load`.
 * - `breaks(element)`: makes a working element fail. It runs before the element is connected.
 * - `busy(element)`: keeps a working element at work, so that there is something to release.
 * - `strings`: its English strings.
 */
export const subjects = {
  'cld-context': { properties: () => ({ uploadPreset: 'demo' }) },
  'cld-transformation': { properties: () => ({ effect: 'sepia', media: '(min-width: 1px)' }) },
  'cld-image': {
    properties: () => ({ publicId: 'wide', version: unique(), alt: 'Four colours', aspectRatio: '2' }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: (await import('../../packages/elements/src/image/strings.js')).imageStrings,
  },
};
