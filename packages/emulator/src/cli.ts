#!/usr/bin/env node
import { parseCommandLine, USAGE } from './cli-options.js';
import { startEmulator } from './emulator.js';
import { messageOf } from './refusal.js';
import type { EmulatorOptions } from './settings.js';

async function run(options: EmulatorOptions): Promise<void> {
  const emulator = await startEmulator(options);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => emulator.close());
  for (const { path, reason } of emulator.skipped) console.warn(`Skipped ${path}: ${reason}`);
  // The default secret is public. One that the user chose may be real, and does not belong in a log.
  const sdkUrl = options.secret ? emulator.cloudinaryUrl.replace(/:[^:@]+@/, ':<secret>@') : emulator.cloudinaryUrl;
  console.log(
    [
      `Emulator listening on ${emulator.url}`,
      `  assets          ${emulator.listAssets().length}`,
      `  delivery-base   ${emulator.deliveryBase}`,
      `  api-base        ${emulator.apiBase}`,
      `  CLOUDINARY_URL  ${sdkUrl}`,
    ].join('\n'),
  );
}

try {
  const options = parseCommandLine(process.argv.slice(2));
  if (options === 'help') console.log(USAGE);
  else await run(options);
} catch (error) {
  console.error(`cld-emulator: ${messageOf(error)}\nRun cld-emulator --help for the options.`);
  process.exitCode = 1;
}
