import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, unique } from '../../testing/cloud.js';
import { reduceMotion } from '../../testing/engine.js';
import { frames, mount, part, parts, quiet, record, until } from '../../testing/page.js';
import { click, parkMouse, pointOf } from '../../testing/pointer.js';
import './index.js';

const gallery = (attributes, children = '', width = 600) =>
  mount(`<cld-gallery style="width: ${width}px" ${attributes}>${children}</cld-gallery>`);
const current = (root) => root.querySelector('[part=slide]:not([inert]) > *');
const shows = (root, id) => until(() => current(root)?.state === 'ready' && current(root).currentSrc.includes(id));
const boxOf = (node) => node.getBoundingClientRect();
const tiles = (element) => parts(element, 'thumbnail');
const dialogOf = (element) => element.shadowRoot.querySelector('dialog[open]');
const focused = (element) => element.shadowRoot.activeElement?.value;

afterEach(() => Promise.all([parkMouse(), reduceMotion(false)]));

describe('<cld-gallery> for a shop', () => {
  it('has its thumbnails at either side, below on a narrow screen, as dots, or not at all', async () => {
    const element = gallery('items="wide tall magenta"');
    async function placeOf(thumbnails, dir = 'ltr', width = 600) {
      Object.assign(element, { thumbnails, dir }).style.width = `${width}px`;
      await until(() => tiles(element).length === 3);
      await frames(2);
      const [stage, first, last] = [part(element, 'stage'), tiles(element)[0], tiles(element)[2]].map(boxOf);
      if (first.top >= stage.bottom && first.top === last.top) return 'below';
      return first.left === last.left && (first.right <= stage.left ? 'left' : first.left >= stage.right && 'right');
    }
    const places = [];
    for (const setting of [['start'], ['end'], ['start', 'rtl'], ['end', 'ltr', 360], ['dots']])
      places.push(await placeOf(...setting));
    expect(places).to.eql(['left', 'right', 'right', 'below', 'below']);
    await click(tiles(element)[2]);
    await shows(element.shadowRoot, 'magenta');
    expect(tiles(element).map(({ childElementCount }) => childElementCount)).to.eql([0, 0, 0]);
    element.thumbnails = 'none';
    await until(() => tiles(element).length === 0);
  });

  it('keeps the current thumbnail of a long side strip in view, with Up and Down', async () => {
    const element = Object.assign(gallery('thumbnails="start" index="500"'), { items: Array(1000).fill('small') });
    (await until(() => element.shadowRoot.querySelector('[aria-current]'))).focus();
    await sendKeys({ press: 'ArrowDown' });
    const [tile, strip] = [element.shadowRoot.activeElement, part(element, 'strip')].map(boxOf);
    expect([element.index, tile.top > strip.top && tile.bottom < strip.bottom, tiles(element).length < 30]).to.eql([
      501,
      true,
      true,
    ]);
  });

  it('magnifies under the mouse, from a sharper picture that the first hover fetches', async () => {
    const element = gallery(`zoom="hover" items='[{"publicId":"huge","version":${unique()}}]'`);
    await shows(element.shadowRoot, 'w_640');
    const [stage, picture] = [part(element, 'stage'), current(element.shadowRoot)];
    const hover = (across) => sendMouse({ type: 'move', position: pointOf(stage, across, 0.4) });
    await until(() =>
      hover(0.3)
        .then(() => hover(0.25))
        .then(() => picture.offsetWidth === 1500),
    );
    expect((pointOf(stage, 0.25)[0] - boxOf(picture).x) / 1500).to.be.closeTo(0.25, 0.01);
    await until(() => part(picture, 'image').naturalWidth >= 1500);
    await parkMouse();
    await until(() => picture.offsetWidth === 600);
    stage.focus();
    await sendKeys({ press: 'Enter' });
    await until(() => dialogOf(element));
  });

  it("adds its steps after each item's own, in the order that sort gives", async () => {
    const items = ['wide', { publicId: 'tall', transformation: 'e_sepia' }];
    const element = gallery(`items='${JSON.stringify(items)}' sort="public-id" transformation="ar_1,b_white,c_pad"`);
    await shows(element.shadowRoot, 'e_sepia/ar_1,b_white,c_pad/');
    await until(() => tiles(element)[1]?.firstChild.currentSrc?.match(/upload\/ar_1,b_white,c_pad.*wide/));
    Object.assign(element, { sort: '-public-id', transformation: null });
    await shows(element.shadowRoot, 'upload/c_limit');
    expect(current(element.shadowRoot).publicId).to.equal('wide');
  });

  it('sorts all pages of a list', async () => {
    const loadPage = async (cursor) =>
      cursor ? ['magenta'] : { items: ['wide', 'tall', 'small', 'noise'], nextCursor: 'b' };
    await shows(Object.assign(gallery('sort="name"'), { loadPage }).shadowRoot, 'magenta');
  });

  it('keeps the old picture until that of new items has decoded', async () => {
    const element = gallery('items="wide tall"');
    await shows(element.shadowRoot, 'wide');
    await until(() => tiles(element).length === 2);
    const old = current(element.shadowRoot);
    const version = unique();
    await addFault({ match: version, latency: 400, count: 9 });
    element.items = [{ publicId: 'magenta', version }];
    await element.updateComplete;
    const isSeen = (node) => node.checkVisibility({ opacityProperty: true });
    while (current(element.shadowRoot).state !== 'ready') {
      expect(isSeen(old)).to.equal(true);
      await frames(1);
    }
    await until(() => !old.isConnected && isSeen(current(element.shadowRoot)));
  });

  it('shows the neighbour at once when the current item is taken away', async () => {
    const element = gallery('items="wide tall" index="1"');
    await until(
      () =>
        tiles(element).length &&
        parts(element, 'slide').filter(({ firstChild }) => firstChild.state === 'ready').length === 2,
    );
    element.items = ['wide'];
    await element.updateComplete;
    expect(parts(element, 'slide').map(({ firstChild }) => firstChild.publicId)).to.eql(['wide']);
  });
});

for (const layout of ['justified', 'masonry']) {
  describe(`<cld-gallery layout="${layout}">`, () => {
    const ratios = { wide: 2, tall: 0.5, magenta: 4 / 3, noise: 1.5 };
    const ids = Object.keys(ratios);
    const idAt = (index) => ids[(index * index + (index >> 2)) % 4];
    const wall = (count, attributes = '') =>
      Object.assign(gallery(`layout="${layout}" ${attributes}`, '', 760), {
        items: Array.from({ length: count }, (_, at) => idAt(at)),
      });
    const isInView = (tile) => boxOf(tile).bottom > 0 && boxOf(tile).top < innerHeight;
    const isShown = (tile) => !tile.matches('.unplaced');
    const settled = (element) =>
      until(() => tiles(element).some(isInView) && tiles(element).filter(isInView).every(isShown));

    it('learns the shapes of 10,000 with few tiles, and moves none that shows, down the page or up after a jump', async () => {
      const element = wall(10_000);
      for (const by of [0, 400, 300_000, -400, -400, -400, -400, 400]) {
        scrollBy(0, by);
        const seen = new Map();
        await until(async () => {
          await frames(1);
          for (const tile of tiles(element).filter(isInView).filter(isShown)) {
            const place = [boxOf(tile).x, boxOf(tile).y, tile.offsetWidth].map(Math.round).join();
            expect(place, `tile ${tile.value} after ${by}`).to.equal(seen.get(tile.value) ?? place);
            seen.set(tile.value, place);
          }
          return (
            seen.size > 0 &&
            tiles(element).every((tile) => tile.firstChild.state === 'ready') &&
            tiles(element).filter(isInView).every(isShown)
          );
        });
        expect(tiles(element).length).to.be.below(70);
        for (const tile of tiles(element).filter(isShown)) {
          expect(tile.offsetWidth / tile.offsetHeight).to.be.closeTo(ratios[idAt(Number(tile.value))], 0.04);
        }
      }
    });

    it('shows at once where items have their sizes, and goes on past a broken one', async () => {
      const version = unique();
      await addFault({ match: version, stall: true, count: 3 });
      const sized = Object.assign(wall(0), { items: [{ publicId: 'tall', version, width: 1, height: 2 }] });
      await settled(sized);
      sized.remove();
      await settled(Object.assign(wall(0), { items: ['missing', 'wide', 'tall'] }));
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`has arrows that follow what is seen, ${dir}`, async () => {
        const element = wall(200, `dir="${dir}"`);
        await settled(element);
        tiles(element)[0].focus();
        const [on, back] = dir === 'ltr' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
        for (const press of [on, 'ArrowDown', 'ArrowUp', back]) {
          const from = element.shadowRoot.activeElement;
          await sendKeys({ press });
          const [before, after] = [from, element.shadowRoot.activeElement].map(boxOf);
          const spaces = {
            ArrowRight: after.left - before.right,
            ArrowLeft: before.left - after.right,
            ArrowDown: after.top - before.bottom,
            ArrowUp: before.top - after.bottom,
          };
          expect(spaces[press], press).to.be.closeTo(8, 1);
        }
        await sendKeys({ press: 'End' });
        await settled(element);
        expect([focused(element), isInView(element.shadowRoot.activeElement)]).to.eql(['199', true]);
      });
    }
  });
}

describe('<cld-gallery> opening its lightbox', () => {
  it('grows out of its thumbnail and returns to it, unless motion is reduced', async () => {
    const element = gallery('layout="grid" items="wide tall"');
    await until(() => tiles(element)[1]?.firstChild.state === 'ready');
    const flights = [];
    const note = ({ addedNodes: [node] }) =>
      node?.className === 'flight' && flights.push(node.getAnimations()[0].effect.getKeyframes());
    new MutationObserver((records) => records.forEach(note)).observe(element.shadowRoot, {
      childList: true,
      subtree: true,
    });
    for (const isReduced of [false, true]) {
      await reduceMotion(isReduced);
      await click(tiles(element)[1]);
      await shows(await until(() => dialogOf(element)), 'tall');
      await sendKeys({ press: 'Escape' });
      await quiet();
      await until(() => !element.shadowRoot.querySelector('.flight'));
    }
    const [[start, open], [closing, end]] = flights;
    const tile = boxOf(tiles(element)[1]);
    for (const { left, width } of [start, end])
      expect([left, width].map(parseFloat).map(Math.round)).to.eql([tile.x, tile.width].map(Math.round));
    expect([flights.length, open.height, closing.height]).to.eql([2, `${innerHeight}px`, `${innerHeight}px`]);
  });

  it("scrolls a long caption below the picture, and has the site's own buttons among its stops", async () => {
    const items = [{ publicId: 'tall', caption: 'Many words. '.repeat(400) }];
    const element = gallery(`items='${JSON.stringify(items)}'`, '<button slot="actions">Share</button>');
    await element.openLightbox();
    await shows(dialogOf(element), 'tall');
    const caption = dialogOf(element).querySelector('[part=caption]');
    expect(boxOf(current(dialogOf(element))).bottom).to.be.at.most(boxOf(caption).top + 0.5);
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'End' });
    await until(() => caption.scrollTop > 0);
    for (let stop = 0; stop < 3; stop++) await sendKeys({ press: 'Tab' });
    expect(document.activeElement.textContent).to.equal('Share');
  });
});

it("a change to the words of a gallery's own button leaves its lightbox as it is", async () => {
  const element = gallery(
    'sort="shot-at"',
    `<cld-image public-id="wide" data-shot-at="10"></cld-image>
    <cld-image public-id="tall" data-shot-at="9"></cld-image><button slot="actions">Copy</button>`,
  );
  await shows(element.shadowRoot, 'tall');
  const picture = current(element.shadowRoot);
  await element.openLightbox();
  element.querySelector('button').textContent = 'Copied';
  await quiet();
  expect([Boolean(dialogOf(element)), picture.isConnected]).to.eql([true, true]);
});

describe('<cld-gallery> with a spin', () => {
  it('shows one from an item or a child, and leaves it its keys', async () => {
    for (const element of [
      gallery(`items='[{"spin":["small","fjør"],"alt":"Round"},"wide"]'`),
      gallery('', '<cld-spin tag="album" label="Round"></cld-spin><cld-image public-id="wide"></cld-image>'),
    ]) {
      const spin = await until(() => current(element.shadowRoot)?.state === 'ready' && current(element.shadowRoot));
      const changes = record(element, 'cld-change');
      await until(() => tiles(element)[0]?.firstChild.state === 'ready');
      part(spin, 'stage').focus();
      const { index } = spin;
      await sendKeys({ press: 'ArrowRight' });
      expect([spin.index, element.index, changes, tiles(element)[0].ariaLabel]).to.eql([1 - index, 0, [], 'Round']);
      element.remove();
    }
  });
});
