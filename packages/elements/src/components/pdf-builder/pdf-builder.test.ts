import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { pdfPageUrl } from '@cld-elements/core';
import { cloud } from '../../testing/cloud.js';
import { buttonOf, nextDownload } from '../../testing/downloads.js';
import { photo } from '../../testing/files.js';
import { failure, mount, part, parts, quiet, record, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import './index.js';

const builder = (attributes = '') => mount(`<cld-pdf-builder upload-preset="demo" ${attributes}></cld-pdf-builder>`);
const names = (element) => parts(element, 'name').map(({ textContent }) => textContent);

describe('<cld-pdf-builder>', () => {
  it('loads pdf-lib only when a PDF is made', async () => {
    const element = builder('items="small"');
    const hasLibrary = () => performance.getEntriesByType('resource').some(({ name }) => name.includes('pdf-lib'));
    await until(() => element.shadowRoot.querySelector('canvas'));
    expect(hasLibrary()).to.equal(false);
    const saved = nextDownload();
    buttonOf(element, 'Download PDF').click();
    expect([(await saved).name, hasLibrary()]).to.eql(['pictures.pdf', true]);
  });

  it("keeps the user's order when a framework hands over an equal list, and takes another list", async () => {
    const element = builder('items="small wide"');
    await until(() => names(element).length === 2);
    buttonOf(element, 'Move wide earlier').click();
    element.items = ['small', 'wide'];
    await quiet();
    expect(names(element)).to.eql(['wide', 'small']);
    element.items = ['small', 'tall'];
    await quiet();
    expect(names(element)).to.eql(['small', 'tall']);
  });

  it('makes pages of IDs and of any file that the browser reads, in the order set by keyboard, and uploads them', async () => {
    const element = builder('items="magenta" margin="0" fit="cover"');
    const errors = record(element, 'cld-error');
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h2v1H0z" fill="#0f0"/></svg>';
    await element.updateComplete;
    element.addFiles([
      await photo(80, 40, 'really-webp.jpg', 'image/webp'),
      new File(['text'], 'notes.png'),
      new File([svg], 'drawing'),
    ]);
    await quiet();
    buttonOf(element, 'Move drawing earlier').focus();
    for (let count = 0; count < 4; count++) await sendKeys({ press: 'Enter' });
    expect(names(element)).to.eql(['drawing', 'magenta', 'really-webp.jpg', 'notes.png']);

    const asset = await element.upload();
    const colors = await Promise.all(
      [1, 2, 3].map(async (page) =>
        (await picture(pdfPageUrl({ ...cloud, asset }, { page, width: 96 }))).color(0.2, 0.5),
      ),
    );
    expect([asset.pages, colors]).to.eql([3, ['green', 'magenta', 'red']]);
    expect([errors.length, part(element, 'status').innerText]).to.eql([
      1,
      'The PDF is uploaded · notes.png could not be read',
    ]);
  });

  it('reorders by dragging, and removes', async () => {
    const element = builder('items="small wide magenta"');
    await element.updateComplete;
    const [dataTransfer, cards] = [new DataTransfer(), parts(element, 'item')];
    cards[0].dispatchEvent(new DragEvent('dragstart', { dataTransfer }));
    cards[2].dispatchEvent(new DragEvent('drop', { dataTransfer }));
    await element.updateComplete;
    buttonOf(element, 'Remove wide').click();
    await element.updateComplete;
    expect(names(element)).to.eql(['magenta', 'small']);
  });

  it('keeps its pictures when an option is wrong', async () => {
    const element = builder('items="small" margin="99"');
    expect((await failure(element)).message).to.contain('margin must be from 0 to 50');
    await element.download().catch(() => {});
    await element.updateComplete;
    expect(part(element, 'status').innerText).to.equal('That did not work: There is a problem with this site.');
    expect(names(element)).to.eql(['small']);
  });
});

describe('<cld-pdf-builder> used twice', () => {
  it('downloads again', async () => {
    const element = mount('<cld-pdf-builder items="small, tall"></cld-pdf-builder>');
    for (let round = 0; round < 2; round++) {
      const button = await until(
        () => buttonOf(element, 'Download PDF')?.ariaDisabled === 'false' && buttonOf(element, 'Download PDF'),
      );
      const saved = nextDownload();
      button.click();
      const { PDFDocument } = await import('@cantoo/pdf-lib');
      expect((await PDFDocument.load(await (await saved).arrayBuffer())).getPageCount()).to.equal(2);
    }
  });
});
