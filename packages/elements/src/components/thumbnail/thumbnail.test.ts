import { expect } from 'chai';
import { upload } from '@cld-elements/core';
import { addFault, cloud, requests, unique } from '../../testing/cloud.js';
import { failure, loaded, mount, part, parts, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import './index.js';

const thumbnail = (attributes = '') => mount(`<cld-thumbnail public-id="magenta" ${attributes}></cld-thumbnail>`);

/** The box of the band, which is whatever is not the magenta picture, in fractions of the thumbnail. */
async function bandOf(url) {
  const { width, height, rgba } = await picture(url);
  const marked = [];
  for (let y = 0; y < 72; y++)
    for (let x = 0; x < 128; x++) if (rgba(x / 128, y / 72)[0] < 200) marked.push([x / 128, y / 72]);
  const [xs, ys] = [0, 1].map((axis) => marked.map((point) => point[axis]));
  return {
    width,
    height,
    left: Math.min(...xs),
    right: Math.max(...xs),
    top: Math.min(...ys),
    bottom: Math.max(...ys),
  };
}

describe('<cld-thumbnail>', () => {
  for (const headline of [
    'Salt, pepper / 100% #1 🎉',
    '日本語のタイトル'.repeat(6),
    'A hundred characters go on '.repeat(4).slice(0, 100),
    'W'.repeat(100),
  ]) {
    it(`keeps "${headline.slice(0, 24)}" within 80% of a 1280 × 720 picture`, async () => {
      const band = await bandOf((await loaded(Object.assign(thumbnail(), { headline }))).detail.url);
      expect(band).to.include({ width: 1280, height: 720 });
      expect([band.left >= 0.09, band.right <= 0.91, band.top > 0.3, band.bottom < 0.96]).to.eql([
        true,
        true,
        true,
        true,
      ]);
    });
  }

  it('takes a position and colours, and the band lets the picture through', async () => {
    const { url } = (await loaded(thumbnail('headline="Hi" position="top" band-color="#00ff0080" font-size="40"')))
      .detail;
    const { top, bottom } = await bandOf(url);
    expect(bottom).to.be.below(0.25);
    for (const channel of (await picture(url)).rgba(0.5, top + 0.005).slice(0, 3))
      expect(channel).to.be.within(100, 155);
  });

  it('takes a frame of a video', async () => {
    const { url } = (await loaded(Object.assign(thumbnail('time="3"'), { publicId: 'colors' }))).detail;
    expect((await picture(url)).color(0.5, 0.2)).to.equal('green');
  });

  it('asks once for a headline that is typed letter by letter', async () => {
    const version = unique();
    const element = thumbnail(`version="${version}"`);
    await loaded(element);
    for (const headline of ['H', 'He', 'Hey']) await Object.assign(element, { headline }).updateComplete;
    expect((await loaded(element)).detail.url).to.contain(':Hey');
    expect(await requests(version)).to.have.length(2);
  });

  it('gives a file named after the headline, waiting while it is rendered', async () => {
    await addFault({ match: 'f_png', status: 423 });
    const file = await thumbnail('headline="Été: 2/3"').toFile('png');
    expect([file.name, file.type, (await createImageBitmap(file)).width]).to.eql(['Été-2-3.png', 'image/png', 1280]);
  });

  it('refuses a download over 2 MB, and says why', async () => {
    const canvas = new OffscreenCanvas(1280, 720);
    let seed = 1;
    const noise = new Uint8ClampedArray(1280 * 720 * 4).map((_, at) =>
      at % 4 === 3 ? 255 : (seed = (seed * 48271) % 0x7fffffff) % 256,
    );
    canvas.getContext('2d').putImageData(new ImageData(noise, 1280), 0, 0);
    const element = Object.assign(thumbnail(), {
      asset: await upload(await canvas.convertToBlob(), { ...cloud, uploadPreset: 'demo' }),
    });
    await loaded(element);
    parts(element, 'button')[1].click();
    expect((await failure(element)).code).to.equal('invalid-file');
    await until(() => /^At 2\.\d MB, this is over the limit/.test(part(element, 'status').innerText));
  });

  it('says that it cannot put a headline on a signed URL', async () => {
    const element = thumbnail(`src="${cloud.deliveryBase}/image/upload/s--AbCd1234--/wide" headline="Hi"`);
    expect((await failure(element)).message).to.contain('signed URL cannot be changed');
  });
});
