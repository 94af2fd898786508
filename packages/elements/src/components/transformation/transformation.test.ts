import { expect } from 'chai';
import '../image/index.js';
import { requests, unique } from '../../testing/cloud.js';
import { loaded, mount, quiet } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';

const stepsOf = async (image) => /upload\/(.*?)\/?c_limit,w_\d+\/f_auto/.exec((await loaded(image)).detail.url)[1];

describe('<cld-transformation>', () => {
  it('is loaded on demand by an image, which never asks for the picture without its steps', async () => {
    expect(customElements.get('cld-transformation')).to.equal(undefined);
    const version = unique();
    const image = mount(`
      <cld-image public-id="wide" version="${version}" priority>
        <cld-transformation angle="180"></cld-transformation>
      </cld-image>`);
    const { url } = (await loaded(image)).detail;
    await quiet();
    expect(await requests(version)).to.have.length(1);
    expect((await picture(url)).color(0.1, 0.1)).to.equal('yellow');
  });

  it('follows changes, additions, reordering and removal', async () => {
    const image = mount(
      '<cld-image public-id="small"><cld-transformation effect="sepia"></cld-transformation></cld-image>',
    );
    const first = image.firstChild;
    expect(await stepsOf(image)).to.equal('e_sepia');
    first.setAttribute('effect', 'grayscale');
    expect(await stepsOf(image)).to.equal('e_grayscale');
    image.append(Object.assign(document.createElement('cld-transformation'), { border: '2px solid #f00', raw: 'r_9' }));
    expect(await stepsOf(image)).to.equal('e_grayscale/bo_2px_solid_rgb:f00,r_9');
    image.append(first);
    expect(await stepsOf(image)).to.equal('bo_2px_solid_rgb:f00,r_9/e_grayscale');
    image.replaceChildren();
    expect(await stepsOf(image)).to.equal('');
  });

  it('transforms a layer with nested steps, and places it alike at every width', async () => {
    const image = mount(`
      <cld-image public-id="magenta" width="90">
        <cld-transformation overlay="wide" gravity="south_east">
          <cld-transformation width="400" height="300" crop="scale"></cld-transformation>
        </cld-transformation>
      </cld-image>`);
    const corners = async () => {
      const { color } = await picture((await loaded(image)).detail.url);
      return [color(0.45, 0.45), color(0.55, 0.55), color(0.95, 0.95)];
    };
    expect(await corners()).to.eql(['magenta', 'red', 'yellow']);
    image.width = 700;
    image.querySelector('[width="400"]').raw = 'a_180';
    expect(await corners()).to.eql(['magenta', 'yellow', 'red']);
  });

  for (const text of ['One,, two / three', '100%', 'Hi 🎉', 'two\nlines', '<b>#1?</b> $(x)']) {
    it(`draws the text ${JSON.stringify(text)}`, async () => {
      const image = mount(
        '<cld-image public-id="magenta"><cld-transformation background="#00ff00" font-size="60"></cld-image>',
      );
      image.firstChild.text = text;
      const { color } = await picture((await loaded(image)).detail.url);
      expect(Array.from({ length: 40 }, (_, index) => color(0.4 + index / 200, 0.5))).to.include('green');
    });
  }

  it('applies named and conditional steps', async () => {
    const image = mount(`
      <cld-image public-id="wide">
        <cld-transformation if="w < 100" angle="180"></cld-transformation>
        <cld-transformation if="w > 100 && ar > 1"><cld-transformation named="square"></cld-transformation></cld-transformation>
      </cld-image>`);
    const { width, height, color } = await picture((await loaded(image)).detail.url);
    expect([width, height, color(0.1, 0.1)]).to.eql([800, 800, 'red']);
  });

  it('has a twin in step objects on the transformation property', async () => {
    const image = mount('<cld-image public-id="small"></cld-image>');
    image.transformation = ['e_sepia', { angle: 90 }];
    expect(await stepsOf(image)).to.equal('e_sepia/a_90');
  });
});
