import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { tarball } from '../support/project.js';

for (const name of ['cld-elements', 'cld-elements-server', 'cld-elements-emulator']) {
  describe(`the tarball of ${name}`, () => {
    it('is clean for publint, suggestions included', async () => {
      const bytes = new Uint8Array(await readFile(await tarball(name)));
      const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
      assert.deepEqual(
        messages.map((message) => formatMessage(message, pkg)),
        [],
      );
    });

    it('is clean for attw', async () => {
      // The packages are ES modules only, and a stylesheet has no types to find.
      const options = ['--profile', 'esm-only', '--exclude-entrypoints', 'styles.css', '--no-definitely-typed'];
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        ['node_modules/@arethetypeswrong/cli/dist/index.js', await tarball(name), '--format', 'ascii', ...options],
        { encoding: 'utf8' },
      );
      assert.equal(status, 0, stdout + stderr);
      // It also passes a package that has no types at all.
      assert.match(stdout, /node16 \(from ESM\): 🟢/);
    });
  });
}
