import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { stackSuite } from './stack.js';

stackSuite('Next.js', 'next', (getApp) => {
  it('hydrates a part that is streamed in after its tags have been defined', async (t) => {
    const gate = createServer().listen(0, '127.0.0.1');
    t.after(() => gate.close().closeAllConnections());
    await once(gate, 'listening');
    const asked = once(gate, 'request');
    const page = await getApp().open(`/streamed?gate=http://127.0.0.1:${gate.address().port}`, { waitUntil: 'commit' });
    await becomes(() => page.evaluate('window.early?.state'), 'ready');
    (await asked)[1].end();

    await becomes(page.looks('#late'), 'blue blue blue blue');
    await becomes(() => page.evaluate("Object.keys(late).some((key) => key.startsWith('__reactProps'))"), true);
    // The element was there before its shell, which Chromium remarks on. React has nothing to say.
    assert.deepEqual(page.problems, ['A second declarative shadow root cannot be created on a host.']);
    await page.close();
  });
});
