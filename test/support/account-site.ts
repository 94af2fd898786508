import { createHandler, toNodeListener } from '@cld-elements/server';
import { loadAll, openPage, staticSite, until } from './browser.js';
import { startTestCloud } from './test-cloud.js';
import { addTestPdfs } from './test-pdfs.js';
import { addTestVideos } from './test-videos.js';

/** A site with the built library and the server package, on an emulated account with these settings. */
export async function accountSite(browser, account, handlerOptions = {}) {
  const [cloud, site] = await Promise.all([startTestCloud(account), staticSite()]);
  await Promise.all([addTestVideos(cloud), addTestPdfs(cloud)]);
  site.api = toNodeListener(createHandler({ ...cloud, onError: () => {}, ...handlerOptions }));

  /** Opens a page that lists the messages of its `cld-error` events in `failures()`, and its warnings in `warnings`. */
  async function visit(html, settings = '', options = {}) {
    const page = await openPage(browser, options);
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await page.addInitScript(
      `window.failures = []; addEventListener('cld-error', ({ detail }) => failures.push(detail.message))`,
    );
    site.html = `<script type="module" src="/cdn/cld-elements.js" data-cloud-name="${cloud.cloudName}"
      data-delivery-base="${cloud.deliveryBase}" ${settings}></script><body style="margin: 0">${html}`;
    await page.goto(site.url);
    return Object.assign(page, { warnings, failures: () => page.evaluate('failures') });
  }

  /** What one image comes to: its state, the path that it shows, and its error's message. */
  async function imageOf(attributes, children = '', options = {}) {
    const page = await visit(`<cld-image id="it" ${attributes}>${children}</cld-image>`, '', options);
    const [state] = await loadAll(page, '#it');
    const [url, message] = await page.evaluate('[it.currentSrc, it.error?.message]');
    const box = await page.locator('#it').boundingBox();
    await page.close();
    return { state, path: url.replace(cloud.deliveryBase, ''), message, box, warnings: page.warnings };
  }

  /** The same for a video that is asked to play. */
  async function videoOf(attributes, settings = '') {
    const page = await visit(`<cld-video id="it" muted autoplay loop ${attributes}></cld-video>`, settings);
    await until(() => page.evaluate('Boolean(it.error || it.media?.currentTime)'));
    const [url, message] = await page.evaluate('[it.currentSrc, it.error?.message]');
    await page.close();
    return { path: url.replace(cloud.deliveryBase, ''), message };
  }

  /** The derivatives that the account holds of an asset. */
  async function derivedOf(publicId, resourceType = 'image') {
    const headers = { authorization: `Basic ${btoa(`${cloud.apiKey}:${cloud.apiSecret}`)}` };
    const path = `/v1_1/${cloud.cloudName}/resources/${resourceType}/upload/${publicId}`;
    return (await (await fetch(cloud.apiBase + path, { headers })).json()).derived;
  }

  return { cloud, visit, imageOf, videoOf, derivedOf, close: () => Promise.all([site.close(), cloud.close()]) };
}
