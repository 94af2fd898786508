import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { prerender } from 'cld-elements/prerender';
import { createHandler, toNodeListener, urlSigner } from '@cld-elements/server';
import { becomes } from '../support/becomes.js';
import { launch, openPage, staticSite, until } from '../support/browser.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';
import { startTestCloud } from '../support/test-cloud.js';
import { addTestPdfs } from '../support/test-pdfs.js';
import { addTestVideos } from '../support/test-videos.js';

const all = (color) => Array(4).fill(color).join(' ');
const flipped = 'green red yellow blue';
const tiles = (count) => Array.from({ length: count }, (_, index) => (index % 2 ? 'magenta' : 'wide')).join(' ');

/** Each tag, the colours that it shows, and how many pictures that takes if not one. */
const cases = {
  'a hero': ['<cld-image id="it" public-id="wide" aspect-ratio="2" priority alt="Hero"></cld-image>', quadrantColors],
  'an image of unknown shape': ['<cld-image id="it" public-id="wide"></cld-image>', quadrantColors],
  'an image with only a width': ['<cld-image id="it" public-id="tall" width="200"></cld-image>', quadrantColors],
  'an image with only a height': ['<cld-image id="it" public-id="wide" height="100"></cld-image>', quadrantColors],
  'an image that the page gives its shape': [
    '<cld-image id="it" public-id="wide" style="width: 200px; aspect-ratio: 1"></cld-image>',
    quadrantColors,
  ],
  'an image in a flex row': [
    '<div style="display: flex"><cld-image id="it" public-id="wide" aspect-ratio="2"></cld-image></div>',
    quadrantColors,
  ],
  'an image with a placeholder and steps': [
    `<cld-image id="it" public-id="wide" aspect-ratio="2" placeholder="blur">
      <cld-transformation angle="HFlip"></cld-transformation></cld-image>`,
    flipped,
  ],
  'a video': ['<cld-video id="it" public-id="colors" poster-time="1" controls></cld-video>', all('red')],
  'a video with a poster of its own': [
    '<cld-video id="it" public-id="colors" poster="magenta" width="320" height="180" priority></cld-video>',
    all('magenta'),
  ],
  'a gallery': [
    `<cld-gallery id="it" index="1" items='["wide", {"publicId": "magenta", "caption": "Pink"}]'></cld-gallery>`,
    /^magenta magenta/,
  ],
  'a gallery of children': [
    `<cld-gallery id="it"><cld-image public-id="wide" angle="hflip" alt="One"></cld-image><cld-image public-id="tall"></cld-image></cld-gallery>`,
    /^green red/,
  ],
  'a gallery that starts with a video': [
    `<cld-gallery id="it"><cld-video public-id="colors" poster-time="1"></cld-video></cld-gallery>`,
    /^red red/,
  ],
  'a grid': [`<cld-gallery id="it" layout="grid" items="${tiles(30)}"></cld-gallery>`, /^yellow blue/, 2],
  'a PDF': ['<cld-pdf-viewer id="it" public-id="mixed"></cld-pdf-viewer>', all('red')],
  'a PDF with a watermark and thumbnails': [
    '<cld-pdf-viewer id="it" public-id="mixed" watermark="Draft" thumbnails></cld-pdf-viewer>',
    /red/,
  ],
  'a PDF at its second page': [
    '<cld-pdf-viewer id="it" public-id="mixed" page="2" loading="eager"></cld-pdf-viewer>',
    /^green green/,
  ],
  'a banner': ['<cld-banner id="it" public-id="magenta"><h1>Sale</h1></cld-banner>', /^magenta magenta/],
  'a comparison': [
    `<cld-compare id="it" before-label="Then"><cld-image public-id="wide" aspect-ratio="2"></cld-image>
      <cld-image public-id="magenta" aspect-ratio="2"></cld-image></cld-compare>`,
    'red magenta blue magenta',
    2,
  ],
};

/** From now on, lists in `blanks` each frame in which one of the pictures that show is neither there nor replaced. */
const watchFrames = `{
  const deep = (root) => [...root.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot ? deep(node.shadowRoot) : [])]);
  const shows = (node) => node.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && node.offsetHeight > 0;
  const showing = () => deep(document).filter(shows);
  const pictures = () => showing().filter((node) => node.naturalWidth).map((img) => img.currentSrc);
  window.sent = [...new Set(pictures())];
  window.blanks = [];
  const check = () => {
    const isCovered = showing().some((node) => node.part.contains('placeholder') && !node.getRootNode().host.closest('[part=thumbnail], [inert]'));
    if (isCovered || !sent.every((url) => pictures().includes(url))) blanks.push({ isCovered, now: pictures() });
    requestAnimationFrame(check);
  };
  check();
}`;

describe('prerendered pages', () => {
  let browser, cloud, site, settings;
  before(async () => {
    [browser, cloud, site] = await Promise.all([launch(), startTestCloud(), staticSite()]);
    await Promise.all([addTestVideos(cloud), addTestPdfs(cloud)]);
    settings = { cloudName: cloud.cloudName, deliveryBase: cloud.deliveryBase };
  });
  after(() => Promise.all([browser.close(), cloud.close(), site.close()]));

  /** Opens a page whose script comes only with `page.upgrade()`. */
  async function open(body, { head = '', account = settings, options = {}, ...pageOptions } = {}) {
    const html = `${head}<body style="margin: 0; width: 600px">${body}<p id="next">Next</p>`;
    site.html = await prerender(html, { ...account, onWarning: ({ message }) => assert.fail(message), ...options });
    const page = await openPage(browser, pageOptions);
    await page.goto(site.url);
    const upgrade = (data = account) =>
      page.evaluate(`{
        const script = Object.assign(document.createElement('script'), { type: 'module', src: '/cdn/cld-elements.js' });
        Object.assign(script.dataset, ${JSON.stringify(data)});
        document.head.append(script);
      }`);
    const pictures = () => page.requested.filter((url) => url.startsWith(account.deliveryBase));
    return Object.assign(page, { upgrade, pictures, colors: () => shownColors(page.locator('#it')) });
  }

  const shows = (page, colors) =>
    typeof colors === 'string'
      ? becomes(page.colors, colors)
      : becomes(
          async () => (await page.colors()).replace(new RegExp(`.*${colors.source}.*`), 'as expected'),
          'as expected',
        );
  async function boxes(page) {
    const measured = await Promise.all(['#it', '#next'].map((selector) => page.locator(selector).boundingBox()));
    return measured.map(({ x, y, width, height }) => ({
      x,
      y: Math.round(y),
      width: Math.round(width),
      height: Math.round(height),
    }));
  }
  const isTakenOver = (page) =>
    page.evaluate(
      "(it.state === 'ready' || it.matches('cld-compare:defined')) && !it.shadowRoot.getElementById('cld-shell')",
    );

  for (const [name, [body, colors, count = 1]] of Object.entries(cases)) {
    for (const head of ['', '<link rel="stylesheet" href="/cdn/styles.css">']) {
      it(`${name} shows before any script, and stays as it is${head && ', with styles.css'}`, async () => {
        const page = await open(body, { head });
        await shows(page, colors);
        await page.waitForLoadState('networkidle');
        assert.equal(new Set(page.pictures()).size, count, page.pictures().join('\n'));
        const [before, fetched] = [await boxes(page), page.pictures()];
        await page.evaluate(`${watchFrames} shift = 0`);

        await page.upgrade();
        await until(() => isTakenOver(page));
        await shows(page, colors);
        assert.deepEqual(await boxes(page), before);
        assert.deepEqual(await page.evaluate('[sent.length, blanks, shift]'), [count, [], 0]);
        const sameButForWidth = (url) => url.replace(/[hw]_\d+,?/g, '').replace('c_limit,', 'c_limit');
        const again = page
          .pictures()
          .slice(fetched.length)
          .filter((url) => fetched.map(sameButForWidth).includes(sameButForWidth(url)));
        // A PDF's pages are counted by their thumbnails.
        assert.deepEqual(
          again.filter((url) => !/pg_.*w_192/.test(url)),
          [],
        );
        assert.deepEqual(page.problems, []);
        await page.close();
      });
    }
  }

  it('shows them all with JavaScript off', async () => {
    for (const [body, colors] of Object.values(cases)) {
      const page = await open(body, { javaScriptEnabled: false });
      await shows(page, colors);
      await page.close();
    }
  });

  it('fetches a small tile small, and no larger copy when it is removed', async () => {
    const page = await open(
      '<div style="width: 150px"><cld-image id="it" public-id="wide" aspect-ratio="1"></cld-image></div>',
    );
    await until(() => page.pictures().length);
    await page.upgrade();
    await until(() => isTakenOver(page));
    await becomes(() => page.locator('#it img').getAttribute('sizes'), '150px');
    await page.evaluate('(window.kept = it).remove()');
    // Chromium would choose again as it draws the next frame.
    await page.screenshot();
    await page.evaluate("fetch('/later')");
    assert.deepEqual(page.pictures(), [
      `${cloud.deliveryBase}/image/upload/ar_1:1,c_fill/c_limit,w_192/f_auto/q_auto/wide`,
    ]);
    await page.close();
  });

  for (const name of ['a hero', 'a video', 'a banner']) {
    it(`${name} follows a change, whether that comes before the upgrade or after it`, async () => {
      const change =
        "it.setAttribute('poster', 'wide'); it.setAttribute('public-id', it.localName === 'cld-video' ? 'colors' : 'tall'); it.setAttribute('transformation', 'a_hflip')";
      for (const isEarly of [true, false]) {
        const page = await open(cases[name][0]);
        await shows(page, cases[name][1]);
        if (isEarly) await page.evaluate(change);
        await page.upgrade();
        await until(() => isTakenOver(page));
        if (!isEarly) await page.evaluate(change);
        await shows(page, name === 'a video' ? /^red green/ : /^green red/);
        await page.close();
      }
    });
  }

  it('shows nothing once the asset is taken away', async () => {
    const page = await open(`<div style="height: 9000px"></div>${cases['a video'][0]}`);
    await page.upgrade();
    await until(() => page.evaluate('it.hasUpdated'));
    await page.evaluate("it.removeAttribute('public-id')");
    await becomes(() => page.locator('#it img').count(), 0);
    await page.close();
  });

  it('shows nothing once the last child of a gallery is taken away', async () => {
    const page = await open(`<div style="height: 9000px"></div>${cases['a gallery of children'][0]}`);
    await page.upgrade();
    await until(() => page.evaluate('it.shadowRoot.adoptedStyleSheets.length > 1'));
    await page.evaluate('it.replaceChildren()');
    await becomes(() => page.locator('#it img').count(), 0);
    await page.close();
  });

  it('loads a PDF and a gallery whose shells have no styles', async () => {
    for (const name of ['a PDF', 'a gallery', 'a grid']) {
      const page = await open(cases[name][0], { options: { inlineStyles: false } });
      await page.upgrade();
      await until(() => isTakenOver(page));
      await shows(page, cases[name][1]);
      await page.close();
    }
  });

  it('reports a picture that is missing, and fires cld-load for one that is not', async () => {
    const page = await open(
      '<cld-image id="it" public-id="missing" alt="Gone"></cld-image><cld-image public-id="wide"></cld-image>',
    );
    await page.evaluate(
      "heard = []; for (const type of ['cld-load', 'cld-error']) addEventListener(type, ({ detail }) => heard.push(detail.code ?? type))",
    );
    await page.upgrade();
    await becomes(() => page.evaluate('heard.sort()'), ['cld-load', 'not-found']);
    await page.close();
  });

  it('plays a video, and moves a gallery on', async () => {
    const page = await open(`<cld-video id="player" public-id="colors" muted></cld-video>${cases['a gallery'][0]}`);
    await page.upgrade();
    await until(() => isTakenOver(page));
    await page.locator('#it').getByRole('button', { name: 'Previous' }).click();
    await shows(page, /^red green/);
    await until(() => page.evaluate('player.state === "ready"'));
    await page.evaluate('player.play()');
    await becomes(() => page.locator('#player img').count(), 0);
    await page.close();
  });

  it("leaves the connection to a hero, and loads the element's code after it", async () => {
    const script = `<script type="module" src="/cdn/cld-elements.js" data-cloud-name="demo" data-delivery-base="${cloud.deliveryBase}"></script>`;
    site.html = await prerender(script + cases['a hero'][0]);
    const page = await openPage(browser);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 3_600_000);
    const held = new Promise((resolve) => page.route(`${cloud.deliveryBase}/**`, resolve));
    await page.goto(site.url, { waitUntil: 'domcontentloaded' });
    const imageCode = () => page.requested.some((url) => /chunks\/image/.test(url));
    await page.evaluate("fetch('/later')");
    assert.equal(imageCode(), false);
    await (await held).continue();
    await until(imageCode);
    await page.close();
  });

  it('works where the script has run before the tags arrive', async () => {
    const page = await open('<div id="place"></div>');
    await page.upgrade();
    const html = await prerender(cases['a comparison'][0], settings);
    await page.evaluate((markup) => void (document.getElementById('place').innerHTML = markup), html);
    await shows(page, cases['a comparison'][1]);
    assert.equal(await page.locator('template').count(), 0);
    await page.close();
  });

  for (const [policy, options, head] of [
    ["'self' 'nonce-abc'", { nonce: 'abc' }, ''],
    ["'self'", { inlineStyles: false }, '<link rel="stylesheet" href="/cdn/styles.css">'],
  ]) {
    it(`keeps to a policy of style-src ${policy}`, async () => {
      // The body's own style attribute is allowed, and no <style>.
      const meta = `<meta http-equiv="Content-Security-Policy" content="style-src-elem ${policy}; require-trusted-types-for 'script'">`;
      const script = `<script type="module" src="/cdn/cld-elements.js" data-cloud-name="demo" data-delivery-base="${cloud.deliveryBase}"></script>`;
      for (const name of ['a hero', 'a video', 'a banner']) {
        for (const scripts of ['', script]) {
          const page = await open(cases[name][0], { head: meta + head + scripts, options });
          if (scripts) await until(() => isTakenOver(page));
          await shows({ colors: () => shownColors(page.locator('#it img').first()) }, cases[name][1]);
          assert.deepEqual([page.problems, (await boxes(page))[0].width], [[], 600]);
          await page.close();
        }
      }
    });
  }

  it('signs for a strict account, and an image then asks the server for nothing', async (t) => {
    const strict = await startTestCloud({ strictTransformations: true });
    t.after(strict.close);
    await Promise.all([addTestVideos(strict), addTestPdfs(strict)]);
    site.api = toNodeListener(
      createHandler({
        ...strict,
        authorize: { urls: () => true },
        urls: { folders: [''], strictTransformations: true, transformations: (steps) => /ar_3:1|so_1/.test(steps) },
      }),
    );
    const account = {
      cloudName: strict.cloudName,
      deliveryBase: strict.deliveryBase,
      signed: 'true',
      server: '/api/cld',
    };
    for (const name of ['a hero', 'a video', 'a gallery', 'a PDF', 'a banner']) {
      const page = await open(cases[name][0], { account, options: { sign: urlSigner(strict) } });
      await shows(page, cases[name][1]);
      const [sent] = page.pictures();
      await page.evaluate(watchFrames);
      await page.upgrade();
      await until(() => isTakenOver(page));
      assert.deepEqual(
        [page.pictures().filter((url) => url === sent), await page.evaluate('blanks')],
        [[sent], []],
        name,
      );
      if (name === 'a hero') assert.ok(!page.requested.some((url) => url.includes('/api/')));
      await page.close();
    }
  });
});
