import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { after, describe, it } from 'node:test';
import { toNodeListener } from './index.js';
import { clientOf } from './testing/client.js';

const server = createServer(toNodeListener(clientOf().handler)).listen(0, '127.0.0.1');
await once(server, 'listening');
after(() => server.close().closeAllConnections());

function start(agent, path, headers) {
  const { port } = server.address();
  const options = { agent, port, host: '127.0.0.1', method: 'POST', path: `/api/cld/${path}` };
  return request({ ...options, headers: { 'content-type': 'application/json', ...headers } });
}

async function replyTo(outgoing) {
  const [response] = await once(outgoing, 'response');
  return { status: response.statusCode, connection: response.headers.connection, ...(await json(response)) };
}

describe('a request that is refused before its body is read', () => {
  for (const [path, megabytes, headers, status] of [
    ['sign', 0.1, {}, 413],
    ['sign', 5, {}, 413],
    ['sign', 100, { 'transfer-encoding': 'chunked' }, 413],
    ['webhook', 20, {}, 413],
    ['sign', 100, { 'content-type': 'text/plain' }, 415],
    ['usage', 100, {}, 405],
    ['nowhere', 100, {}, 404],
  ]) {
    it(`gets its whole ${status} for ${megabytes} MB to ${path}, and the connection serves the next`, async (t) => {
      const agent = new Agent({ keepAlive: true, maxSockets: 1 });
      t.after(() => agent.destroy());
      const refused = await replyTo(start(agent, path, headers).end(Buffer.alloc(megabytes * 1e6, ' ')));
      assert.deepEqual([refused.status, typeof refused.error.message], [status, 'string']);

      const next = start(agent, 'sign').end('{"paramsToSign":{}}');
      assert.deepEqual([(await replyTo(next)).status, next.reusedSocket], [200, true]);
    });
  }

  it('is told to close the connection when the rest never comes', async (t) => {
    const agent = new Agent({ keepAlive: true });
    t.after(() => agent.destroy());
    const outgoing = start(agent, 'sign', { 'content-length': 1e9 });
    outgoing.write(Buffer.alloc(1e5));
    const { status, connection, error } = await replyTo(outgoing);
    assert.deepEqual([status, connection, error.code], [413, 'close', 'too-large']);
  });
});
