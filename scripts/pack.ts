// Builds the three packages and packs them into .cache/packs, for the tests that install them.
import { execSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';

rmSync('.cache/packs', { recursive: true, force: true });
mkdirSync('.cache/packs', { recursive: true });
for (const which of ['', '--workspace packages/server --workspace packages/emulator']) {
  execSync(`npm pack --loglevel warn --pack-destination .cache/packs ${which}`, { stdio: 'inherit' });
}
