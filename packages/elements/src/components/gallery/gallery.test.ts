import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, clearFaults, cloud, requests, unique } from '../../testing/cloud.js';
import { reduceMotion } from '../../testing/engine.js';
import { failure, frames, loaded, mount, next, part, parts, quiet, record, until } from '../../testing/page.js';
import { click, drag, parkMouse, pointOf } from '../../testing/pointer.js';
import './index.js';
// Fetched ahead, so that they are there by the time that anything else has loaded.
import './browsing.js';
import './slideshow.js';

const gallery = (attributes = 'items="wide tall magenta"', children = '') =>
  mount(`<cld-gallery style="width: 600px" ${attributes}>${children}</cld-gallery>`);
const current = (element) => element.shadowRoot.querySelector('[part=slide]:not([inert]) > *');
const shows = (element, id) =>
  until(
    () =>
      current(element)?.state === 'ready' &&
      (current(element).currentSrc || current(element).media.poster).includes(id),
  );
const counter = (element) => part(element, 'counter').textContent;
const many = (version) =>
  Array.from({ length: 10_000 }, (_, index) => ({ publicId: 'small', version, transformation: `$i_${index}` }));

afterEach(() => parkMouse());

describe('<cld-gallery> viewer', () => {
  it('fits landscape and portrait IDs without distortion, each at the size at which it shows', async () => {
    const element = gallery();
    for (const [id, size] of [
      ['wide', [640, 320]],
      ['tall', [214, 427]],
    ]) {
      await shows(element, id);
      const img = part(current(element), 'image');
      expect([img.naturalWidth, img.naturalHeight, getComputedStyle(img).objectFit, img.offsetHeight]).to.eql([
        ...size,
        'contain',
        400,
      ]);
      await element.next();
    }
  });

  it('has the next picture decoded, so that it shows in the same frame as the key press', async () => {
    const version = unique();
    const element = Object.assign(gallery(''), {
      items: ['wide', 'tall', 'magenta', 'small'].map((publicId) => ({ publicId, version })),
    });
    await until(() => parts(element, 'slide').filter(({ firstChild }) => firstChild.state === 'ready').length === 2);
    const full = async () =>
      (await requests(version)).filter(({ url }) => url.includes('w_640')).map(({ url }) => url.replace(/.*\//, ''));
    expect(await full()).to.eql(['wide', 'tall']);
    part(element, 'stage').dispatchEvent(
      new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true, composed: true }),
    );
    await frames(1);
    expect([
      current(element).publicId,
      current(element).state,
      getComputedStyle(current(element).parentElement).opacity,
    ]).to.eql(['tall', 'ready', '1']);
    await until(async () => (await full()).length === 3);
    expect(await full()).to.eql(['wide', 'tall', 'magenta']);
  });

  it('moves the strip and makes the next neighbour only once the step of a key has been painted', async () => {
    const element = gallery();
    await until(() => parts(element, 'slide').filter(({ firstChild }) => firstChild.state === 'ready').length === 2);
    await quiet();
    const seen = () => [
      current(element).publicId,
      counter(element),
      parts(element, 'slide').length,
      parts(element, 'thumbnail').findIndex(({ ariaCurrent }) => ariaCurrent),
    ];
    part(element, 'stage').dispatchEvent(
      new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true, composed: true }),
    );
    expect(element.index).to.equal(1);
    expect(await new Promise((done) => requestAnimationFrame(() => done(seen())))).to.eql(['tall', '1 / 3', 2, 0]);
    await until(() => parts(element, 'slide').length === 3);
    expect(seen()).to.eql(['tall', '2 / 3', 3, 1]);
  });

  it('moves by buttons, thumbnails, and keys only while it has the focus', async () => {
    const element = gallery();
    const changes = record(element, 'cld-change');
    await shows(element, 'wide');
    await sendKeys({ press: 'ArrowRight' });
    await click(part(element, 'next'));
    for (const press of ['End', 'ArrowRight', 'Home', 'ArrowLeft']) await sendKeys({ press });
    await click(parts(element, 'thumbnail')[2]);
    await element.updateComplete;
    expect([changes.map(({ index }) => index), counter(element)]).to.eql([[1, 2, 0, 2], '3 / 3']);
    element.index = 1;
    await shows(element, 'tall');
    expect([changes.length, parts(element, 'thumbnail').map(({ ariaCurrent }) => ariaCurrent)]).to.eql([
      4,
      [null, 'true', null],
    ]);
  });

  for (const [dir, dx] of [
    ['ltr', -200],
    ['rtl', 200],
  ]) {
    it(`follows a swipe (${dir}), and springs back from a short one`, async () => {
      const element = gallery(`items="wide tall" dir="${dir}"`);
      await until(() => parts(element, 'slide').length === 2);
      const [from, left] = [pointOf(part(element, 'stage')), current(element).getBoundingClientRect().left];
      await drag(from, [dx / 10, 0]);
      expect(element.index).to.equal(0);
      await drag(from, [dx, 0], () => expect(current(element).getBoundingClientRect().left - left).to.equal(dx));
      expect(element.index).to.equal(1);
    });
  }

  it('loops, and runs a slideshow that can be paused', async () => {
    const element = gallery('items="wide tall" loop slideshow="0.05"');
    const changes = record(element, 'cld-change');
    await until(() => changes.length >= 3);
    part(element, 'slideshow').click();
    const { length } = changes;
    await quiet();
    expect([changes.slice(0, 3).map(({ index }) => index), changes.length]).to.eql([[1, 0, 1], length]);
    expect(part(element, 'slideshow').ariaLabel).to.equal('Start the slideshow');
  });

  it('keeps its slideshow going while the same items are set again and again', async () => {
    const element = gallery('slideshow="0.2"');
    await until(() => ((element.items = ['wide', 'tall']), element.index === 1));
  });

  it('shows the current thumbnail once it is no longer hidden', async () => {
    const element = Object.assign(gallery('hidden loading="eager" index="40"'), { items: Array(60).fill('small') });
    await quiet();
    element.hidden = false;
    await until(() => parts(element, 'thumbnail').some(({ ariaCurrent }) => ariaCurrent));
  });

  it('starts a slideshow paused under reduced motion', async () => {
    await reduceMotion(true);
    const element = gallery('items="wide tall" slideshow="0.01"');
    await loaded(element);
    await until(() => part(element, 'slideshow'));
    await quiet();
    await reduceMotion(false);
    expect(element.index).to.equal(0);
  });

  it('shows a broken item its own error, and the rest work', async () => {
    const element = gallery('items="gone wide"');
    await until(() => current(element)?.shadowRoot.textContent.includes('Image unavailable'));
    await element.next();
    await shows(element, 'wide');
    expect(element.state).to.equal('ready');
  });

  it('says that it is empty, or that its items are no list', async () => {
    const element = gallery('items="[]"');
    await until(() => part(element, 'status')?.innerText.trim() === 'There is nothing here yet');
    element.setAttribute('items', "['single quotes']");
    expect((await failure(element)).message).to.contain('valid JSON');
  });
});

describe('<cld-gallery> sources', () => {
  it('keeps its picture for an equal list, and not for one whose item was changed in place and copied', async () => {
    const element = gallery('');
    element.items = [{ publicId: 'wide' }];
    await shows(element, 'wide');
    const first = current(element);
    element.items = [{ publicId: 'wide' }];
    await element.updateComplete;
    expect(current(element) === first).to.equal(true);

    for (const publicId of ['tall', 'magenta']) {
      element.items[0].publicId = publicId;
      element.items = element.items.map((item) => ({ ...item }));
      await shows(element, publicId);
    }
  });

  it('reads text with bare commas as one ID, and as a list where there is no such picture', async () => {
    const [single, joined] = [gallery('items="salt,pepper"'), gallery('items="wide,tall" loading="eager"')];
    await Promise.all([shows(single, 'salt%2Cpepper'), until(() => joined.length === 2)]);
    await shows(joined, '/wide');
    expect(single.length).to.equal(1);
  });

  it('mixes pictures, videos and URLs, and stops a video that it leaves', async () => {
    const element = gallery('');
    element.items = [
      { publicId: 'colors', resourceType: 'video', alt: 'Film' },
      `${cloud.deliveryBase}/image/upload/magenta`,
      'https://example.test/a.jpg',
    ];
    await shows(element, 'colors');
    const video = current(element);
    await video.play();
    await element.next();
    await shows(element, 'magenta');
    expect([video.paused, parts(element, 'thumbnail')[0].ariaLabel]).to.eql([true, 'Film']);
    await until(async () => (await requests('/fetch/')).some(({ url }) => url.endsWith('https://example.test/a.jpg')));
    await until(() => parts(element, 'thumbnail')[0].firstChild.state === 'ready');
  });

  it('takes children, with their steps, and follows them', async () => {
    const element = gallery(
      '',
      '<cld-image public-id="wide" alt="Wide" data-caption="One"><cld-transformation angle="180"></cld-transformation></cld-image>',
    );
    await shows(element, 'a_180');
    expect([current(element).alt, part(element, 'caption').textContent, element.firstChild.state]).to.eql([
      'Wide',
      'One',
      'idle',
    ]);
    element.append(Object.assign(document.createElement('cld-image'), { publicId: 'tall' }));
    await until(() => counter(element) === '1 / 2');
    element.firstChild.setAttribute('public-id', 'magenta');
    await shows(element, 'magenta');
  });

  for (const attributes of ['tag="album"', 'tag="album" server="/api/cld"', 'folder="album" server="/api/cld"']) {
    it(`lists ${attributes}, with captions and alt text from context`, async () => {
      const element = gallery(attributes);
      await until(() => element.length === 2 && counter(element) === '1 / 2');
      const seen = [];
      for (const index of [0, 1]) {
        element.index = index;
        await element.updateComplete;
        seen.push(`${current(element).alt}: ${part(element, 'caption').textContent}`);
      }
      expect(seen).to.have.members(['Alt one: First <b>', 'Alt two: Second']);
    });
  }

  it("keeps a child video's attributes and its playback, and hands it over to the lightbox", async () => {
    const element = gallery(
      '',
      '<cld-video public-id="colors" version="1" muted poster="magenta"></cld-video><cld-image public-id="wide"></cld-image>',
    );
    await shows(element, 'magenta');
    const video = current(element);
    video.currentTime = 3;
    await video.play();
    element.lastChild.classList.add('x');
    await quiet();
    expect([current(element), video.paused, video.muted]).to.eql([video, false, true]);
    await element.openLightbox();
    await until(() => video.paused && element.shadowRoot.querySelector('dialog cld-video')?.currentTime >= 3);
    element.replaceChildren();
    await until(() => !part(element, 'lightbox').open);
  });

  it('says that a tag list is restricted, and can try again; an unused tag is just empty', async () => {
    await addFault({
      match: '/list/also',
      status: 401,
      error: 'Resources of type list are restricted in this account',
    });
    const element = gallery('tag="also"');
    expect((await failure(element)).message).to.contain('clear "Resource list"');
    await click(await until(() => part(element, 'status').querySelector('button:not([hidden])')));
    await until(() => element.length === 2);
    element.tag = 'unused';
    await until(() => part(element, 'status').innerText.trim() === 'There is nothing here yet');
  });

  it('pages through a JSON URL', async () => {
    const element = gallery('src="/api/pages" index="2"');
    await shows(element, 'magenta');
    expect(counter(element)).to.equal('3 / 3');
  });

  it('loads more from a function as the grid scrolls, and keeps its items when a page fails', async () => {
    const element = gallery('layout="grid"');
    const asked = [];
    element.loadPage = async (cursor = 0) => {
      if (asked.push(+cursor) === 2) throw new Error('Not now');
      return { items: Array(30).fill('small'), nextCursor: cursor < 1 ? +cursor + 1 : null };
    };
    await until(() => element.length === 30);
    await quiet();
    expect(asked).to.eql([0]);
    scrollTo(0, 1e6);
    expect((await failure(element)).message).to.equal('Not now');
    (await until(() => part(element, 'status').querySelector('button:not([hidden])'))).click();
    await until(() => element.length === 60);
    expect(asked).to.eql([0, 1, 1]);
  });
});

describe('<cld-gallery> with 10,000 items', () => {
  const inView = (node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return node.getRootNode().elementFromPoint(x + width / 2, y + height / 2)?.parentElement === node;
  };

  for (const layout of ['viewer', 'grid']) {
    it(`holds and requests only what is near, as a ${layout}`, async () => {
      const version = unique();
      const element = Object.assign(gallery(`layout="${layout}"`), { items: many(version) });
      await loaded(element);
      parts(element, 'thumbnail')[0].focus();
      await sendKeys({ press: 'End' });
      await quiet();
      const focused = element.shadowRoot.activeElement;
      expect([focused.ariaLabel, inView(focused)]).to.eql(['Item 10,000', true]);
      await until(() => focused.firstChild.state === 'ready');
      expect(element.shadowRoot.querySelectorAll('*').length).to.be.below(100);
      expect((await requests(version)).length).to.be.below(50);
    });
  }

  it('moves by arrow from the tile that has the focus', async () => {
    const element = Object.assign(gallery('layout="grid"'), { items: many(1) });
    await loaded(element);
    parts(element, 'thumbnail')[4].focus();
    await sendKeys({ press: 'ArrowRight' });
    expect(element.shadowRoot.activeElement.ariaLabel).to.equal('Item 6');
  });

  it('fills the view after a jump inside a scrolling container, without changing its height', async () => {
    const element = Object.assign(
      mount('<div style="height: 400px; overflow: auto"><cld-gallery layout="grid"></cld-gallery></div>'),
      { items: many(1) },
    );
    await loaded(element);
    const height = element.offsetHeight;
    for (const share of [0.5, 0.25]) {
      element.parentElement.scrollTop = height * share;
      const tile = await until(() =>
        parts(element, 'thumbnail').find(
          (each) => inView(each) && Math.abs(each.ariaLabel.replace(/\D/g, '') - share * 1e4) < 9,
        ),
      );
      expect([!!tile, Math.abs(element.offsetHeight - height) < 3]).to.eql([true, true]);
    }
  });
});

describe('<cld-gallery> lightbox', () => {
  it('takes the arrow keys when it was opened from code, far below the view', async () => {
    const element = gallery();
    element.style.marginTop = '9000px';
    await element.openLightbox();
    await until(() => sendKeys({ press: 'ArrowRight' }).then(() => element.index > 0));
  });

  const slide = (element) => element.shadowRoot.querySelector('dialog [part=slide]:not([inert])');
  const settled = (element) =>
    until(() => !slide(element).getAnimations().length && slide(element).getBoundingClientRect());
  async function opened(attributes = '') {
    const element = gallery(`layout="grid" items="huge tall" ${attributes}`);
    await click(await until(() => parts(element, 'thumbnail')[0]));
    await until(() => slide(element)?.firstChild.state === 'ready');
    return element;
  }

  it('opens from item 3 inside a shadow root, keeps the focus, and gives it back', async () => {
    const root = mount('<div></div><button>Outside</button>', 'div').attachShadow({ mode: 'open' });
    root.innerHTML = '<cld-gallery layout="grid" items="wide tall magenta small"></cld-gallery>';
    const element = root.firstChild;
    const third = await until(() => parts(element, 'thumbnail')[2]);
    await click(third);
    await until(() => slide(element)?.firstChild.publicId === 'magenta');
    for (let count = 0; count < 14; count++) {
      if (count === 7) await sendKeys({ down: 'Shift' });
      await sendKeys({ press: 'Tab' });
      expect(part(element, 'lightbox').contains(element.shadowRoot.activeElement)).to.equal(true);
    }
    await sendKeys({ up: 'Shift' });
    await sendKeys({ press: 'Escape' });
    await until(() => !part(element, 'lightbox').open && element.shadowRoot.activeElement === third && !slide(element));
  });

  it('stays closed when the gallery updates before the dialog has said so', async () => {
    const element = await opened();
    part(element, 'lightbox').close();
    element.requestUpdate();
    await quiet();
    expect(part(element, 'lightbox').open).to.equal(false);
  });

  it('zooms by its button and the wheel, fetches a sharper picture, and pans within its edges', async () => {
    const element = await opened();
    const img = part(slide(element).firstChild, 'image');
    expect(img.naturalWidth).to.equal(800);
    await click(part(element, 'zoom'));
    expect((await settled(element)).width).to.equal(2000);
    await until(() => img.naturalWidth === 2560);
    await drag([100, 300], [650, 0]);
    expect([(await settled(element)).left, element.index]).to.eql([0, 0]);
    slide(element).dispatchEvent(new WheelEvent('wheel', { deltaY: 5000, bubbles: true }));
    expect((await settled(element)).width).to.equal(800);
  });

  it('goes on zooming while the sharper picture is still on its way', async () => {
    const element = gallery('layout="grid"');
    element.items = [{ publicId: 'huge', version: unique() }];
    await addFault({ match: 'w_2560', stall: true });
    await element.openLightbox();
    await until(() => slide(element)?.firstChild.state === 'ready');
    await sendKeys({ press: '+' });
    await until(() => part(slide(element).firstChild, 'image').src.includes('w_2560'));
    await quiet();
    await sendKeys({ press: '+' });
    expect((await settled(element)).width).to.equal(1800);
  });

  it('moves on by key and by swipe, and closes by a swipe down', async () => {
    const element = await opened();
    await sendKeys({ press: 'ArrowRight' });
    expect(element.index).to.equal(1);
    await drag([300, 300], [300, 10]);
    expect(element.index).to.equal(0);
    await drag([400, 200], [0, 50]);
    expect(part(element, 'lightbox').open).to.equal(true);
    await drag([400, 200], [0, 250]);
    expect(part(element, 'lightbox').open).to.equal(false);
  });

  it('goes full screen', async () => {
    const element = await opened();
    await click(part(element, 'fullscreen'));
    await until(() => element.shadowRoot.fullscreenElement);
    part(element, 'close').click();
    await until(() => !document.fullscreenElement);
  });

  it('with history, closes on Back, and takes its entry away when closed otherwise', async () => {
    const element = await opened('history');
    history.back();
    await until(() => !part(element, 'lightbox').open);
    await element.openLightbox();
    part(element, 'close').click();
    await next(window, 'popstate');
    expect(history.state).to.equal(null);
  });
});

describe('<cld-gallery> in any page', () => {
  it("closes only its lightbox at Escape inside the page's own modal", async () => {
    const element = mount('<dialog><cld-gallery items="wide tall"></cld-gallery></dialog>');
    element.parentElement.showModal();
    await element.openLightbox();
    await sendKeys({ press: 'Escape' });
    await until(() => !part(element, 'lightbox').open);
    await quiet();
    expect(element.parentElement.open).to.equal(true);
  });

  it('keeps the arrows, and leaves Space alone, after a click on a button or a thumbnail', async () => {
    const element = gallery('items="wide tall magenta small noise"');
    await shows(element, 'wide');
    for (const [target, index] of [
      [part(element, 'next'), 1],
      [await until(() => parts(element, 'thumbnail')[3]), 3],
    ]) {
      await click(target);
      await sendKeys({ press: 'ArrowRight' });
      await sendKeys({ press: ' ' });
      await quiet();
      expect(element.index).to.equal(index + 1);
    }
  });

  it("leaves the arrows to a player's volume slider", async () => {
    const element = gallery(`items='[{ "publicId": "colors", "resourceType": "video" }, "wide"]'`);
    element.style.width = '760px';
    const slider = await until(() =>
      current(element)?.shadowRoot?.querySelector('cld-volume-slider')?.shadowRoot?.querySelector('input'),
    );
    await until(() => slider.checkVisibility());
    slider.focus();
    for (const press of ['ArrowLeft', 'ArrowLeft', 'ArrowRight']) await sendKeys({ press });
    expect([element.index, current(element).volume]).to.eql([0, 0.95]);
  });

  it("gives the parser's reason for broken JSON", async () => {
    for (const attributes of [`src='data:application/json,["wide",]'`, `items='["wide",]'`]) {
      const reason = await Promise.resolve('["wide",]')
        .then(JSON.parse)
        .catch(({ message }) => message);
      expect((await failure(gallery(attributes))).message).to.contain(reason);
    }
  });

  it('starts another list at its first item, unless index is set with it', async () => {
    const element = gallery('tag="album" index="1"');
    await shows(element, 'album/');
    Object.assign(element, { tag: 'also', index: 1 });
    await until(() => counter(element) === '2 / 2');
    element.tag = 'album';
    await until(() => counter(element) === '1 / 2');
  });

  it('lists its tag when the network returns', async () => {
    await addFault({ match: '/list/', drop: 'request', count: 1000 });
    // The list of another tag may be in the browser's cache.
    const element = gallery(`tag="unused${unique()}"`);
    await failure(element);
    await clearFaults();
    dispatchEvent(new Event('online'));
    await until(() => element.state === 'ready');
  });

  it('shows children that are subclasses as those, also when they are defined late', async () => {
    const element = gallery('', '<shop-photo public-id="tall"></shop-photo>');
    await element.updateComplete;
    customElements.define('shop-photo', class extends customElements.get('cld-image') {});
    await shows(element, 'tall');
    expect(current(element).localName).to.equal('shop-photo');
  });
});
