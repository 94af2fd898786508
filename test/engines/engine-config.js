import { once } from 'node:events';
import { createServer } from 'node:net';
import chromium from '../../web-test-runner.config.js';

// Whatever is not for this machine goes to a proxy that hangs up, so that no test can reach an outside host.
const deadEnd = createServer((socket) => socket.destroy()).unref();
await once(deadEnd.listen(0, '127.0.0.1'), 'listening');
export const proxyPort = deadEnd.address().port;

/** The element tests in another engine. These render in software, and get more time. */
export const configFor = (launcher) => ({
  ...chromium,
  rootDir: process.cwd(),
  browsers: [launcher],
  testFramework: { config: { timeout: 45_000 } },
  browserStartTimeout: 200_000,
  testsStartTimeout: 90_000,
  testsFinishTimeout: 600_000,
});
