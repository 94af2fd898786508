import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { mount, part, parts, quiet, until } from '../../testing/page.js';
import { click, parkMouse } from '../../testing/pointer.js';
import '../video/index.js';
import './index.js';

const textOf = (row) => row?.lastElementChild.textContent;
const lines = (element) => parts(element, 'cue').map(textOf);

function search(element, text) {
  Object.assign(part(element, 'search'), { value: text }).dispatchEvent(new Event('input'));
}

function isInView(element, row) {
  const [box, list] = [row, part(element, 'list')].map((node) => node.getBoundingClientRect());
  return box.top >= list.top - 1 && box.bottom <= list.bottom + 1;
}

/** Three hours of cues in a plain `<video>`, whose clock the test sets. */
async function longTalk() {
  const element = mount('<video id="talk" hidden></video><cld-transcript for="talk"></cld-transcript>');
  const video = Object.defineProperty(element.previousSibling, 'currentTime', { value: 0, writable: true });
  const track = video.addTextTrack('captions');
  for (let at = 0; at < 5400; at++)
    track.addCue(new VTTCue(at * 2, at * 2 + 2, `Line ${at} ${'and on '.repeat(at % 23)}`.trim()));
  async function goTo(time) {
    Object.assign(video, { currentTime: time }).dispatchEvent(new Event('timeupdate'));
    await element.updateComplete;
  }
  await goTo(0);
  return { element, goTo };
}

afterEach(parkMouse);

describe('<cld-transcript>', () => {
  it('lists the language that shows, keeps it with captions off, and plays from a click', async () => {
    const element = mount(`<cld-transcript for="talk"></cld-transcript>
      <cld-video id="talk" public-id="colors" version="1" captions="en de" muted></cld-video>`);
    const video = element.nextElementSibling;
    await until(() => lines(element).join() === 'Red & <b>,Green,Blue,Yellow');
    video.textTracks[0].mode = 'disabled';
    video.textTracks[1].mode = 'showing';
    await until(() => lines(element)[1] === 'Grün');
    video.textTracks[1].mode = 'disabled';
    await click(parts(element, 'cue')[2]);
    await until(() => video.media.currentTime >= 4 && !video.paused && textOf(part(element, 'current')) === 'Blau');
    search(element, ' GRUN');
    await until(() => lines(element).join() === 'Grün');
    expect([part(element, 'match').textContent, part(element, 'status').textContent]).to.eql(['Grün', 'Found: 1']);
  });

  it('follows three hours with few rows, unless the reader has scrolled away', async () => {
    const { element, goTo } = await longTalk();
    const follows = (start) =>
      until(() => textOf(part(element, 'current')).startsWith(start) && isInView(element, part(element, 'current')));
    await goTo(9000);
    await quiet();
    await follows('Line 4500');
    const list = part(element, 'list');
    list.scrollTop = 20_000;
    await until(() => !part(element, 'follow').hidden && parts(element, 'cue').some((row) => isInView(element, row)));
    await quiet();
    const read = parts(element, 'cue').find((row) => isInView(element, row));
    await goTo(9100);
    await quiet();
    expect([isInView(element, read), parts(element, 'cue').length <= 200, scrollY]).to.eql([true, true, 0]);
    await click(part(element, 'follow'));
    await follows('Line 4550');
  });

  it('is one stop for Tab, with keys to every line, also among those that were found', async () => {
    const { element } = await longTalk();
    const focused = () => textOf(element.shadowRoot.activeElement)?.split(' ')[1];
    part(element, 'search').focus();
    for (const [press, line] of [
      ['Tab', '0'],
      ['End', '5399'],
      ['PageUp', '5389'],
    ]) {
      await sendKeys({ press });
      await until(() => focused() === line && isInView(element, element.shadowRoot.activeElement), press);
    }
    search(element, 'line 53');
    await until(() => part(element, 'status').textContent === 'Found: 111' && lines(element)[0].startsWith('Line 53 '));
  });

  it('finds a player that is added later', async () => {
    const element = mount('<cld-transcript for="late"></cld-transcript>');
    await until(() => element.state === 'failed');
    mount('<cld-video id="late" public-id="colors" captions></cld-video>');
    await until(() => lines(element).length === 4 && element.state === 'ready');
  });
});
