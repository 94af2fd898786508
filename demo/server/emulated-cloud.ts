import { createHash } from 'node:crypto';
import { startEmulator, type EmulatorOptions } from '@cld-elements/emulator';
import { drawSamples } from '../../scripts/samples/index.js';
import type { DemoCloud } from './cloud.js';
import { addSampleActivity } from './sample-activity.js';

export interface EmulatedOptions extends Pick<EmulatorOptions, 'freeAccount' | 'strictTransformations'> {
  data?: string;
  media?: string;
  log(line: string): void;
}

/** Starts the emulator with the sample media, and with the user's photos if there are any. */
export async function emulatedCloud(options: EmulatedOptions): Promise<DemoCloud> {
  const { data, media, freeAccount, strictTransformations, log } = options;
  const emulator = await startEmulator({
    data,
    media,
    freeAccount,
    strictTransformations,
    resourceList: !freeAccount,
    namedTransformations: { postcard: 'e_sepia:60/bo_40px_solid_white' },
  });
  log('Preparing the sample media…');
  const stored = emulator.listAssets();
  const samples = await drawSamples();
  for (const sample of samples) {
    // Stored again only when the drawing changes, so that what the emulator has rendered stays valid.
    const drawing = createHash('md5').update(sample.bytes).digest('hex');
    if (stored.some(({ public_id, context }) => public_id === sample.publicId && context?.custom.drawing === drawing)) {
      continue;
    }
    await emulator.addAsset({ ...sample, context: { ...sample.context, drawing } });
  }
  await addSampleActivity(emulator, samples);

  for (const { path, reason } of emulator.skipped) log(`Skipped ${path}: ${reason}`);
  const photos = stored.filter(
    ({ resource_type, format, public_id }) =>
      media && resource_type === 'image' && format !== 'pdf' && !public_id.startsWith('cld-elements/'),
  );
  if (media) log(`${photos.length || 'No'} photos in ${media}`);
  log(`Emulator: ${emulator.url}`);
  return {
    ...emulator,
    emulated: true,
    strictTransformations,
    photos,
    note: 'Served by the local emulator. No account is used.',
  };
}
