// Every tag is at home in any page's layout, and under its CSS reset.
import { expect } from 'chai';
import { frames, mount, until } from '../../packages/elements/src/testing/page.js';
import { deep, stage, tags } from './harness.js';

/** The element goes in `.place`. Each stands in a room of a fixed width. */
const places = {
  'a flex row': '<div class="place" style="display: flex; gap: 8px"><span>Text</span></div>',
  'a centred column': '<div class="place" style="display: flex; flex-direction: column; align-items: center"></div>',
  'a centred grid': '<div class="place" style="display: grid; place-items: center"></div>',
  'a grid cell': '<div class="place" style="display: grid; grid-template-columns: auto 1fr"><span>Text</span></div>',
  'a table cell': '<table><tr><td>Text</td><td class="place"></td></tr></table>',
  'a dialog': '<dialog class="place" open style="padding: 8px; max-width: 90%"></dialog>',
  'a popover': '<div class="place" popover="manual" style="max-width: var(--room)"></div>',
  'a closed details': '<details class="place"><summary>More</summary></details>',
};

const resets = {
  Tailwind: '/node_modules/tailwindcss/preflight.css',
  Bootstrap: '/node_modules/bootstrap/dist/css/bootstrap.css',
};

const sizeOf = (element) => `${element.offsetWidth} × ${element.offsetHeight}`;

/** What an eye would notice of an element and all inside it. */
function lookOf(element) {
  const origin = element.getBoundingClientRect();
  return [element, ...element.children, ...deep(element.shadowRoot)].map((node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    const box = width * height ? [x - origin.x, y - origin.y, width, height].map(Math.round) : 'unseen';
    const { borderTopWidth, color, fontSize } = getComputedStyle(node);
    return `${node.localName} ${node.part}: ${box} ${borderTopWidth} ${color} ${fontSize}`;
  });
}

/** Resolves to a reading once it is the same over several frames. One that keeps changing fails the test. */
async function steady(read) {
  let reading;
  await until(async () => {
    reading = read();
    await frames(3);
    return `${reading}` === `${read()}`;
  }, 'the layout comes to rest');
  return reading;
}

for (const { tagName, subject, create, settled } of tags.filter(({ subject }) => subject.leastWidth !== 0)) {
  const filled = () => Object.assign(create(), { innerHTML: subject.content ?? '' });

  describe(`<${tagName}> layout`, () => {
    for (const room of [760, 320]) {
      it(`has a usable size in any container of ${room} px, and does not overflow it`, async () => {
        const placed = Object.entries(places).map(([name, markup]) => {
          // One over another, so that all are in view and load.
          const style = `--room: ${room - 20}px; position: absolute; top: 0; width: ${room}px`;
          const box = mount(`<section style="${style}">${markup}</section>`, 'section');
          const place = box.querySelector('.place');
          return { name, box, place, element: place.appendChild(filled()) };
        });
        const loads = placed.map(({ element }) => settled(element));
        await frames(2);
        for (const { place } of placed) {
          if (place.popover) place.showPopover();
          if (place.localName === 'details') place.open = true;
        }
        await Promise.all(loads);
        await steady(() => placed.map(({ element }) => sizeOf(element)));

        const faults = placed.flatMap(({ name, box, place, element }) => {
          const isUsable = element.offsetWidth >= (subject.leastWidth ?? 250) && element.offsetHeight >= 20;
          const fits = [box, place].every(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth + 1);
          return isUsable && fits ? [] : `${sizeOf(element)} in ${name}${fits ? '' : ', overflowing'}`;
        });
        expect(faults).to.eql([]);
      });
    }

    it('looks the same under the resets of Tailwind and Bootstrap', async () => {
      // The font and the colour are the page's to choose.
      const element = stage('style="width: 600px; font: 16px / 1.4 serif; color: #000"').appendChild(filled());
      await settled(element);
      for (const [name, url] of Object.entries(resets)) {
        const sheet = await new CSSStyleSheet().replace(await (await fetch(url)).text());
        // Within one task, so that nothing else can change between the two.
        const plain = lookOf(element);
        document.adoptedStyleSheets = [sheet];
        const underReset = lookOf(element);
        document.adoptedStyleSheets = [];
        expect(
          underReset.filter((look, index) => look !== plain[index]),
          name,
        ).to.eql([]);
      }
    });
  });
}
