import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { requests, unique } from '../../testing/cloud.js';
import { reduceMotion } from '../../testing/engine.js';
import { failure, loaded, mount, part, quiet, record, until } from '../../testing/page.js';
import { drag, parkMouse, pointOf } from '../../testing/pointer.js';
import './index.js';

function spin(attributes = 'autoplay="false"', count = 24) {
  const version = unique();
  const items = Array.from({ length: count }, (_, at) => ({ publicId: 'small', version, transformation: `$i_${at}` }));
  const element = Object.assign(mount(`<cld-spin style="width: 240px" ${attributes}></cld-spin>`), { items });
  return { element, asked: async () => (await requests(version)).map(({ url }) => Number(/i_(\d+)/.exec(url)[1])) };
}

const shownWidth = (element) => part(element, 'picture').width;

beforeEach(parkMouse);
afterEach(() => reduceMotion(false));

describe('<cld-spin>', () => {
  it('turns by itself on eight frames, and fetches the rest and stops once it is touched', async () => {
    const { element, asked } = spin('');
    const changes = record(element, 'cld-change');
    await until(async () => element.index > 0 && (await asked()).length === 8);
    await quiet();
    expect([(await asked()).toSorted((a, b) => a - b), changes]).to.eql([[0, 3, 6, 9, 12, 15, 18, 21], []]);
    await sendMouse({ type: 'click', position: pointOf(element) });
    const { index } = element;
    await until(async () => new Set(await asked()).size === 24);
    await quiet();
    expect(element.index).to.equal(index);
  });

  it('follows a drag and the keys, round and round', async () => {
    await reduceMotion(true);
    const { element } = spin('');
    await loaded(element);
    await drag(pointOf(element), [-60, 0]);
    await quiet();
    expect(element.index).to.equal(18);
    for (const [press, index] of [
      ['End', 23],
      ['ArrowRight', 0],
      ['ArrowLeft', 23],
    ]) {
      await sendKeys({ press });
      expect(element.index, press).to.equal(index);
    }
  });

  it('fetches the frame that a script asks for', async () => {
    const { element, asked } = spin();
    await loaded(element);
    element.index = 2;
    await until(async () => (await asked()).includes(2));
  });

  it('runs on after a throw', async () => {
    const { element } = spin();
    await loaded(element);
    const stage = Object.assign(part(element, 'stage'), { setPointerCapture() {} });
    // Made here, since a real mouse's timing depends on the machine's load.
    for (const [type, clientX] of [
      ['pointerdown', 0],
      ['pointermove', 10],
      ['pointermove', 40],
      ['pointerup', 40],
    ]) {
      stage.dispatchEvent(new PointerEvent(type, { clientX, isPrimary: true }));
    }
    const changes = record(element, 'cld-change');
    expect(element.index).to.equal(4);
    await until(() => changes.length > 1);
  });

  it('shows the frame at its index, and turns without one that is broken', async () => {
    const element = mount('<cld-spin items="small missing fjør" autoplay="false"></cld-spin>');
    expect((await failure(element)).code).to.equal('not-found');
    await until(() => shownWidth(element) === 200);
    element.index = -1;
    await until(() => shownWidth(element) === 100 && element.state === 'ready');
  });

  it("puts a tag's pictures in order, and names a tag that has none and a list that is too long", async () => {
    expect((await loaded(mount('<cld-spin tag="album"></cld-spin>'))).detail.url).to.contain('album/one');
    expect((await failure(mount('<cld-spin tag="nothing" loading="eager"></cld-spin>'))).message).to.contain(
      '"nothing"',
    );
    expect((await failure(spin('loading="eager"', 721).element)).message).to.contain('720');
  });
});
