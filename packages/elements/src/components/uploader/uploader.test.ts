import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, cloud, requests, unique } from '../../testing/cloud.js';
import {
  binary,
  chunk,
  chunkNumber,
  digest,
  photo,
  shiftClock,
  storedDigest,
  watchUploads,
} from '../../testing/files.js';
import { mount, next, part, parts, quiet, record, until } from '../../testing/page.js';
import { picture, pixelsOf } from '../../testing/pixels.js';
import './index.js';

const uploader = (attributes = '') =>
  mount(`<cld-uploader upload-preset="demo" chunk-size="${chunk}" ${attributes}></cld-uploader>`);
const statuses = (element) => element.items.map(({ status }) => status);
const shown = async (element) => (
  await element.updateComplete,
  parts(element, 'status').map((node) => node.textContent.trim())
);
const press = async (element, label) =>
  (await until(() => element.shadowRoot.querySelector(`[aria-label="${label}"]`))).click();

async function send(element, files) {
  const ended = next(element, 'cld-queue-end');
  element.addFiles(files);
  return (await ended).detail;
}

describe('<cld-uploader> sending', () => {
  it('uploads at once, with its events in order and a local preview', async () => {
    const element = uploader('folder="shop" tags="a,b"');
    const heard = [];
    for (const type of ['cld-upload-start', 'cld-upload-progress', 'change', 'cld-upload-success', 'cld-queue-end']) {
      element.parentElement.addEventListener(type, () => heard.at(-1) === type || heard.push(type));
    }
    const { results } = await send(element, [await photo(400, 200)]);
    expect(heard).to.eql(['cld-upload-start', 'cld-upload-progress', 'change', 'cld-upload-success', 'cld-queue-end']);
    expect(results[0]).to.deep.include({
      public_id: element.value,
      width: 400,
      tags: ['a', 'b'],
      asset_folder: 'shop',
    });
    const canvas = await until(() => element.shadowRoot.querySelector('canvas:not([hidden])'));
    expect(pixelsOf(canvas, 10, 10).color(0.9, 0.5)).to.equal('blue');
    expect((await shown(element))[0]).to.match(/^Uploaded · [\d.]+ (kB|bytes)$/);
  });

  it('waits when manual, for the button or upload()', async () => {
    const [element, uploads] = [uploader('manual multiple'), await watchUploads()];
    element.addFiles([binary(9)]);
    await quiet();
    expect(await uploads.list()).to.eql([]);
    part(element, 'summary').querySelector('.primary').click();
    await next(element, 'cld-queue-end');
    element.addFiles(binary(8));
    expect((await element.upload()).map(({ bytes }) => bytes)).to.eql([9, 8]);
  });

  it('one at a time: the second is cancelled, the first stalls, and the third starts', async () => {
    const element = uploader('multiple manual concurrency="1" retries="0" timeout="150"');
    const before = (await requests('/raw/upload')).length;
    await addFault({ match: '/auto/upload', stall: true });
    // Only the first file has the time limit and the stalling address, however late its request leaves.
    element.addEventListener('cld-upload-error', () => Object.assign(element, { timeout: null, resourceType: 'raw' }));
    const started = record(element, 'cld-upload-start');
    element.addFiles([binary(1, 'one'), binary(2, 'two'), binary(3, 'three')]);
    await until(() => statuses(element).every((status) => status === 'pending'));

    const ended = next(element, 'cld-queue-end');
    void element.upload();
    await element.updateComplete;
    await press(element, 'Cancel two');
    const { results, failed } = (await ended).detail;
    expect(started.map(({ item }) => item.name)).to.eql(['one', 'three']);
    const later = (await requests('/raw/upload')).slice(before);
    expect([results[0].bytes, failed[0].name, later.length]).to.eql([3, 'one', 1]);

    await press(element, 'Retry one');
    await next(element, 'cld-queue-end');
    expect(statuses(element)).to.eql(['done', 'done']);
  });

  it('signs a file when its turn comes, not when it is queued', async () => {
    const element = mount('<cld-uploader server="/api/cld" manual></cld-uploader>');
    const restore = shiftClock(-61 * 60_000);
    element.addFiles([binary(9)]);
    await quiet();
    restore();
    const uploads = await watchUploads();
    await element.upload();
    const [{ fields, status }] = await uploads.list();
    expect([status, fields.folder]).to.eql([200, 'signed']);
    expect(+fields.timestamp).to.be.closeTo(Date.now() / 1000, 60);
  });

  it('pauses, and resumes from the last confirmed chunk', async () => {
    const [element, uploads, file] = [uploader(), await watchUploads(), binary(2 * chunk + 9, 'big')];
    await addFault({ ...chunkNumber(1), stall: true });
    const ended = send(element, [file]);
    await until(async () => (await uploads.chunks()).length === 2);
    await press(element, 'Pause big');
    expect((await shown(element))[0]).to.equal('Paused · 10.5 MB');
    expect(part(element, 'progress').value).to.be.at.least(0.49);
    await press(element, 'Resume big');
    expect(await storedDigest((await ended).results[0])).to.equal(await digest(file));
    expect([await uploads.chunks(), localStorage.length]).to.eql([['0:200', '1:0', '1:200', '2:200'], 0]);
  });

  it('goes on through a move, stops when removed, and goes on when put back', async () => {
    const [element, uploads] = [uploader(), await watchUploads()];
    const parent = element.parentElement;
    await addFault({ match: '/auto/upload', stall: true });
    const ended = send(element, [binary(9)]);
    await until(async () => (await uploads.list()).length);
    parent.append(element);
    await quiet();
    expect([statuses(element), (await uploads.list()).length]).to.eql([['uploading'], 1]);
    element.remove();
    await quiet();
    expect(statuses(element)).to.eql(['queued']);
    parent.append(element);
    expect((await ended).results).to.have.length(1);
  });

  it('sends extra headers, and repeats only the verification when that is what failed', async () => {
    const [element, uploads] = [uploader('server="/api/cld" verify'), await watchUploads()];
    element.signatureHeaders = { 'x-test': 'refuse' };
    const errors = record(element, 'cld-upload-error');
    await send(element, [binary(9)]);
    expect([errors[0].status, element.value]).to.eql([403, '']);
    element.signatureHeaders = async () => ({});
    element.resume();
    await next(element, 'cld-queue-end');
    expect([statuses(element), (await uploads.list()).length]).to.eql([['done'], 1]);
  });

  it('works with a next-cloudinary endpoint', async () => {
    const element = mount(
      `<cld-uploader signature-endpoint="/api/next-cloudinary" api-key="${cloud.apiKey}" public-id="n${unique()}">`,
    );
    expect((await send(element, [await photo(8, 8)])).results[0].public_id).to.equal(element.publicId);
  });

  it("gives Cloudinary's reason to the developer, and shows names as text", async () => {
    await addFault({ match: '/auto/upload', status: 400, error: '<b>No</b>' });
    const element = uploader();
    await send(element, [binary(9, '<img src=x>.txt')]);
    expect(element.items[0].error.message).to.equal('<b>No</b>.');
    expect([await shown(element), part(element, 'name').textContent]).to.eql([
      ['Upload failed: There is a problem with this site.'],
      '<img src=x>.txt',
    ]);
  });

  it('keeps 1,000 files in a few rows and three requests, with problems first', async () => {
    const [element, uploads] = [uploader('multiple'), await watchUploads()];
    await addFault({ match: '/auto/upload', stall: true, count: 1000 });
    element.addFiles(Array.from({ length: 1000 }, (_, index) => binary(index === 900 ? 0 : 1, `f${index}`)));
    await until(async () => (await uploads.list()).length === 3);
    expect([parts(element, 'item').length, part(element, 'name').textContent]).to.eql([40, 'f900']);
    expect(part(element, 'summary').textContent).to.contain('0 of 1,000 uploaded · 1 not uploaded');
    part(element, 'list').scrollTop = 1e6;
    await until(() => parts(element, 'item').length === 80);
    [...part(element, 'summary').children].at(-1).click();
    await quiet();
    expect([element.items.length, (await uploads.list()).length]).to.eql([1, 3]);
  });
});

describe('<cld-uploader> checks', () => {
  it('lists each rejected file with its reason, and sends the rest', async () => {
    const element = uploader(
      'multiple accept="image/*, .pdf" max-size="50000" max-files="3" min-width="20" max-height="99"',
    );
    const [errors, uploads] = [record(element, 'cld-error'), await watchUploads()];
    const good = await photo(50, 50);
    await send(element, [
      ...[
        binary(9, 'a.txt'),
        binary(0, 'b.png'),
        binary(50_001, 'c.PDF'),
        'ftp://example.com/a.png',
        'https://example.com/a.exe',
      ],
      ...[await photo(10, 50), await photo(50, 100), good, good, good, good],
    ]);
    expect((await shown(element)).map((text) => text.replace(/ ·.*/, ''))).to.eql([
      'This type of file is not accepted.',
      'The file is empty.',
      'Larger than the limit of 50 kB.',
      'A link must start with http:// or https://.',
      'This type of file is not accepted.',
      'Must be at least 20 pixels wide.',
      'Must be at most 99 pixels high.',
      ...Array(3).fill('Uploaded'),
      'Too many files: the limit is 3.',
    ]);
    expect([errors.length, errors[0], (await uploads.list()).length]).to.eql([
      8,
      { code: 'invalid-file', message: 'a.txt: This type of file is not accepted.', status: undefined },
      3,
    ]);
  });

  it('accepts a.heic with no type by its extension, though it cannot be previewed or measured', async () => {
    const element = uploader('accept="image/*" min-width="100"');
    expect((await send(element, [binary(99, 'a.heic')])).results).to.have.length(1);
    expect(part(element, 'preview').innerText.trim()).to.equal('HEIC');
  });

  it('lets no file that fails its pixel check take the place of a good one', async () => {
    const [small, good] = [await photo(10, 10), await photo(60, 60)];
    const many = uploader('multiple max-files="2" min-width="50"');
    await send(many, [small, good, good]);
    const single = uploader('manual min-width="50"');
    single.addFiles([good]);
    await until(() => statuses(single)[0] === 'pending');
    await send(single, [small]);
    expect([statuses(many), statuses(single)]).to.eql([
      ['rejected', 'done', 'done'],
      ['pending', 'rejected'],
    ]);
  });

  it('pauses a file that is still being checked, and settles upload() on removal', async () => {
    const element = uploader('scale-to="50"');
    element.addFiles([await photo(99, 99)]);
    element.pause();
    await until(() => statuses(element)[0] === 'paused');
    element.resume();
    const ended = element.upload();
    element.remove();
    expect(await ended).to.eql([]);
  });

  it('will not give several files one public ID', async () => {
    const { failed } = await send(uploader('multiple public-id="same"'), [binary(1), binary(2)]);
    expect(failed.map(({ error }) => error.code)).to.eql(['invalid-option', 'invalid-option']);
  });

  it('sends nothing under a limit that it cannot read', async () => {
    const element = uploader('max-size="5 floppies"');
    await send(element, [binary(9)]);
    expect(element.items[0]).to.include({ status: 'failed', loaded: 0 });
    expect(element.items[0].error.message).to.contain('max-size is "5 floppies"');
  });

  it('scales a photo down upright, and only then judges its size', async () => {
    // An EXIF segment that says: turn a quarter clockwise.
    const exif = '45786966 0000 4d4d002a 00000008 0001 0112 0003 00000001 00060000 00000000'
      .match(/\w\w/g)
      .map((hex) => parseInt(hex, 16));
    const plain = await photo(1600, 800, 'a.jpg', 'image/jpeg');
    const pieces = [plain.slice(0, 2), new Uint8Array([0xff, 0xe1, 0, exif.length + 2, ...exif]), plain.slice(2)];
    // In one piece, as a file from the disk is: Firefox tells the format from the first piece alone.
    const turned = new File([await new Blob(pieces).arrayBuffer()], 'a.jpg', plain);
    const element = uploader(`multiple scale-to="200" max-size="${plain.size - 1}"`);
    const small = await photo(20, 20);
    const { results, failed } = await send(element, [turned, small]);
    expect(failed.map((item) => item.error?.message ?? item.rejection)).to.eql([]);
    const { width, height, color } = await picture(results[0].secure_url);
    expect([width, height, color(0.5, 0.1), color(0.5, 0.9), results[0].format]).to.eql([
      100,
      200,
      'red',
      'blue',
      'jpg',
    ]);
    expect(await storedDigest(results[1])).to.equal(await digest(small));
  });
});

describe('<cld-uploader> input', () => {
  const transfer = (...files) => files.reduce((data, file) => (data.items.add(file), data), new DataTransfer());

  it('takes a drop, and shows that it will', async () => {
    const element = uploader();
    const init = { dataTransfer: transfer(binary(9)), bubbles: true, cancelable: true };
    element.dispatchEvent(new DragEvent('dragover', init));
    expect(element.matches(':state(dragging)')).to.equal(true);
    element.dispatchEvent(new DragEvent('drop', init));
    await next(element, 'cld-upload-success');
    expect(element.matches(':state(dragging)')).to.equal(false);
  });

  it('takes a paste only while it has the focus', async () => {
    const element = uploader('multiple style="margin-top: 100px"');
    const paste = () =>
      // Firefox's constructor would drop the files.
      document.body.dispatchEvent(
        Object.assign(new Event('paste', { bubbles: true }), { clipboardData: transfer(binary(9)) }),
      );
    await element.updateComplete;
    paste();
    await sendKeys({ press: 'Tab' });
    paste();
    await next(element, 'cld-queue-end');
    expect(element.items).to.have.length(1);
  });

  it('takes a link from the keyboard, and hands it to Cloudinary', async () => {
    const [element, uploads] = [uploader(), await watchUploads()];
    await element.updateComplete;
    element.focus();
    for (const key of ['Tab', 'Enter']) await sendKeys({ press: key });
    await sendKeys({ type: 'https://example.test/red%20hat.png?x=1' });
    const failed = next(element, 'cld-upload-error');
    await sendKeys({ press: 'Enter' });
    // The emulator fetches from no host unless it is told to.
    expect((await failed).detail.message).to.contain('example.test');
    expect([part(element, 'name').textContent, (await uploads.list()).length]).to.eql(['red hat.png', 1]);
  });

  it('keeps the focus in the list when a row is removed', async () => {
    const element = uploader('multiple manual');
    element.addFiles([binary(1, 'one'), binary(1, 'two')]);
    (await until(() => element.shadowRoot.querySelector('[aria-label="Cancel one"]'))).focus();
    await sendKeys({ press: 'Enter' });
    await until(() => element.shadowRoot.activeElement?.ariaLabel === 'Cancel two');
  });

  it('works in place inside a modal dialog', async () => {
    const element = mount('<dialog><cld-uploader upload-preset="demo"></cld-uploader></dialog>');
    const body = document.body.cloneNode().outerHTML;
    element.parentElement.showModal();
    await send(element, [binary(9)]);
    const { x, y, width, height } = part(element, 'item').getBoundingClientRect();
    expect([document.elementFromPoint(x + width / 2, y + height / 2), document.body.cloneNode().outerHTML]).to.eql([
      element,
      body,
    ]);
  });
});
