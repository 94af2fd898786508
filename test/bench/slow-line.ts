import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const packet = 16_384;
/** How many milliseconds of bytes wait at the bottleneck, as in a router's queue. */
const queueDepth = 30;

const sleepUntil = (time) => (time > performance.now() ? sleep(time - performance.now()) : undefined);

/**
 * A line with one rate for all that goes up it, and a delay each way. A new connection waits two round trips, as for TCP
 * and TLS. Chromium's own throttle is no use here: it delays only replies, and no preflight.
 */
export function slowLine({ bitsPerSecond, roundTrip }) {
  const servers = [];
  let freeAt = 0;

  /** Waits for room in the queue, and resolves to when these bytes will have passed the bottleneck. */
  async function pass(length) {
    freeAt = Math.max(freeAt, performance.now()) + (length * 8000) / bitsPerSecond;
    const passedAt = freeAt;
    await sleepUntil(passedAt - queueDepth);
    return passedAt;
  }

  async function carry(from, to, leavesAt) {
    let delivered = Promise.resolve();
    try {
      for await (const bytes of from) {
        for (let start = 0; start < bytes.length; start += packet) {
          const part = bytes.subarray(start, start + packet);
          const arrival = (await leavesAt(part.length)) + roundTrip / 2;
          delivered = delivered.then(() => sleepUntil(arrival)).then(() => to.write(part));
        }
      }
    } catch {
      // The page has closed, and its connections with it.
    }
    await delivered;
    to.end();
  }

  async function join(near, port) {
    const far = connect({ port, host: '127.0.0.1', noDelay: true });
    near.on('error', () => far.destroy());
    far.on('error', () => near.destroy());
    await sleep(2 * roundTrip);
    await Promise.all([carry(near, far, pass), carry(far, near, () => performance.now())]);
  }

  return {
    /** Resolves to an origin that leads to this one, over the line. */
    async to(url) {
      const server = createServer({ noDelay: true }, (near) => join(near, new URL(url).port));
      servers.push(server);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return `http://127.0.0.1:${server.address().port}`;
    },
    close: () => servers.forEach((server) => server.close()),
  };
}
