import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import sharp from 'sharp';
import { imagesToPdf, upload } from '@cld-elements/core';
import { createHandler } from '@cld-elements/server';
import { startEmulator } from '@cld-elements/emulator';
import { renderPdf } from '../support/test-pdfs.js';
import { ended, pick, uploaderBench } from '../support/uploader-page.js';

const corpus = process.env.CLD_CORPUS;
const pathOf = (name) => join(corpus, 'awkward', name);

/** The mean difference of two pictures' levels, at a size where only shape and colour are left. */
async function distance(first, second) {
  const small = (picture) => picture.resize(32, 32, { fit: 'fill' }).removeAlpha().raw().toBuffer();
  const [one, other] = [await small(first), await small(second)];
  return one.reduce((sum, level, at) => sum + Math.abs(level - other[at]), 0) / one.length;
}

describe('awkward files', { skip: !corpus && 'Set CLD_CORPUS' }, () => {
  let bench;
  before(async () => (bench = await uploaderBench()));
  after(() => bench.close());

  async function scaled(name) {
    const page = await bench.visit('scale-to="100"');
    await pick(page, pathOf(name));
    const [{ secure_url }] = (await ended(page)).results;
    return Buffer.from(await (await fetch(secure_url)).arrayBuffer());
  }

  it('anim-icc.webp is still animated after scale-to', async () => {
    assert.ok((await sharp(await scaled('anim-icc.webp')).metadata()).pages > 1);
  });

  it('exif6.webp is upright after scale-to', async () => {
    const result = sharp(await scaled('exif6.webp'));
    const { width, height } = await result.metadata();
    assert.equal(Math.max(width, height), 100);
    assert.ok((await distance(result.rotate(), sharp(pathOf('exif6.webp')).rotate())) < 5);
  });

  it('p3.jpg has the same colours in a PDF', async () => {
    const { pdf } = await imagesToPdf([new Blob([readFileSync(pathOf('p3.jpg'))])], { pageSize: 'image', margin: 0 });
    const [{ width, height, data }] = await renderPdf(await pdf.arrayBuffer());
    const shown = () => sharp(data, { raw: { width, height, channels: 4 } });
    const managed = await distance(shown(), sharp(pathOf('p3.jpg')));
    const unmanaged = await distance(shown(), sharp(pathOf('p3.jpg'), { ignoreIcc: true }));
    // PDFium converts a large picture through a table with steps of five levels.
    assert.ok(
      managed < 4 && unmanaged > 2 * managed,
      `${managed} from its colours, ${unmanaged} from its bare numbers`,
    );
  });

  it('slide-1920x1080.pdf comes through the portal at its widest', async () => {
    const emulator = await startEmulator({ presets: { locked: { unsigned: true, type: 'authenticated' } } });
    after(() => emulator.close());
    const file = new File([readFileSync(pathOf('slide-1920x1080.pdf'))], 'slide.pdf');
    await upload(file, { ...emulator, uploadPreset: 'locked', publicId: 'slide' });
    const handler = createHandler({ ...emulator, authorize: { 'pdf/view': () => ({ id: 'Zoë' }) } });
    const response = await handler(new Request('http://app.test/api/cld/pdf/page?publicId=slide&width=2560'));
    assert.equal((await sharp(await response.arrayBuffer()).metadata()).width, 2560);
  });
});
