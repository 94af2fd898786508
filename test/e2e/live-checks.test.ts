import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { startEmulator } from '@cld-elements/emulator';
import { scratch } from '../support/browser.js';
import { clip } from '../support/test-videos.js';

const large = await clip('1280x720', Array(8).fill('0xff00ff'));

const accounts = {
  open: { options: { resourceList: true, folderMode: 'fixed' }, tests: 'test/live' },
  free: { options: { freeAccount: true, maxVideoTransformSize: large.length - 1 }, tests: 'test/live', hasCap: true },
  // The other checks ask for unsigned URLs.
  strict: { options: { strictTransformations: true }, tests: 'test/live/settings.test.ts' },
};

// This shows that the checks run and clean up. It says nothing about the live service.
for (const [kind, { options, tests, hasCap }] of Object.entries(accounts)) {
  it(`the live checks pass against an emulated ${kind} account, and leave only what was there`, async (t) => {
    const [emulator, folder] = await Promise.all([startEmulator(options), scratch()]);
    t.after(() => Promise.all([emulator.close(), rm(folder, { recursive: true })]));
    await emulator.addAsset({ publicId: 'mine.txt', bytes: Buffer.from('keep') });
    await writeFile(join(folder, 'large.mp4'), large);
    // Without this variable, the child would take itself for part of this run and report nothing.
    const { NODE_TEST_CONTEXT, ...inherited } = process.env;
    const env = {
      ...inherited,
      CLOUDINARY_URL: emulator.cloudinaryUrl,
      CLD_LARGE_VIDEO: hasCap ? join(folder, 'large.mp4') : '',
    };
    const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', 'scripts/test.ts', tests], {
      env,
    }).catch((error) => assert.fail(error.stdout));
    assert.match(stdout, /pass [1-9]\d/);
    assert.deepEqual(
      emulator.listAssets().map(({ public_id }) => public_id),
      ['mine.txt'],
    );
  });
}
