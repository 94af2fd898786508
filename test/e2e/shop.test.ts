import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { demoAccount, launch, openPage, staticSite, temporaryDemo, until } from '../support/browser.js';
import { byTouch, tabTo, ways } from '../support/input-ways.js';
import { touchDrag } from '../support/touch.js';

const shown = (scope) => scope.locator('[part=slide]:not([inert]) > *');
const shows = (scope, id) =>
  until(() =>
    shown(scope).evaluate((media, name) => media.state === 'ready' && `${media.currentSrc}`.includes(name), id),
  );
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

describe("the demo's shop, article and portfolio", () => {
  let browser, demo;
  before(async () => ([browser, demo] = await Promise.all([launch(), temporaryDemo()])));
  after(() => Promise.all([browser.close(), demo.close()]));

  async function open(t, url, device = {}) {
    const page = await openPage(browser, device);
    t.after(() => page.close());
    await page.goto(url);
    return page;
  }

  for (const way of ways) {
    for (const dir of demoAccount ? ['ltr'] : ['ltr', 'rtl']) {
      it(`is browsed ${way.name}, ${dir}`, async (t) => {
        const page = await open(t, `${demo.url}/shop`, way.device);
        await page.evaluate(`document.dir = '${dir}'`);
        const byKeys = way.name.includes('keyboard');
        const onward = dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft';
        const dialog = page.locator('dialog[open]');
        const product = page.locator('#product .frame');
        await shows(product, 'teal-1');
        if (byKeys) await tabTo(page.getByLabel('Teal')).then(() => page.keyboard.press('ArrowDown'));
        else await way.press(page.getByLabel('Coral'));
        await shows(product, 'coral-1');
        await way.press(product.locator('[part=stage]').first());
        await shows(dialog, 'coral-1');
        await way.press(button(dialog, 'Close'));

        if (byKeys) for (const key of [onward, onward]) await page.keyboard.press(key);
        else await way.press(button(product, 'From all sides'));
        const spin = shown(product);
        await until(() => spin.evaluate(({ localName, state }) => localName === 'cld-spin' && state === 'ready'));
        await spin.evaluate((node) => node.addEventListener('cld-change', () => (window.hasTurned = true)));
        await way.drag(spin.getByRole('slider'), button(product, 'Next'), 'ArrowRight');
        await becomes(() => page.evaluate('[window.hasTurned, product.index]'), [true, 2]);

        await way.press(page.getByRole('link', { name: 'this sign' }));
        await shows(dialog, 'icon.svg');
        await way.press(button(dialog, 'Next'));
        await dialog.getByText('The lake, at the end of the day.').waitFor();
        await way.press(button(dialog, 'Close'));
        await until(() => page.evaluate('!history.state?.cldLightbox'));

        await page.locator('#portfolio').scrollIntoViewIfNeeded();
        await way.press(page.locator('#portfolio [part=thumbnail]:not(.unplaced)').first());
        await shows(dialog, 'lake');
        await way.press(button(dialog, 'Next'));
        await becomes(() => page.evaluate('location.hash'), '#portfolio=cld-elements/peaks');
        await way.press(button(dialog, 'Close'));
        await becomes(() => page.evaluate('location.href'), `${demo.url}/shop`);
        assert.deepEqual(page.problems, []);
      });
    }
  }

  it('lets a finger scroll the page over a spin', async (t) => {
    const page = await open(t, `${demo.url}/shop`, byTouch.device);
    await byTouch.press(button(page, 'From all sides'));
    const { x, y } = await page.locator('#product [part=slide] [role=slider]').boundingBox();
    const start = await page.evaluate('scrollY');
    await touchDrag(page, [[x + 100, y + 150, 0, -120]]);
    await until(async () => (await page.evaluate('scrollY')) > start + 50);
  });

  it("opens a link by its item's ID, beside another gallery and the page's own fragment", async (t) => {
    const site = await staticSite();
    t.after(site.close);
    const id = (name) => `cld-elements/${name}`;
    const gallery = `<cld-gallery deep-link layout="grid" items="${['dunes', 'forest', 'lake'].map(id).join(' ')}"></cld-gallery>`;
    site.html = `<script type="module" src="/cdn/gallery.js" data-cloud-name="demo" data-delivery-base="${demo.cloud.deliveryBase}"></script>
      ${gallery}<div style="height: 4000px"></div>${gallery}`;
    const page = await open(t, `${site.url}#reviews&gallery2=${id('lake')}`);
    const state = () =>
      page.evaluate(
        `[location.hash, ...[...document.querySelectorAll('cld-gallery')].map((g) => g.shadowRoot.querySelector('dialog[open]') && g.index)]`,
      );
    await becomes(state, [`#reviews&gallery2=${id('lake')}`, null, 2]);
    await page.evaluate(`{ const g = document.querySelectorAll('cld-gallery')[1]; g.previous(); }`);
    await becomes(state, [`#reviews&gallery2=${id('forest')}`, null, 1]);
    await page.keyboard.press('Escape');
    await becomes(state, ['#reviews', null, null]);
    await page.evaluate('scrollTo(0, 0)');
    await page.locator('[part=thumbnail]').first().click();
    await becomes(state, [`#reviews&gallery=${id('dunes')}`, 0, null]);
    await page.goBack();
    await becomes(state, ['#reviews', null, null]);
    await page.goForward();
    await becomes(state, [`#reviews&gallery=${id('dunes')}`, 0, null]);
    await page.evaluate(`location.hash = 'gallery=100%25'`);
    await page.keyboard.press('Escape');
    assert.deepEqual(page.problems, []);
  });

  it('loads none of this for a plain gallery', async (t) => {
    const page = await open(t, `${demo.url}/gallery`);
    await page.locator('[part=strip] [part=thumbnail]').first().waitFor();
    assert.deepEqual(
      page.requested.filter((url) => /\/(wall|spin|sorting|deep-link|hover-zoom|lightbox)[-.]/.test(url)),
      [],
    );
  });
});
