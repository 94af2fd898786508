import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';
import { quadrants } from '../support/test-cloud.js';

/** What a user does in each app, in order and on one page. */
export function scenario(getApp, options = {}) {
  let page;
  const output = (id) => () => page.locator(`output#${id}`).textContent();
  const colors = (id) => () => shownColors(page.locator(`#${id}`));

  before(async () => {
    page = await getApp().open('/shop', options);
    await page.live();
  });
  after(() => page?.close());

  it('shows an image, with one download', async () => {
    await becomes(colors('photo'), quadrantColors);
    await becomes(() => page.evaluate('photo.state'), 'ready');
    assert.equal(page.requested.filter((url) => /ar_2.*\/wide$/.test(url)).length, 1);
    assert.equal(await page.getByRole('img', { name: 'The product' }).count(), 1);
  });

  it('changes its ID', async () => {
    await page.choose('Change');
    await becomes(colors('photo'), 'magenta magenta magenta magenta');
    assert.equal(await page.getByRole('img', { name: 'The product' }).count(), 1);
  });

  it("binds a video's time both ways", async () => {
    const rest = () => page.evaluate('[player.media.currentTime, player.seeking, player.readyState > 1]');
    await becomes(rest, [0, false, true]);
    await page.choose('Seek');
    await becomes(rest, [3, false, true]);

    await page.evaluate('player.fastSeek(7)');
    await becomes(output('time'), '7');
    await page.evaluate('player.play()');
    await becomes(() => page.evaluate('player.ended'), true);
    await becomes(output('time'), '8');
  });

  it('passes a list, and hears a change', async () => {
    await becomes(() => page.locator('cld-gallery').evaluate(({ length }) => length), 2);
    await page.locator('cld-gallery').getByRole('button', { name: 'Next' }).click();
    await becomes(output('index'), '1');
  });

  it('uploads in a form, and hears a typed event', async () => {
    const buffer = await quadrants(123, 45).png().toBuffer();
    await page.locator('cld-uploader [type=file]').setInputFiles({ name: 'hat.png', mimeType: 'image/png', buffer });
    await becomes(output('width'), '123');
    const publicId = await page.locator('cld-uploader').evaluate(({ value }) => value);
    const stored = (await getApp().emulator.listAssets()).find((asset) => asset.public_id === publicId);
    assert.equal(stored?.bytes, buffer.length);
    await becomes(output('value'), publicId);
    await page.choose('Save');
    await becomes(output('saved'), publicId);
  });

  it("gives the uploader the app's value", async () => {
    await page.choose('Use stock');
    await becomes(() => page.locator('cld-uploader [part~=name]').allInnerTexts(), ['small']);
    await page.choose('Save');
    await becomes(output('saved'), 'small');
  });

  it('unmounts, which stops the video, and mounts again', async () => {
    await page.evaluate('(window.removed = player).play()');
    await page.choose('Toggle');
    await becomes(
      () => page.evaluate("[removed.paused, removed.networkState, window[Symbol.for('cld-elements')].elements.size]"),
      [true, 0, 0],
    );
    await page.choose('Toggle');
    await becomes(colors('photo'), quadrantColors);
  });

  it('has logged no warning and no error', () => assert.deepEqual(page.problems, []));
}

/** The harder order for a framework: the elements have loaded and rendered by the time that it hydrates. */
export function lateHydration(getApp) {
  it('hydrates elements that are already at work, and keeps them', async () => {
    const page = await getApp().open('/shop', { server: true, late: true });
    await becomes(() => page.evaluate('[photo.state, player.state]'), ['ready', 'ready']);
    await page.evaluate('window.sent = photo');
    await page.hydrate();
    await page.live();
    await page.choose('Change');
    await becomes(() => shownColors(page.locator('#photo')), 'magenta magenta magenta magenta');
    assert.deepEqual([await page.evaluate('sent === photo'), page.problems], [true, []]);
    await page.close();
  });
}
