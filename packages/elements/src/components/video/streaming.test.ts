import { expect } from 'chai';
import { collected } from '../../../../../test/conformance/resources.js';
import { addFault, cloud } from '../../testing/cloud.js';
import { itWith } from '../../testing/engine.js';
import { frames, hurryTimers, mount, part, quiet, until } from '../../testing/page.js';
import { colorAt, colorOf, control, freshPlayer, isPlaying, player, videoRequests } from '../../testing/player.js';
import './index.js';
// Fetched ahead, so that they are there by the time that anything else has loaded.
import './extras.js';
import './remote.js';

/** Each engine makes a MediaSource, which tells how many there have been and whether they are gone. */
const engines = [];
const { createObjectURL } = URL;
URL.createObjectURL = (source) => (engines.push(new WeakRef(source)), createObjectURL(source));

describe('<cld-video streaming>', () => {
  it('removed while hls.js is still loading, makes no engine and no request', async () => {
    const element = freshPlayer('streaming poster="none"');
    const started = element.play().catch(({ name }) => name);
    element.remove();
    await import('./hls.js');
    await quiet();
    expect([await started, engines.length, await videoRequests(element)]).to.eql(['AbortError', 0, []]);
  });

  it('plays sp_auto, seeks, and changes rendition from its menu', async () => {
    const element = player('streaming controls');
    await element.play();
    expect(element.currentSrc).to.equal(`${cloud.deliveryBase}/video/upload/sp_auto/v1/colors.m3u8`);
    await colorAt(element, 5);
    // WebKit has the frame a moment after it says that the seek is done.
    await until(() => colorOf(element.media) === 'blue');
    const menu = control(element, 'quality-menu');
    const labels = [...menu.options].map(({ text }) => text);
    expect(labels.slice(0, 2)).to.eql(['Auto', '360p']);
    await colorAt(element, 2.5);
    menu.selectedIndex = labels.length - 1;
    menu.dispatchEvent(new Event('change'));
    await element.play();
    await until(() => `${element.videoHeight}p` === labels.at(-1));
    // The segment under the playhead, which ends at 4 s, was played out.
    expect(element.currentTime).to.be.above(3.5);
  });

  it('makes a seek again when it has its data and does not end, each time after twice as long', async () => {
    const element = player('streaming');
    await element.play();
    await colorAt(element, 1);
    const { media } = element;
    await until(() => !media.seeking && media.buffered.end(0) > 2);
    await frames(1);
    const times = [];
    Object.defineProperties(media, {
      seeking: { get: () => times.length < 3 },
      currentTime: { get: () => 1, set: (time) => (times.push(time), media.dispatchEvent(new Event('seeking'))) },
    });
    const delays = hurryTimers(200, 2000);
    media.dispatchEvent(new Event('seeking'));
    await until(() => times.length === 3);
    expect(times).to.eql([1.001, 1.001, 1.001]);
    expect(delays).to.include.members([2000, 4000, 8000]);
  });

  it('streams a playlist URL in src, from a time set beforehand', async () => {
    const element = mount(`<cld-video src="${cloud.deliveryBase}/video/upload/sp_auto/v1/colors.m3u8"></cld-video>`);
    element.currentTime = 6.5;
    await element.play();
    expect([element.media.src.slice(0, 5), element.currentTime >= 6.5]).to.eql(['blob:', true]);
  });

  it('waits for a manifest that is not ready', async () => {
    const element = freshPlayer('streaming poster="none"');
    await addFault({ match: `${element.version}/colors.m3u8`, status: 423, count: 4 });
    const started = element.play();
    await until(() => part(element, 'status').innerText.trim() === 'Preparing the video…');
    await started;
    expect(element.currentSrc).to.contain('.m3u8');
  });

  it('falls back on a file when the stream is refused', async () => {
    const element = freshPlayer('streaming="hd" controls');
    await addFault({ match: 'sp_hd', status: 400, count: 99 });
    hurryTimers();
    await element.play();
    await frames(1);
    expect([element.currentSrc.includes('f_auto:video'), control(element, 'quality-menu').offsetWidth]).to.eql([
      true,
      0,
    ]);
  });

  it('removed while playing, destroys the engine and asks for nothing more', async () => {
    const element = freshPlayer('streaming');
    await addFault({ match: element.version, latency: 100, count: 99 });
    await element.play();
    element.remove();
    await quiet();
    const before = (await videoRequests(element)).length;
    if (window.gc) await until(() => collected(engines));
    await quiet();
    expect(await videoRequests(element)).to.have.length(before);
  });

  it('serves twenty players of one source with one loader', async () => {
    const grid = mount(
      `<div style="display: flex; flex-wrap: wrap">${'<cld-video public-id="colors" version="1" width="90" streaming autoplay muted loop></cld-video>'.repeat(20)}</div>`,
      'div',
    );
    await Promise.all([...grid.children].map(isPlaying));
    expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes('/hls.mjs'))).to.have.length(1);
  });

  itWith(window.gc)('leaves no element or engine alive after 100 mounts and removals', async () => {
    const parent = mount('<div></div>', 'div');
    const [elements, enginesBefore] = [[], engines.length];
    const cycle = async (round) => {
      const properties = {
        publicId: 'colors',
        version: 1,
        width: 200,
        controls: true,
        muted: true,
        streaming: round % 2 > 0,
      };
      const element = parent.appendChild(Object.assign(document.createElement('cld-video'), properties));
      elements.push(new WeakRef(element));
      const started = element.play().catch(() => {});
      await (round % 5 ? until(() => element.media.src) : started);
      element.remove();
    };
    for (let round = 0; round < 100; round++) await cycle(round);
    expect(engines.length - enginesBefore).to.equal(50);
    await until(() => collected([...elements, ...engines]));
  });
});
