import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { drawSamples } from '../../scripts/samples/index.js';

const corpus = process.env.CLD_CORPUS;
const photographs = ['Landscape_1.jpg', 'coffee.png', 'rocket.jpg', 'chelsea.png', 'Portrait_1.jpg', 'astronaut.png'];

export const mediaNote = corpus ? 'real photographs and the 117-page PDF' : 'drawn samples and their 6-page PDF';

/** Stores `p0` to `p60`, each a different 1800 × 1200 cut of a picture, with `clip` and `book`. */
export async function addMedia(emulator) {
  const samples = await drawSamples();
  const sample = (name) => samples.find(({ publicId }) => publicId.endsWith(`/${name}`)).bytes;
  const originals = corpus
    ? await Promise.all(photographs.map((name) => readFile(join(corpus, 'photos', name))))
    : ['lake', 'forest', 'dunes', 'aurora', 'balloons', 'peaks'].map(sample);
  for (let index = 0; index <= 60; index++) {
    const cut = { left: index, top: 0, width: 1800, height: 1200 };
    const bytes = await sharp(originals[index % 6])
      .resize(1860, 1200)
      .extract(cut)
      .jpeg({ quality: 92 })
      .toBuffer();
    await emulator.addAsset({ publicId: `p${index}`, bytes });
  }
  await emulator.addAsset({ publicId: 'clip', bytes: sample('tour') });
  await emulator.addAsset({
    publicId: 'book',
    bytes: corpus ? await readFile(join(corpus, 'pdf/GeoTopo-komprimiert.pdf')) : sample('guide'),
  });
}
