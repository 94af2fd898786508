import { PDFDocument, rgb, StandardFonts } from '@cantoo/pdf-lib';
import sharp from 'sharp';

const advice = [
  'Set out an hour before the light, and walk the last stretch without a lamp, so that your eyes are ready.',
  'Look for three layers: something near enough to touch, something to walk to, and something too far to reach.',
  'Stay ten minutes longer than you meant to. The best colour comes after most people have packed up.',
].join('\n\n');

/** A short illustrated PDF, with upright pages and one that lies on its side. */
export async function writeGuide(pictures: { alt: string; bytes: Buffer }[]): Promise<Buffer> {
  const guide = await PDFDocument.create({ updateMetadata: false });
  const bold = guide.embedStandardFont(StandardFonts.HelveticaBold);
  const plain = guide.embedStandardFont(StandardFonts.TimesRoman);
  for (const [at, { alt, bytes }] of pictures.entries()) {
    const [width, height] = at === 2 ? [842, 595] : [595, 842];
    const page = guide.addPage([width, height]);
    const top = height - 340;
    const picture = await guide.embedJpg(
      await sharp(bytes)
        .resize(width * 2, 680)
        .jpeg({ quality: 82 })
        .toBuffer(),
    );
    page.drawImage(picture, { y: top, width, height: 340 });
    const column = { x: 56, maxWidth: width - 112, color: rgb(0.12, 0.12, 0.2) };
    page.drawText(at ? alt : 'A field guide to quiet places', {
      ...column,
      y: top - 60,
      font: bold,
      size: at ? 22 : 32,
    });
    page.drawText(advice, { ...column, y: top - 104, font: plain, size: 14, lineHeight: 20 });
    page.drawText(`${at + 1}`, { ...column, y: 32, font: bold, size: 10 });
  }
  return Buffer.from(await guide.save());
}
