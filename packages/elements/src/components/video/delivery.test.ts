import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, cloud, requests, unique } from '../../testing/cloud.js';
import { reduceMotion } from '../../testing/engine.js';
import { failure, hurryTimers, loaded, mount, next, part, quiet, record, until } from '../../testing/page.js';
import { parkMouse } from '../../testing/pointer.js';
import { picture } from '../../testing/pixels.js';
import {
  colorAt,
  colorOf,
  control,
  freshPlayer,
  isPlaying,
  player,
  track,
  videoRequests,
} from '../../testing/player.js';
import './index.js';
// Fetched ahead, so that they are there by the time that anything else has loaded.
import './extras.js';
import './remote.js';

describe('<cld-video> poster', () => {
  for (const [attributes, color] of [
    ['', 'blue'],
    ['poster-time="2.5"', 'green'],
    ['poster-time="0"', 'red'],
    ['poster-time="90%"', 'yellow'],
    ['poster="magenta"', 'magenta'],
    [`poster="${cloud.deliveryBase}/image/upload/magenta.png"`, 'magenta'],
  ]) {
    it(`is ${color} with ${attributes.replace(cloud.url, '') || 'nothing said'}`, async () => {
      const element = player(attributes);
      await loaded(element);
      expect((await picture(element.media.poster)).color(0.5, 0.5)).to.equal(color);
    });
  }

  it('is all that twenty players fetch, and none fetches nothing', async () => {
    const version = unique();
    const grid = mount(
      `<div style="display: flex; flex-wrap: wrap">${`<cld-video public-id="colors" version="${version}" width="100" controls streaming preview></cld-video>`.repeat(20)}</div>`,
      'div',
    );
    const bare = freshPlayer('poster="none" controls');
    await until(() => [...grid.children].every(({ state }) => state === 'ready'));
    await quiet();
    expect([await videoRequests({ version }), await requests(bare.version)]).to.eql([[], []]);
    expect(performance.getEntriesByType('resource').filter(({ name }) => /hls|analytics/.test(name))).to.eql([]);
  });

  it('gives the player its shape', async () => {
    const element = player('width="90"', '', 'clips/tall');
    await loaded(element);
    await until(() => element.offsetHeight === 160);
  });

  it('reports a poster that is missing, and still plays', async () => {
    const element = player('poster="gone"');
    expect((await failure(element)).message).to.contain('gone');
    await element.play();
  });
});

describe('<cld-video> delivery', () => {
  it('plays f_auto:video at a width for its box, and preloads only when told', async () => {
    const element = freshPlayer('width="300" preload="metadata"');
    await next(element, 'loadedmetadata');
    expect(element.currentSrc).to.contain('/video/upload/c_limit,w_480/f_auto:video/q_auto/');
    expect([element.duration, element.videoWidth, element.paused]).to.satisfy(
      ([d, w, p]) => Math.round(d) === 8 && w === 480 && p,
    );
  });

  it('takes the first source type that the browser plays and that loads', async () => {
    const element = freshPlayer('width="300"');
    element.sourceTypes = [
      { type: 'mxf', codec: 'prores' },
      { type: 'mp4', codec: 'h264' },
      { type: 'webm', codec: 'vp9', transformation: 'so_2/du_1' },
    ];
    await addFault({ match: 'vc_h264', status: 400, count: 9 });
    await element.play();
    expect(element.currentSrc).to.match(/so_2\/du_1\/c_limit,w_480\/vc_vp9\/f_webm\/q_auto\/v\d+\/colors\.webm$/);
    expect(await until(() => colorOf(element.media).replace('clear', ''))).to.equal('green');
    expect(await requests('f_mxf')).to.eql([]);
  });

  it('trims, reverses, speeds up, splices and pads by its children', async () => {
    const element = player(
      'width="200" aspect-ratio="1" crop="pad" background="blurred" poster="none"',
      `<cld-transformation start-offset="2" end-offset="6"></cld-transformation>
       <cld-transformation effect="reverse"></cld-transformation>
       <cld-transformation effect="accelerate:100"></cld-transformation>
       <cld-transformation overlay="video:colors" flags="splice"><cld-transformation duration="1"></cld-transformation></cld-transformation>`,
    );
    await element.play();
    expect(element.duration).to.be.closeTo(3, 0.3);
    expect(element.videoWidth).to.equal(element.videoHeight);
    expect([await colorAt(element, 0.4), await colorAt(element, 1.5), await colorAt(element, 2.7)]).to.eql([
      'blue',
      'green',
      'red',
    ]);
  });

  it('says that it is processing, backs off, and starts by itself', async () => {
    const element = freshPlayer('controls poster="none"');
    await addFault({ match: element.version, status: 423, count: 6 });
    const [delays, errors] = [hurryTimers(10), record(element, 'error')];
    const started = element.play();
    await until(() => part(element, 'status').innerText.trim() === 'Preparing the video…');
    expect(element.paused).to.equal(false);
    await started;
    expect([element.state, errors]).to.eql(['ready', []]);
    expect(delays.filter((ms) => ms !== 2500)).to.satisfy((waits) => waits.length >= 2 && waits[1] > waits[0]);
  });

  it('stays paused if paused while it was processing', async () => {
    const element = freshPlayer('poster="none"');
    await addFault({ match: element.version, status: 423, count: 2 });
    const started = element.play().catch(({ name }) => name);
    await until(() => element.state === 'processing');
    element.pause();
    await next(element, 'canplay');
    expect([await started, element.paused]).to.eql(['AbortError', true]);
  });

  it('reports the reason in X-Cld-Error, does not retry, and shows its fallback content', async () => {
    const element = freshPlayer('controls poster="none"', '<a href="#">Download it</a>');
    await addFault({
      match: element.version,
      status: 400,
      error: 'Unknown transformation card',
      count: 9,
    });
    await element.updateComplete;
    expect(element.firstChild.offsetWidth).to.equal(0);
    const [detail, rejection] = await Promise.all([
      failure(element),
      element.play().catch((error) => error),
      next(element, 'error'),
    ]);
    expect([detail.status, rejection.message]).to.eql([400, detail.message]);
    expect(detail.message).to.contain('Unknown transformation card');
    await quiet();
    expect((await videoRequests(element)).map(({ method }) => method)).to.eql(['GET', 'HEAD']);
    expect(element.firstChild.offsetWidth).to.be.above(0);
  });

  it('names the rule that its steps break, before anyone asks it to play', async () => {
    const element = freshPlayer('transformation="c_scale,g_auto,w_90"');
    expect([(await failure(element)).code, element.state]).to.eql(['invalid-transformation', 'failed']);
  });

  it('resets source, poster, tracks, position and error from one clip to the next', async () => {
    const element = player('controls', track('captions', 'label="English" default'));
    await element.play();
    await colorAt(element, 5);
    await until(() => element.textTracks[0].activeCues?.length);
    element.publicId = 'missing';
    await failure(element);
    expect([element.media.poster, element.currentSrc]).to.eql(['', '']);
    element.replaceChildren();
    element.publicId = 'clips/tall';
    await loaded(element);
    expect([element.textTracks.length, element.error, element.currentTime]).to.eql([0, undefined, 0]);
    await element.play();
    expect([colorOf(element.media), element.media.poster.includes('tall')]).to.eql(['magenta', true]);
    expect(control(element, 'captions-menu').offsetWidth).to.equal(0);
  });

  it('plays the source that was set just before play(), from the time set with it', async () => {
    const element = player();
    await element.play();
    element.publicId = 'clips/tall';
    element.currentTime = 1;
    await element.play();
    expect(element.currentTime).to.be.at.least(1);
    expect(await until(() => colorOf(element.media).replace('clear', ''))).to.equal('magenta');
  });

  it('plays on through a move, and after a removal goes on from where it was', async () => {
    const element = player();
    const parent = element.parentElement;
    element.currentTime = 4.5;
    await element.play();
    parent.append(element);
    await quiet();
    expect([element.paused, element.currentTime >= 4.5]).to.eql([false, true]);
    await until(() => /blue|yellow/.test(colorOf(element.media)));
    await until(() => element.currentTime > 4.6);
    element.remove();
    await quiet();
    expect([element.paused, element.media.networkState, element.media.src]).to.eql([true, 0, '']);
    parent.append(element);
    await element.play();
    expect(element.currentTime).to.be.above(4.5);
  });
});

describe('<cld-video> autoplay', () => {
  afterEach(() => reduceMotion(false));

  it('starts muted and inline once near, and reads muted="false" and loop=""', async () => {
    const element = freshPlayer('autoplay muted style="margin-top: 3000px"');
    element.loop = '';
    await quiet();
    expect(await requests(element.version)).to.eql([]);
    element.scrollIntoView();
    await isPlaying(element);
    expect(element.media).to.include({ muted: true, playsInline: true, loop: true });
    element.setAttribute('muted', 'false');
    expect(element.media.muted).to.equal(false);
  });

  it('plays only while in view, and leaves a pause by the user alone', async () => {
    const element = player('autoplay-in-view muted loop style="margin: 700px 0 2000px"');
    await loaded(element);
    expect(element.paused).to.equal(true);
    element.scrollIntoView();
    await isPlaying(element);
    scrollTo(0, 0);
    await until(() => element.paused);
    await quiet();
    const pausedAt = element.currentTime;
    element.scrollIntoView();
    // A user pauses a picture that moves. WebKitGTK may resume by itself, a moment before the player sees it in view.
    await until(() => !element.paused && Math.abs(element.currentTime - pausedAt) > 0.2);
    element.pause();
    for (const top of [0, 700]) {
      scrollTo(0, top);
      await quiet();
    }
    expect(element.paused).to.equal(true);
  });

  it('offers Play instead under reduced motion', async () => {
    await reduceMotion(true);
    const element = freshPlayer('autoplay muted preview');
    await loaded(element);
    part(element, 'start').focus();
    await quiet();
    expect([await videoRequests(element), part(element, 'start').offsetWidth > 0]).to.eql([[], true]);
  });
});

describe('<cld-video> preview', () => {
  afterEach(() => parkMouse());

  it('loops silent excerpts under the pointer, and a click plays the whole video', async () => {
    const element = player('preview="6 2" preview-duration="1" width="400"');
    await loaded(element);
    await sendMouse({ type: 'move', position: [50, 50] });
    const preview = await until(() => part(element, 'preview')?.currentTime > 0 && part(element, 'preview'));
    expect(preview.duration).to.be.closeTo(2, 0.2);
    expect([preview.muted, preview.loop, element.currentSrc]).to.eql([true, true, '']);
    for (const color of ['green', 'yellow']) await until(() => colorOf(preview) === color);
    await sendMouse({ type: 'click', position: [50, 50] });
    await isPlaying(element);
    expect([part(element, 'preview'), preview.networkState, Math.round(element.duration)]).to.eql([null, 0, 8]);
  });

  for (const [value, step] of [
    ['', 'so_75p'],
    ['auto', 'e_preview'],
  ]) {
    it(`shows ${step} on focus, and stops on blur`, async () => {
      const element = player(`preview="${value}" preview-duration="0.5" width="400"`);
      await loaded(element);
      part(element, 'start').focus();
      await until(() => part(element, 'preview')?.currentTime > 0);
      expect(part(element, 'preview').src).to.contain(step);
      part(element, 'start').blur();
      await element.updateComplete;
      expect(part(element, 'preview')).to.equal(null);
    });
  }

  it('can be started and paused from the keyboard, with no controls', async () => {
    const element = player('preview');
    await loaded(element);
    part(element, 'start').focus();
    await sendKeys({ press: 'Enter' });
    await isPlaying(element);
    await sendKeys({ press: ' ' });
    expect(element.paused).to.equal(true);
  });

  it('is not started by a finger', async () => {
    const element = freshPlayer('preview style="margin: 50px"');
    await loaded(element);
    element.dispatchEvent(new PointerEvent('pointerenter', { pointerType: 'touch' }));
    await quiet();
    expect(await videoRequests(element)).to.eql([]);
  });
});
