import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launch, loadAll, openPage, temporaryDemo, until } from '../support/browser.js';

describe("the demo's story", () => {
  let browser, demo;
  before(async () => ([browser, demo] = await Promise.all([launch(), temporaryDemo()])));
  after(() => Promise.all([browser.close(), demo.close()]));

  async function reader(path) {
    const page = await openPage(browser);
    await page.addInitScript(
      `window.failures = []; addEventListener('cld-error', ({ detail }) => failures.push(detail.message))`,
    );
    await page.goto(demo.url + path);
    await loadAll(page, '#story');
    const story = page.locator('#story');
    const pressOn = (done) => until(async () => (await done()) || page.keyboard.press('Enter'));
    const hasChoice = async () => (await story.locator('[part=choice]').count()) > 0;
    await until(async () => (await story.locator('[part=advance]:focus').count()) || page.keyboard.press('Tab'));
    const choose = async (tabs) => {
      await pressOn(hasChoice);
      for (const key of [...Array(tabs).fill('Tab'), 'Enter']) await page.keyboard.press(key);
    };
    return { page, story, pressOn, hasChoice, choose };
  }

  for (const path of ['/novel', '/novel?proxy']) {
    it(`plays to both endings by keyboard alone at ${path}`, async () => {
      const { page, story, pressOn, hasChoice, choose } = await reader(path);
      for (const [tabs, ending] of [
        [1, /by lantern light/],
        [2, /at dawn/],
      ]) {
        await choose(tabs);
        await pressOn(hasChoice);
        assert.match(await story.locator('[part=dialogue]').textContent(), ending);
        await choose(1);
      }
      assert.deepEqual([page.problems, await page.evaluate('failures')], [[], []]);
      assert.equal(
        page.requested.some((url) => !url.startsWith(demo.url)),
        !path.includes('proxy'),
      );
    });
  }

  it('comes back to the same stage after a reload midway', async () => {
    const { page, story, pressOn, choose } = await reader('/novel');
    await choose(1);
    await pressOn(async () => (await story.locator('[part=dialogue]').textContent()).includes('thirty years'));
    const stage = () =>
      story.evaluate(({ shadowRoot }) => [
        shadowRoot.querySelector('.scenery').innerHTML,
        shadowRoot.querySelector('[part=window]').textContent,
      ]);
    const saved = await stage();
    assert.match(saved[0], /e_colorize.*peaks.*mira_happy.*oren_happy/);
    await page.reload();
    await loadAll(page, '#story');
    assert.deepEqual(await stage(), saved);
    await story.getByRole('button', { name: 'Start over' }).click();
    await until(() => story.evaluate(({ index }) => index === 0));
    assert.equal(await story.getByRole('button', { name: 'Start over' }).count(), 0);
  });

  it('runs no script of an SVG that the proxy serves', async () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>localStorage.ran = 1</script></svg>';
    await demo.cloud.addAsset({ publicId: 'cld-elements/trap', bytes: Buffer.from(svg) });
    const page = await openPage(browser);
    const response = await page.goto(`${demo.url}/api/cld/media/image/upload/v1/cld-elements/trap.svg`);
    assert.deepEqual(
      [response.headers()['content-type'], (await response.text()).includes('<script>')],
      ['image/svg+xml', true],
    );
    await page.goto(demo.url);
    assert.equal(await page.evaluate('localStorage.ran'), undefined);
  });
});
