import { expect } from 'chai';
import { addFault, cloud, requests, unique } from '../../testing/cloud.js';
import { hurryTimers, loaded, mount, part, quiet, record, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import './index.js';

const below = (top, attributes) =>
  mount(`<div style="padding: ${top}px 0 2000px"><cld-image width="200" height="200" ${attributes}></cld-image></div>`);

describe('<cld-image> lazy loading', () => {
  it('asks for nothing, not even a placeholder, until it nears the viewport', async () => {
    const version = unique();
    const image = below(3000, `public-id="wide" version="${version}" placeholder="blur"`);
    scrollTo(0, 1700);
    await quiet();
    expect(await requests(version)).to.eql([]);
    scrollTo(0, 1900);
    await loaded(image);
  });

  it('looks ahead inside a scrolling container', async () => {
    await loaded(
      mount(
        '<div style="height: 100px; overflow: auto"><div style="height: 400px"></div><cld-image public-id="wide"></div>',
      ),
    );
  });

  it('takes a root margin', async () => {
    const image = below(700, 'public-id="wide" root-margin="50px"');
    await quiet();
    expect(image.state).to.equal('idle');
    image.rootMargin = '150px';
    await loaded(image);
  });

  it('takes a threshold', async () => {
    const image = below(550, 'public-id="wide" threshold="0.5"');
    await quiet();
    expect(image.state).to.equal('idle');
    scrollTo(0, 60);
    await loaded(image);
  });

  it('starts again, with no failure, when it comes straight back after a removal cut its download', async () => {
    const version = unique();
    await addFault({ match: version, latency: 200, count: 9 });
    const image = below(0, `public-id="wide" version="${version}" priority`);
    await image.updateComplete;
    const parent = image.parentNode;
    image.remove();
    await image.updateComplete;
    expect(image.state).to.equal('idle');
    parent.append(image);
    await loaded(image);
    // It would ask with HEAD for the reason of a failure.
    expect((await requests(version)).map(({ method }) => method)).not.to.include('HEAD');
  });

  it('loads far away when eager', () => loaded(below(5000, 'public-id="wide" loading="eager"')));

  it('with priority, starts before the first frame and ahead of others', async () => {
    const image = below(5000, 'public-id="wide" priority');
    await image.updateComplete;
    expect(part(image, 'image')).to.include({ fetchPriority: 'high' });
    expect(part(image, 'image').src).to.contain('w_320');
  });
});

describe('<cld-image> placeholders', () => {
  const coverUrl = (image) => /"(.+)"/.exec(part(image, 'placeholder')?.style.backgroundImage)?.[1];

  for (const [kind, limit] of [
    ['blur', 2000],
    ['pixelate', 2000],
    ['predominant-color', 2000],
    ['vectorize', 20_000],
  ]) {
    it(`${kind} is one request under ${limit} bytes, beside one full download`, async () => {
      const version = unique();
      await addFault({ match: `w_800/f_auto/q_auto/v${version}`, latency: 200 });
      const image = mount(
        `<cld-image public-id="noise" version="${version}" alt="Noise" placeholder="${kind}"></cld-image>`,
      );
      const done = loaded(image);
      await until(() => coverUrl(image));
      expect(getComputedStyle(part(image, 'image')).color, 'alt text').to.equal('rgba(0, 0, 0, 0)');
      await done;
      const seen = await until(async () => {
        const all = await requests(version);
        return all.length > 1 && all.every(({ bytes }) => bytes) && all;
      });
      expect(seen.map(({ url, status }) => [url.includes('w_800'), status])).to.have.deep.members([
        [true, 200],
        [false, 200],
      ]);
      expect(seen.find(({ url }) => !url.includes('w_800')).bytes).to.be.below(limit);
    });
  }

  it('has the framing of the picture, and its main colour', async () => {
    await addFault({ match: 'w_800', stall: true, count: 2 });
    const framed = mount(
      `<cld-image public-id="wide" version="${unique()}" aspect-ratio="1" gravity="east" placeholder="blur">`,
    );
    const blurred = await picture(await until(() => coverUrl(framed)));
    expect([blurred.width, blurred.height, blurred.color(0.1, 0.1)]).to.eql([48, 48, 'green']);
    const plain = mount(`<cld-image public-id="magenta" version="${unique()}" placeholder="predominant-color">`);
    expect((await picture(await until(() => coverUrl(plain)))).color(0, 0)).to.equal('magenta');
  });

  it('never holds up the picture', async () => {
    await addFault({ match: 'e_blur', stall: true });
    await loaded(mount(`<cld-image public-id="wide" version="${unique()}" placeholder="blur"></cld-image>`));
  });

  it('fades out and is gone from behind a transparent picture', async () => {
    const image = mount(`<cld-image public-id="transparent" version="${unique()}" placeholder="pixelate"></cld-image>`);
    await loaded(image);
    await image.updateComplete;
    expect(part(image, 'placeholder').getAnimations()).to.have.length(1);
    await until(() => !part(image, 'placeholder'));
    expect((await picture(image.currentSrc)).color(0.05, 0.05)).to.equal('clear');
  });

  it('takes a colour or a data URL, which show at once', async () => {
    const dot = 'data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=';
    const image = below(5000, 'public-id="wide" placeholder="rgb(1 2 3 / 50%)"');
    await image.updateComplete;
    expect(getComputedStyle(part(image, 'placeholder')).backgroundColor).to.equal('rgba(1, 2, 3, 0.5)');
    image.placeholder = dot;
    await image.updateComplete;
    expect(coverUrl(image)).to.equal(dot);
  });
});

describe('<cld-image> with a server-rendered child', () => {
  const served = (version, id = 'wide') => `${cloud.deliveryBase}/image/upload/c_limit,w_480/v${version}/${id}`;

  it('keeps the child as it is, and downloads nothing more', async () => {
    const version = unique();
    const child = `<img src="${served(version)}" width="480" height="240" alt="Served">`;
    const image = mount(
      `<cld-image public-id="wide" version="${version}" placeholder="blur" alt="Served">${child}</cld-image>`,
    );
    const loads = record(image, 'cld-load');
    await loaded(image);
    await quiet();
    expect(image.innerHTML).to.equal(child);
    expect(await requests(version)).to.have.length(1);
    expect(loads).to.eql([{ url: served(version) }]);
    expect([image.firstChild.offsetWidth, image.offsetHeight, part(image, 'image').offsetWidth]).to.eql([800, 400, 0]);
  });

  it('takes over when its attributes change and the child does not', async () => {
    const image = mount(`<cld-image public-id="wide"><img src="${served(unique())}" alt=""></cld-image>`);
    await loaded(image);
    image.publicId = 'magenta';
    expect((await loaded(image)).detail.url).to.contain('/magenta');
    expect(image.firstChild.offsetWidth).to.equal(0);
  });

  it('stays out of the way when a framework changes both', async () => {
    const version = unique();
    const image = mount(
      `<cld-image public-id="wide" version="${version}"><img src="${served(version)}" alt=""></cld-image>`,
    );
    await loaded(image);
    image.publicId = 'magenta';
    image.firstChild.src = served(version, 'magenta');
    expect((await loaded(image)).detail.url).to.equal(served(version, 'magenta'));
    expect(await requests(version)).to.have.length(2);
  });
});

describe('<cld-image priority>', () => {
  it('measures itself only once the images beside it have taken their space', async () => {
    const hero = mount(
      `<div style="display: flex; width: 700px">
        <cld-image public-id="wide" priority style="flex: 1"></cld-image><cld-image public-id="wide" width="400"></cld-image>
      </div>`,
    );
    await hero.updateComplete;
    expect(part(hero, 'image').src).to.contain('w_320');
  });

  it('holds nobody back once it has been removed', async () => {
    const version = unique();
    await addFault({ match: `${version}/wide`, stall: true });
    // An earlier test's head start ends with the next frame.
    await quiet();
    hurryTimers(0.01);
    const hero = mount(`<cld-image public-id="wide" version="${version}" priority width="200"></cld-image>`);
    await hero.updateComplete;
    hero.remove();
    await loaded(mount('<cld-image public-id="small" width="200"></cld-image>'));
  });

  it('has lazy images wait until it has arrived, or for two seconds', async () => {
    for (const fault of [{ latency: 300 }, { stall: true }]) {
      const version = unique();
      await addFault({ match: `${version}/wide`, ...fault });
      const delays = hurryTimers(fault.stall ? 4 : 0.1);
      const hero = mount(`<cld-image public-id="wide" version="${version}" priority width="200"></cld-image>`);
      const lazy = mount(`<cld-image public-id="small" version="${version}" width="200"></cld-image>`);
      await until(() => lazy.state !== 'idle');
      expect([part(hero, 'image').naturalWidth > 0, delays]).to.eql([!fault.stall, [2000]]);
      await until(() => lazy.state === 'ready');
    }
  });
});
