import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ByteBudget } from './byte-budget.js';
import { leasedBody } from './leased-body.js';

const { signal } = new AbortController();
const budgetOf = (options) => new ByteBudget({ capacity: 10, queueLength: 2, patience: 60_000, ...options });
const busy = { status: 503, headers: { 'retry-after': '5' } };

describe('the budget of bytes', () => {
  it('admits what fits, queues a few in order, and turns the rest away', async () => {
    const budget = budgetOf();
    const first = await budget.reserve(6, signal);
    const admitted = [];
    const waiting = [8, 1].map((bytes) => budget.reserve(bytes, signal).then(() => admitted.push(bytes)));
    await assert.rejects(budget.reserve(1, signal), busy);
    assert.deepEqual(admitted, []);
    first.release();
    first.release();
    await Promise.all(waiting);
    assert.deepEqual(admitted, [8, 1]);
  });

  it('lets a file above its capacity go alone', async () => {
    const budget = budgetOf({ queueLength: 0 });
    (await budget.reserve(50, signal)).cover(60);
    await assert.rejects(budget.reserve(1, signal), busy);
  });

  it('refuses a file that turns out larger than there is room for', async () => {
    const budget = budgetOf();
    await budget.reserve(4, signal);
    const lease = await budget.reserve(4, signal);
    lease.cover(6);
    assert.throws(() => lease.cover(7), busy);
  });

  it('ends a wait that is too long, and gives the place of a client that leaves to the next', async () => {
    const impatient = budgetOf({ patience: 1 });
    await impatient.reserve(10, signal);
    await assert.rejects(impatient.reserve(1, signal), busy);

    const [budget, client] = [budgetOf(), new AbortController()];
    await budget.reserve(6, signal);
    const [leaving, next] = [budget.reserve(8, client.signal), budget.reserve(1, signal)];
    client.abort();
    await assert.rejects(leaving, { status: 499 });
    await next;
  });

  for (const [ending, end] of Object.entries({
    'is read': ({ body }) => new Response(body).arrayBuffer(),
    'is cancelled': ({ body }) => body.cancel(),
    'loses its client': ({ client }) => client.abort(),
    'is not read for a minute': ({ t }) => t.mock.timers.tick(60_000),
  })) {
    it(`holds a reply's bytes until it ${ending}`, async (t) => {
      if (ending.includes('minute')) t.mock.timers.enable({ apis: ['setTimeout'] });
      const [budget, client] = [budgetOf({ queueLength: 0 }), new AbortController()];
      const body = leasedBody(new Uint8Array(1e6), await budget.reserve(10, signal), client.signal);
      await assert.rejects(budget.reserve(1, signal), busy);
      await end({ body, client, t });
      await budget.reserve(10, signal);
    });
  }
});
