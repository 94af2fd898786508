import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { startEmulator } from '@cld-elements/emulator';

// This shows that the checks run and clean up. It says nothing about the live service.
for (const [kind, options] of Object.entries({ open: { resourceList: true }, free: { pdfDelivery: false } })) {
  it(`the live checks pass against an emulated ${kind} account, and leave only what was there`, async (t) => {
    const emulator = await startEmulator(options);
    t.after(() => emulator.close());
    await emulator.addAsset({ publicId: 'mine.txt', bytes: Buffer.from('keep') });
    // Without this variable, the child would take itself for part of this run and report nothing.
    const { NODE_TEST_CONTEXT, ...env } = process.env;
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--import', 'tsx', 'scripts/test.ts', 'test/live'],
      {
        env: { ...env, CLOUDINARY_URL: emulator.cloudinaryUrl },
      },
    ).catch((error) => assert.fail(error.stdout));
    assert.match(stdout, /pass [1-9]\d/);
    assert.deepEqual(
      emulator.listAssets().map(({ public_id }) => public_id),
      ['mine.txt'],
    );
  });
}
