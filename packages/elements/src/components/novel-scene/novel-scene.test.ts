import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, requests, unique } from '../../testing/cloud.js';
import { buttonOf } from '../../testing/downloads.js';
import {
  failure,
  frames,
  hurryTimers,
  loaded,
  mount,
  next,
  part,
  parts,
  quiet,
  record,
  until,
} from '../../testing/page.js';
import { click, parkMouse } from '../../testing/pointer.js';
import './index.js';

const scene = (attributes, properties = {}) =>
  Object.assign(mount(`<cld-novel-scene ${attributes}></cld-novel-scene>`), properties);
const story = async (lines, attributes = 'speed="0"') =>
  ((element) => loaded(element).then(() => element))(
    scene(attributes, typeof lines === 'string' ? { ink: lines } : { lines }),
  );
const typed = (element) => part(element, 'dialogue')?.firstChild.textContent;
const reads = (element, text) => until(() => typed(element) === text);
const onStage = (element) => [...element.shadowRoot.querySelector('.scenery').children];
const numbered = (count) => Array.from({ length: count }, (_, at) => ({ text: `${at}` }));

describe('<cld-novel-scene> from attributes', () => {
  const all =
    'background-id="huge" character-id="tall" window-frame-id="wide" next-arrow-id="magenta" speaker="Ann" dialogue="<b>Hi</b>" speed="0"';

  it('lays out a stage that scales, and fetches each picture at the size at which it shows', async () => {
    const element = scene(`${all} style="width: 768px"`);
    await until(
      () => part(element, 'frame') && part(element, 'arrow').firstElementChild?.naturalWidth && typed(element),
    );
    const box = (name) =>
      (({ x, right, bottom, height }) => [x, right, bottom, height].map(Math.round))(
        part(element, name).getBoundingClientRect(),
      );
    expect([box('background'), box('character').slice(0, 3), box('frame')]).to.eql([
      [0, 768, 432, 432],
      [288, 480, 432],
      [0, 768, 432, 144],
    ]);
    expect([...element.shadowRoot.querySelectorAll('img')].map(({ naturalWidth }) => naturalWidth)).to.eql([
      800, 192, 800, 96,
    ]);
    const style = (name) => getComputedStyle(part(element, name));
    expect([style('frame').opacity, style('speaker').color, style('dialogue').color, typed(element)]).to.eql([
      '0.5',
      'rgb(255, 215, 0)',
      'rgb(255, 255, 255)',
      '<b>Hi</b>',
    ]);
    element.style.width = '1280px';
    expect(style('dialogue').fontSize).to.equal('28px');
    element.style.width = '320px';
    expect([style('dialogue').fontSize, box('window')[2] - box('background')[2]]).to.eql(['16px', 152]);
  });

  it('needs no picture, and tells the page when it is clicked past', async () => {
    const element = scene('dialogue="One" speed="0"');
    element.addEventListener('cld-advance', () => (element.dialogue = 'Two'));
    await reads(element, 'One');
    part(element, 'advance').click();
    await reads(element, 'Two');
  });
});

describe('<cld-novel-scene> with a script', () => {
  it('types by grapheme, announces the line whole and once, and completes it before going on', async () => {
    const text = 'が\u3099👩🏽‍🚀🇯🇵e\u0301'.repeat(30);
    const element = await story([{ speaker: 'Ann', text }, { text: 'שלום' }], 'speed="30"');
    const whole = new Set([...new Intl.Segmenter().segment(text)].map(({ index }) => index));
    const announced = element.shadowRoot.querySelector('[aria-live]').firstElementChild;
    while (typed(element).length < 30) expect(whole.has(typed(element).length), await frames(1)).to.equal(true);
    await element.updateComplete;
    part(element, 'advance').focus();
    await sendKeys({ press: ' ' });
    expect([typed(element), element.index, announced.isConnected, announced.textContent]).to.eql([
      text,
      0,
      true,
      `Ann: ${text}`,
    ]);
    await sendKeys({ press: 'Enter' });
    await reads(element, 'שלום');
    expect(getComputedStyle(part(element, 'dialogue')).direction).to.equal('rtl');
  });

  it('places and tints characters, and dims those who do not speak', async () => {
    const characters = [
      { id: 'tall', position: 'left' },
      { id: 'small', position: 'right', name: 'Bo' },
    ];
    const element = await story([
      { speaker: 'Bo', text: 'a', characters, background: 'wide', transformation: 'e_sepia' },
      { text: 'b' },
    ]);
    const dimmed = () => parts(element, 'character').map((image) => image.matches('.dimmed'));
    expect([
      dimmed(),
      parts(element, 'character').map(({ offsetLeft }) => offsetLeft),
      onStage(element).every(({ src }) => src.includes('/e_sepia/')),
    ]).to.eql([[true, false], [80, 520], true]);
    element.advance();
    await reads(element, 'b');
    expect(dimmed()).to.eql([false, false]);
  });

  it('preloads the next lines, and never shows a line before its whole stage', async () => {
    const mark = unique();
    await addFault({ match: `${mark}/c_limit`, latency: 400 });
    const element = await story([
      { text: 'a', background: 'wide' },
      { text: 'b', background: 'magenta', characters: [{ id: 'tall' }], transformation: `$v_${mark}` },
    ]);
    await until(async () => (await requests(mark)).length === 2);
    element.advance();
    while (typed(element) === 'a') {
      expect(onStage(element).map(({ src }) => src.slice(-4))).to.eql(['wide']);
      await frames(1);
    }
    expect([
      onStage(element).map(({ naturalWidth }) => naturalWidth > 0),
      element.shadowRoot.querySelectorAll('.scenery').length,
    ]).to.eql([[true, true], 2]);
    await until(() => element.shadowRoot.querySelectorAll('.scenery').length === 1);
    expect(await requests(mark)).to.have.length(2);
  });

  it('reports a missing picture and goes on, but stops at a bad script', async () => {
    const element = scene('speed="0"', { lines: [{ text: 'a', background: 'gone' }] });
    const loads = record(element, 'cld-load');
    expect((await failure(element)).code).to.equal('not-found');
    expect([typed(element), element.state, loads.length]).to.eql(['a', 'ready', 1]);
    element.lines = [{ text: 'a' }, { text: 5 }];
    expect((await failure(element)).message).to.equal('Line 2: "text" must be a string.');
  });

  it('goes back, keeps a backlog, skips, plays by itself, and ends once', async () => {
    const element = await story(numbered(4));
    const [advances, ends] = [record(element, 'cld-advance'), record(element, 'cld-end')];
    await element.updateComplete;
    buttonOf(element, 'Skip').click();
    await next(element, 'cld-end');
    element.advance();
    for (const name of ['Go back', 'Backlog']) buttonOf(element, name).click();
    await until(() => part(element, 'log')?.innerText.replace(/\s/g, '') === '012');
    hurryTimers();
    for (const name of ['Backlog', 'Auto-play']) buttonOf(element, name).click();
    await next(element, 'cld-end');
    expect([advances.map(({ index }) => index), ends.length]).to.eql([[1, 2, 3, 2, 3], 2]);
  });

  it('keeps its place when given an equal list, and shows line 9,999 of 10,000 with the same few nodes', async () => {
    const [short, long] = [await story(numbered(10)), await story(numbered(10_000))];
    long.index = 9999;
    await reads(long, '9999');
    long.lines = numbered(10_000);
    await quiet();
    expect([typed(long), long.shadowRoot.querySelectorAll('*').length]).to.eql([
      '9999',
      short.shadowRoot.querySelectorAll('*').length,
    ]);
  });

  it("after a restore, plays only that line's voice, and the music of the scene", async () => {
    const lines = [
      { text: 'a', voice: 'first', music: 'theme' },
      { text: 'b', voice: 'second' },
    ];
    const first = await story(lines);
    first.advance();
    const save = JSON.parse(JSON.stringify(first.save()));
    first.remove();
    await quiet();

    localStorage['cld-elements:novel:slot'] = JSON.stringify(save);
    const [played, { play }] = [[], HTMLMediaElement.prototype];
    HTMLMediaElement.prototype.play = function () {
      played.push(this);
      return play.call(this);
    };
    const element = await story(lines, 'speed="0" autosave="slot"').finally(
      () => (HTMLMediaElement.prototype.play = play),
    );
    await until(() => played.every(({ currentTime }) => currentTime > 0));
    expect([typed(element), played.map(({ src }) => src.replace(/.*\//, ''))]).to.eql(['b', ['theme', 'second']]);
    buttonOf(element, 'Mute').click();
    await until(() => played.every(({ muted }) => muted));
    element.remove();
    await until(() => played.every(({ paused }) => paused));
  });

  it("refuses another story's autosave with a message, and does not overwrite it", async () => {
    await story(numbered(3), 'autosave="slot"');
    const stored = localStorage['cld-elements:novel:slot'];
    const element = scene('speed="0" autosave="slot" loading="eager"', { lines: numbered(2) });
    expect((await failure(element)).message).to.contain('another story');
    await reads(element, '0');
    element.advance();
    await reads(element, '1');
    expect([localStorage['cld-elements:novel:slot'], part(element, 'status').innerText]).to.eql([
      stored,
      'The saved game could not be loaded',
    ]);
    expect([element.restore('{'), typed(element)]).to.eql([false, '1']);
  });

  it('loads Ink only for Ink, shows its choices, and lets one be made again', async () => {
    const hasInk = () => performance.getEntriesByType('resource').some(({ name }) => name.includes('inkjs'));
    expect(hasInk()).to.equal(false);
    const element = await story('Which?\n* [Left] Went left.\n* [Right] Went right. # background: magenta\n- -> END');
    const chosen = record(element, 'cld-choice');
    (await until(() => buttonOf(element, 'Left'))).click();
    await reads(element, 'Went left.');
    element.back();
    await until(() => buttonOf(element, 'Right'));
    part(element, 'advance').focus();
    for (const press of ['Enter', '2']) await sendKeys({ press });
    await reads(element, 'Went right.');
    expect([chosen, onStage(element).length, hasInk()]).to.eql([
      [
        { choice: 0, text: 'Left' },
        { choice: 1, text: 'Right' },
      ],
      1,
      true,
    ]);
  });
});

describe('<cld-novel-scene> in any page', () => {
  it('goes on at Space after a click in its toolbar', async () => {
    const element = await story(numbered(3));
    await reads(element, '0');
    await click(buttonOf(element, 'Mute'));
    await sendKeys({ press: ' ' });
    await reads(element, '1');
    expect(element.muted).to.equal(true);
    await parkMouse();
  });

  it('marks a digit that chooses, and Escape in its backlog, as handled', async () => {
    const element = await story('Well?\n* [Yes] Good.\n* [No] Bad.');
    const press = (init) =>
      !part(element, 'advance').dispatchEvent(
        new KeyboardEvent('keydown', { bubbles: true, composed: true, cancelable: true, ...init }),
      );
    await until(() => parts(element, 'choice').length === 2);
    expect([press({ key: '3' }), press({ key: 'é', code: 'Digit2' })]).to.eql([false, true]);
    await reads(element, 'Bad.');
    buttonOf(element, 'Backlog').click();
    expect([press({ key: 'Escape' }), press({ key: 'Escape' })]).to.eql([true, false]);
  });

  it('stops its music while its dialog is closed', async () => {
    const played = new Set();
    const { play } = HTMLMediaElement.prototype;
    HTMLAudioElement.prototype.play = function () {
      return (played.add(this), play.call(this));
    };
    const element = mount('<dialog open><cld-novel-scene speed="0"></cld-novel-scene></dialog>');
    element.lines = [{ text: 'a', music: 'colors' }];
    const isHeard = () => [...played].some(({ paused }) => !paused);
    await until(isHeard);
    element.parentElement.close();
    await until(() => !isHeard());
    element.parentElement.show();
    await until(isHeard);
    delete HTMLAudioElement.prototype.play;
  });
});
