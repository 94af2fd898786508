// Main-thread time to key 720p video: <cld-chroma-key> against the plain getImageData loop that tutorials teach.
import { cpus } from 'node:os';
import { temporaryDemo, launch, staticSite } from '../support/browser.js';
import { softwareGl } from '../support/fake-camera.js';

const [browser, demo, site] = await Promise.all([
  launch([...softwareGl, '--autoplay-policy=no-user-gesture-required']),
  temporaryDemo(),
  staticSite(),
]);
const video = `<video id="video" src="${demo.cloud.deliveryBase}/video/upload/v1/cld-elements/green-screen.mp4" crossorigin muted loop autoplay`;

const pages = {
  element: `<script type="module" src="/cdn/chroma-key.js"></script><cld-chroma-key>${video}></video></cld-chroma-key>`,
  loop: `${video} style="position: absolute; opacity: 0"></video><canvas id="canvas" width="1280" height="720" style="width: 100%"></canvas><script>
    const context = canvas.getContext('2d', { willReadFrequently: true });
    video.requestVideoFrameCallback(function key() {
      context.drawImage(video, 0, 0);
      const image = context.getImageData(0, 0, 1280, 720);
      const { data } = image;
      for (let at = 0; at < data.length; at += 4) if (data[at + 1] > 70 && data[at] < 100 && data[at + 2] < 130) data[at + 3] = 0;
      context.putImageData(image, 0, 0);
      video.requestVideoFrameCallback(key);
    });</script>`,
};

/** Milliseconds of the main thread for each frame that was keyed: in tasks, and of that on the processor. */
async function measure(html) {
  const page = await browser.newPage({ viewport: { width: 660, height: 400 } });
  site.html = html;
  await page.goto(site.url);
  const frames = (count) =>
    page.evaluate(
      `(async () => { for (let n = 0; n < ${count}; n++) await new Promise((done) => video.requestVideoFrameCallback(done)); })()`,
    );
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const read = async () =>
    Object.fromEntries((await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]));
  await frames(15);
  const before = await read();
  await frames(50);
  const after = await read();
  await page.close();
  return ['TaskDuration', 'ThreadTime'].map((name) => ((after[name] - before[name]) * 1000) / 50);
}

const runs = { element: [], loop: [] };
for (let turn = 0; turn < 7; turn++) for (const name of Object.keys(pages)) runs[name].push(await measure(pages[name]));

console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}, WebGL in software`);
for (const [column, label] of ['in tasks', 'on the processor'].entries()) {
  const [element, loop] = Object.values(runs).map((all) => all.map((run) => run[column]).sort((a, b) => a - b));
  const shown = (times) => `${times[3].toFixed(1)} ms (${times[0].toFixed(1)} to ${times[6].toFixed(1)})`;
  console.log(`${label}: element ${shown(element)}, loop ${shown(loop)}, ${(element[3] / loop[3]).toFixed(2)}×`);
}
await browser.close();
await Promise.all([demo.close(), site.close()]);
