import { once } from 'node:events';
import express from 'express';
import { createHandler, toNodeListener } from '@cld-elements/server';
import { launch, openPage } from '../support/browser.js';
import { docExamples } from '../support/doc-examples.js';
import { startDocsCloud } from './docs-cloud.js';

/**
 * The site that the docs' examples assume: the installed `dist/cdn` at `/cdn`, the server package at `/api/cld`, and a
 * file of the right kind at any other path. Its pages' requests for Cloudinary's hosts are answered by an emulator.
 */
export async function startDocsSite(project) {
  const cloud = await startDocsCloud();
  const urls = { folders: [''], strictTransformations: true };
  const routes = toNodeListener(
    createHandler({ ...cloud.account, urls, authorize: ({ action }) => action && { id: 'reader' } }),
  );
  const ink = docExamples.find(({ language }) => language === 'ink')?.code;
  const byExtension = { mp4: cloud.files.video, vtt: cloud.files.raw, ink };
  let html;
  const server = express()
    .get('/page', (_, response) => response.send(`<!doctype html><html lang="en">${html}`))
    .use('/cdn', express.static(project.path('node_modules/cld-elements/dist/cdn'), { fallthrough: false }))
    .use('/site', express.static(project.path('site'), { fallthrough: false }))
    .use((request, response) => {
      if (request.path.startsWith('/api/cld/')) return routes(request, response);
      const extension = Object.keys(byExtension).find((name) => request.path.endsWith(`.${name}`));
      response.type(extension ?? 'jpg').send(byExtension[extension] ?? cloud.files.image);
    })
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launch();

  /** Opens a page, which lists the messages of its `cld-error` events in `window.failures`. */
  async function visit(body) {
    [html, cloud.pdfs] = [body, body.includes('<cld-pdf-viewer')];
    const page = await openPage(browser);
    page.setDefaultTimeout(120_000);
    await page.addInitScript(
      `window.failures = []; addEventListener('cld-error', ({ detail }) => failures.push(detail.message));`,
    );
    await page.route(/^https:\/\/(res|api)\.cloudinary\.com\//, async (route) => {
      const url = route
        .request()
        .url()
        .replace(/^https:\/\/[^/]+/, cloud.url);
      // Playwright cannot read a file in a request's body, so the browser has to send that one again itself.
      if (route.request().method() === 'POST')
        return route.fulfill({ status: 307, headers: { location: url, 'access-control-allow-origin': '*' } });
      // The page may close while a file is on its way.
      await route
        .fetch({ url, timeout: 0 })
        .then((response) => route.fulfill({ response }))
        .catch(() => route.abort().catch(Boolean));
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/page`);
    return page;
  }

  return { visit, close: () => Promise.all([browser.close(), cloud.close(), server.close().closeAllConnections()]) };
}
