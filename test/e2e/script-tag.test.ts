import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { launch, loadAll, openPage, staticSite, until } from '../support/browser.js';
import { startTestCloud } from '../support/test-cloud.js';
import { addTestVideos } from '../support/test-videos.js';

describe('the built library', () => {
  let browser, cloud, site;
  before(async () => ([browser, cloud, site] = await Promise.all([launch(), startTestCloud(), staticSite()])));
  before(() => addTestVideos(cloud));
  after(() => Promise.all([browser.close(), cloud.close(), site.close()]));

  const script = (file = 'cld-elements', folder = '/some/where') =>
    `<script type="module" src="${folder}/cdn/${file}.js" data-cloud-name="demo" data-delivery-base="${cloud.deliveryBase}"></script>`;
  async function visit(html, options) {
    const page = await openPage(browser, options);
    site.html = html;
    await page.goto(site.url);
    return page;
  }

  it('imports every entry in Node', async () => {
    const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const entry of Object.keys(exports).filter((name) => exports[name].default)) {
      assert.notDeepEqual(Object.keys(await import(`cld-elements${entry.slice(1)}`)), [], entry);
    }
    const { assetUrl } = await import('cld-elements/core');
    assert.equal(
      assetUrl({
        cloudName: 'acme',
        publicId: 'a/b,c',
        suffix: 'nice',
        type: 'private',
        signature: 'AbCd1234',
        transformation: 'w_9',
      }),
      'https://res.cloudinary.com/acme/private_images/s--AbCd1234--/w_9/v1/a/b%2Cc/nice',
    );
  });

  it('loads only the elements that the page uses, now or later, also in shadow roots', async () => {
    const page = await visit(`${script()}<late-card></late-card>`);
    assert.deepEqual(
      page.requested.filter((url) => /image|context/.test(url)),
      [],
    );
    await page.evaluate(`customElements.define('late-card', class extends HTMLElement {
      connectedCallback() { this.attachShadow({ mode: 'open' }); }
    })`);
    await page.evaluate(
      `document.querySelector('late-card').shadowRoot.innerHTML = '<cld-image public-id="wide"></cld-image>'`,
    );
    assert.deepEqual(await loadAll(page, 'cld-image'), ['ready']);
    assert.equal(await page.evaluate("customElements.get('cld-context')"), undefined);
  });

  it('has a loader entry for every element', () => {
    const loader = readFileSync('dist/cdn/cld-elements.js', 'utf8');
    const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    for (const { tagName } of modules.flatMap(({ declarations }) => declarations))
      assert.ok(loader.includes(tagName), tagName);
  });

  it("follows a change to the script tag's settings", async () => {
    const page = await visit(`${script('image')}<cld-image public-id="wide"></cld-image>`);
    assert.deepEqual(await loadAll(page, 'cld-image'), ['ready']);
    await page.evaluate(`document.scripts[0].dataset.deliveryBase = '${cloud.url}/other'`);
    await until(() => page.requested.some((url) => url.includes('/other/image/upload/')));
  });

  it('can be loaded twice', async () => {
    const page = await visit(
      `${script('image', '/a')}${script('transformation', '/b')}${script('image', '/b')}
       <cld-image public-id="small"><cld-transformation angle="90"></cld-transformation></cld-image>`,
    );
    assert.deepEqual([await loadAll(page, 'cld-image'), page.problems], [['ready'], []]);
    assert.equal(page.requested.filter((url) => url.includes('/a_90/')).length, 1);
  });

  for (const [tag, id] of [
    ['image', 'wide'],
    ['video', 'colors'],
  ]) {
    it(`needs one file for the ${tag}`, async () => {
      const page = await visit(`${script(tag)}<cld-${tag} public-id="${id}"></cld-${tag}>`);
      assert.deepEqual(await loadAll(page, `cld-${tag}`), ['ready']);
      assert.equal(page.requested.filter((url) => url.endsWith('.js')).length, 1);
    });

    it(`keeps settings and error codes when ${tag}.js has a query, and so runs twice`, async () => {
      const page = await visit(`${script(tag).replace('.js', '.js?v=2')}<cld-${tag}></cld-${tag}>`);
      await page.evaluate(`import(document.scripts[0].src).then(({ configure }) => {
        configure({ deliveryBase: '${cloud.url}/other' });
        document.querySelector('cld-${tag}').publicId = 'nope';
      })`);
      assert.deepEqual(await loadAll(page, `cld-${tag}`), ['failed']);
      assert.equal(await page.evaluate(`document.querySelector('cld-${tag}').error.code`), 'not-found');
      assert.ok(page.requested.some((url) => url.endsWith(`/${tag}.js`)));
      assert.ok(!page.requested.some((url) => url.startsWith(cloud.deliveryBase)));
    });
  }

  it('downloads 960 px, once, for 300 px on a real 3× screen', async () => {
    const page = await visit(`${script()}<cld-image public-id="huge" width="300"></cld-image>`, {
      deviceScaleFactor: 3,
    });
    await loadAll(page, 'cld-image');
    assert.deepEqual(
      page.requested.filter((url) => url.includes('huge')),
      [`${cloud.deliveryBase}/image/upload/c_limit,w_960/f_auto/q_auto/huge`],
    );
  });

  it('shifts nothing when the script arrives after the first paint', async () => {
    const page = await openPage(browser);
    let release;
    const late = new Promise((resolve) => (release = resolve));
    await page.route('**/cld-elements.js', (route) => late.then(() => route.continue()));
    const shapes = [
      'width="300" height="70"',
      'aspect-ratio="16:9" width="90"',
      'aspect-ratio="7/2" height="40"',
      'aspect-ratio="9"',
      'style="aspect-ratio: 12"',
    ];
    site.html = `<link rel="stylesheet" href="/cdn/styles.css">${script()}
      ${shapes.map((shape) => `<cld-image public-id="wide" ${shape}></cld-image><p>Text</p>`).join('')}
      <cld-image public-id="wide" width="80"><img src="${cloud.deliveryBase}/image/upload/wide" width="80" height="40" alt=""></cld-image><p>End</p>`;
    await page.goto(site.url, { waitUntil: 'commit' });
    await until(() => page.evaluate("performance.getEntriesByName('first-contentful-paint').length"));
    const boxes = () =>
      page.locator('cld-image').evaluateAll((all) => all.map((image) => [image.offsetWidth, image.offsetHeight]));
    const before = await boxes();
    release();
    await loadAll(page, 'cld-image');
    assert.deepEqual([await boxes(), await page.evaluate('window.shift')], [before, 0]);
    assert.deepEqual(before.slice(0, 3), [
      [300, 70],
      [90, 51],
      [140, 40],
    ]);
  });

  /** A page on which the chunks with these names cannot be loaded. */
  async function visitWithout(chunks, html) {
    const page = await openPage(browser);
    await page.route(new RegExp(`/chunks/(${chunks})-`), (route) => route.abort());
    site.html = html;
    await page.goto(site.url);
    return page;
  }

  it('still reports a failure when the code that explains failures cannot load', async () => {
    const page = await visitWithout('diagnosis|notice', `${script('image')}<cld-image public-id="nope"></cld-image>`);
    assert.deepEqual([await loadAll(page, 'cld-image'), page.problems], [['failed'], []]);
    assert.equal(await page.locator('cld-image').evaluate(({ error }) => error.code), 'network');
  });

  it('fails once, and does not keep asking, when the code for steps cannot load', async () => {
    const markup = '<cld-image public-id="wide"><cld-transformation angle="90"></cld-transformation></cld-image>';
    const page = await visitWithout('with-steps', script('image') + markup);
    assert.deepEqual(await loadAll(page, 'cld-image'), ['failed']);
    await page.getByText('Image unavailable').waitFor();
    assert.match(await page.locator('cld-image').evaluate(({ error }) => error.message), /the code for steps/);
  });

  it("gives a video the browser's controls when its own cannot load", async () => {
    const page = await visitWithout('remote', `${script('video')}<cld-video public-id="colors" controls></cld-video>`);
    await page.getByRole('button', { name: 'Play' }).click();
    await until(() => page.locator('cld-video').evaluate(({ media }) => media.controls && media.currentTime > 0));
  });

  it('keeps a viewer working when its thumbnails cannot load, and fails a grid', async () => {
    const galleries = '<cld-gallery items="wide tall" layout="grid"></cld-gallery><cld-gallery items="wide tall">';
    const page = await visitWithout('browsing', script('gallery') + galleries);
    await page.getByText('The gallery could not be loaded').waitFor();
    await page.getByRole('button', { name: 'Next' }).click();
    await page.getByText('2 / 2').waitFor();
  });

  it('carries out what a control asked for before the code for controls had come', async () => {
    const page = await openPage(browser);
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route(/\/chunks\/remote-/, (route) => held.then(() => route.continue()));
    site.html = `${script('video')}<cld-video public-id="colors"><b slot="controls"></b></cld-video>`;
    await page.goto(site.url);
    await loadAll(page, 'cld-video');
    await page.evaluate(`document.querySelector('b').dispatchEvent(
      new CustomEvent('cld-request', { bubbles: true, detail: { action: 'speed', value: 2 } }))`);
    release();
    await until(() => page.locator('cld-video').evaluate(({ playbackRate }) => playbackRate === 2));
  });
});
