import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { proxy } from 'hono/proxy';
import { emulatedCloud } from '../../demo/server/emulated-cloud.js';
import { launch, openPage, until } from '../support/browser.js';

const axe = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'));

// A static Storybook looks for the emulator on its own origin.
const [browser, cloud] = await Promise.all([launch(), emulatedCloud({ log: () => {} })]);
const app = new Hono()
  .get('/demo/*', ({ req }) => proxy(cloud.apiBase + req.url.replace(/^\w+:\/\/[^/]+/, ''), { headers: req.header() }))
  .use(serveStatic({ root: 'storybook-static' }));
const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
await once(server, 'listening');

const settled = `{
  const elements = [...document.querySelectorAll('#storybook-root *')];
  elements.length > 0 && elements.every(({ state }) => !/loading|processing/.test(state));
}`;

describe('axe finds nothing in the story', () => {
  after(() => browser.close().then(() => (server.close().closeAllConnections(), cloud.close())));

  for (const { id } of Object.values(entries).filter(({ type }) => type === 'story')) {
    it(id, async (t) => {
      const page = await openPage(browser, { viewport: { width: 800, height: 700 }, reducedMotion: 'reduce' });
      t.after(() => page.close());
      await page.goto(`http://127.0.0.1:${server.address().port}/iframe.html?id=${id}&viewMode=story`);
      // Twice, since a lazy element starts to load only a frame after it is there.
      for (let look = 0; look < 2; look++) {
        await until(() => page.evaluate(settled), 120);
        await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
      }
      await page.evaluate(axe);
      const { violations, passes } = await page.evaluate(`axe.run('#storybook-root', { preload: false })`);
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        [],
      );
      assert.deepEqual([passes.length > 0, page.problems], [true, []]);
    });
  }
});
