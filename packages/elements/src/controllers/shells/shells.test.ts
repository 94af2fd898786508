// What every engine must do with a shell. test/e2e has the pixels and the frames, in Chromium.
import { expect } from 'chai';
import * as shells from '../../entries/shells.js';
import { cloud, requests, unique } from '../../testing/cloud.js';
import { mount, until } from '../../testing/page.js';

const cases = [
  ['image', shells.imageShell, { 'public-id': 'wide', 'aspect-ratio': '2', priority: '' }],
  ['image', shells.imageShell, { 'public-id': 'wide', 'aspect-ratio': '1', width: '150' }],
  ['image', shells.imageShell, { 'public-id': 'tall', width: '100' }],
  ['video', shells.videoShell, { 'public-id': 'colors' }],
  ['banner', shells.bannerShell, { 'public-id': 'wide' }],
  ['pdf-viewer', shells.pdfViewerShell, { 'public-id': 'single', pages: '1' }],
  ['gallery', shells.galleryShell, (version) => ({ items: `[{"publicId":"wide","version":${version}}]` })],
];

describe('a shell', () => {
  for (const [folder, makeShell, given] of cases) {
    it(`of <cld-${folder}> with ${Object.keys(given instanceof Function ? given() : given)} shows, and is taken over`, async () => {
      const [tagName, version] = [`cld-${folder}`, unique()];
      const own = given instanceof Function ? given(version) : { ...given, version: `${version}` };
      const attributes = { ...own, 'cloud-name': cloud.cloudName, 'delivery-base': cloud.deliveryBase };
      const shell = shells.shellContent(makeShell({ tagName, attributes, children: [] }, { settings: {} }));
      const written = Object.entries(attributes).map(([name, value]) => `${name}='${value}'`);
      const frame = mount('<iframe style="width: 600px; height: 500px"></iframe>', 'iframe');
      frame.srcdoc = `<!doctype html><${tagName} ${written.join(' ')}><template shadowrootmode="open">${shell}</template></${tagName}>`;
      const element = await until(() => frame.contentDocument.querySelector(tagName));
      const img = await until(() => element.shadowRoot?.querySelector('img'));
      await until(() => img.complete && img.naturalWidth);
      const before = element.getBoundingClientRect();

      const script = Object.assign(document.createElement('script'), { type: 'module' });
      script.src = new URL(`../../components/${folder}/index.ts`, import.meta.url).href;
      frame.contentDocument.head.append(script);
      await until(() => element.state === 'ready' && !element.shadowRoot.getElementById('cld-shell'));
      // Engines round a picture's shape in ways of their own.
      for (const side of ['width', 'height'])
        expect(element.getBoundingClientRect()[side]).to.be.closeTo(before[side], 1);
      // A gallery's thumbnail is another picture.
      const fetched = (await requests(version)).filter(({ url }) => !url.includes('g_auto'));
      expect(fetched.map(({ url }) => url)).to.have.length(1);
    });
  }
});
