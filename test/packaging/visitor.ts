import { after, before } from 'node:test';
import { launch, openPage } from '../support/browser.js';
import { staticHost } from '../support/static-host.js';
import { startTestCloud } from '../support/test-cloud.js';

/** Gives a suite an emulator and a browser. `visit` opens a page on a static host that serves a folder. */
export function visitor() {
  const hosts = [];
  const visiting = {
    async visit(folder, html, base) {
      const host = await staticHost(folder, base);
      hosts.push(host);
      host.pages['/page'] = `<!doctype html>${html}`;
      const page = await openPage(visiting.browser);
      page.setDefaultTimeout(120_000);
      await page.goto(`${host.url}/page`);
      return page;
    },
  };
  before(async () => {
    visiting.cloud = await startTestCloud();
    visiting.browser = await launch();
  });
  after(() => Promise.all([visiting.browser?.close(), visiting.cloud?.close(), ...hosts.map(({ close }) => close())]));
  return visiting;
}
