import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import sharp from 'sharp';
import { formatPageRange, imagesToPdf, parsePageRange } from '@cld-elements/core';
import { findFfmpeg } from '@cld-elements/emulator';
import { pngChunks } from '../../packages/core/src/files/chunks.js';
import { quadrants } from '../support/test-cloud.js';
import { renderPdf } from '../support/test-pdfs.js';

const build = async (buffers, options) =>
  Buffer.from(
    await (
      await imagesToPdf(
        buffers.map((bytes) => new Blob([bytes])),
        options,
      )
    ).pdf.arrayBuffer(),
  );
const corners = ({ width, height, data }, channels = 4) =>
  [
    [0.1, 0.1],
    [0.9, 0.1],
    [0.1, 0.9],
    [0.9, 0.9],
  ].map(([x, y]) => {
    const at = (Math.floor(y * height) * width + Math.floor(x * width)) * channels;
    return [...data.subarray(at, at + 3)].map((level) => +(level > 127)).join('');
  });

describe('imagesToPdf', () => {
  it('shows all eight EXIF orientations as an image library does, in JPEG and PNG', async () => {
    for (const format of ['jpeg', 'png']) {
      const files = await Promise.all(
        [1, 2, 3, 4, 5, 6, 7, 8].map((orientation) =>
          quadrants(80, 40).withMetadata({ orientation }).toFormat(format).toBuffer(),
        ),
      );
      const pages = await renderPdf(await build(files, { pageSize: 'image', margin: 0 }), 4 / 3);
      for (const [at, file] of files.entries()) {
        const { data, info } = await sharp(file).autoOrient().raw().toBuffer({ resolveWithObject: true });
        assert.deepEqual(
          [pages[at].width, corners(pages[at])],
          [info.width, corners({ ...info, data }, info.channels)],
          `${format} ${at + 1}`,
        );
      }
    }
  });

  it('keeps the colours of a wide profile, in every kind of file that it embeds', async () => {
    const background = { r: 200, g: 60, b: 40 };
    const wide = (channels) => sharp({ create: { width: 40, height: 40, channels, background } }).withIccProfile('p3');
    const files = [wide(3).jpeg({ quality: 100 }), wide(3).png(), wide(4).png(), wide(3).png({ palette: true })];
    const buffers = await Promise.all(files.map((file) => file.toBuffer()));
    for (const { data } of await renderPdf(await build(buffers, { pageSize: 'image', margin: 0 }))) {
      const errors = Object.values(background).map((level, at) => Math.abs(level - data[at]));
      assert.ok(Math.max(...errors) <= 3, `${data.subarray(0, 3)}`);
    }
  });

  it('shows the first frame of an animated PNG with transparency', async () => {
    const inputs = ['red', 'blue'].flatMap((color) => ['-f', 'lavfi', '-i', `color=${color}:40x40:r=1:d=1`]);
    const output = ['-filter_complex', 'concat,format=rgba', '-f', 'apng', '-'];
    const file = execFileSync(await findFfmpeg(), ['-v', 'error', ...inputs, ...output]);
    assert.equal(pngChunks(file).filter(({ type }) => type === 'fcTL').length, 2);
    const [page] = await renderPdf(await build([file], { pageSize: 'image', margin: 0 }));
    assert.deepEqual(corners(page), Array(4).fill('100'));
  });

  it("embeds a JPEG's bytes and a PNG's compressed data as they are", async () => {
    const opaque = () => quadrants(80, 40).flatten().removeAlpha();
    const [jpeg, ...pngs] = await Promise.all(
      [opaque().jpeg(), opaque().png(), opaque().png({ palette: true })].map((each) => each.toBuffer()),
    );
    const pdf = await build([jpeg, ...pngs, await quadrants(80, 40).png({ progressive: true }).toBuffer()], {
      margin: 0,
      fit: 'cover',
    });
    for (const bytes of [jpeg, ...pngs.map((png) => pngChunks(png).find(({ type }) => type === 'IDAT').data)])
      assert.ok(pdf.includes(bytes));
    for (const page of await renderPdf(pdf)) assert.deepEqual(corners(page), ['100', '010', '001', '110']);
  });

  it('turns each page to its picture, and keeps the margin clear', async () => {
    const files = await Promise.all([quadrants(80, 40), quadrants(40, 80)].map((each) => each.jpeg().toBuffer()));
    const pages = await renderPdf(await build(files, { pageSize: 'letter', margin: 50, fit: 'cover' }), 1);
    assert.deepEqual(
      pages.map((page) => [page.width, page.height, ...new Set(corners(page))]),
      [
        [792, 612, '111'],
        [612, 792, '111'],
      ],
    );
  });

  it('goes by bytes and not names, names what it cannot read, and keeps the rest', async () => {
    const png = await quadrants(8, 8).png().toBuffer();
    const files = [
      new File([png], 'really-a.jpg'),
      new File(['text'], 'notes.png'),
      new File([png.subarray(0, 60)], 'cut.png'),
    ];
    const { pdf, skipped } = await imagesToPdf(files);
    assert.deepEqual(
      [(await renderPdf(await pdf.arrayBuffer())).length, skipped.map(({ name }) => name)],
      [1, ['notes.png', 'cut.png']],
    );
    await assert.rejects(imagesToPdf(files.slice(1)), /notes\.png, cut\.png/);
    await assert.rejects(imagesToPdf(files, { pageSize: 'b5' }), { code: 'invalid-option' });
  });
});

describe('page ranges', () => {
  for (const [typed, written] of [
    ['1-3', '1-3'],
    ['2;4', '2;4'],
    [' 1 – 3, 7,', '1-3;7'],
    ['8-', '8-9'],
    ['-2', '1-2'],
    ['3 1 2 2', '1-3'],
    ['１〜２、５', '1-2;5'],
  ]) {
    it(`reads "${typed}"`, () => assert.equal(formatPageRange(parsePageRange(typed, 9)), written));
  }
  for (const typed of ['', '-', '0', '10', '3-1', '1-2-3', 'one', '1.5', '1-99999999999']) {
    it(`refuses "${typed}"`, () => assert.throws(() => parsePageRange(typed, 9), { code: 'invalid-option' }));
  }
});
