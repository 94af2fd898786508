// In every engine. test/e2e measures the key on an unevenly lit screen, in Chromium.
import { expect } from 'chai';
import { buttonOf, nextDownload } from '../../testing/downloads.js';
import { canRecord, itWith } from '../../testing/engine.js';
import { loaded, mount, part, until } from '../../testing/page.js';
import { pixelsOf } from '../../testing/pixels.js';
import './index.js';

/** The clip is magenta all over. */
async function keyer(attributes) {
  const element = mount(
    `<cld-chroma-key public-id="clips/tall" muted loop style="width: 400px" ${attributes}></cld-chroma-key>`,
  );
  await loaded(element);
  return element;
}
const pixels = (element) => pixelsOf(part(element, 'picture').querySelector('canvas'), 4, 4);
const shows = (element, color) => until(() => pixels(element).color(0.5, 0.5) === color);

describe('<cld-chroma-key>', () => {
  it('keeps other colours, clears its own, and puts the background there', async () => {
    const element = await keyer('key-color="#00cc22"');
    await shows(element, 'magenta');
    element.keyColor = 'magenta';
    await shows(element, 'clear');
    element.background = 'yellow';
    await shows(element, 'yellow');
  });

  it("takes the key colour's cast off what it keeps", async () => {
    const element = await keyer('key-color="#f0a" tolerance="5" softness="0" spill="0"');
    await shows(element, 'magenta');
    const [, green] = pixels(element).rgba(0.5, 0.5);
    element.spill = 100;
    await until(() => pixels(element).rgba(0.5, 0.5)[1] > green + 20);
    expect(pixels(element).rgba(0.5, 0.5)[3]).to.equal(255);
  });

  itWith(canRecord)('records, and downloads the recording', async () => {
    const element = await keyer('key-color="magenta" background="blue" max-duration="1"');
    await element.startRecording();
    const saved = nextDownload();
    (await until(() => buttonOf(element, 'Download'))).click();
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      loop: true,
      src: URL.createObjectURL(await saved),
    });
    part(element, 'review').append(video);
    await video.play();
    await until(() => pixelsOf(video, 4, 4).color(0.5, 0.5) === 'blue');
  });
});
