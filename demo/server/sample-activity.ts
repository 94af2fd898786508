import sharp from 'sharp';
import type { Emulator } from '@cld-elements/emulator';
import { sampleUsage, sampleViews } from '../../scripts/samples/activity.js';
import type { Sample } from '../../scripts/samples/index.js';

/** Gives the reports something to show: made-up usage and views, a picture with a history, and one to review. */
export async function addSampleActivity(emulator: Emulator, samples: Sample[]): Promise<void> {
  const stored = (name: string): ReturnType<Emulator['listAssets']>[number] | undefined =>
    emulator.listAssets().find(({ public_id }) => public_id === `cld-elements/${name}`);
  const bytesOf = (name: string): Buffer =>
    samples.find(({ publicId }) => publicId.endsWith(`/${name}`))?.bytes as Buffer;

  for (const [day, items] of Object.entries(sampleUsage())) emulator.setUsage(day, items);
  for (const [name, grip] of Object.entries({ tour: 0.7, 'green-screen': 0.3 })) {
    emulator.addViews(sampleViews(`cld-elements/${name}`, stored(name)?.duration ?? 0, grip));
  }

  if (!stored('poster')) {
    for (const look of [{ saturation: 0 }, { hue: 150 }, {}]) {
      const bytes = await sharp(bytesOf('balloons')).resize(1200, 800).modulate(look).jpeg().toBuffer();
      await emulator.addAsset({ publicId: 'cld-elements/poster', bytes, backup: true });
    }
  }
  if (!stored('moderated/entry')) {
    const entry = { type: 'authenticated', moderation: 'manual', tags: ['aurora', 'night', 'mountains'] } as const;
    await emulator.addAsset({
      ...entry,
      tags: [...entry.tags],
      publicId: 'cld-elements/moderated/entry',
      bytes: bytesOf('aurora'),
    });
  }
}
