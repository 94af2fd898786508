import assert from 'node:assert/strict';
import { rm } from 'node:fs/promises';
import { after, before, describe, it } from 'node:test';
import { startDemo } from '../../demo/server/demo.js';
import { openPage, scratch, staticSite, until } from '../support/browser.js';
import { browserWithCamera, pageTools, withoutWebGl } from '../support/fake-camera.js';
import { quadrants, startTestCloud } from '../support/test-cloud.js';

const named = (corners) => corners.map((rgb) => rgb.map((level) => +(level > 127)).join('')).join(' ');
const upright = '100 010 001 110';
const isGrey = (rgb) => Math.max(...rgb) - Math.min(...rgb) < 12;

describe('<cld-camera>', () => {
  let browser, cloud, site;
  before(
    async () =>
      ([browser, cloud, site] = await Promise.all([
        browserWithCamera(await quadrants(2048, 256).png().toBuffer()),
        startTestCloud(),
        staticSite(),
      ])),
  );
  after(() => browser.close().then(() => Promise.all([cloud.close(), site.close()])));

  async function booth(t, attributes = '', script = '') {
    const page = await openPage(browser, { viewport: { width: 500, height: 700 } });
    t.after(() => page.close());
    await page.addInitScript(pageTools + script);
    site.html = `<script type="module" src="/cdn/cld-elements.js" data-cloud-name="demo" data-delivery-base="${cloud.deliveryBase}" data-api-base="${cloud.apiBase}" data-upload-preset="demo"></script>
      <cld-camera id="camera" ${attributes}></cld-camera><cld-video id="player" crossorigin muted></cld-video><cld-uploader id="up"></cld-uploader>`;
    await page.goto(site.url);
    await page.getByRole('button', { name: 'Start the camera' }).waitFor();
    return page;
  }
  /** A model for which the left half is the person. */
  const leftHalf = `camera.segmenter = () => ({ async segment() {
    const mask = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
    mask.getContext('2d').fillRect(0, 0, 32, 64);
    return mask;
  } }), 0`;

  it('asks only when started, for the microphone only with audio, and always turns off', async (t) => {
    const page = await booth(t);
    assert.deepEqual(await page.evaluate('streams.length'), 0);
    assert.deepEqual(await page.evaluate('camera.start().then(live)'), ['video']);
    assert.deepEqual(await page.evaluate('camera.stop(), live()'), []);
    assert.deepEqual(await page.evaluate('camera.audio = true, camera.start().then(live)'), ['audio', 'video']);
    await page.evaluate('camera.stop(), camera.start().catch(() => {}), camera.remove()');
    await until(() => page.evaluate('streams.length === 3 && !live().length'));
  });

  it('takes a photo at full resolution, mirrors only the front preview, and never the file', async (t) => {
    const page = await booth(t, 'countdown="1"');
    const mirror = () => page.evaluate('getComputedStyle(preview(camera).parentElement).scale');
    await page.evaluate('camera.start()');
    const taking = page.evaluate(
      'camera.takePhoto().then(createImageBitmap).then((photo) => [photo.width, corners(photo)])',
    );
    await page.getByRole('status').getByText('1', { exact: true }).waitFor();
    const [width, corners] = await taking;
    assert.deepEqual([width, named(corners), await mirror()], [2048, upright, '-1 1']);
    await page.evaluate("camera.facing = 'environment'");
    await until(() => page.evaluate("streams.length === 2 && camera.state === 'ready'"));
    assert.deepEqual([await mirror(), await page.evaluate('live()')], ['none', ['video']]);
  });

  it('draws each effect alike with WebGL, without it, and in the photo', async (t) => {
    const pages = [await booth(t, 'background-id="magenta"'), await booth(t, 'background-id="magenta"', withoutWebGl)];
    for (const page of pages) await page.evaluate(`${leftHalf}; camera.start()`);
    for (const [effect, holds] of Object.entries({
      grayscale: (corners) => corners.every(isGrey),
      sepia: (corners) => corners.every(([red, green, blue]) => red >= green && green > blue),
      invert: (corners) => named(corners) === '011 101 110 001',
      'background-grayscale': (corners) => corners.map(isGrey).join() === 'false,true,false,true',
      'background-image': (corners) => named(corners) === '100 101 001 101',
      'background-blur': (corners) => named(corners) === upright,
    })) {
      const photo = await pages[0].evaluate(
        `camera.effect = '${effect}', camera.takePhoto().then(createImageBitmap).then(corners)`,
      );
      assert.ok(holds(photo), `${effect}: ${photo.join(' ')}`);
      for (const page of pages) {
        await page.evaluate(`camera.effect = '${effect}'`);
        await until(async () =>
          (await page.evaluate('preview(camera) && corners(preview(camera))'))
            ?.flat()
            .every((level, at) => Math.abs(level - photo.flat()[at]) < 10),
        );
      }
    }
  });

  it('records through a lost context, with the original too, and the upload plays in <cld-video>', async (t) => {
    const page = await booth(t, 'effect="grayscale" keep-original audio max-duration="3"');
    await page.evaluate(
      "camera.addEventListener('cld-capture', ({ detail }) => (window.captured = detail)), camera.start().then(() => camera.startRecording())",
    );
    await page.evaluate("preview(camera).getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()");
    await until(() => page.evaluate('!!window.captured'));
    const seen = await page.evaluate(`(async () => {
      const survived = !!preview(camera).getContext('2d');
      camera.stop();
      player.asset = await camera.upload();
      const raw = Object.assign(document.createElement('video'), { src: URL.createObjectURL(captured.original), muted: true });
      const firstFrame = (video) => new Promise((done) => video.requestVideoFrameCallback(() => done(corners(video))));
      const [processed, original] = await Promise.all([firstFrame(player.media), firstFrame(raw), player.play(), raw.play()]);
      return { survived, processed, raw: original, sound: player.asset.audio.codec };
    })()`);
    assert.deepEqual(
      [seen.survived, seen.processed.every(isGrey), seen.processed[1][0] > 100, named(seen.raw), !!seen.sound],
      [true, true, true, upright, true],
    );
  });

  it('keeps a capture whose upload fails, and can hand one to an uploader', async (t) => {
    const page = await booth(t);
    const press = (name) => page.locator('#camera').getByRole('button', { name, exact: true }).click();
    cloud.addFault({ match: '/auto/upload', method: 'POST', status: 400, error: 'Not now' });
    for (const name of ['Start the camera', 'Take a photo', 'Upload']) await press(name);
    await page.getByText('The upload failed: There is a problem with this site.').waitFor();
    await press('Upload');
    await page.locator('#camera').getByText('Uploaded').waitFor();
    await page.evaluate("camera.for = 'up'");
    for (const name of ['Retake', 'Take a photo', 'Upload']) await press(name);
    await until(() => page.evaluate('up.value'));
  });

  it('shows and records nothing when the model cannot load', async (t) => {
    const page = await booth(t, 'effect="background-blur" model-base="/cdn/nowhere"');
    const codes = await page.evaluate(
      '(async () => [await camera.start().catch((e) => e.code), await camera.startRecording().catch((e) => e.code), await camera.takePhoto().catch((e) => e.code)])()',
    );
    assert.deepEqual(
      [codes, await page.evaluate('[preview(camera), camera.recording]')],
      [Array(3).fill('effect-unavailable'), [null, false]],
    );
    await page.getByText('nothing is shown or recorded').waitFor();
    await page.evaluate("camera.effect = 'sepia'");
    await until(() => page.evaluate("camera.state === 'ready'"));
  });

  it('has its own message for each way in which a camera fails', async (t) => {
    const page = await booth(t);
    await page.evaluate("camera.start().then(() => streams[0].getVideoTracks()[0].dispatchEvent(new Event('ended')))");
    await page.getByText('was disconnected').waitFor();
    for (const [name, words] of [
      ['NotAllowedError', 'was denied'],
      ['NotFoundError', 'No camera was found'],
      ['NotReadableError', 'in use by another'],
    ]) {
      await page.evaluate(
        `navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', '${name}')), camera.start().catch(() => {})`,
      );
      await page.getByText(words).waitFor();
    }
    await page.evaluate(
      "Object.defineProperty(window, 'isSecureContext', { value: false }), camera.start().catch(() => {})",
    );
    await page.getByText('needs a secure').waitFor();
  });

  it("the demo's booth loads the real model under its policy, and keeps a photo through a restart", async (t) => {
    const data = await scratch();
    let demo = await startDemo({ port: 0, data });
    const page = await openPage(browser);
    t.after(() =>
      page
        .close()
        .then(demo.close)
        .then(() => rm(data, { recursive: true })),
    );
    await page.goto(`${demo.url}/booth`);
    await page.getByLabel('Effect').selectOption('background-blur');
    for (const name of ['Start the camera', 'Take a photo', 'Upload'])
      await page.getByRole('button', { name, exact: true }).click({ timeout: 90_000 });
    await page.getByText('Uploaded', { exact: true }).waitFor();
    assert.deepEqual(
      [page.problems, page.requested.filter((url) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(url))],
      [[], []],
    );
    await page.goto('about:blank');
    await demo.close();
    demo = await startDemo({ port: 0, data });
    await page.goto(`${demo.url}/booth`);
    await page.locator('cld-gallery').scrollIntoViewIfNeeded();
    await until(() => page.locator('cld-gallery cld-image').evaluate(({ state }) => state === 'ready'));
  });
});
