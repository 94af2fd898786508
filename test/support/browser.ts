import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { startDemo } from '../../demo/server/demo.js';
import { findBrowser } from '../../scripts/find-browser.js';

export async function launch(more = [], options = {}) {
  const { executablePath, args } = await findBrowser();
  return chromium.launch({ executablePath, args: [...args, ...more], ...options });
}

/** A page in a fresh profile that lists its requests and problems, and adds up its layout shifts in `window.shift`. */
export async function openPage(browser, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  const [requested, problems] = [[], []];
  page.on('request', (request) => requested.push(request.url()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      problems.push(message.text());
  });
  // As text, since the TypeScript loader adds calls to helpers that a page does not have.
  await page.addInitScript(`
    window.shift = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value)))
      .observe({ type: 'layout-shift', buffered: true });`);
  return Object.assign(page, { requested, problems });
}

/** Resolves to the first truthy result. Playwright's own waiting needs `eval`, which the demo's policy forbids. */
export async function until(check, seconds = 40) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline;) {
    const result = await check();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  throw new Error(`Never became true: ${check}`);
}

/** Scrolls to each element in turn, and resolves to the state in which each came to rest. */
export async function loadAll(page, selector) {
  const states = [];
  for (const element of await page.locator(selector).all()) {
    await element.evaluate((node) => node.scrollIntoView({ block: 'center' }));
    states.push(await until(() => element.evaluate(({ state }) => /ready|failed/.test(state) && state)));
  }
  return states;
}

export const scratch = () => mkdtemp(join(tmpdir(), 'cld-elements-'));

/** Which kind of account the demo's tests run on: `free`, `strict`, or by default one with no restrictions. */
export const demoAccount = process.env.CLD_DEMO_ACCOUNT;

/** The demo, with a data folder that goes when it closes. */
export async function temporaryDemo(options = {}) {
  const data = await scratch();
  const account = { freeAccount: demoAccount === 'free', strictTransformations: demoAccount === 'strict' };
  const demo = await startDemo({ port: 0, data, ...account, ...options });
  return { ...demo, close: () => demo.close().then(() => rm(data, { recursive: true })) };
}

/**
 * A plain static host: `/page` is whatever `site.html` holds, unless `site.pages` has that path. Any path that ends in
 * `cdn/…` comes from dist/cdn, and `/node_modules/…` from there. `/api/…` goes to `site.api`, a Node listener.
 */
export async function staticSite() {
  const site = { html: '', pages: {}, api: undefined, url: '', close: () => server.close().closeAllConnections() };
  const server = createServer(async (request, response) => {
    const { url } = request;
    if (site.api && url.startsWith('/api/')) return site.api(request, response);
    const file = /^\/(node_modules\/[@\w/.-]+)/.exec(url)?.[1] ?? /cdn\/[\w/.-]+/.exec(url)?.[0].replace(/^/, 'dist/');
    const body = file ? await readFile(file).catch(() => null) : `<!doctype html>${site.pages[url] ?? site.html}`;
    const type = file ? (file.endsWith('.css') ? 'text/css' : 'text/javascript') : 'text/html; charset=utf-8';
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${server.address().port}/page`;
  return site;
}
