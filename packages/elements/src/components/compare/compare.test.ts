import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { mount, part, record, until } from '../../testing/page.js';
import { drag, parkMouse, pointOf } from '../../testing/pointer.js';
import '../image/index.js';
import '../video/index.js';
import './index.js';

const pictures =
  '<i slot="handle">↔</i>' +
  '<cld-image id="a" public-id="wide" aspect-ratio="2"></cld-image><cld-image id="b" public-id="magenta" aspect-ratio="2"></cld-image>';
async function compare(attributes = '', children = pictures) {
  const element = mount(`<cld-compare style="width: 400px" ${attributes}>${children}</cld-compare>`);
  await element.updateComplete;
  return element;
}
const seenAt = (element, across, down) => document.elementFromPoint(...pointOf(element, across, down)).id;

describe('<cld-compare>', () => {
  afterEach(() => parkMouse());

  for (const [attributes, by, position, first, second] of [
    ['', [100, 0], 75, [0.65, 0.1], [0.85, 0.1]],
    ['dir="rtl"', [100, 0], 25, [0.85, 0.1], [0.65, 0.1]],
    ['vertical', [0, -50], 25, [0.1, 0.15], [0.1, 0.35]],
  ]) {
    it(`is dragged to show more of one side (${attributes || 'horizontal'})`, async () => {
      const element = await compare(attributes);
      const changes = record(element, 'cld-change');
      await drag(pointOf(part(element, 'handle')), by);
      expect([changes.at(-1), seenAt(element, ...first), seenAt(element, ...second)]).to.eql([{ position }, 'a', 'b']);
    });
  }

  it('moves the handle the way that each key points, within bounds', async () => {
    for (const [attributes, key, axis] of [
      ['vertical', 'ArrowUp', 1],
      ['', 'ArrowLeft', 0],
      ['dir="rtl"', 'ArrowLeft', 0],
    ]) {
      const handle = part(await compare(attributes), 'handle');
      handle.focus();
      const before = pointOf(handle)[axis];
      await sendKeys({ press: key });
      expect(pointOf(handle)[axis], attributes).to.be.below(before);
      for (const press of ['End', 'End']) await sendKeys({ press });
      expect(handle.ariaValueNow).to.equal('100');
    }
  });

  it('shows labels, and names its value by them', async () => {
    const element = await compare('before-label="Old" after-label="New" position="30"');
    expect([part(element, 'after').innerText.trim(), part(element, 'handle').ariaValueText]).to.eql(['New', 'Old 30%']);
  });

  it('keeps two videos together', async () => {
    const [first, second] = (
      await compare('', '<cld-video public-id="colors" version="1" muted></cld-video>'.repeat(2))
    ).children;
    await first.play();
    first.currentTime = 5;
    await until(() => !second.paused && second.media.currentTime > 5);
    first.pause();
    await until(() => second.paused);
    expect(second.currentTime).to.be.closeTo(first.currentTime, 0.5);
  });
});
