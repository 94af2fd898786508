import { once } from 'node:events';
import express from 'express';

/** Serves a folder as it is, at `base`. `pages` holds HTML by path, for what is not in the folder. */
export async function staticHost(folder, base = '/') {
  const pages = {};
  const server = express()
    .use((request, response, next) => (request.path in pages ? response.send(pages[request.path]) : next()))
    .use(base, express.static(folder))
    .get('/favicon.ico', (_, response) => response.status(204).end())
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { pages, url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
