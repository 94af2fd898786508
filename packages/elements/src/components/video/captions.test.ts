import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, cloud, requests } from '../../testing/cloud.js';
import { failure, hurryTimers, mount, next, part, quiet, record, until } from '../../testing/page.js';
import { control, isPlaying, player, track } from '../../testing/player.js';
import './index.js';

const file = (name, attributes = 'default') => `<track src="${cloud.deliveryBase}/raw/upload/${name}" ${attributes}>`;
const modes = ({ textTracks }) => [...textTracks].map(({ mode }) => mode).join(' ');
const cuesOf = (element, index = 0) =>
  until(
    () =>
      element.textTracks[index]?.cues?.length &&
      [...element.textTracks[index].cues].map((cue) => cue.getCueAsHTML().textContent),
  );

describe('<cld-video> tracks', () => {
  it('reads SRT in UTF-16 and a transcript, and keeps their cues once the video has loaded', async () => {
    const element = player('muted', file('captions.srt') + file('colors.transcript', 'kind="captions"'));
    expect(await cuesOf(element)).to.eql(['Café']);
    element.textTracks[1].mode = 'hidden';
    await cuesOf(element, 1);
    await element.play();
    await until(() => element.textTracks[0].activeCues.length === 1);
    expect((await cuesOf(element, 1))[0]).to.equal('Red & <b>');
  });

  it('leaves a file with styles to the browser, and keeps the places in any other', async () => {
    const element = player('', file('styled.vtt') + file('top.vtt', 'kind="metadata" default'));
    expect([await cuesOf(element), await cuesOf(element, 1)]).to.eql([['Styled'], ['Top', 'Low']]);
    expect(element.media.querySelector('track').src).to.contain('styled.vtt');
    expect([...element.textTracks[1].cues].map(({ line, align }) => `${line} ${align}`)).to.eql([
      '0 start',
      'auto center',
    ]);
  });

  it('shows the first of two defaults, and C returns to the language that was chosen', async () => {
    const element = player(
      'controls',
      track('captions', 'label="One" default') + file('captions.srt', 'label="Two" default'),
    );
    await cuesOf(element);
    expect(modes(element)).to.equal('showing disabled');
    const menu = await until(() =>
      element.shadowRoot.querySelector('cld-captions-menu')?.shadowRoot.querySelector('select'),
    );
    await until(() => menu.length === 3);
    menu.value = '1';
    menu.dispatchEvent(new Event('change'));
    part(element, 'frame').focus();
    for (const expected of ['disabled disabled', 'disabled showing']) {
      await sendKeys({ press: 'c' });
      await until(() => modes(element) === expected);
    }
  });

  it('reports one that is missing, broken or too large, and plays on', async () => {
    const huge = URL.createObjectURL(new Blob(['WEBVTT\n', new Uint8Array(20e6)]));
    for (const [markup, reason] of [
      [file('missing.srt'), /not-found The track "subtitles".*missing\.srt/],
      [file('broken.vtt'), /decode .*no cue/],
      [`<track src="${huge}" default>`, /invalid-file .*20 MB/],
    ]) {
      const element = player('muted autoplay', markup);
      const { code, message } = await failure(element);
      expect(`${code} ${message}`).to.match(reason);
      await isPlaying(element);
      element.remove();
    }
  });
});

describe('<cld-video captions chapters>', () => {
  it("loads the asset's own, each language when it is chosen, and drops them with the asset", async () => {
    const element = player('controls captions="en, de" chapters');
    expect((await cuesOf(element))[1]).to.equal('Green');
    expect([...element.textTracks].map(({ label }) => label)).to.eql(['English', 'Deutsch', '']);
    expect(modes(element)).to.equal('showing disabled hidden');
    element.textTracks[1].mode = 'showing';
    expect((await cuesOf(element, 1))[1]).to.equal('Grün');
    await until(() => control(element, 'chapters-menu').options[0]?.text === 'Q&A');
    Object.assign(element, { publicId: 'clips/tall', captions: false });
    expect((await failure(element)).message).to.contain('tall-chapters.vtt');
    expect([element.textTracks.length, element.error]).to.eql([1, undefined]);
  });

  it('asks ever more rarely while the transcript is being made, and not once it is removed', async () => {
    const match = '/transcription/upload/Y29sb3Jz.';
    const delays = hurryTimers(100, 1500);
    await addFault({ match, status: 202, count: 3 });
    const element = player('captions');
    const errors = record(element, 'cld-error');
    await cuesOf(element);
    expect([delays.some((wait) => wait > 6000 && wait < 10_000), errors]).to.eql([true, []]);

    await addFault({ match, status: 202, count: 1000 });
    const count = async () => (await requests(match)).length;
    const before = await count();
    const waiting = player('captions');
    await until(async () => (await count()) > before + 1);
    waiting.remove();
    await quiet();
    const after = await count();
    await quiet();
    expect(await count()).to.equal(after);
  });
});

describe('<cld-video remember>', () => {
  const settingsOf = (element) => [element.volume, element.playbackRate, modes(element)];
  async function started(attributes) {
    const element = player(`captions="en de" preload="auto" ${attributes}`);
    await next(element, 'loadeddata');
    await until(() => element.textTracks.length === 2 && !element.seeking);
    return element;
  }
  async function visit(attributes) {
    const element = await started(attributes);
    Object.assign(element, { volume: 0.5, playbackRate: 1.5, currentTime: 5 });
    element.textTracks[0].mode = 'disabled';
    element.textTracks[1].mode = 'showing';
    await next(element, 'seeked');
    await element.updateComplete;
    element.remove();
  }

  it('keeps the settings, and with position the place in each video until its end', async () => {
    await visit('remember="position"');
    const plain = await started('remember');
    await until(() => modes(plain) === 'disabled showing');
    expect([...settingsOf(plain), plain.currentTime]).to.eql([0.5, 1.5, 'disabled showing', 0]);
    plain.remove();
    const resumed = await started('remember="position"');
    expect(resumed.currentTime).to.be.closeTo(5, 0.1);
    Object.assign(resumed, { currentTime: 7.6, muted: true });
    await Promise.all([resumed.play(), next(resumed, 'ended')]);
    expect(JSON.parse(localStorage['cld-elements:positions'])).to.eql({ version: 1, positions: [] });
  });

  it("stores nothing without it, and not a page's own defaults with it", async () => {
    await visit('');
    await started('remember muted');
    await quiet();
    expect(localStorage.length).to.equal(0);
  });

  it('opens the records of version 1', async () => {
    localStorage['cld-elements:player'] = '{"version":1,"volume":0.25,"muted":false,"speed":2,"captions":""}';
    localStorage['cld-elements:positions'] = '{"version":1,"positions":[["demo/upload/colors",4]]}';
    const element = await started('remember="position" autoplay muted');
    await until(() => modes(element) === 'disabled disabled');
    expect([...settingsOf(element).slice(0, 2), element.currentTime >= 3.9]).to.eql([0.25, 2, true]);
  });

  // Apart from the speed, a change of which unmutes WebKitGTK.
  it('keeps mute either way, but leaves a muted autoplay muted', async () => {
    for (const [muted, attributes, expected] of [
      [true, '', true],
      [false, 'muted', false],
      [false, 'muted autoplay', true],
    ]) {
      const earlier = await started('remember');
      if (earlier.muted !== muted) await Promise.all([next(earlier, 'volumechange'), (earlier.muted = muted)]);
      await earlier.updateComplete;
      earlier.remove();
      const later = await started(`remember ${attributes}`);
      expect(later.muted, attributes).to.equal(expected);
      later.remove();
    }
  });

  it('plays with storage that is blocked, corrupt or from a later release', async () => {
    const later = '{"version":2,"volume":"loud"}';
    Object.assign(localStorage, { 'cld-elements:player': later, 'cld-elements:positions': '{' });
    await visit('remember="position"');
    expect(localStorage['cld-elements:player']).to.equal(later);
    const { getItem, setItem } = Storage.prototype;
    const refuse = () => decodeURI('%');
    Object.assign(Storage.prototype, { getItem: refuse, setItem: refuse });
    try {
      expect((await started('remember="position"')).state).to.equal('ready');
      await visit('remember="position"');
    } finally {
      Object.assign(Storage.prototype, { getItem, setItem });
    }
  });
});

describe('<cld-video> as a media element', () => {
  /** docs/video.md names the same. */
  const leftOut =
    /^(on[a-z]+|(webkit|moz)[A-Z].*|mediaKeys|setMediaKeys|captureStream|(audio|video)Tracks|getStartDate|seekToNextFrame|controller|mediaGroup)$/;

  it('has every member of <video> but those that are left out on purpose', () => {
    const names = [HTMLVideoElement, HTMLMediaElement].flatMap(({ prototype }) =>
      Object.getOwnPropertyNames(prototype),
    );
    const element = document.createElement('cld-video');
    expect(names.filter((name) => !(name in element) && !leftOut.test(name))).to.eql([]);
  });

  it('plays a srcObject in place of its asset, and then the asset again', async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
    const paint = setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9), 30);
    canvas.getContext('2d');
    const element = player('muted');
    await element.play();
    element.srcObject = canvas.captureStream();
    await element.play().finally(() => clearInterval(paint));
    expect([element.videoWidth, element.currentSrc]).to.eql([40, '']);
    element.srcObject = null;
    await element.play();
    await until(() => element.videoWidth > 40);
  });

  it('leaves out the controls that controlslist names', async () => {
    const element = mount(
      '<cld-video public-id="colors" controls controlslist="nofullscreen noplaybackrate"></cld-video>',
    );
    const shown = (name) => part(element, name)?.offsetWidth > 0;
    await until(() => shown('play-button') && !shown('speed-menu') && !shown('fullscreen-button'));
    element.controlsList = '';
    await until(() => shown('speed-menu'));
  });

  it('offers another device once the browser has found one', async () => {
    // No test machine has one, so this stands in for the browser's search.
    const remote = Object.assign(new EventTarget(), { state: 'disconnected', prompts: 0 });
    remote.watchAvailability = async (note) => note(true);
    remote.cancelWatchAvailability = async () => {};
    remote.prompt = async () => remote.prompts++;
    const element = document.createElement('cld-video');
    Object.defineProperty(element.media, 'remote', { value: remote });
    mount('<p></p>', 'p').append(Object.assign(element, { publicId: 'colors', controls: true, preload: 'metadata' }));
    await until(() => part(element, 'cast-button')?.offsetWidth > 0);
    control(element, 'cast-button').click();
    element.disableRemotePlayback = true;
    await until(() => part(element, 'cast-button').offsetWidth === 0);
    expect(remote.prompts).to.equal(1);
  });
});
