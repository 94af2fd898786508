import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, clearFaults } from '../../../testing/cloud.js';
import { photo, watchUploads } from '../../../testing/files.js';
import { mount, next, part, parts, quiet, record, until } from '../../../testing/page.js';
import { pixelsOf } from '../../../testing/pixels.js';
import { drag, parkMouse, pointOf } from '../../../testing/pointer.js';
import '../index.js';

const uploader = (attributes) => mount(`<cld-uploader upload-preset="demo" ${attributes}></cld-uploader>`);
const inside = (element, selector) => element.shadowRoot.querySelector(selector);
const cropper = (element) => until(() => inside(element, 'dialog[open] cropper-selection'));
const buttonIn = (element, name) =>
  [...element.shadowRoot.querySelectorAll('dialog button')].find(
    (each) => (each.ariaLabel ?? each.textContent.trim()) === name,
  );

/** The photo is red on the left and blue on the right. */
async function opened(attributes) {
  const element = uploader(attributes);
  element.addFiles([await photo(2400, 1200)]);
  return [element, await cropper(element)];
}

/** Confirms, and resolves to the size of what Cloudinary has and its colours at two corners. */
async function cropped(element) {
  const stored = next(element, 'cld-upload-success');
  buttonIn(element, 'Crop').click();
  const { secure_url, width, height } = (await stored).detail.result;
  const { color } = pixelsOf(await createImageBitmap(await (await fetch(secure_url)).blob()), 10, 10);
  return [width, height, color(0.1, 0.1), color(0.9, 0.9)];
}

afterEach(() => Promise.all([parkMouse(), clearFaults()]));

describe('<cld-uploader crop>', () => {
  it('uploads the middle of the shape at full resolution, and tells of one change', async () => {
    const [element] = await opened('crop="1:1"');
    const changes = record(element, 'change');
    await sendKeys({ press: 'ArrowUp' });
    expect([await cropped(element), changes.length]).to.eql([[1200, 1200, 'red', 'blue'], 1]);
  });

  it('lets the mouse move the part as far as the edge', async () => {
    const [element, selection] = await opened('crop="1/1"');
    await drag(pointOf(selection), [250, 0]);
    expect(await cropped(element)).to.eql([1200, 1200, 'blue', 'blue']);
  });

  it('lets the mouse resize a free part', async () => {
    const [element, selection] = await opened('crop');
    await drag(pointOf(inside(element, '[action=e-resize]')), [-selection.offsetWidth * 0.6, 0]);
    const [width, ...rest] = await cropped(element);
    expect(width).to.be.closeTo(960, 30);
    expect(rest).to.eql([1200, 'red', 'red']);
  });

  it('turns and zooms by the keyboard alone', async () => {
    const [element] = await opened('crop="1:1"');
    for (const key of ['Tab', 'Enter', 'Tab', 'End']) await sendKeys({ press: key });
    expect(await cropped(element)).to.eql([240, 240, 'red', 'blue']);
    element.addFiles([await photo(2400, 1200)]);
    await cropper(element);
    for (const key of ['Tab', 'Enter']) await sendKeys({ press: key });
    inside(element, 'cropper-selection').focus();
    for (let press = 0; press < 20; press++) await sendKeys({ press: 'ArrowUp' });
    expect(await cropped(element)).to.eql([1200, 1200, 'red', 'red']);
  });

  for (const [how, cancel] of Object.entries({
    Cancel: (element) => buttonIn(element, 'Cancel').click(),
    Escape: () => sendKeys({ press: 'Escape' }),
    'removeFiles()': (element) => element.removeFiles(element.items[1]),
  })) {
    it(`uploads nothing after ${how}, and keeps its value`, async () => {
      const uploads = await watchUploads();
      const [element] = await opened('crop value="wide"');
      const errors = record(element, 'cld-error');
      await cancel(element);
      await until(() => element.items.length === 1 && !inside(element, 'dialog'));
      await quiet();
      expect([element.value, await uploads.list(), errors.length]).to.eql(['wide', [], 0]);
    });
  }

  it('asks about one picture at a time, and about none that there is no room for', async () => {
    const element = uploader('crop multiple max-files="2"');
    element.addFiles(await Promise.all(['a.png', 'b.png', 'c.png'].map((name) => photo(40, 20, name))));
    for (const name of ['a.png', 'b.png']) {
      await until(() => inside(element, 'dialog[open] h2')?.textContent === `Crop ${name}`);
      buttonIn(element, 'Crop').click();
    }
    await until(() => element.items.map(({ status }) => status).join() === 'done,done,rejected');
  });

  it('sends a picture that the browser cannot decode whole, and says so', async () => {
    const element = uploader('crop resource-type="raw"');
    const file = new File(['no picture'], 'a.heic', { type: 'image/heic' });
    element.addFiles([file]);
    expect((await next(element, 'cld-upload-success')).detail.result.bytes).to.equal(file.size);
    await until(() => part(element, 'status').textContent.includes('could not be cropped'));
  });
});

describe('<cld-uploader layout>', () => {
  it('as a button shows the progress, then the picture, and keeps that when another is refused', async () => {
    const element = uploader('layout="button" accept="image/*"');
    const face = await until(() => inside(element, '.face'));
    const height = element.offsetHeight;
    await addFault({ match: '/upload', latency: 60_000, count: 1 });
    element.addFiles([await photo(400, 200)]);
    await until(() => face.querySelector('progress'));
    element.pause();
    await clearFaults();
    element.resume();
    await next(element, 'cld-upload-success');
    element.addFiles([new File(['text'], 'a.txt')]);
    await until(() => part(element, 'status').textContent.includes('not accepted'));
    const canvas = await until(() => face.querySelector('canvas:not([hidden])'));
    expect([pixelsOf(canvas, 10, 10).color(0.9, 0.5), face.ariaLabel, element.offsetHeight]).to.eql([
      'blue',
      'Replace photo.png',
      height,
    ]);
  });

  it('as tiles is ordered sideways too, by keys and by a drag', async () => {
    const element = uploader(`layout="tiles" multiple style="width: 600px" value='["a", "b", "c", "d"]'`);
    const handles = () => [...element.shadowRoot.querySelectorAll('[part~=handle]')];
    await until(
      () => handles().length === 4 && new Set(parts(element, 'item').map(({ offsetTop }) => offsetTop)).size === 2,
    );
    handles()[0].focus();
    await sendKeys({ press: 'ArrowRight' });
    expect(element.value.join('')).to.equal('bacd');
    await element.updateComplete;
    const [first, , third] = handles().map((handle) => pointOf(handle));
    await drag(third, [first[0] - third[0], 0]);
    await until(() => element.value.join('') === 'cbad');
  });
});
