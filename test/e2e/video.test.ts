import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launch, loadAll, openPage, staticSite, temporaryDemo, until } from '../support/browser.js';
import { startTestCloud } from '../support/test-cloud.js';
import { addTestVideos } from '../support/test-videos.js';

describe('the built player', () => {
  let browser;
  before(async () => (browser = await launch(['--autoplay-policy=document-user-activation-required'])));
  after(() => browser.close());

  it('catches a refused autoplay once and shows Play, while a muted one plays', async (t) => {
    const [cloud, site, page] = await Promise.all([startTestCloud(), staticSite(), openPage(browser)]);
    t.after(() => Promise.all([cloud.close(), site.close()]));
    await addTestVideos(cloud);
    // The page reports by itself, since anything that Playwright runs in it counts as a gesture.
    site.html = `<script type="module" src="/cdn/video.js" data-delivery-base="${cloud.deliveryBase}"></script>
      <cld-video id="loud" public-id="colors" width="300" autoplay></cld-video>
      <cld-video id="quiet" public-id="colors" width="300" autoplay muted></cld-video>
      <script>
        let tries = 0;
        const { play } = HTMLMediaElement.prototype;
        HTMLMediaElement.prototype.play = function () { tries += !this.muted; return play.call(this); };
        quiet.addEventListener('timeupdate', () => quiet.currentTime > 1 && console.log('loud', loud.paused, tries));
      </script>`;
    const [message] = await Promise.all([page.waitForEvent('console'), page.goto(site.url)]);
    assert.deepEqual([message.text(), page.problems], ['loud true 1', []]);
    await page.locator('#loud').getByRole('button', { name: 'Play' }).click();
    await until(() => page.evaluate('loud.currentTime > 0'));
  });

  it('streams in the demo under its policy, and reports the view to the emulator alone', async (t) => {
    const [demo, page] = await Promise.all([temporaryDemo(), openPage(browser)]);
    t.after(() => demo.close());
    await page.goto(`${demo.url}/video`);
    await loadAll(page, '[analytics]');
    const player = page.locator('[analytics]');
    await player.locator('[part=start]').click();
    await until(
      () => player.evaluate(({ currentTime, media }) => currentTime > 1 && media.src.startsWith('blob:')),
      120,
    );
    await player.evaluate((element) => element.remove());
    const [view] = await until(() => demo.cloud.views().length && demo.cloud.views());
    assert.deepEqual(view.events[0].eventDetails.customerData.videoData, {
      cloudName: 'demo',
      publicId: 'cld-elements/tour',
    });
    assert.deepEqual([page.problems, page.requested.filter((url) => url.includes('cloudinary.com'))], [[], []]);
  });
});
