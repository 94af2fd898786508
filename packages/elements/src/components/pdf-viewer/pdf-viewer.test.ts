import { PDFDocument } from '@cantoo/pdf-lib';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, requests, unique } from '../../testing/cloud.js';
import { buttonOf, nextDownload } from '../../testing/downloads.js';
import {
  failure,
  frames,
  hurryTimers,
  loaded,
  mount,
  part,
  parts,
  quiet,
  record,
  setPixelRatio,
  until,
} from '../../testing/page.js';
import { picture, pixelsOf } from '../../testing/pixels.js';
import './index.js';

const viewer = (attributes = '', id = 'mixed') =>
  mount(`<cld-pdf-viewer public-id="${id}" style="width: 600px" ${attributes}></cld-pdf-viewer>`);
const ready = async (...given) => ((element) => loaded(element).then(() => element))(viewer(...given));
const sheet = (element, page) =>
  until(() => element.shadowRoot.querySelector(`[part=page][aria-label="Page ${page}"] img`));
const offsetOf = (element, img) =>
  Math.round(img.getBoundingClientRect().top - part(element, 'pages').getBoundingClientRect().top);
const press = async (element, name) => (buttonOf(element, name).click(), element.updateComplete);
const openExports = (element) => press(element, 'Export').then(() => until(() => part(element, 'export')));

describe('<cld-pdf-viewer> page count', () => {
  for (const [id, count] of [
    ['single', 1],
    ['mixed', 4],
    ['thousand', 1000],
  ]) {
    it(`is ${count} by one probe, and by a bounded search when the error is worded otherwise`, async () => {
      const probes = async (version) => (await requests(version)).filter(({ method }) => method === 'HEAD').length;
      const [first, second] = [unique(), unique()];
      expect([(await ready(`version="${first}"`, id)).pageCount, await probes(first)]).to.eql([count, 1]);
      await addFault({ match: 'pg_9999', status: 400, error: 'Page out of range' });
      expect((await ready(`version="${second}" loading="eager"`, id)).pageCount).to.equal(count);
      expect(await probes(second)).to.be.at.most(30);
    });
  }

  it('takes pages or asset without asking, so the first page is all that it costs', async () => {
    const version = unique();
    const element = Object.assign(viewer(), { asset: { public_id: 'thousand', version, pages: 1000, format: 'pdf' } });
    await loaded(element);
    expect((await requests(version))[0].url).to.contain('/pg_1/c_limit,w_640/f_auto/q_auto/');
    expect((await requests(version)).filter(({ method }) => method === 'HEAD')).to.eql([]);
  });

  it('is not guessed when the search is refused', async () => {
    await addFault({ match: 'pg_9999', status: 400, error: 'No' });
    await addFault({ match: 'pg_4/c_limit,w_192', status: 401 });
    const element = viewer(`version="${unique()}"`);
    expect([(await failure(element)).code, element.pageCount]).to.eql(['unauthorized', 0]);
  });
});

describe('<cld-pdf-viewer> reading', () => {
  it('shows pages of mixed sizes and rotations, and keeps its place as they load', async () => {
    const element = await ready('page="3"');
    const img = await sheet(element, 3);
    await sheet(element, 2);
    await quiet();
    expect([(await picture(img.src)).color(0.5, 0.5), offsetOf(element, img)]).to.eql(['blue', 12]);
    expect(img.width / img.height).to.be.closeTo(4 / 3, 0.02);
  });

  it('follows scrolling, the keyboard, thumbnails and a page field that is held within bounds', async () => {
    const element = await ready('thumbnails');
    const [changes, field] = [record(element, 'cld-change'), part(element, 'page-field')];
    part(element, 'pages').scrollTop = 640;
    await until(() => field.value === '2');
    part(element, 'pages').focus();
    for (const key of ['PageDown', 'Home']) await sendKeys({ press: key });
    parts(element, 'thumbnail')[1].click();
    for (const [type, shown] of [
      ['99', '4'],
      ['x', '4'],
      ['-3', '1'],
    ]) {
      field.select();
      await sendKeys({ type });
      await sendKeys({ press: 'Enter' });
      expect(field.value).to.equal(shown);
    }
    expect(changes.map(({ page }) => page)).to.eql([2, 3, 1, 2, 4, 1]);
  });

  it('hears a scroll although the layout changes before its event', async () => {
    const element = await ready('', 'thousand');
    part(element, 'pages').scrollTop = 900;
    element.zoom = 1.5;
    await until(() => element.page === 2);
  });

  it('shows one whole page at a time', async () => {
    const element = await ready('layout="single" fit="page"');
    await press(element, 'Next page');
    await press(element, 'Previous page');
    await sheet(element, 1);
    const { scrollHeight, clientHeight } = part(element, 'pages');
    expect([parts(element, 'page').length, scrollHeight - clientHeight < 2]).to.eql([1, true]);
  });

  it('asks for a sharper page when zoomed', async () => {
    const element = await ready();
    for (let count = 0; count < 3; count++) await press(element, 'Zoom in');
    await until(async () => (await sheet(element, 1)).naturalWidth === 1920);
  });

  it('holds and requests only nearby pages of 1,000 on a 3× phone', async () => {
    setPixelRatio(3);
    const version = unique();
    const element = Object.assign(viewer(`version="${version}" pages="1000" thumbnails`, 'thousand'), {
      style: 'width: 360px',
    });
    await loaded(element);
    const pages = part(element, 'pages');
    // The pause that ends a fling is stretched, so that a slow machine's frames still come closer together than it.
    hurryTimers(0.1, 100);
    for (let step = 1; step <= 10; step++) await frames(1, (pages.scrollTop = (pages.scrollHeight / 20) * step));
    await sheet(element, await until(() => element.page > 490 && element.page));
    expect(element.shadowRoot.querySelectorAll('img').length).to.be.below(20);
    expect((await requests(version)).filter(({ url }) => !url.includes('w_192')).length).to.be.below(12);
    expect((await requests(version)).length).to.be.below(45);
  });

  it('marks one page that fails, and shows the rest', async () => {
    await addFault({ match: 'pg_2/', status: 400, count: 9 });
    const element = await ready(`version="${unique()}" pages="4"`);
    await until(() => parts(element, 'page')[1]?.innerText.trim() === 'This page could not be loaded');
    expect(element.state).to.equal('ready');
  });
});

describe('<cld-pdf-viewer> export', () => {
  async function save(element, name) {
    const saved = nextDownload();
    await press(element, name);
    return saved;
  }
  const pageCountOf = async (file) => (await PDFDocument.load(await file.arrayBuffer())).getPageCount();

  it('draws a watermark as it is typed, without a request, and puts it on an exported image', async () => {
    const version = unique();
    const element = await ready(`version="${version}" pages="1"`, 'single');
    element.watermark = 'Draft, 100% <b>';
    await quiet();
    expect([
      part(element, 'watermark').textContent.startsWith('Draft, 100% <b>'),
      (await requests(version)).length,
    ]).to.eql([true, 1]);
    await openExports(element);
    const file = await save(element, 'This page as PNG');
    const { rgba } = pixelsOf(await createImageBitmap(file), 480, 640);
    const marked = (from) =>
      Array.from({ length: 3000 }, (_, at) => rgba((at % 100) / 100, from + Math.floor(at / 100) / 100)[0]).some(
        (red) => red < 235,
      );
    expect([file.name, file.type, marked(0), marked(0.7)]).to.eql(['single-page-1.png', 'image/png', true, true]);
  });

  it('saves a range as people type it, and the whole', async () => {
    const element = await ready();
    await openExports(element);
    part(element, 'range').value = '4, 1 - 2';
    const [range, whole] = [await save(element, 'Pages as PDF'), await save(element, 'Whole PDF')];
    expect([range.name, await pageCountOf(range), whole.name, await pageCountOf(whole)]).to.eql([
      'mixed-pages-1-2_4.pdf',
      3,
      'mixed.pdf',
      4,
    ]);
    part(element, 'range').value = '3-9';
    await press(element, 'Pages as PDF');
    expect([part(element, 'message').innerText.trim(), part(element, 'range').ariaInvalid]).to.eql([
      'Type pages from 1 to 4, such as 1-3, 7.',
      'true',
    ]);
  });

  it('on a free account, shows pages and explains the download', async () => {
    await addFault({ match: '.pdf', status: 401, error: 'deny or ACL failure' });
    const element = await ready(`version="${unique()}"`);
    await openExports(element);
    buttonOf(element, 'Whole PDF').click();
    await failure(element);
    await until(() => part(element, 'message').textContent.includes('"Allow delivery of PDF and ZIP files"'));
  });

  it('with secure, gets everything from the server, and reports its refusal', async () => {
    const element = await ready('secure server="/api/cld"', 'private/mixed');
    const urls = [(await sheet(element, 1)).src, part(element, 'link').href];
    expect([element.pageCount, ...urls.map((url) => new URL(url).pathname)]).to.eql([
      4,
      '/api/cld/pdf/page',
      '/api/cld/pdf/download',
    ]);
    await openExports(element);
    expect(await pageCountOf(await save(element, 'Whole PDF'))).to.equal(4);
    element.publicId = 'forbidden';
    expect(await failure(element)).to.include({ status: 403, message: 'The server did not authorize this request.' });
  });
});

describe('<cld-pdf-viewer> with other documents', () => {
  it('opens another at its first page, unless page is set with it', async () => {
    const element = await ready('page="7"', 'thousand');
    element.version = unique();
    await loaded(element);
    expect(element.page).to.equal(7);
    element.publicId = 'mixed';
    await loaded(element);
    expect(element.page).to.equal(1);
    element.page = 3;
    await sheet(element, 3);
    Object.assign(element, { publicId: 'thousand', page: 3 });
    await loaded(element);
    expect(element.page).to.equal(3);
  });

  for (const [id, density] of [
    ['slide', undefined],
    ['single', 'dn_300'],
  ]) {
    it(`draws ${id} sharply when zoomed, with no request refused`, async () => {
      const version = unique();
      const element = await ready(`version="${version}" zoom="3"`, id);
      const img = await until(async () => (await sheet(element, 1)).naturalWidth === 1920 && sheet(element, 1));
      expect(/dn_\d+/.exec(img.src)?.[0]).to.equal(density);
      expect((await requests(version)).filter(({ method, status }) => method === 'GET' && status !== 200)).to.eql([]);
    });
  }

  it("shows a large slide whose size the author's steps hide", async () => {
    const element = await ready(`version="${unique()}" zoom="3" transformation="c_limit,w_1200"`, 'slide');
    await until(async () => (await requests(element.version)).some(({ url }) => url.includes('dn_')));
    await quiet();
    element.zoom = 4;
    const isCoarse = ({ url, status }) => status === 200 && url.includes('w_2560');
    await until(async () => (await requests(element.version)).some(isCoarse));
  });

  it('exports a large slide as a picture', async () => {
    const element = await ready('', 'slide');
    await openExports(element);
    const saved = nextDownload();
    await press(element, 'This page as JPG');
    expect((await createImageBitmap(await saved)).width).to.equal(1920);
  });
});
