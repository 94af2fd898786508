import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { loadAll, openPage, temporaryDemo, until } from '../support/browser.js';
import { browserWithCamera } from '../support/fake-camera.js';
import { byMouse, byTouch, ways } from '../support/input-ways.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';
import { quadrants, solid } from '../support/test-cloud.js';

const png = async (name, picture) => ({ name, mimeType: 'image/png', buffer: await picture.png().toBuffer() });
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

describe("the demo's forms", () => {
  let browser, demo;
  before(async () => {
    const scene = await quadrants(640, 480).png().toBuffer();
    [browser, demo] = await Promise.all([browserWithCamera(scene), temporaryDemo()]);
  });
  after(() => browser.close().then(() => demo.close()));

  async function open(t, way, script = '') {
    const page = await openPage(browser, way.device);
    t.after(() => page.close());
    await page.addInitScript(script);
    await page.goto(`${demo.url}/uploader`);
    return page;
  }

  async function choose(page, way, opener, files) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), way.press(opener)]);
    await chooser.setFiles(files);
    return chooser;
  }

  const uploaded = (page, id, count) =>
    until(() => page.evaluate(`${id}.state === 'ready' && ${id}.items.length === ${count} && [${id}.value].flat()`));
  const isStored = (id) => demo.cloud.listAssets().some(({ public_id }) => public_id === id);

  async function saved(page) {
    await page.waitForURL('**/saved/*');
    assert.ok((await loadAll(page, 'cld-image')).every((state) => state === 'ready'));
    assert.deepEqual(page.problems, []);
    return page.locator('cld-image').evaluateAll((images) => images.map(({ publicId }) => publicId));
  }

  for (const way of ways) {
    it(`saves a profile with a cropped avatar, ${way.name}`, async (t) => {
      const page = await open(t, way);
      await choose(page, way, page.locator('#avatar .face'), await png('me.png', quadrants(900, 600)));
      await way.press(button(page, 'Crop'));
      const ids = await uploaded(page, 'avatar', 1);
      assert.deepEqual(
        await page.evaluate('[avatar.items[0].result.width, avatar.items[0].result.height]'),
        [600, 600],
      );
      await way.press(page.getByLabel('Name', { exact: true }));
      await page.keyboard.type('<b>Zoe {{note}}');
      await way.press(button(page, 'Save profile'));
      assert.deepEqual([await saved(page), await page.textContent('h1')], [ids, '<b>Zoe {{note}}']);
      await becomes(() => shownColors(page.locator('cld-image')), quadrantColors);
    });

    it(`publishes a listing of eight photos in the order given, ${way.name}`, async (t) => {
      const page = await open(t, way);
      const form = page.locator('#listing');
      await way.press(form.getByLabel('What are you selling?'));
      await page.keyboard.type('A lamp');
      const files = await Promise.all([...'123456789'].map((n) => png(`${n}.png`, solid(60, 60, `#${n}${n}0`))));
      await choose(page, way, button(form, 'Choose files'), files);
      await form.getByText('Too many files: the limit is 8.').waitFor();
      await way.press(button(form, 'Remove 9.png'));
      const [first, second, third, ...rest] = await uploaded(page, 'pictures', 8);

      await way.drag(button(form, 'Move 2.png'), button(form, 'Move 1.png'), 'Home');
      assert.ok(isStored(third));
      await way.press(button(form, 'Remove 3.png'));
      await becomes(() => isStored(third), false);
      await way.press(button(form, 'Publish'));
      assert.deepEqual(await saved(page), [second, first, ...rest]);
    });
  }

  it('takes the avatar with the camera, turns that off, and deletes the one that it replaces', async (t) => {
    const way = byMouse;
    const page = await open(t, way);
    await choose(page, way, page.locator('#avatar .face'), await png('me.png', solid(60, 60, '#00f')));
    await way.press(button(page, 'Crop'));
    const [earlier] = await uploaded(page, 'avatar', 1);
    assert.ok(!page.requested.some((url) => url.includes('camera')));

    await way.press(button(page.locator('#avatar'), 'Camera'));
    const camera = page.locator('#avatar cld-camera');
    await way.press(camera.getByRole('button', { name: /photo/i }));
    const track = await camera.evaluateHandle(({ stream }) => stream.getTracks()[0]);
    assert.ok(isStored(earlier));
    await way.press(button(camera, 'Upload'));
    await way.press(button(page, 'Crop'));
    await becomes(() => isStored(earlier), false);
    await becomes(() => shownColors(page.locator('#avatar .face')), quadrantColors);
    assert.deepEqual([await track.evaluate(({ readyState }) => readyState), page.problems], ['ended', []]);
  });

  it("asks for a phone's own camera", async (t) => {
    const way = byTouch;
    // Desktop Chromium lacks the property that a phone's browser has.
    const page = await open(t, way, `HTMLInputElement.prototype.capture ??= '';`);
    const opener = button(page.locator('#listing'), 'Camera');
    const chooser = await choose(page, way, opener, await png('shot.png', solid(60, 60, '#00f')));
    assert.ok(await chooser.element().evaluate((input) => input.matches('[capture][accept="image/*"]')));
    await uploaded(page, 'pictures', 1);
  });

  it('refuses a picture that Cloudinary has not signed', async () => {
    const body = new URLSearchParams({ pictures: '{"public_id":"a","version":1,"signature":"0"}' });
    const response = await fetch(`${demo.url}/saved/profile`, { method: 'POST', body });
    assert.deepEqual([response.status, await response.text()], [400, 'Cloudinary did not sign this upload result.']);
  });
});
