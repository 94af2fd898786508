import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import sharp from 'sharp';
import { cast } from './cast.js';
import { filmGreenScreen } from './green-screen.js';
import { writeGuide } from './guide.js';
import { landscapes } from './landscapes.js';
import { lecture } from './lecture.js';
import { filmTour, tourGraph, tourScenes } from './tour.js';
import { tune } from './tune.js';
import { logos, products, shop, spin } from './products.js';

export interface Sample {
  publicId: string;
  bytes: Buffer;
  type?: 'authenticated';
  tags: string[];
  context: Record<string, string>;
}

const cache = new URL('../../.cache/samples/', import.meta.url);

/** Makes a file once for each recipe, and keeps it. */
export async function cached(recipe: string, make: () => Promise<Buffer>): Promise<Buffer> {
  const file = new URL(createHash('sha1').update(recipe).digest('hex'), cache);
  if (existsSync(file)) return readFile(file);
  const bytes = await make();
  const draft = new URL(`${file.href}.${process.pid}`);
  await mkdir(cache, { recursive: true });
  await writeFile(draft, bytes);
  await rename(draft, file);
  return bytes;
}

/** Draws the sample media. Their IDs start with `cld-elements/`, so that they cannot clash in a real account. */
export async function drawSamples(): Promise<Sample[]> {
  const samples = Object.entries({ landscapes, products, logos, cast, shop, spin }).flatMap(([tag, pictures]) =>
    pictures.map(async ({ name, alt, draw }) => {
      const svg = draw();
      const picture = sharp(Buffer.from(svg), { density: tag === 'spin' ? 72 : 72 * 2 });
      const bytes = await cached(svg, () =>
        (tag === 'logos' || tag === 'cast'
          ? picture.png()
          : picture.jpeg({ quality: 95, chromaSubsampling: '4:4:4' })
        ).toBuffer(),
      );
      return { publicId: `cld-elements/${name}`, bytes, tags: [`cld-elements-${tag}`], context: { alt } };
    }),
  );
  const pictures = await Promise.all(samples);
  const scenes = tourScenes.map(
    (name) => pictures.find(({ publicId }) => publicId.endsWith(`/${name}`))?.bytes as Buffer,
  );
  const bytes = await cached(tourGraph + scenes.map((scene) => createHash('sha1').update(scene).digest('hex')), () =>
    filmTour(scenes),
  );
  const tour = {
    publicId: 'cld-elements/tour',
    bytes,
    tags: ['cld-elements-videos'],
    context: { alt: 'A tour of five landscapes' },
  };
  const presenter = `${cast.find(({ name }) => name.endsWith('oren_happy'))?.draw()}`;
  const filmPresenter = async (): Promise<Buffer> =>
    filmGreenScreen(await sharp(Buffer.from(presenter)).png().toBuffer(), '440+160*sin(t*PI/2):30+12*sin(t*PI*2)');
  const illustrated = landscapes.map(({ alt }, at) => ({ alt, bytes: pictures[at]?.bytes as Buffer }));
  const guide = {
    bytes: await cached(`${writeGuide}${landscapes.map(({ draw }) => draw())}`, () => writeGuide(illustrated)),
    tags: ['cld-elements-documents'],
    context: { alt: 'A field guide' },
  };
  return [
    ...pictures,
    tour,
    ...lecture(),
    {
      publicId: 'cld-elements/green-screen',
      bytes: await cached(`${filmGreenScreen}${presenter}`, filmPresenter),
      tags: ['cld-elements-videos'],
      context: { alt: 'A green screen' },
    },
    {
      publicId: 'cld-elements/novel/theme',
      bytes: tune([0, 7, 12, 16, -3, 4, 9, 12, -7, 0, 5, 9, -5, 2, 7, 11], 0.6),
      tags: ['cld-elements-sounds'],
      context: { alt: 'A tune' },
    },
    { ...guide, publicId: 'cld-elements/guide' },
    { ...guide, publicId: 'cld-elements/private-guide', type: 'authenticated' },
  ];
}
