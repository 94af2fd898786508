import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { mount, next, part, parts, quiet, record, until } from '../../testing/page.js';
import { click, parkMouse } from '../../testing/pointer.js';
import '../audio/index.js';
import './index.js';

const texts = (element, name) => parts(element, name).map(({ textContent }) => textContent);
const upNext = ({ player }) => player.shadowRoot.querySelector('.up-next');
const plays = ({ player }, id) =>
  until(() => player.currentSrc.includes(id) && !player.paused && player.media.currentTime > 0);

async function playlist(attributes, content = '') {
  const element = mount(`<cld-playlist ${attributes}>${content}</cld-playlist>`);
  await until(() => element.player && parts(element, 'item').length > 0);
  element.player.muted = true;
  return element;
}

async function playToEnd({ player }) {
  await player.play();
  player.currentTime = player.duration - 0.3;
  await next(player, 'ended');
}

afterEach(parkMouse);

describe('<cld-playlist>', () => {
  it('lists a tag with posters, titles and the durations that it reads from the files', async () => {
    const element = await playlist('tag="clips"');
    await until(() => texts(element, 'title').toSorted().join() === 'colors,tall');
    element.items = ['colors', 'clips/tall'];
    await until(() => texts(element, 'duration').join() === '0:08,0:02');
    const posters = [...element.shadowRoot.querySelectorAll('cld-image')];
    await until(() => posters.map(({ state }) => state).join() === 'ready,ready');
  });

  it('moves on after its countdown with the same player, past a broken item', async () => {
    const element = await playlist('items="colors missing clips/tall" countdown="1"');
    const [{ media }, changes, errors] = [element.player, record(element, 'cld-change'), record(element, 'cld-error')];
    await playToEnd(element);
    await until(() => upNext(element)?.textContent.includes('missing'));
    await plays(element, 'tall');
    expect([changes, errors.map(({ code }) => code)]).to.eql([[{ index: 1 }, { index: 2 }], ['not-found']]);
    expect([element.player.media === media, texts(element, 'duration')[1]]).to.eql([true, 'Unavailable']);
    element.previous();
    await plays(element, 'colors');
  });

  it('stays where it is when the countdown is cancelled, and gives the keyboard back', async () => {
    const element = await playlist('items="colors clips/tall" countdown="60"');
    const { player } = element;
    await until(() => part(player, 'frame'));
    part(player, 'frame').focus();
    await playToEnd(element);
    await until(() => player.shadowRoot.activeElement?.textContent === 'Cancel');
    await sendKeys({ press: 'Enter' });
    await quiet();
    expect([upNext(element), element.index, player.shadowRoot.activeElement === part(player, 'frame')]).to.eql([
      null,
      0,
      true,
    ]);
  });

  it("plays a clicked item in the page's own player, and an equal list changes nothing", async () => {
    const items = [{ publicId: 'first', title: '<b>One', duration: '1:05' }, 'colors'];
    const element = await playlist(`items='${JSON.stringify(items)}'`, '<cld-audio></cld-audio>');
    expect([texts(element, 'title')[0], texts(element, 'duration')[0], part(element, 'player')]).to.eql([
      '<b>One',
      '1:05',
      null,
    ]);
    await click(parts(element, 'item')[1]);
    await plays(element, 'colors.mp3');
    const restarts = record(element.player, 'emptied');
    element.items = structuredClone(items);
    await quiet();
    expect([element.firstChild.paused, restarts.length]).to.eql([false, 0]);
  });

  it('comes to rest when every item of a loop is broken', async () => {
    const element = await playlist('items="missing absent" loop');
    await until(() => texts(element, 'duration').join() === 'Unavailable,Unavailable');
    await quiet();
    expect([element.index, element.player.state]).to.eql([1, 'failed']);
  });
});

describe('<cld-playlist> from one item to the next', () => {
  it("keeps the viewer's captions and the page's later settings, and skips an item that has no URL", async () => {
    const items = [{ publicId: 'colors', version: 1 }, 'a#b', { publicId: 'colors', version: 2 }];
    const element = await playlist(`items='${JSON.stringify(items)}'`, '<cld-video captions="en de"></cld-video>');
    const { player } = element;
    const [english, german] = await until(() => player.textTracks.length === 2 && player.textTracks);
    english.mode = 'disabled';
    german.mode = 'showing';
    player.chapters = true;
    element.next();
    await until(() => element.index === 2 && player.textTracks.length === 3);
    expect([...player.textTracks].map(({ mode }) => mode)).to.eql(['disabled', 'showing', 'hidden']);
  });

  it('does not try a broken item again for an equal list', async () => {
    const element = await playlist('items="missing"');
    await until(() => element.player.error);
    const errors = record(element, 'cld-error');
    element.items = ['missing'];
    await quiet();
    expect(errors).to.eql([]);
  });
});
