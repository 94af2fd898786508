// Runs the element tests in WebKit. WebKitGTK now and then crashes inside GStreamer, which gives no result either way,
// so a file during which it crashed is run again. A test that fails is never run again.
import { spawnSync } from 'node:child_process';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { scratch } from '../support/browser.js';

const folder = await scratch();
const env = { ...process.env, CRASH_REPORT: join(folder, 'crashes.json') };
const runner = ['node_modules/@web/test-runner/dist/bin.js', '--config', 'test/engines/webkit.config.js'];

let files = process.argv.slice(2);
for (let attempt = 1; ; attempt++) {
  await rm(env.CRASH_REPORT, { force: true });
  const { status } = spawnSync(process.execPath, [...runner, ...files.flatMap((file) => ['--files', file])], {
    env,
    stdio: 'inherit',
  });
  const { crashed = [], failed = true } = await readFile(env.CRASH_REPORT, 'utf8').then(JSON.parse, () => ({}));
  process.exitCode = status ?? 1;
  if (!status || failed || !crashed.length || attempt === 5) break;
  console.log(`WebKit crashed during ${crashed.join(', ')}. Running that again.`);
  files = crashed;
}
await rm(folder, { recursive: true });
