import { degrees, PDFDocument, rgb } from '@cantoo/pdf-lib';
import { PDFiumLibrary } from '@hyzyla/pdfium';

/** A PDF of pages given as `[width, height, [red, green, blue], rotation]`. */
export async function pdfOf(pages) {
  const document = await PDFDocument.create();
  for (const [width, height, color = [1, 1, 1], rotation = 0] of pages) {
    const page = document.addPage([width, height]);
    page.drawRectangle({ width, height, color: rgb(...color) });
    page.setRotation(degrees(rotation));
  }
  return Buffer.from(await document.save());
}

/** `mixed` is an upright red page, a wide green one, a turned blue one and an upright yellow one. */
export async function addTestPdfs(emulator) {
  const mixed = await pdfOf([
    [600, 800, [1, 0, 0]],
    [800, 400, [0, 1, 0]],
    [600, 800, [0, 0, 1], 90],
    [600, 800, [1, 1, 0]],
  ]);
  await emulator.addAsset({ publicId: 'mixed', bytes: mixed });
  await emulator.addAsset({ publicId: 'private/mixed', type: 'authenticated', bytes: mixed });
  await emulator.addAsset({ publicId: 'single', bytes: await pdfOf([[600, 800]]) });
  await emulator.addAsset({ publicId: 'slide', bytes: await pdfOf([[1920, 1080]]) });
  await emulator.addAsset({ publicId: 'thousand', bytes: await pdfOf(Array(1000).fill([600, 800])) });
}

let library;

/** Each page as a reader shows it: its size, its grey levels, its colours and its text. */
export async function renderPdf(bytes, scale = 0.5) {
  const document = await (await (library ??= PDFiumLibrary.init())).loadDocument(new Uint8Array(bytes));
  document.initializeFormFields();
  const pages = [];
  for (let index = 0; index < document.getPageCount(); index++) {
    const text = document.getPage(index).getText();
    const options = { scale, render: 'bitmap', renderFormFields: true };
    const { width, height, data } = await document.getPage(index).render(options);
    const grey = Uint8Array.from({ length: width * height }, (_, at) => data[at * 4 + 1]);
    pages.push({ width, height, data, grey, text });
  }
  document.destroy();
  return pages;
}

/** The share of pixels that differ between two renderings. */
export const changed = (before, after) =>
  before.grey.filter((level, at) => Math.abs(level - after.grey[at]) > 12).length / before.grey.length;

/**
 * The share of pixels that a stamp has clearly changed, in the part of the page where that is least. The parts are
 * squares of a third of the shorter side.
 */
export function faintestPart(before, after) {
  const side = Math.floor(Math.min(before.width, before.height) / 3);
  const shares = [];
  for (let top = 0; top + side <= before.height; top += side) {
    for (let left = 0; left + side <= before.width; left += side) {
      let count = 0;
      for (let y = top; y < top + side; y++) {
        for (let at = y * before.width + left; at < y * before.width + left + side; at++) {
          if (Math.abs(before.grey[at] - after.grey[at]) >= 24) count++;
        }
      }
      shares.push(count / side ** 2);
    }
  }
  return Math.min(...shares);
}

/** The angle, in degrees above the horizontal, of the lines along which two renderings differ. */
export function slant(before, after) {
  const marks = [...before.grey.keys()].filter((at) => Math.abs(before.grey[at] - after.grey[at]) > 12);
  const sharpness = (angle) => {
    const [lines, sin, cos] = [new Map(), Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    for (const at of marks) {
      const line = Math.round(((at % before.width) * sin + Math.floor(at / before.width) * cos) / 3);
      lines.set(line, (lines.get(line) ?? 0) + 1);
    }
    return [...lines.values()].reduce((sum, count) => sum + count * count, 0);
  };
  return [-60, -30, 30, 60].sort((a, b) => sharpness(b) - sharpness(a))[0];
}
