import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, cloud, requests, unique } from '../../testing/cloud.js';
import { failure, hurryTimers, loaded, mount, part, quiet, record, setPixelRatio, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import './index.js';

const size = (element) => [element.offsetWidth, element.offsetHeight];

describe('<cld-image> widths', () => {
  it('needs only public-id and alt: one download, at the width of its box, in a modern format', async () => {
    const version = unique();
    const image = mount(
      `<div style="width: 600px"><cld-image public-id="wide" version="${version}" alt="Four colours"></div>`,
    );
    await loaded(image);
    await quiet();
    expect((await requests(version)).map(({ url }) => url)).to.eql([
      `/demo/image/upload/c_limit,w_640/f_auto/q_auto/v${version}/wide`,
    ]);
    expect(size(image)).to.eql([600, 300]);
    expect(part(image, 'image').alt).to.equal('Four colours');
  });

  for (const [what, id, box, ratio, delivered] of [
    ['a 4000 px original at 300 px on a 3× screen', 'huge', 300, 3, 960],
    ['a 413 px box on a 2× screen', 'huge', 413, 2, 960],
    ['a box exactly on the ladder', 'huge', 320, 2, 640],
    ['a 200 px original, never enlarged', 'small', 300, 3, 200],
  ]) {
    it(`delivers ${delivered} px for ${what}`, async () => {
      setPixelRatio(ratio);
      const image = mount(`<cld-image public-id="${id}" style="width: ${box}px"></cld-image>`);
      await loaded(image);
      expect(part(image, 'image').naturalWidth).to.equal(delivered);
    });
  }

  it('takes a list of widths or a step', async () => {
    const image = mount('<cld-image public-id="wide" width="413" widths="900, 100 500"></cld-image>');
    expect((await loaded(image)).detail.url).to.contain('w_500');
    image.widths = 'step 150';
    expect((await loaded(image)).detail.url).to.contain('w_450');
  });

  it('asks for more when its box grows, and keeps what it has when the box shrinks', async () => {
    const version = unique();
    const image = mount(`<cld-image public-id="wide" version="${version}" style="width: 300px"></cld-image>`);
    await loaded(image);
    image.style.width = '700px';
    await until(() => part(image, 'image').naturalWidth === 800);
    image.style.width = '90px';
    await quiet();
    expect(await requests(version)).to.have.length(2);
  });

  it('lets a growing box settle before it asks for more', async () => {
    const version = unique();
    const image = mount(`<cld-image public-id="wide" version="${version}" style="width: 50px"></cld-image>`);
    await loaded(image);
    // The wait is stretched, so that a slow machine's frames still come closer together than it.
    hurryTimers(0.1, 100);
    image.animate({ width: '790px' }, { duration: 400, fill: 'forwards' });
    await until(() => part(image, 'image').naturalWidth === 800);
    expect(await requests(version)).to.have.length(2);
  });

  it('sharpens a picture of unknown shape that turns out not to cover its box', async () => {
    const image = mount('<cld-image public-id="wide" style="width: 200px; height: 500px"></cld-image>');
    await until(() => part(image, 'image')?.naturalWidth === 960);
  });

  it('keeps its width and height in a crowded flex row', async () => {
    const image = mount(
      `<div style="display: flex; width: 200px"><cld-image public-id="wide" width="64" height="64"></cld-image><p>${'Text '.repeat(200)}</div>`,
    );
    await loaded(image);
    expect(size(image)).to.eql([64, 64]);
  });

  it('asks for enough to cover a box that is taller than the picture', async () => {
    const image = mount(
      '<cld-image public-id="wide" aspect-ratio="2" style="width: 200px; height: 300px"></cld-image>',
    );
    expect((await loaded(image)).detail.url).to.contain('w_640');
  });

  for (const attributes of ['', 'loading="eager"', 'priority']) {
    it(`waits in a hidden tab for its own width (${attributes || 'lazy'})`, async () => {
      const version = unique();
      const image = mount(
        `<div hidden style="width: 300px"><cld-image public-id="wide" version="${version}" ${attributes}></div>`,
      );
      await quiet();
      expect(await requests(version)).to.eql([]);
      image.parentElement.hidden = false;
      expect((await loaded(image)).detail.url).to.contain('w_320');
    });
  }

  for (const [where, open, width] of [
    ['an inline link', '<a href="#">', 450],
    ['an inline block', '<a href="#" style="display: inline-block">', 300],
    ['a flex row', '<div style="display: flex">', 300],
    [
      'a narrow grid column',
      '<div style="display: grid; grid-template-columns: 1fr 1fr 1fr"><figure style="margin: 0">',
      150,
    ],
  ]) {
    for (const alt of ['', 'A long description of a wide picture, which is wider than the picture will be']) {
      it(`holds that width in ${where} while it is far away, with ${alt ? 'a long' : 'no'} alt`, async () => {
        const image = mount(
          `<div style="width: 450px; margin-top: 5000px">${open}<cld-image public-id="wide" alt="${alt}"></cld-image></div>`,
        );
        await quiet();
        expect([image.state, ...size(image)]).to.eql(['idle', width, width / 1.5]);
      });
    }

    it(`has a width of its own in ${where}`, async () => {
      const version = unique();
      const image = mount(
        `<div style="width: 450px">${open}<cld-image public-id="wide" version="${version}"></cld-image></div>`,
      );
      await loaded(image);
      await quiet();
      expect(size(image)).to.eql([width, width / 2]);
      expect(await requests(version)).to.have.length(1);
    });
  }

  it('gives every candidate of sizes its stated width and the same framing', async () => {
    const image = mount(
      '<cld-image public-id="huge" width="500" height="500" crop="fill" gravity="west" sizes="500px" widths="320 640 1280"></cld-image>',
    );
    await loaded(image);
    const candidates = part(image, 'image').srcset.split(', ');
    expect(candidates).to.have.length(3);
    for (const [url, descriptor] of candidates.map((candidate) => candidate.split(' '))) {
      const { width, height, color } = await picture(url);
      expect([`${width}w`, `${height}w`, color(0.9, 0.1), color(0.9, 0.9)]).to.eql([
        descriptor,
        descriptor,
        'red',
        'blue',
      ]);
    }
    expect(image.currentSrc).to.contain('w_640');
  });

  it('goes back to measuring its box when sizes is taken away', async () => {
    const image = mount('<cld-image public-id="huge" width="300" sizes="1200px" widths="320 1280"></cld-image>');
    expect((await loaded(image)).detail.url).to.contain('w_1280');
    image.removeAttribute('sizes');
    expect((await loaded(image)).detail.url).to.contain('w_320');
  });

  it('asks for no more than a record says that the original has', async () => {
    const image = mount('<cld-image style="width: 700px"></cld-image>');
    image.asset = { public_id: 'small', width: 200, height: 100, signature: 'of the upload, not of a URL' };
    await image.updateComplete;
    expect(size(image)).to.eql([700, 350]);
    expect((await loaded(image)).detail.url).to.equal(
      `${cloud.deliveryBase}/image/upload/c_limit,w_200/f_auto/q_auto/small`,
    );
  });
});

describe('<cld-image> shape', () => {
  for (const [attributes, box] of [
    ['width="300" height="200"', [300, 200]],
    ['width="2000" height="1000"', [800, 400]],
    ['aspect-ratio="16:9"', [800, 450]],
    ['aspect-ratio="4 / 3" width="400"', [400, 300]],
    ['aspect-ratio="2" height="100"', [200, 100]],
    ['transformation="c_fill,w_400,h_100"', [800, 200]],
  ]) {
    it(`holds ${box.join('×')} from the start with ${attributes}`, async () => {
      const image = mount(`<cld-image public-id="wide" ${attributes}></cld-image>`);
      await image.updateComplete;
      expect(size(image)).to.eql(box);
      await loaded(image);
      await image.updateComplete;
      expect(size(image)).to.eql(box);
    });
  }

  it('shows the whole picture with fit, even when asked for automatic gravity', async () => {
    const image = mount('<cld-image public-id="wide" width="300" height="300" crop="fit" gravity="auto"></cld-image>');
    await loaded(image);
    const img = part(image, 'image');
    expect([img.naturalWidth, img.naturalHeight, getComputedStyle(img).objectFit]).to.eql([320, 160, 'contain']);
  });

  it('pads with a background', async () => {
    const image = mount(
      '<cld-image public-id="wide" width="300" height="300" crop="pad" background="#ff00ff"></cld-image>',
    );
    const { color } = await picture((await loaded(image)).detail.url);
    expect([color(0.5, 0.05), color(0.1, 0.4)]).to.eql(['magenta', 'red']);
  });

  it('crops differently for a media query', async () => {
    const image = mount(`
      <cld-image public-id="wide" aspect-ratio="4">
        <cld-transformation media="(max-width: 500px)" aspect-ratio="1" crop="fill" gravity="east"></cld-transformation>
      </cld-image>`);
    await loaded(image);
    expect(size(image)).to.eql([800, 200]);
    const changed = loaded(image);
    await setViewport({ width: 460, height: 600 });
    const { width, height, color } = await picture((await changed).detail.url);
    expect([width, height, color(0.1, 0.1), ...size(image)]).to.eql([480, 480, 'green', 460, 460]);
  });
});

describe('<cld-image> sources', () => {
  for (const id of ['red hat', 'salt,pepper', 'fjør', 'a+b', 'w_photos/hat', 'v2shoes/hat', 'report.v2.gif']) {
    it(`shows the ID "${id}"`, async () => {
      const image = mount(`<cld-image public-id="${id}"></cld-image>`);
      expect((await picture((await loaded(image)).detail.url)).color(0.5, 0.5)).to.equal('red');
    });
  }

  it('names the character in an ID that Cloudinary cannot store, and asks for nothing', async () => {
    const version = unique();
    const { code, message } = await failure(mount(`<cld-image public-id="50% off" version="${version}"></cld-image>`));
    expect(code).to.equal('invalid-asset');
    expect(message).to.contain('"%"');
    expect(await requests(version)).to.eql([]);
  });

  it('applies steps in order: src, the attribute, children, its crop, the width, format and quality', async () => {
    const image = mount(`
      <cld-image src="${cloud.deliveryBase}/image/upload/a_90,q_auto/v12/red%20hat.png" transformation="e_sepia" width="90" height="45">
        <cld-transformation radius="5"></cld-transformation>
      </cld-image>`);
    expect((await loaded(image)).detail.url).to.equal(
      `${cloud.deliveryBase}/image/upload/a_90/e_sepia/r_5/ar_2:1,c_fill/c_limit,w_96/f_auto/q_auto/v12/red%20hat.png`,
    );
  });

  it('uses a signed URL byte for byte', async () => {
    const src = `${cloud.deliveryBase}/image/upload/s--AbCd1234--/v${unique()}/wide.png?_a=x`;
    const image = mount(`<cld-image src="${src}" sizes="50vw" placeholder="blur" aspect-ratio="1"></cld-image>`);
    await until(() => part(image, 'image').src);
    expect([part(image, 'image').src, part(image, 'image').srcset]).to.eql([src, '']);
    expect(part(image, 'placeholder')?.style.backgroundImage ?? '').to.equal('');
  });

  it('shows the last of several quick changes', async () => {
    const version = unique();
    await addFault({ match: `${version}/wide`, stall: true });
    const image = mount(`<cld-image public-id="wide" version="${version}" loading="eager"></cld-image>`);
    await until(() => image.state === 'loading');
    image.publicId = 'missing';
    await image.updateComplete;
    image.setAttribute('public-id', 'magenta');
    expect((await picture((await loaded(image)).detail.url)).color(0.1, 0.1)).to.equal('magenta');
    await image.updateComplete;
    expect(size(image)).to.eql([800, 600]);
  });

  it('shows nothing once its source is taken away', async () => {
    const image = mount('<cld-image public-id="wide"></cld-image>');
    await loaded(image);
    image.removeAttribute('public-id');
    await until(() => image.state === 'idle' && !part(image, 'image').src);
  });
});

describe('<cld-image> effects', () => {
  const redOf = async (attributes) =>
    (await picture((await loaded(mount(`<cld-image public-id="wide" ${attributes}></cld-image>`))).detail.url)).rgba(
      0.2,
      0.2,
    );

  it('adapts colours for accessibility', async () => {
    const [dark, bright, grey] = [
      await redOf('width="90" accessibility="darkmode"'),
      await redOf('width="90" accessibility="brightmode"'),
      await redOf('width="90" accessibility="monochrome"'),
    ];
    expect(dark[0]).to.be.within(60, 95);
    expect(bright[1]).to.be.within(85, 120);
    expect(Math.abs(grey[0] - grey[1])).to.be.below(4);
    const striped = mount('<cld-image public-id="wide" width="90" accessibility="colorblind"></cld-image>');
    expect((await loaded(striped)).detail.url).to.contain('/e_assist_colorblind/');
  });

  it('traces to one SVG for every width, or to a raster', async () => {
    const image = mount('<cld-image public-id="small" vectorize="colors: 4; detail: 1; corners: 10"></cld-image>');
    const { url } = (await loaded(image)).detail;
    expect(url).to.contain('/upload/e_vectorize:colors:4:detail:1.0:corners:10/f_svg/');
    expect(await (await fetch(url)).text()).to.contain('<path');
    image.format = 'png';
    expect((await picture((await loaded(image)).detail.url)).color(0.8, 0.8)).to.equal('yellow');
  });

  for (const [attributes, words] of [
    ['vectorize="colors: 99"', 'from 2 to 30'],
    ['accessibility="sepia"', 'darkmode, brightmode'],
    ['placeholder="fuzzy"', 'blur, pixelate'],
    ['width="50%"', 'width "50%"'],
    ['aspect-ratio="wide"', 'aspect-ratio "wide"'],
    ['widths="small"', 'widths "small"'],
    ['root-margin="2em"', 'px or %'],
    ['transformation="c_fit,g_auto,w_100"', 'g_auto needs a crop'],
  ]) {
    it(`explains ${attributes}, once`, async () => {
      const image = mount(`<cld-image public-id="wide" ${attributes}></cld-image>`);
      let count = 0;
      image.addEventListener('cld-error', () => count++);
      expect((await failure(image)).message).to.contain(words);
      await until(() => part(image, 'status')?.textContent.includes('Image unavailable'));
      await quiet();
      expect(count).to.equal(1);
    });
  }
});

describe('<cld-image> in any page', () => {
  const urlOf = async (attributes) => {
    const element = mount(`<cld-image public-id="wide" ${attributes}></cld-image>`);
    const { url } = (await loaded(element)).detail;
    const { offsetWidth, offsetHeight } = element;
    element.remove();
    return `${url} ${offsetWidth} × ${offsetHeight}`;
  };

  for (const [spelled, clean] of [
    ['width="300px" height="200 PX"', 'width="300" height="200"'],
    ['width="100%" height="auto" aspect-ratio="auto" sizes="auto" widths="auto"', ''],
    ['aspect-ratio="16x9" crop="Fill" gravity="North-East"', 'aspect-ratio="16:9" gravity="north_east"'],
    ['aspect-ratio="1,5" widths="400px, 900w"', 'aspect-ratio="1.5" widths="400 900"'],
    ['format=".PNG" quality="80%"', 'format="png" quality="80"'],
    ['fetch-format="webp"', 'format="webp"'],
    ['accessibility', 'accessibility="darkmode"'],
    ['placeholder="Predominant" root-margin="200" loading="auto"', ''],
    ['cloud-name=" demo " version=" v12 "', 'version="12"'],
    ['angle="20deg" opacity="50%" radius="50%" effect="Sepia"', 'angle="20" opacity="50" radius="max" effect="sepia"'],
  ]) {
    it(`reads ${spelled} as meant`, async () => expect(await urlOf(spelled)).to.equal(await urlOf(clean)));
  }

  it("applies effects after the crop, as Cloudinary's SDKs do", async () => {
    const element = mount(
      '<cld-image public-id="wide" width="200" height="200" radius="max" format="png"></cld-image>',
    );
    const shown = await picture((await loaded(element)).detail.url);
    expect([shown.width, shown.color(0.05, 0.05), shown.color(0.1, 0.4)]).to.eql([shown.height, 'clear', 'red']);
  });

  it("reports each other attribute of those SDKs once, and none of a framework's", async () => {
    const element = mount(`<cld-image public-id="wide" overlay="logo" secure="true" dpr="auto" private-cdn x-data
      cloudName="demo" raw-transformation="e_sepia"></cld-image>`);
    const errors = record(element, 'cld-error');
    await loaded(element).catch(() => until(() => element.state === 'ready'));
    await until(() => errors.length);
    element.alt = 'Again';
    await quiet();
    expect(errors.map(({ message }) => message)).to.eql([
      'overlay has no effect here. Put overlay on a <cld-transformation> child.',
      'private-cdn has no effect here. Set delivery-base.',
      'cloudname has no effect here. Write it as cloud-name.',
      'raw-transformation has no effect here. Write it in URL syntax, in transformation.',
    ]);
  });

  for (const attribute of [
    'border="1px solid"',
    'radius="0.5rem"',
    'angle="left"',
    'effect="fade-in"',
    'effect="fadein"',
  ]) {
    it(`shows without ${attribute}, and names it`, async () => {
      const element = mount(`<cld-image public-id="wide" ${attribute} border="0" opacity="0.5"></cld-image>`);
      const errors = record(element, 'cld-error');
      await until(() => element.state === 'ready');
      const [, name, value] = /(\w+)=(.*)/.exec(attribute);
      expect(errors.at(-1).message).to.match(new RegExp(`^${name} takes .*; not ${value}`));
      expect(element.currentSrc).to.contain('/o_50/');
    });
  }

  it('fills a box with 100% set as a property, as frameworks set it', async () => {
    const element = mount('<div style="display: flex; height: 150px"><cld-image public-id="tall"></cld-image></div>');
    await loaded(Object.assign(element, { width: '100%', height: '100%' }));
    expect(size(element)).to.eql([800, 150]);
  });

  it('still shows with a word that it cannot read, and says what the attribute takes', async () => {
    const element = mount('<cld-image public-id="wide" loading="soon"></cld-image>');
    expect((await failure(element)).message).to.equal('loading takes lazy, eager; not "soon".');
    await until(() => element.state === 'ready');
  });

  it('names the rule that its steps break, once Cloudinary has refused them', async () => {
    const element = mount('<cld-image public-id="wide" transformation="c_scale,g_auto,w_90"></cld-image>');
    const { code, message } = await failure(element);
    expect([code, message.includes('g_auto needs a crop such as c_fill')]).to.eql(['invalid-transformation', true]);
  });

  for (const style of ['transform: scale(3); transform-origin: 0 0', 'zoom: 3']) {
    it(`is sharp inside ${style}`, async () => {
      const element = mount(`<div style="${style}; width: 300px"><cld-image public-id="huge"></cld-image></div>`);
      expect((await loaded(element)).detail.url).to.contain('w_960/');
    });
  }

  it("fills its box with a server's child under a reset", async () => {
    const element = mount(`<style>img { height: auto }</style><cld-image public-id="wide" width="300" height="400"
      ><img alt="" src="${cloud.deliveryBase}/image/upload/wide"></cld-image>`);
    await loaded(element);
    expect([element.firstChild.offsetWidth, element.firstChild.offsetHeight]).to.eql([300, 400]);
  });

  it('does not ask again after a 501, nor tell the developer to', async () => {
    const version = unique();
    await addFault({ match: version, status: 501, error: 'e_new is not implemented', count: 9 });
    const { message } = await failure(mount(`<cld-image public-id="wide" version="${version}"></cld-image>`));
    expect(message).to.equal('e_new is not implemented. Leave that out, or deliver from Cloudinary itself.');
    expect((await requests(version)).map(({ method }) => method)).to.eql(['GET', 'HEAD']);
  });
});
