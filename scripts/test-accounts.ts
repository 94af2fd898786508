// Runs the end-to-end tests that use the demo again, on an emulated free account and on one with strict transformations.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const files = readdirSync('test/e2e')
  .map((name) => `test/e2e/${name}`)
  .filter((path) => readFileSync(path, 'utf8').includes('temporaryDemo('));

for (const account of ['free', 'strict']) {
  console.log(`\nThe demo on a ${account} account\n`);
  const env = { ...process.env, CLD_DEMO_ACCOUNT: account };
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/test.ts', ...files], {
    env,
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
