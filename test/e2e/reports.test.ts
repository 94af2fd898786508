import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import sharp from 'sharp';
import { dayOf } from '@cld-elements/core';
import { launch, openPage, temporaryDemo, until } from '../support/browser.js';
import { solid } from '../support/test-cloud.js';

describe("the demo's reports", () => {
  let browser, demo, page;
  before(async () => ([browser, demo] = await Promise.all([launch(), temporaryDemo()])));
  after(() => Promise.all([browser.close(), demo.close()]));
  beforeEach(async () => (page = await openPage(browser)));
  afterEach(async () => (await page.close(), assert.deepEqual(page.problems, [])));

  const exported = async (title) => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: `Export “${title}` }).click(),
    ]);
    return (await readFile(await file.path(), 'utf8'))
      .trim()
      .split('\r\n')
      .map((line) => line.split(','));
  };

  it('an uploaded video goes from pending to approved, or to blocked', async () => {
    await page.goto(`${demo.url}/moderation`);
    await page.evaluate(
      `statuses = []; posts.addEventListener('cld-status', ({ detail }) => statuses.push(detail.status))`,
    );
    const post = page.locator('#posts cld-moderation').first();
    await page.getByRole('button', { name: 'unsafe.mp4' }).click();
    await post.getByText('Blocked by moderation').waitFor();
    assert.deepEqual(
      page.requested.filter((url) => url.includes('/video/authenticated/')),
      [],
    );

    await page.getByRole('button', { name: 'holiday.mp4', exact: true }).click();
    await post.getByText('landscape').waitFor();
    const video = post.locator('cld-video');
    await until(() => video.evaluate(({ state }) => state === 'ready'));
    await video.locator('[part~=start]').click();
    await until(() => video.evaluate(({ currentTime }) => currentTime > 0));
    assert.match((await page.evaluate('statuses')).join(), /^(pending,)?rejected,(pending,)?approved$/);
    const url = await video.evaluate(({ currentSrc }) => currentSrc);
    assert.equal((await fetch(url.replace(/s--.{8}--\//, ''))).status, 401);

    await page.reload();
    const captions = page.locator('#posts figcaption');
    await until(async () => /: approved,.*: rejected$/.test((await captions.allTextContents()).join()));
  });

  it('a reviewer lets a pending picture show', async () => {
    await page.goto(`${demo.url}/moderation`);
    await page.getByText('Waiting for review').waitFor();
    await page.getByRole('button', { name: 'Approve' }).click();
    await until(() => page.locator('cld-moderation cld-image').evaluate(({ state }) => state === 'ready'));
  });

  it('a view that was just watched shows in the chart', async () => {
    await page.goto(`${demo.url}/insights`);
    const insights = page.locator('cld-video-insights');
    const views = async () => +(await insights.locator('dd').first().textContent());
    await insights.scrollIntoViewIfNeeded();
    const before = await until(views);
    await page.locator('cld-video [part~=start]').click();
    await until(() => page.locator('cld-video').evaluate(({ ended }) => ended));
    await insights.locator('#views').scrollIntoViewIfNeeded();
    await until(async () => (await views()) === before + 1);
    assert.deepEqual((await exported('Views per day')).at(-1), [dayOf(Date.now()), '1', '0']);
  });

  it('usage is the sum of its days and the peak of storage, and a cycle has an outlook', async () => {
    await page.goto(`${demo.url}/usage`);
    await page.locator('[part=forecast]').getByText('At this pace').waitFor();
    await page.getByText('Amazon Rekognition video moderation').waitFor();
    const figure = async () => +(await page.locator('cld-usage .figure b').textContent());
    const ofCycle = await figure();
    await page.getByLabel('Period').selectOption('The last 30 days');
    const total = await until(async () => (await figure()) > ofCycle && figure());
    const [, ...days] = await exported('Credits per day');
    const summed = days.flatMap(([, ...credits]) => credits).reduce((sum, credits) => sum + +credits, 0);
    assert.deepEqual([days.length, total.toFixed(2)], [30, (summed + 3.4).toFixed(2)]);
    await page.getByLabel('Period').selectOption('17');
    await page.getByText(/17\s–\s.*16/).waitFor();
    await page
      .locator('[part=forecast]')
      .getByText(/At this pace|Left/)
      .waitFor();
  });

  it('a replacement is delivered, and restoring brings the old picture back', async () => {
    async function delivered() {
      const { format } = demo.cloud.listAssets().find(({ public_id }) => public_id === 'cld-elements/poster');
      const response = await fetch(`${demo.cloud.deliveryBase}/image/upload/v1/cld-elements/poster.${format}`);
      return (await sharp(await response.arrayBuffer()).metadata()).width;
    }
    await page.goto(`${demo.url}/versions`);
    const versions = page.locator('cld-versions').first();
    const rows = versions.getByRole('listitem');
    await until(async () => (await rows.count()) === 3);
    const buffer = await solid(30, 20, '#f0f').png().toBuffer();
    await versions.locator('input').setInputFiles({ name: 'new.png', mimeType: 'image/png', buffer });
    await until(async () => (await rows.count()) === 4);
    assert.equal(await delivered(), 30);
    await rows.last().getByRole('button', { name: 'Restore' }).click();
    await versions.getByRole('dialog').getByRole('button', { name: 'Restore' }).click();
    await until(async () => (await rows.count()) === 5);
    assert.equal(await delivered(), 1200);
  });
});
