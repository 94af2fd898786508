import { expect } from 'chai';
import { addFault, clearFaults, cloud, requests, unique } from '../../testing/cloud.js';
import { mount, next, parts, quiet, record, until } from '../../testing/page.js';
import './index.js';

const ownSigner = `signature-endpoint="/api/next-cloudinary" api-key="${cloud.apiKey}"`;
const uploader = (attributes) =>
  mount(`<form><cld-uploader name="file" delete-removed ${attributes}></cld-uploader></form>`);

async function send(element) {
  const [item] = element.addFiles(new File([`${unique()}`], 'notes.txt'));
  await element.upload();
  return item;
}

const isStored = async ({ result }) => (await fetch(result.secure_url, { cache: 'no-store' })).ok;
const isGone = async (item) => !(await isStored(item));

afterEach(clearFaults);

describe('<cld-uploader delete-removed>', () => {
  for (const [way, attributes, route] of [
    ['by its token', ownSigner, '/delete_by_token'],
    ['through the server', 'server="/api/cld"', '/raw/destroy'],
  ]) {
    it(`deletes a file that is removed or replaced, ${way}`, async () => {
      const element = uploader(attributes);
      const before = (await requests(route)).length;
      const first = await send(element);
      const second = await send(element);
      await until(() => isGone(first));
      expect(await isStored(second)).to.equal(true);
      parts(element, 'item')[0].querySelector('button').click();
      await until(() => isGone(second));
      expect((await requests(route)).length - before).to.equal(2);
    });
  }

  const sparings = {
    'without the attribute': (element) => (element.deleteRemoved = false),
    'once its form was submitted': ({ form }) => {
      form.addEventListener('submit', (event) => event.preventDefault());
      form.requestSubmit();
    },
    'at a reset': ({ form }) => form.reset(),
    'when the value is set': (element) => (element.value = ''),
  };
  for (const [when, act] of Object.entries(sparings)) {
    it(`deletes nothing ${when}`, async () => {
      const element = uploader(ownSigner);
      const spared = await send(element);
      act(element);
      element.removeFiles();
      // A later delete has ended, so an earlier one would have.
      element.deleteRemoved = true;
      const later = await send(element);
      element.removeFiles();
      await until(() => isGone(later));
      expect(await isStored(spared)).to.equal(true);
    });
  }

  it('never deletes the starting value, nor an upload under its ID', async () => {
    const id = `kept-${unique()}.txt`;
    const element = uploader(`${ownSigner} value="${id}" public-id="${id}"`);
    const item = await send(element);
    element.removeFiles();
    await quiet();
    expect([item.publicId, await isStored(item)]).to.eql([id, true]);
  });

  it('reports a delete that fails, and one that nothing permits', async () => {
    await addFault({ match: '/delete_by_token', method: 'POST', status: 400, error: 'Stale request' });
    for (const [attributes, reason] of [
      [ownSigner, 'Stale request'],
      ['upload-preset="demo"', 'Return delete token'],
    ]) {
      const element = uploader(attributes);
      const item = await send(element);
      const uploadErrors = record(element, 'cld-upload-error');
      element.removeFiles();
      const { detail } = await next(element, 'cld-error');
      expect(detail.message).to.include(`"${item.publicId}" was not deleted.`).and.include(reason);
      await until(() =>
        element.shadowRoot.textContent.includes('notes.txt was removed here, but could not be deleted.'),
      );
      expect([uploadErrors.length, await isStored(item)]).to.eql([0, true]);
    }
  });
});
