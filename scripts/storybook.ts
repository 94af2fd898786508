// Runs Storybook against an emulator that holds the sample media. Further arguments go to `storybook dev`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { emulatedCloud } from '../demo/server/emulated-cloud.js';

const cloud = await emulatedCloud({ data: '.cache/storybook', log: console.log });
const flags = ['--port', '6006', '--host', '127.0.0.1', '--no-version-updates', ...process.argv.slice(2)];
const storybook = spawn(process.execPath, ['node_modules/storybook/dist/bin/dispatcher.js', 'dev', ...flags], {
  stdio: 'inherit',
  env: {
    ...process.env,
    STORYBOOK_CLOUD_NAME: cloud.cloudName,
    STORYBOOK_DELIVERY_BASE: cloud.deliveryBase,
    STORYBOOK_API_BASE: cloud.apiBase,
  },
});
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => storybook.kill(signal));
[process.exitCode] = await once(storybook, 'exit');
await cloud.close();
