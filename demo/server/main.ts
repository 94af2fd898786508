import { parseArgs } from 'node:util';

const usage = `Usage: npm start -- [options]

  --media <folder>   Show your own photos, from the emulator. They are never changed or uploaded.
  --port <number>    The demo's port. Default: 5180, or any free one if that is taken.
  --data <folder>    Where the emulator and the demo keep uploads. Default: .cache/demo
  --upload-samples   With CLOUDINARY_URL set, upload the sample media to that account, under cld-elements/.
  --free-account     Have the emulator act as a new free account, with its restrictions and caps.
  --strict-transformations
                     Have every URL signed, and the emulator refuse any other.`;

try {
  const { values } = parseArgs({
    options: {
      media: { type: 'string' },
      port: { type: 'string' },
      data: { type: 'string', default: '.cache/demo' },
      'upload-samples': { type: 'boolean' },
      'free-account': { type: 'boolean' },
      'strict-transformations': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) console.log(usage);
  else {
    if (values.port && !(/^\d+$/.test(values.port) && Number(values.port) < 65536)) {
      throw new Error(`--port takes a number up to 65535, not "${values.port}".`);
    }
    // The official SDK reads this variable on import, and crashes on a malformed one before the demo can explain it.
    const cloudinaryUrl = process.env.CLOUDINARY_URL;
    delete process.env.CLOUDINARY_URL;
    const { startDemo } = await import('./demo.js');
    const demo = await startDemo({
      media: values.media,
      port: values.port ? Number(values.port) : undefined,
      data: values.data,
      cloudinaryUrl,
      uploadSamples: values['upload-samples'],
      freeAccount: values['free-account'],
      strictTransformations: values['strict-transformations'],
      log: console.log,
    });
    console.log(`\n  cld-elements demo: ${demo.url}\n`);
    const stop = async (): Promise<void> => {
      await demo.close();
      process.exit();
    };
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  }
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n\n${usage}`);
  process.exit(1);
}
