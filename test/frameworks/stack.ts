// The scenario for a framework that renders on a server, and runs the server package as one of its routes.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp } from 'node:fs/promises';
import { after, before, describe, it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { launch, openPage, until } from '../support/browser.js';
import { expectDocsOfApp } from '../support/doc-examples.js';
import { freePort } from '../support/free-port.js';
import { emptyProject, tarball } from '../support/project.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';
import { quadrants, startTestCloud } from '../support/test-cloud.js';
import { addTestVideos } from '../support/test-videos.js';
import { listWarnings } from './app.js';

const noTelemetry = { NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1' };

/** Installs the tarballs in a copy of an app, builds it for production with no secret set, and starts it. */
async function startStack(name, stack) {
  const [project, emulator] = await Promise.all([emptyProject(), startTestCloud()]);
  stack.push(project.remove, emulator.close);
  await addTestVideos(emulator);
  await cp(`test/frameworks/apps/${name}`, project.folder, { recursive: true });
  await project.install(await tarball(), await tarball('cld-elements-server'));
  const { cloudName, deliveryBase, apiBase, apiKey, apiSecret } = emulator;
  const settings = { ...noTelemetry, CLOUD_NAME: cloudName, DELIVERY_BASE: deliveryBase, API_BASE: apiBase };
  await project.run('npm', ['run', 'build'], settings);

  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const secret = `cloudinary://${apiKey}:${apiSecret}@${cloudName}?upload_prefix=${apiBase}`;
  const env = { ...project.env, ...settings, CLOUDINARY_URL: secret, HOST: '127.0.0.1', PORT: `${port}`, ORIGIN: url };
  const server = spawn('npm', ['start'], {
    cwd: project.folder,
    env,
    detached: true,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(server, 'exit');
  stack.push(() => (process.kill(-server.pid, 'SIGKILL'), exited));
  await until(() => fetch(url).catch(() => assert.equal(server.exitCode, null)), 120);
  const browser = await launch();
  stack.push(() => browser.close());

  async function open(path, { waitUntil, ...options } = {}) {
    const page = await openPage(browser, { viewport: { width: 800, height: 1400 }, ...options });
    page.setDefaultTimeout(120_000);
    listWarnings(page);
    await page.context().addCookies([{ name: 'session', value: 'test', url }]);
    await page.goto(url + path, { waitUntil });
    return Object.assign(page, { looks: (selector) => () => shownColors(page.locator(selector)) });
  }
  return { url, emulator, open };
}

async function expectShop(page) {
  await becomes(page.looks('#hero'), 'green red yellow blue');
  await becomes(page.looks('cld-video'), 'red red red red');
  await becomes(async () => (await page.looks('cld-gallery')()).split(' ', 2), ['magenta', 'magenta']);
}

const states = (page) => () =>
  page.evaluate(
    "[...document.querySelectorAll('cld-image, cld-video, cld-gallery')].map(({ state }) => state).join(' ')",
  );

/** `more` adds the tests that only this framework needs. */
export function stackSuite(title, name, more = () => {}) {
  describe(title, () => {
    const stack = [];
    let app;
    before(async () => {
      app = await startStack(name, stack);
    });
    after(async () => {
      for (const close of stack.reverse()) await close();
    });

    it("has a page of docs whose code is the app's", () => expectDocsOfApp(name));

    it('shows its pictures with JavaScript off', async () => {
      const page = await app.open('/', { javaScriptEnabled: false });
      await expectShop(page);
      await page.close();
    });

    it('hydrates with no warning, no layout shift and no second download', async () => {
      const page = await app.open('/');
      await becomes(states(page), 'ready ready ready');
      await becomes(() => page.locator('cld-gallery [part=thumbnail]').count(), 2);
      await expectShop(page);
      for (const picture of [/a_hflip.*wide$/, /colors\.jpg$/, /upload\/c_limit[^/]*\/f_auto\/q_auto\/magenta$/]) {
        const requests = page.requested.filter((url) => picture.test(url));
        assert.equal(requests.length, 1, `${picture}: ${requests}`);
      }
      assert.deepEqual([await page.evaluate('shift'), page.problems], [0, []]);
      await page.close();
    });

    it('fetches a small tile small, and gives a height to an image that has only a width', async () => {
      const page = await app.open('/about');
      await becomes(states(page), 'ready ready');
      await becomes(page.looks('#narrow'), quadrantColors);
      assert.equal((await page.locator('#narrow').boundingBox()).height, 200);
      const widths = page.requested.flatMap((url) => /w_(\d+).*wide$/.exec(url)?.[1] ?? []);
      assert.deepEqual([widths, page.problems], [['192'], []]);
      await page.close();
    });

    it('navigates away and back, and then makes a signed upload', async () => {
      const page = await app.open('/');
      await becomes(states(page), 'ready ready ready');
      await page.waitForLoadState('networkidle');
      await page.evaluate('window.isSameDocument = true');
      await page.getByRole('link', { name: 'About' }).click();
      await becomes(page.looks('#tile'), quadrantColors);
      await page.goBack();
      await expectShop(page);
      await page.locator('cld-gallery').getByRole('button', { name: 'Next' }).click();
      await becomes(() => page.locator('cld-gallery').evaluate(({ index }) => index), 1);

      const buffer = await quadrants(123, 45).png().toBuffer();
      await page.locator('cld-uploader [type=file]').setInputFiles({ name: 'hat.png', mimeType: 'image/png', buffer });
      const publicId = await until(() => page.locator('output').textContent(), 90);
      const stored = (await app.emulator.listAssets()).find((asset) => asset.public_id === publicId);
      assert.deepEqual([stored?.bytes, page.requested.includes(`${app.url}/api/cld/sign`)], [buffer.length, true]);
      assert.deepEqual([await page.evaluate('window.isSameDocument'), page.problems], [true, []]);
      await page.close();
    });

    it('refuses to sign for a stranger', async () => {
      const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"paramsToSign":{}}' };
      assert.equal((await fetch(`${app.url}/api/cld/sign`, request)).status, 403);
    });

    more(() => app);
  });
}
