import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createAuthorizer } from './authorization.js';
import { createHandler } from './index.js';

const request = new Request('http://app.test/');

function authorizerOf(authorize) {
  const logged = [];
  const ask = createAuthorizer(authorize, (line) => logged.push(line));
  return { logged, ask: (action, subject = {}) => ask(request, action, subject) };
}

describe('authorize as a map', () => {
  it("gives an action's function what the request is about, and passes its viewer on", async () => {
    const { ask } = authorizerOf({ assets: async (asked) => asked.folder === 'open' && { id: 7, name: 'Zoë' } });
    assert.deepEqual(await ask('assets', { folder: 'open' }), { id: '7', name: 'Zoë' });
    await assert.rejects(ask('assets', { folder: 'shut' }), { status: 403 });
  });

  it('takes a key without a value for one that is not listed', async () => {
    const { ask, logged } = authorizerOf({ usage: undefined });
    await assert.rejects(ask('usage'), { status: 403 });
    assert.match(logged[0], /"usage"/);
  });

  it('is checked when the handler is made', () => {
    for (const [authorize, message] of [
      [{ upload: () => true }, /"upload", which is no action\. Use sign, verify, delete, assets/],
      [{ constructor: () => true }, /no action/],
      [{ assets: true }, /authorize\.assets must be a function/],
      [true, /plain object/],
      [['sign'], /plain object/],
      [new Map([['sign', () => true]]), /plain object/],
    ]) {
      assert.throws(() => createHandler({ authorize }), message);
    }
  });
});

describe('authorize as one function', () => {
  for (const action of ['replace', 'restore', 'review', 'usage', 'insights']) {
    it(`still allows ${action} without having read the action, and is warned once`, async () => {
      const { ask, logged } = authorizerOf(async (asked) => asked.request && { id: 'a' });
      await ask('sign');
      assert.deepEqual(logged, []);
      assert.deepEqual(await Promise.all([ask(action), ask(action)]), [{ id: 'a' }, { id: 'a' }]);
      assert.equal(logged.length, 1);
      assert.match(logged[0], new RegExp(`allowed "${action}" without reading action`));
    });
  }

  it('is not warned when it reads the action, however late, or refuses', async () => {
    for (const authorize of [
      ({ action }) => action === 'usage',
      async (asked) => (await asked.request) && asked.action === 'usage',
      (asked) => ({ ...asked }).action === 'usage',
      () => false,
    ]) {
      const { ask, logged } = authorizerOf(authorize);
      await Promise.allSettled([ask('usage')]);
      assert.deepEqual(logged, []);
    }
  });
});
