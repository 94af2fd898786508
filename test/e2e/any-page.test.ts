// The built library on paper, under a finger, offline, and with the real Turbo, htmx and Bootstrap.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { launch, loadAll, openPage, staticSite, until } from '../support/browser.js';
import { solid, startTestCloud } from '../support/test-cloud.js';
import { pdfOf, renderPdf } from '../support/test-pdfs.js';
import { addTestVideos } from '../support/test-videos.js';

let browser, cloud, site, page;
before(async () => {
  // Playwright turns the back/forward cache off.
  const launching = launch([], { ignoreDefaultArgs: ['--disable-back-forward-cache'] });
  [browser, cloud, site] = await Promise.all([launching, startTestCloud(), staticSite()]);
  await addTestVideos(cloud);
  await cloud.addAsset({ publicId: 'cyan', bytes: await solid(800, 600, '#0ff').png().toBuffer() });
  await cloud.addAsset({ publicId: 'pages', bytes: await pdfOf(Array(5).fill([600, 800, [1, 0, 1]])) });
});
afterEach(() => page.close());
after(() => Promise.all([browser.close(), cloud.close(), site.close()]));

const script = (file = 'cld-elements') =>
  `<script type="module" src="/cdn/${file}.js" data-cloud-name="demo" data-delivery-base="${cloud.deliveryBase}"
    data-api-base="${cloud.apiBase}" data-upload-preset="demo"></script>`;

async function visit(html, options) {
  page = await openPage(browser, options);
  site.html = html;
  await page.goto(site.url);
}
const holds = (expression) => until(() => page.evaluate(expression));
const defined = () => holds(`!document.querySelector(':not(:defined)')`);

describe('a page that is printed', () => {
  /** The share of the paper that is magenta. */
  async function magentaOnPaper() {
    const { data } = (await renderPdf(await page.pdf(), 0.25)).at(-1);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) count += data[at] > 200 && data[at + 1] < 60 && data[at + 2] > 200;
    return count / (data.length / 4);
  }

  for (const [what, markup] of Object.entries({
    'an image': '<cld-image public-id="magenta" placeholder="#000"></cld-image>',
    "a gallery's current item": '<cld-gallery items="cyan magenta cyan" index="1"></cld-gallery>',
    "a video's poster": '<cld-video public-id="colors" poster="magenta" controls></cld-video>',
    'a banner': '<cld-banner public-id="magenta"></cld-banner>',
    'a comparison': '<cld-compare><cld-image public-id="cyan"></cld-image><cld-image public-id="magenta"></cld-image>',
    "a PDF's page": '<cld-pdf-viewer public-id="pages" pages="5"></cld-pdf-viewer>',
    "a novel's scene": '<cld-novel-scene background-id="magenta"></cld-novel-scene>',
  })) {
    it(`has ${what} that was too far down to load`, async () => {
      await visit(`${script()}<p style="height: 3000px"></p><div style="break-before: page">${markup}</div>`);
      await defined();
      assert.deepEqual(
        page.requested.filter((url) => url.startsWith(cloud.url)),
        [],
      );
      const share = await magentaOnPaper();
      assert.ok(share > 0.1, `${share} of the last sheet`);
    });
  }
});

describe('a page that is scaled', () => {
  const delivered = (width) => holds(`picture.currentSrc?.includes('w_${width}/')`);
  const image = '<cld-image id="picture" public-id="huge" width="300"></cld-image>';

  it('gets a sharper picture at the end of a transition', async () => {
    await visit(`${script()}<div id="box" style="transition: scale 50ms; transform-origin: 0 0">${image}</div>`);
    await delivered(320);
    await page.evaluate(`box.style.scale = 2`);
    await delivered(640);
  });

  it('gets one after a pinch', async () => {
    await visit(`${script()}<meta name="viewport" content="width=device-width">${image}`, { isMobile: true });
    await delivered(320);
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 3 });
    await delivered(960);
  });
});

describe('a player under a finger', () => {
  it('only shows its faded controls at a tap where they were', async () => {
    const markup = '<cld-video id="player" public-id="colors" width="600" controls muted loop></cld-video>';
    await visit(script() + markup, { hasTouch: true });
    await page.locator('[part=start]').tap();
    await page.evaluate(`seeks = 0; player.playbackRate = 0.1; player.onseeking = () => seeks++`);
    for (const control of ['cld-scrubber', 'cld-play-button']) {
      await holds(`player.matches(':state(inactive)')`);
      const { x, y, width, height } = await page.locator(control).boundingBox();
      await page.touchscreen.tap(x + width * 0.7, y + height / 2);
      await holds(`!player.matches(':state(inactive)')`);
    }
    await holds(`player.matches(':state(inactive)')`);
    assert.deepEqual(await page.evaluate('[seeks, player.paused]'), [0, false]);
  });
});

describe('a page that is left and restored', () => {
  const form = `<form id="order"><cld-uploader id="up" name="photo" value-format="json"></cld-uploader></form>
    <cld-gallery id="gallery" items="wide tall small" style="width: 300px"></cld-gallery>
    <cld-compare id="compare" style="width: 300px"></cld-compare>
    <cld-pdf-viewer id="viewer" public-id="pages" style="height: 200px"></cld-pdf-viewer>
    <cld-novel-scene id="novel" src="data:,One%0ATwo%0AThree" speed="0" style="width: 300px"></cld-novel-scene>
    <a href="/other">Leave</a>`;
  const values = `[new FormData(order).get('photo'), gallery.index, compare.position, viewer.page, novel.index]`;

  async function workLeaveAndReturn(head, body = form) {
    site.pages['/other'] = `${head}<h1>Elsewhere</h1>`;
    await visit(`${head}${body}`, { viewport: { width: 800, height: 1400 } });
    await loadAll(page, 'cld-gallery, cld-pdf-viewer, cld-novel-scene');
    assert.equal(await page.locator('[data-cld-state]').count(), 0);
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    await page.locator('#gallery [part~=next]').click();
    await page.locator('#compare [part=handle]').press('End');
    await page.locator('#viewer [part=pages]').press('End');
    await page.locator('#novel [part=advance]').click();
    await holds(`up.state === 'ready' && novel.index === 1`);
    const left = await page.evaluate(`window.first = new WeakRef(up); ${values}`);
    assert.deepEqual([typeof JSON.parse(left[0]).signature, ...left.slice(1)], ['string', 1, 100, 5, 1]);

    await page.getByText('Leave').click();
    await page.getByText('Elsewhere').waitFor();
    await page.evaluate('history.back()');
    await until(() => page.evaluate(`window.novel?.state === 'ready'`).catch(() => false));
    return left;
  }

  for (const [name, file, body] of [
    ['Turbo', '@hotwired/turbo/dist/turbo.es2017-umd.js', form],
    ['htmx', 'htmx.org/dist/htmx.js', `<body hx-boost="true">${form}`],
  ]) {
    it(`keeps its values in the copy that ${name} makes`, async () => {
      const left = await workLeaveAndReturn(`${script()}<script src="/node_modules/${file}"></script>`, body);
      assert.deepEqual(await page.evaluate(values), left);
      assert.ok(await page.evaluate('first.deref() !== up'), 'It is a copy, in the same window.');
      await page.locator('#up').getByText('a.txt').waitFor();
    });
  }

  it('keeps them in the back/forward cache', async () => {
    const left = await workLeaveAndReturn(script());
    assert.deepEqual(await page.evaluate(values), left);
    assert.ok(await page.evaluate('first.deref() === up'), 'It is the same page.');
  });

  it("keeps the form's value where the browser loads the page again", async () => {
    const barsTheCache = `<script>navigator.locks.request('held', () => new Promise(() => {}))</script>`;
    const [photo] = await workLeaveAndReturn(script() + barsTheCache);
    assert.equal(await page.evaluate('typeof first'), 'undefined');
    assert.equal(await holds(`${values}[0]`), photo);
  });
});

describe("Bootstrap's modal", () => {
  it('stays open at Escape in a lightbox, and silences a player as it closes', async () => {
    await visit(`${script()}<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">
      <script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.js"></script>
      <button data-bs-toggle="modal" data-bs-target="#modal">Open</button>
      <div id="modal" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
        <cld-video id="player" public-id="colors" controls loop></cld-video>
        <cld-gallery items="wide tall"></cld-gallery>
      </div></div></div>`);
    await page.getByText('Open').click();
    await page.locator('[part=start]').click();
    await holds('player.currentTime > 0');
    await page.locator('[part~=enlarge]').click();
    await page.locator('[part=lightbox]').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('[part=lightbox]').waitFor({ state: 'hidden' });
    assert.deepEqual(await page.evaluate(`[modal.matches('.show'), player.paused]`), [true, false]);
    await page.keyboard.press('Escape');
    await holds('player.paused');
  });
});

describe('a page that was offline', () => {
  async function addWhileOffline(markup, hasFailed) {
    await page.context().setOffline(true);
    const earlier = page.requested.length;
    await page.evaluate(`failures = 0; addEventListener('cld-error', () => failures++)`);
    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), markup);
    await holds(hasFailed);
    // Some browsers remember an import that has failed, and would never ask for it again.
    assert.deepEqual(
      page.requested.slice(earlier).filter((url) => url.endsWith('.js')),
      [],
    );
    await page.context().setOffline(false);
  }

  it('loads an image, although the code for its failure could not load either', async () => {
    await visit(script('image'));
    await addWhileOffline('<cld-image id="picture" public-id="wide"></cld-image>', `picture.state === 'failed'`);
    await holds(`picture.state === 'ready'`);
  });

  it("loads the code for an image's steps", async () => {
    await visit(script('image'));
    await addWhileOffline('<cld-image id="picture" public-id="wide" effect="sepia"></cld-image>', 'failures');
    await holds(`picture.state === 'ready' && picture.currentSrc.includes('e_sepia')`);
  });

  it("loads an element's own code, and its translation", async () => {
    await visit(`${script()}<cld-compare></cld-compare>`);
    await defined();
    await addWhileOffline('<cld-compare lang="de"></cld-compare><cld-uploader lang="de"></cld-uploader>', 'failures');
    await page.getByRole('button', { name: 'Datei auswählen' }).waitFor();
  });

  it("loads a player's controls, and a gallery's thumbnails and player", async () => {
    await visit(script('gallery'));
    const items = JSON.stringify([{ publicId: 'colors', resourceType: 'video' }, 'wide']);
    await addWhileOffline(
      `<cld-gallery items='${items}'></cld-gallery>`,
      `document.querySelector('cld-gallery').state === 'ready'`,
    );
    await page.locator('[part=thumbnail]').first().waitFor();
    await page.locator('cld-video cld-play-button').waitFor();
  });
});
