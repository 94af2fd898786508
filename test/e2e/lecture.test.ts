import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { launch, openPage, temporaryDemo, until } from '../support/browser.js';

describe("the demo's lecture and podcast", () => {
  let browser, demo;
  // As a visitor's browser has it: no sound before a gesture.
  before(
    async () =>
      ([browser, demo] = await Promise.all([
        launch(['--autoplay-policy=document-user-activation-required']),
        temporaryDemo(),
      ])),
  );
  after(() => Promise.all([browser.close(), demo.close()]));

  it('searches the lecture in German, resumes it after a reload, and moves on in full screen with sound', async () => {
    const page = await openPage(browser);
    await page.goto(`${demo.url}/lecture`);
    const transcript = page.locator('[for=course]');
    await transcript.getByText('A desert gets almost none').waitFor();
    await page.getByRole('combobox', { name: 'Captions' }).selectOption('Deutsch');
    await transcript.getByRole('searchbox').fill('warme');
    await transcript.getByRole('button', { name: /Wärme/ }).click();
    await until(() =>
      page.evaluate('course.player.media.currentTime > 12 && !course.player.paused && (course.player.pause(), true)'),
    );
    await until(() => page.evaluate(`localStorage['cld-elements:positions']?.includes('tour')`));

    await page.reload();
    await transcript
      .locator('[aria-current]')
      .getByText(/Wärme|nachts/)
      .waitFor();
    await page.locator('#course cld-video').getByLabel('Chapters').selectOption('Aurora');
    await page.getByRole('button', { name: 'Full screen' }).click();
    await page.keyboard.press('k');
    await page.getByRole('button', { name: 'Play now' }).waitFor();
    const state = `[course.index, course.player.paused, course.player.muted, document.fullscreenElement === course.player]`;
    await becomes(() => page.evaluate(state), [1, false, false, true]);
    assert.deepEqual(page.problems, []);
  });

  it('plays the episode from a chapter, by keyboard', async () => {
    const page = await openPage(browser);
    await page.goto(`${demo.url}/lecture`);
    await page.locator('#episode').scrollIntoViewIfNeeded();
    await page.locator('#episode').getByLabel('Chapters').selectOption('Dorian');
    await page.locator('#episode [part=frame]').press('Space');
    await until(() => page.evaluate('episode.media.currentTime > 16'));
    await page.locator('[for=episode] [aria-current]').getByText('the sixth').waitFor();
    assert.deepEqual(page.problems, []);
  });
});
