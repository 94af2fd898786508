import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { createHandler, toNodeListener } from '@cld-elements/server';

const self = fileURLToPath(import.meta.url);

/** The server package in a process of its own, so that its memory and its main thread can be watched apart. */
export async function serverProcess({ cloudName, apiKey, apiSecret, apiBase, deliveryBase }, nodeFlags = []) {
  const account = JSON.stringify({ cloudName, apiKey, apiSecret, apiBase, deliveryBase });
  const child = fork(self, [account], { execArgv: ['--import', 'tsx', ...nodeFlags] });
  const [port] = await once(child, 'message');
  return { routes: `http://127.0.0.1:${port}/api/cld`, stop: () => void child.kill() };
}

if (process.argv[1] === self) {
  const viewer = () => ({ id: 'Zoë Иван' });
  const authorize = { sign: viewer, 'pdf/download': viewer, insights: viewer };
  const handler = createHandler({ ...JSON.parse(process.argv[2]), authorize, maxViews: 100_000 });
  const server = createServer(toNodeListener(handler));
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', () => process.exit());
}
