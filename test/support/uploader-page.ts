import { createHash } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { startEmulator } from '@cld-elements/emulator';
import { launch, openPage, scratch, staticSite, until } from './browser.js';

export const chunk = 5_242_880;
export const sha1 = (bytes) => createHash('sha1').update(bytes).digest('hex');
export const stored = async ({ secure_url }) => sha1(Buffer.from(await (await fetch(secure_url)).arrayBuffer()));
export const pick = (page, files) => page.locator('input[type=file]').setInputFiles(files);
export const ended = (page) =>
  until(
    () => page.evaluate('window.ended && { results: ended.results, failed: ended.failed.map((item) => item.name) }'),
    120,
  );

/** A browser, an emulator and a folder for real files. `visit` opens a page with one uploader, `window.up`. */
export async function uploaderBench() {
  const [browser, cloud, site, folder] = await Promise.all([launch(), startEmulator(), staticSite(), scratch()]);
  async function visit(attributes, apiBase = cloud.apiBase) {
    const page = await openPage(browser);
    site.html = `<script type="module" src="/cdn/uploader.js" data-cloud-name="demo" data-api-base="${apiBase}" data-upload-preset="demo"></script>
      <cld-uploader id="up" chunk-size="${chunk}" ${attributes}></cld-uploader>`;
    await page.addInitScript(`addEventListener('cld-queue-end', ({ detail }) => (window.ended = detail))`);
    await page.goto(site.url);
    return page;
  }
  const write = (name, bytes) => writeFile(join(folder, name), bytes).then(() => join(folder, name));
  const close = () => Promise.all([browser.close(), cloud.close(), site.close(), rm(folder, { recursive: true })]);
  return { cloud, folder, visit, write, close };
}
