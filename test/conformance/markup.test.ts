// Markup in a name, a caption or a tag shows as text. conformance.test.ts does the same to attributes.
import { expect } from 'chai';
import { unique } from '../../packages/elements/src/testing/cloud.js';
import { photo } from '../../packages/elements/src/testing/files.js';
import { mount, until } from '../../packages/elements/src/testing/page.js';
import { deep } from './harness.js';

const markup = '<b class="injected">bold</b>';
const view = {
  video_public_id: markup,
  view_ended_at: '2026-01-01',
  viewer_os_identifier: markup,
  viewer_location_country_code: markup,
};
const usage = { from: '2026-01-01', to: '2026-01-01', credits: {}, amounts: {}, days: [] };

const cases = [
  ['cld-image', 'alt text', (element) => Object.assign(element, { publicId: 'missing', alt: markup })],
  ['cld-gallery', 'a caption', (element) => (element.items = [{ publicId: 'small', caption: markup }])],
  ['cld-compare', 'a label', (element) => (element.beforeLabel = markup)],
  ['cld-file-link', 'a file name', (element) => Object.assign(element, { publicId: 'small', filename: markup })],
  [
    'cld-uploader',
    'a file name',
    (element) => Object.assign(element, { manual: true }).addFiles([new File(['a'], markup)]),
  ],
  ['cld-pdf-builder', 'a file name', async (element) => element.addFiles([await photo(8, 8, markup)])],
  [
    'cld-pdf-viewer',
    'a watermark',
    (element) => Object.assign(element, { publicId: 'single', version: unique(), watermark: markup }),
  ],
  ['cld-novel-scene', 'a speaker and a line', (element) => (element.lines = [{ speaker: markup, text: markup }])],
  ['cld-moderation', 'a tag', (element) => (element.data = { status: 'approved', tags: [markup] })],
  ['cld-video-insights', 'a view', (element) => (element.data = [view])],
  [
    ...['cld-usage', 'a plan and an add-on'],
    (element) =>
      (element.data = { ...usage, account: { plan: markup, addOns: [{ name: markup, used: 1 }], mediaLimits: {} } }),
  ],
];

describe('markup stays text', () => {
  for (const [tag, what, give] of cases) {
    it(`in ${what} of <${tag}>`, async () => {
      const element = mount(`<${tag}></${tag}>`);
      await give(element);
      await until(() => deep(element.shadowRoot).some((node) => node.textContent.includes(markup)));
      expect(deep(document).filter((node) => node.matches('.injected'))).to.eql([]);
    });
  }
});
