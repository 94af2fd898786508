import { expect } from 'chai';
import { upload } from '@cld-elements/core';
import { addFault, cloud, unique } from '../../testing/cloud.js';
import { binary } from '../../testing/files.js';
import { failure, loaded, mount, part, until } from '../../testing/page.js';
import './index.js';

const texts = async (card) => (
  await card.updateComplete,
  ['name', 'details'].map((name) => part(card, name).textContent)
);
const savedAs = async (card) =>
  (await fetch(part(card, 'download').href)).ok && decodeURIComponent(part(card, 'download').href);

describe('<cld-file-link>', () => {
  it("shows an upload's original name, type and size", async () => {
    const card = mount('<cld-file-link></cld-file-link>');
    card.asset = await upload(binary(1500, 'Résumé v1.2 (final).docx'), { ...cloud, uploadPreset: 'demo' });
    await loaded(card);
    expect(await texts(card)).to.eql(['Résumé v1.2 (final).docx', 'DOCX · 1.5 kB']);
    expect(await savedAs(card)).to.contain('/fl_attachment:Resume v1%2E2 final/');
  });

  it('finds the type of an image that is known only by its ID', async () => {
    const card = mount('<cld-file-link public-id="brand/logo" lang="de"></cld-file-link>');
    await loaded(card);
    const [name, details] = await texts(card);
    expect([name, details.replace(/\d+/, 'N')]).to.eql(['logo.png', 'PNG · N Byte']);
    expect(await savedAs(card)).to.contain('/fl_attachment:logo/');
  });

  it('does not give the next file the extension of the last', async () => {
    const card = mount('<cld-file-link public-id="brand/logo"></cld-file-link>');
    await loaded(card);
    card.publicId = 'gone';
    expect((await texts(card))[0]).to.equal('gone');
  });

  it('says that an unknown ID is not found, and offers nothing', async () => {
    const card = mount('<cld-file-link public-id="gone.zip"></cld-file-link>');
    expect(await failure(card)).to.include({ code: 'not-found', status: 404 });
    expect([await texts(card), part(card, 'download').offsetWidth]).to.eql([['gone.zip', 'File not found'], 0]);
  });

  it('shows the link, selected, where the browser will not copy it', async () => {
    const card = mount('<cld-file-link public-id="wide" share-url="/shared?id=wide"></cld-file-link>');
    await loaded(card);
    navigator.clipboard.writeText = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    part(card, 'copy').click();
    const field = await until(() => part(card, 'link')?.selectionEnd && part(card, 'link'));
    delete navigator.clipboard.writeText;
    expect(field.value).to.equal(`${location.origin}/shared?id=wide`);
  });

  it('gets over a passing failure, and applies its steps', async () => {
    const version = unique();
    await addFault({ match: version, status: 503 });
    const card = mount(
      `<cld-file-link public-id="small" version="${version}"><cld-transformation effect="sepia"></cld-transformation>`,
    );
    expect((await loaded(card)).detail.url).to.contain('/e_sepia/');
  });
});
