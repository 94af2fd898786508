import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { PDFDocument } from '@cantoo/pdf-lib';
import { imagesToPdf, upload } from '@cld-elements/core';
import { startEmulator } from '@cld-elements/emulator';
import { createHandler } from '@cld-elements/server';
import { launch, loadAll, openPage, staticSite } from '../support/browser.js';
import { serverProcess } from '../support/server-process.js';
import { changed, faintestPart, renderPdf, slant } from '../support/test-pdfs.js';

const corpus = process.env.CLD_CORPUS;
const counts = {
  'minimal-document': 1,
  'pdflatex-4-pages': 4,
  'habibi-rotated': 4,
  'GeoTopo-komprimiert': 117,
  'libreoffice-form': 1,
};

const viewer = () => ({ id: 'Zoë Иван' });

describe("other people's PDFs and photos", { skip: !corpus && 'Set CLD_CORPUS' }, () => {
  let browser, emulator, site, handler;
  before(async () => {
    [browser, emulator, site] = await Promise.all([
      launch(),
      startEmulator({ presets: { locked: { unsigned: true, type: 'authenticated' } } }),
      staticSite(),
    ]);
    handler = createHandler({ ...emulator, authorize: { 'pdf/view': viewer, 'pdf/download': viewer } });
  });
  after(() => Promise.all([browser.close(), emulator.close(), site.close()]));
  const read = (name) => readFileSync(join(corpus, 'pdf', `${name}.pdf`));
  const send = (name, uploadPreset) =>
    upload(new File([read(name)], `${name}.pdf`), { ...emulator, uploadPreset, publicId: name });
  const portal = (path, { public_id }) =>
    handler(new Request(`http://app.test/api/cld/pdf/${path}?publicId=${public_id}`));

  for (const [name, count] of Object.entries(counts)) {
    it(`${name} is viewed with ${count} pages, and stamped upright on each`, async () => {
      await send(name, 'demo');
      const page = await openPage(browser);
      site.html = `<script type="module" src="/cdn/pdf-viewer.js" data-delivery-base="${emulator.deliveryBase}"></script>
        <cld-pdf-viewer id="viewer" public-id="${name}" page="999"></cld-pdf-viewer>`;
      await page.goto(site.url);
      assert.deepEqual(
        [await loadAll(page, 'cld-pdf-viewer'), await page.evaluate('viewer.pageCount')],
        [['ready'], count],
      );

      const response = await portal('download', await send(name, 'locked'));
      const [plain, stamped] = [await renderPdf(read(name)), await renderPdf(await response.arrayBuffer())];
      const marks = stamped.map((each, at) => [
        changed(plain[at], each) > 0.01 && changed(plain[at], each) < 0.15,
        slant(plain[at], each),
      ]);
      assert.deepEqual(marks, Array(count).fill([true, 30]));
    });
  }

  const everyPdf = corpus ? readdirSync(corpus, { recursive: true }).filter((name) => name.endsWith('.pdf')) : [];
  for (const path of everyPdf.filter((name) => !name.includes('writer-password'))) {
    it(`${path} gets a stamp that is legible all over each page, and carries no file along`, async () => {
      const original = readFileSync(join(corpus, path));
      const asset = await upload(new File([original], 'a.pdf'), { ...emulator, uploadPreset: 'locked' });
      const bytes = await (await portal('download', asset)).arrayBuffer();
      const [plain, stamped] = [await renderPdf(original, 1), await renderPdf(bytes, 1)];
      assert.equal(stamped.length, plain.length);
      for (const [at, page] of stamped.entries()) {
        const [faintest, all] = [faintestPart(plain[at], page), changed(plain[at], page)];
        assert.ok(faintest > 0.02 && all < 0.15, `page ${at + 1}: ${faintest} at least, ${all} in all`);
      }
      assert.deepEqual((await PDFDocument.load(bytes)).getAttachments(), []);
    });
  }

  it('20 downloads at once of the 117 pages, in a heap of 256 MB, each get the PDF or are told when to retry', async (t) => {
    const bytes = read('GeoTopo-komprimiert');
    const { public_id } = await emulator.addAsset({ publicId: 'crowded', type: 'authenticated', bytes });
    const server = await serverProcess(emulator, ['--max-old-space-size=256']);
    t.after(server.stop);
    const outcomes = await Promise.all(
      Array.from({ length: 20 }, async () => {
        const response = await fetch(`${server.routes}/pdf/download?publicId=${public_id}`);
        const body = await response.arrayBuffer();
        if (!response.ok) return `${response.status} after ${response.headers.get('retry-after')}`;
        return `${(await PDFDocument.load(body, { parseSpeed: Infinity })).getPageCount()} pages`;
      }),
    );
    assert.ok(outcomes.includes('117 pages'));
    for (const outcome of outcomes) assert.match(outcome, /^(117 pages|503 after \d+)$/);
  });

  it('the encrypted one is refused by name', async () => {
    const result = await send('libreoffice-writer-password', 'locked');
    for (const path of ['info', 'download']) {
      assert.match(
        (await (await portal(path, result)).json()).error.message,
        /"libreoffice-writer-password" is encrypted/,
      );
    }
  });

  it('the turned photos come out upright', async () => {
    const photos = [1, 3, 6, 7].map(
      (turn) => new Blob([readFileSync(join(corpus, 'photos', `Landscape_${turn}.jpg`))]),
    );
    const [upright, ...others] = await renderPdf(await (await imagesToPdf(photos)).pdf.arrayBuffer(), 0.1);
    for (const page of others)
      assert.ok(page.width === upright.width && changed(upright, page) < 0.1, `${changed(upright, page)}`);
  });
});
